// Turns a bus's tracing callbacks into records and findings. All recordings of a bus share one
// tracer, so this work is done once.
import {
  hasOnlyResponders,
  isEnvelope,
  startTracing,
  type Envelope,
  type Source,
  type TracedBus,
  type TracedLink,
  type TracedListener,
} from '@bellwire/bus/internal';
import { messageOf, nameOf } from '../format.js';
import { siteIn } from '../places/frames.js';
import { errorStacks, withStack, type ErrorStack } from '../places/stacks.js';
import { checkEmit, checkPattern, checkRepeats, checkUnasked, type Finding } from './hints.js';
import { noteSent, sourceOfLink } from './links.js';
import { checkRequest, Requests } from './requests.js';
import type { Bus, EventRecord, Hearing, RequestRecord } from './types.js';

/** The callbacks through which one recording receives records and findings. */
export interface Sink {
  began(record: EventRecord): void;
  ended(record: EventRecord): void;
  found(finding: Finding | undefined): void;
  failed(error: unknown): void;
  /** A listener ran or was added, or a record was updated. */
  changed(): void;
}

/**
 * Caps a record's `heard` list. Each replay of a retained event to a new listener adds an entry, so
 * the list could otherwise grow for ever.
 */
const MOST_HEARINGS = 10_000;

const watches = new WeakMap<Bus, { traced: TracedBus; sinks: Set<Sink> }>();

/** Reports a bus's activity to a sink, starting with any problems that the bus already has. */
export function watch(bus: Bus, sink: Sink): { traced: TracedBus; stop(): void } {
  const { traced, sinks } = watches.get(bus) ?? startWatching(bus);
  sinks.add(sink);
  for (const { type } of traced.retained()) sink.found(checkPattern(type, 'retain'));
  for (const listener of traced.listeners()) checkListener(listener, traced).forEach(sink.found);

  return {
    traced,
    stop() {
      sinks.delete(sink);
      if (sinks.size) return;
      traced.stop();
      watches.delete(bus);
    },
  };
}

const checkListener = (listener: TracedListener, traced: TracedBus) =>
  listener.type === undefined
    ? []
    : [checkPattern(listener.type, 'on', listener), checkRepeats(listener, traced)];

/** The bus reports a whole stack trace as the site. A record shows only the user's frame. */
function toPublicSource(source: Source): Source {
  if (source.kind === 'link') return sourceOfLink((source as { from?: TracedLink }).from!);
  if (source.kind !== 'code') return source;
  return withStack({ kind: 'code', site: siteIn(source.site) }, { stack: source.site });
}

type RecordFields = Omit<EventRecord, 'time' | 'heard' | 'sent'>;

const createRecord = (fields: RecordFields): EventRecord => ({
  ...fields,
  time: Date.now(),
  heard: [],
  sent: [],
});

function startWatching(bus: Bus) {
  const sinks = new Set<Sink>();
  const report = (finding: Finding | undefined) => sinks.forEach((sink) => sink.found(finding));

  const requests = new Requests();
  /** Requests already reported as ended, so each is reported once despite its many envelopes. */
  const finished = new WeakSet<EventRecord>();

  const begin = (fields: RecordFields) => {
    const record = createRecord(fields);
    for (const sink of sinks) sink.began(record);
    return record;
  };
  const ended = (record: EventRecord) => {
    if (record.request) {
      if (record.request.outcome === 'waiting' || finished.has(record)) return;
      finished.add(record);
    }
    for (const sink of sinks) sink.ended(record);
  };

  function beginEnvelope(envelope: Envelope, fields: RecordFields): EventRecord {
    const request = (): RequestRecord => ({ takenBy: [], outcome: 'waiting' });
    if (requests.isNew(envelope)) {
      const record = begin({ ...fields, payload: envelope.value, request: request() });
      requests.add(envelope, record);
      return record;
    }
    const record = requests.update(envelope, fields.source);
    // The bus needs a record even for a probe or a late message, so return a throwaway one.
    if (!record) return createRecord({ ...fields, request: request() });
    report(checkRequest(record, traced));
    for (const sink of sinks) sink.changed();
    return record;
  }

  function fail(
    listener: TracedListener,
    record: EventRecord | undefined,
    hearing: Hearing,
    errorStack: ErrorStack,
  ): void {
    const { site } = listener;
    const { error } = errorStack;
    hearing.error = error;
    errorStacks.set(hearing, errorStack);
    const type = record?.type ?? listener.type ?? '*';
    const when = record ? '' : ' on the payload that was retained when it subscribed';
    const message = `A listener of "${nameOf(type)}" failed${when}. ${messageOf(error)}`;
    report({
      kind: 'failed',
      key: `${nameOf(type)} ${messageOf(error)} ${site}`,
      describe: () => ({ message, site }),
      stack: listener,
      errorStack,
      record,
    });
    for (const sink of sinks) sink.failed(error);
  }

  const traced: TracedBus = startTracing<EventRecord>(bus, {
    siteIn,
    began(type, payload, reported, cause) {
      const source = toPublicSource(reported);
      if (isEnvelope(payload)) return beginEnvelope(payload, { type, payload, source, cause });
      const record = begin({ type, payload, source, cause });
      report(hasOnlyResponders(bus, type) ? checkUnasked(record) : checkEmit(record, traced));
      return record;
    },
    ended,
    held(record, outcome) {
      record.held = outcome;
      // The event was logged while queued. Log it again once all its listeners have run.
      if (outcome === 'released') queueMicrotask(() => ended(record));
      for (const sink of sinks) sink.changed();
    },
    sent: noteSent,
    refused(type, payload, link, refused) {
      // Record only a refused request's question. The probes that follow would flood the timeline.
      if (isEnvelope(payload) && payload.kind !== 'ask') return;
      ended(begin({ type, payload, source: sourceOfLink(link), cause: undefined, refused }));
    },
    subscribed(listener) {
      checkListener(listener, traced).forEach(report);
      for (const sink of sinks) sink.changed();
    },

    call(listener, record, call) {
      const hearing: Hearing = { site: listener.site, name: listener.name, milliseconds: 0 };
      if (record && !record.request && record.heard.length < MOST_HEARINGS) {
        record.heard.push(withStack(hearing, listener));
      }

      const start = performance.now();
      try {
        const result = call();
        if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result;
        // Return this promise instead of the result, so a lazy thenable's `then` runs only once.
        const promise = Promise.resolve(result);
        promise.catch((error) => fail(listener, record, hearing, { error, caughtAt: undefined }));
        return promise;
      } catch (error) {
        fail(listener, record, hearing, { error, caughtAt: new Error().stack });
        throw error;
      } finally {
        hearing.milliseconds = performance.now() - start;
        for (const sink of sinks) sink.changed();
      }
    },
  });
  const watched = { traced, sinks };
  watches.set(bus, watched);
  return watched;
}
