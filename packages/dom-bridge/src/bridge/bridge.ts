import type { EventBus, Unsubscribe } from '@bellwire/bus';
import {
  isPattern,
  openPeerLink,
  wrongArgument,
  parseAllowList,
  type NameFilter,
  type LinkOptions,
  type Name,
  type Stamp,
  type Untyped,
} from '@bellwire/bus/internal';
import { addListener, stopAll } from '../dom/events.js';
import { member } from '../dom/members.js';
import { isEventTarget, realmOf, wrongTarget } from '../dom/nodes.js';
import { createPeer, HELLO, meet, taking } from './catch-up.js';
import { nest } from './nesting.js';
import { createQueue, QUEUED } from './queue.js';
import { arriving, receive } from './receive.js';
import { createDomStamp, STAMP, type DomStamp, type StampedEvent } from './stamp.js';

/**
 * Defined only in Firefox content scripts, whose objects must be cloned for a page to read them.
 */
declare const cloneInto: ((value: unknown, realm: object) => unknown) | undefined;

export interface BridgeOptions<Events> extends LinkOptions<Events> {
  /** The default is `'both'`. Patterns in `events` need `'to-dom'`. */
  direction?: 'both' | 'to-dom' | 'from-dom' | undefined;
  /** Prepended to each event name on the DOM side. */
  prefix?: string | undefined;
  /** Whether the dispatched DOM events bubble. The default is `true`. */
  bubbles?: boolean | undefined;
  /** Whether the dispatched DOM events cross shadow DOM boundaries. The default is `true`. */
  composed?: boolean | undefined;
  /** The names whose events wait until another bus has a bridge on the target that receives them. */
  queue?: readonly NameFilter<Events>[] | undefined;
}

/**
 * Converts a bus's event map to a map of `CustomEvent` types.
 *
 * @example
 * declare global {
 *   interface DocumentEventMap extends DomEvents<Events> {}
 * }
 */
export type DomEvents<Events, Prefix extends string = ''> = {
  [Type in keyof Events & string as `${Prefix}${Type}`]: CustomEvent<Detail<Events[Type]>>;
};

/** The DOM turns an `undefined` detail into `null`. `void` is kept, as it means "do not read". */
type Detail<Payload> = Payload extends undefined ? null : Payload;

/**
 * Dispatches a bus's events on a DOM target as `CustomEvent`s, and emits the target's on the bus.
 *
 * @example
 * bridge(bus, document, { events: ['cart:add', 'cart:clear'] });
 */
export function bridge<Events extends object>(
  bus: EventBus<Events>,
  target: EventTarget,
  options: BridgeOptions<NoInfer<Events>>,
): Unsubscribe {
  return openPeerLink(bus, options as LinkOptions<Untyped>, 'bridge', (link) => {
    const { direction = 'both', prefix = '', bubbles = true, composed = true } = options;
    if (!isEventTarget(target)) wrongTarget('target', 'an EventTarget', target);
    if (!['both', 'to-dom', 'from-dom'].includes(direction)) {
      wrongArgument('direction', '"both", "to-dom" or "from-dom"', direction);
    }
    if (typeof prefix !== 'string') wrongArgument('prefix', 'a string', prefix);

    const heard = direction === 'to-dom' ? [] : (link.allowList.listed as string[]);
    for (const type of link.allowList.listed) {
      if (typeof type !== 'string') wrongArgument('a name in the DOM', 'a string', type);
      if (heard.length && isPattern(type)) {
        wrongArgument('a name from the DOM', 'whole (a pattern needs direction "to-dom")', type);
      }
    }

    const sends = direction !== 'from-dom';
    const { queue: queued = [] } = options;
    if (!Array.isArray(queued)) wrongArgument('queue', 'an array of names', queued);
    const { listed, allows: queues } = parseAllowList(queued);
    for (const type of listed) {
      if (sends && link.allowList.allows(type)) continue;
      wrongArgument('a name in queue', 'one that the bridge sends', type);
    }

    const send = (type: Name, payload: unknown, stamp: Stamp) => {
      if (typeof type !== 'string') return false;
      if (stamp === taking) return greet();
      const name = prefix + type;
      if (arriving?.[STAMP] === stamp && reaches(arriving, name, target)) return false;

      const detail = typeof cloneInto === 'function' ? cloneInto(payload, realm) : payload;
      const event = new CustomEvent(name, { detail, bubbles, composed });
      const domStamp = createDomStamp(stamp, payload);
      if (queue) queue.send(type, domStamp, () => dispatch(event, type, domStamp));
      else dispatch(event, type, domStamp);
    };
    const dispatch = (event: StampedEvent, type: string, domStamp: DomStamp) => {
      event[STAMP] = domStamp;
      const context = { type, payload: domStamp.payload };
      nest(link, domStamp.depth, context, () => dispatchEvent.call(target, event));
    };
    const offer = (type: string, domStamp: DomStamp) =>
      dispatch(new CustomEvent(QUEUED, { detail: prefix + type }), type, domStamp);
    const queue = options.queue && createQueue(link, queues, offer);

    // The release is scheduled first, so that an emit which the catch-up causes gets in line.
    const onHello = (event: Event) => (queue?.releaseSoon(), meet(peer, event));
    const onQueued = (event: CustomEvent) => {
      const type = heard.find((each) => prefix + each === event.detail);
      if (type !== undefined && !queues(type)) receive(link, target, type, event, true);
    };
    const realm = realmOf(target);
    const { CustomEvent } = realm;
    const dispatchEvent = member(target, 'dispatchEvent');

    const peer = createPeer(link, prefix, heard, sends);
    const greet = () =>
      dispatchEvent.call(target, Object.assign(new CustomEvent(HELLO), { [STAMP]: peer }));

    return () => ({
      send: sends ? send : undefined,
      start: greet,
      catchUp: greet,
      close: stopAll([
        addListener(target, HELLO, onHello),
        heard.length ? addListener(target, QUEUED, onQueued) : undefined,
        ...[...new Set(heard)].map((type) =>
          addListener(target, prefix + type, (event) =>
            receive(link, target, type, event, !queues(type)),
          ),
        ),
        queue?.close,
      ]),
    });
  });
}

/** True if the event reaches the target natively, so dispatching it there would duplicate it. */
function reaches(event: Event, name: string, target: EventTarget): boolean {
  return (
    event.type === name &&
    (event.target === target || (event.bubbles && event.composedPath().includes(target)))
  );
}
