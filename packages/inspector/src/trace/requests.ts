// Merges all the messages (envelopes) of one request into a single record.
import type { Envelope, Failure, Source, TracedBus } from '@bellwire/bus/internal';
import { nameOf } from '../format.js';
import { stackOf } from '../places/stacks.js';
import { placeOf, type Finding } from './hints.js';
import { describeLink } from './links.js';
import type { EventRecord } from './types.js';

const MOST_REQUESTS = 20_000;

interface Followed {
  record: EventRecord;
  start: number;
  responders: Set<unknown>;
  working: Set<unknown>;
}

const keyOf = ({ asker, id }: Envelope) => `${id} ${asker}`;

export class Requests {
  /** A finished request keeps its key, so a late duplicate of its question adds no new record. */
  readonly #followed = new Map<string, Followed | undefined>();

  isNew(envelope: Envelope): boolean {
    return envelope.kind === 'ask' && !this.#followed.has(keyOf(envelope));
  }

  add(envelope: Envelope, record: EventRecord): void {
    const followed = this.#followed;
    const start = performance.now();
    followed.set(keyOf(envelope), { record, start, responders: new Set(), working: new Set() });
    // Evict old requests in batches, because repeatedly deleting a Map's first key is slow.
    if (followed.size < 2 * MOST_REQUESTS) return;
    for (const key of [...followed.keys()].slice(0, MOST_REQUESTS)) followed.delete(key);
  }

  /** Applies an envelope to an unfinished request, and returns that request's record. */
  update(envelope: Envelope, source: Source): EventRecord | undefined {
    const { kind, responder, value } = envelope;
    const followed = this.#followed.get(keyOf(envelope));
    if (!followed || kind === 'probe' || kind === 'ready') return undefined;
    const { record, start, responders, working } = followed;
    const request = record.request!;

    if (responder && responders.size < responders.add(responder).size) request.takenBy.push(source);
    if (kind === 'taken') working.add(responder);
    if (kind === 'stopped') working.delete(responder);

    const finish = (outcome: typeof request.outcome) => {
      request.outcome = outcome;
      request.milliseconds = performance.now() - start;
    };
    if (kind === 'answer') {
      finish('answered');
      request.answer = value;
    } else if (kind === 'error') {
      finish('failed');
      request.error = value as Failure;
    } else if (kind === 'cancel') {
      finish(value === 'timeout' ? 'timed out' : value === 'stopped' ? value : 'aborted');
    } else {
      // Keep tracking even after `stopped`, because another responder's `taken` may still arrive.
      if (kind === 'stopped' && !working.size) finish('stopped');
      else if (kind === 'taken') {
        Object.assign(request, { outcome: 'waiting', milliseconds: undefined });
      }
      return record;
    }
    this.#followed.set(keyOf(envelope), undefined);
    return record;
  }
}

export function checkRequest(record: EventRecord, bus: TracedBus): Finding | undefined {
  const { type, source, request } = record;
  if (request?.outcome !== 'timed out' || request.takenBy.length || source.kind === 'link') {
    return undefined;
  }
  const place = placeOf(record);
  const offline = bus.links().find((link) => link.allows(type) && link.isOffline?.());
  const advice = offline
    ? `Check the connection of ${describeLink(offline)}.`
    : 'Call respond for it, and put the name in the events of each link between the two.';
  const message = `The request "${nameOf(type)}" timed out, and no responder took it. ${advice}`;
  return {
    kind: 'unanswered',
    key: `${message} ${place.site}`,
    describe: () => ({ message, ...place }),
    stack: stackOf(source),
  };
}
