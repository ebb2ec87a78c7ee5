// Detects likely mistakes from bus activity alone, with no DOM. They are only hints, because a
// correct program can cause any of them.
import {
  isObject,
  isPattern,
  type Name,
  type TracedBus,
  type TracedListener,
} from '@bellwire/bus/internal';
import { nameOf } from '../format.js';
import { nearest } from '../near.js';
import { stackOf, type CallStack, type ErrorStack } from '../places/stacks.js';
import type { EventRecord, Problem } from './types.js';

const MOST_AT_ONE_SITE = 20;

/** A detected problem. `key` identifies duplicates, and `describe` is called only for a new key. */
export interface Finding {
  kind: Problem['kind'];
  key: string;
  describe(): Omit<Problem, 'kind'>;
  /** The stack trace that the problem's `site` was taken from. */
  stack?: CallStack | undefined;
  errorStack?: ErrorStack;
  /** The emit on which a listener failed. */
  record?: EventRecord | undefined;
}

const quote = (type: Name) => (typeof type === 'string' ? `"${nameOf(type)}"` : nameOf(type));

export const placeOf = ({ source }: EventRecord): Pick<Problem, 'site' | 'element'> =>
  source.kind === 'markup'
    ? { element: source.element }
    : source.kind === 'code'
      ? { site: source.site }
      : {};

/** Every unheard emit, so that the panel can mark each one. The problem is listed only once. */
export const unheardRecords = new WeakSet<EventRecord>();

/** For each `failed` problem, the first emit that caused it. */
export const failedRecords = new WeakMap<Problem, EventRecord>();

export function checkEmit(record: EventRecord, bus: TracedBus): Finding | undefined {
  const { type, payload, source } = record;
  if (source.kind === 'link') return undefined;
  const place = placeOf(record);

  if (!bus.isHeard(type)) {
    unheardRecords.add(record);
    const describe = () => {
      const known = [...bus.listeners(), ...bus.retained()].map((each) => each.type);
      const near =
        typeof type === 'string' &&
        nearest(type, new Set(known.filter((each) => typeof each === 'string')));
      const advice = near
        ? `Did you mean ${quote(near)}?`
        : 'If its listener starts later, queue the event with hold, or retain the name if only its latest value matters.';
      return {
        message: `${quote(type)} was emitted, but nothing listens to it. ${advice}`,
        ...place,
      };
    };
    return {
      kind: 'unheard',
      key: `unheard ${quote(type)} ${place.site}`,
      describe,
      stack: stackOf(source),
    };
  }

  if (isObject(payload) && bus.retains(type, payload)) {
    const message = `${quote(type)} was emitted with the very object that it holds, so useEventValue will not render. Emit a copy.`;
    return {
      kind: 'mutated',
      key: `mutated ${quote(type)} ${place.site}`,
      describe: () => ({ message, ...place }),
      stack: stackOf(source),
    };
  }
}

/** For a plain emit of a name that only has a responder. */
export function checkUnasked(record: EventRecord): Finding {
  const { type, source } = record;
  const place = placeOf(record);
  unheardRecords.add(record);
  const advice =
    source.kind === 'markup'
      ? `Write request(${nameOf(type)}) in data-emit.`
      : 'Call request instead.';
  const message = `${quote(type)} was emitted, but it only has a responder, which ignores that. ${advice}`;
  return {
    kind: 'unheard',
    key: `${message} ${place.site}`,
    describe: () => ({ message, ...place }),
    stack: stackOf(source),
  };
}

export function checkPattern(
  type: Name,
  givenTo: 'on' | 'retain',
  listener?: TracedListener,
): Finding | undefined {
  if (!isPattern(type)) return undefined;
  const site = listener?.site;
  const advice = givenTo === 'on' ? 'For a pattern, use onAny.' : 'List each name instead.';
  const message = `${givenTo} was given ${quote(type)}, which it takes as one whole name. ${advice}`;
  return {
    kind: 'pattern',
    key: `${message} ${site}`,
    describe: () => ({ message, site }),
    stack: listener,
  };
}

export function checkRepeats(added: TracedListener, bus: TracedBus): Finding | undefined {
  const { type, listener, site, owner, hasFilter } = added;
  if (type === undefined || owner) return undefined;
  const all = bus.listeners(type);
  const isTwice =
    !hasFilter &&
    all.some((each) => each !== added && each.listener === listener && !each.hasFilter);
  const isCrowd = site && all.filter((each) => each.site === site).length >= MOST_AT_ONE_SITE;
  if (!isTwice && !isCrowd) return undefined;

  const what = isTwice
    ? `One function is subscribed to ${quote(type)} twice, so it runs twice.`
    : `One line has added ${MOST_AT_ONE_SITE} listeners to ${quote(type)} that are all still there.`;
  const message = `${what} Call the unsubscribe, or give the listener an id. In a component, use useEvent.`;
  return {
    kind: 'repeated',
    key: `repeated ${quote(type)} ${site}`,
    describe: () => ({ message, site }),
    stack: added,
  };
}
