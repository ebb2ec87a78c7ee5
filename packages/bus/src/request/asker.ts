import { subscribeWith } from '../bus/contract.js';
import { coreOf, type Core } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import { listenersOf } from '../bus/route.js';
import type { Caller } from '../bus/seams.js';
import { describe } from '../errors/arguments.js';
import { namedError } from '../errors/named.js';
import { createOrigin } from '../replica/stamp.js';
import { addListeners } from '../subscription/page.js';
import { isEnvelope, type CancelReason, type Envelope, type Failure } from './envelope.js';
import { toError } from './failure.js';
import { send } from './send.js';

/** A request that has not settled yet. */
export interface Pending {
  ask: Envelope;
  caller: Caller;
  /** Whether it waits for as long as a responder works on it. */
  isPatient: boolean;
  /**
   * Set for a patient request that a responder on this bus has taken. If the page returns from the
   * back/forward cache, both carry on, so leaving it must not fail a save that may yet succeed.
   */
  survivesLeaving?: boolean;
  /** The responders working on the request. `undefined` until the first replies with `taken`. */
  takers?: Set<unknown>;
  resolve(answer: unknown): void;
  reject(error: unknown): void;
  /** Rejects the request and sends `cancel`, in case an unknown responder is working on it. */
  abort(error: unknown, reason: CancelReason): void;
}

/** Tracks one bus's requests for one name, which share an id counter, listener and probe timer. */
export interface Asker {
  /** Gives a question the next id, and keeps it pending until `remove`. */
  add(question: unknown, parts: Omit<Pending, 'ask'>): Pending;
  remove(pending: Pending): void;
  /** Sends a `probe` to look for a responder, if any question has not been accepted yet. */
  probe(): void;
  pending: ReadonlyMap<number, Pending>;
}

/**
 * In milliseconds. Leaves time for a probe, its reply and the question to travel within the 250 ms
 * that docs/request.md guarantees.
 */
const PROBE_INTERVAL = 100;
const MOST_IDLE_ASKERS = 1000;

/**
 * Askers are cached between requests so that their ids stay consecutive, which lets a responder
 * store the ids it has seen as one range.
 */
export const askersByCore = /* @__PURE__ */ new WeakMap<Core, Map<string, Asker>>();

export function askerOf(bus: EventBus, type: string): Asker {
  const core = coreOf(bus);
  let askers = askersByCore.get(core);
  if (!askers) askersByCore.set(core, (askers = new Map<string, Asker>()));
  if (!askers.has(type)) {
    // Evict idle askers now and then, so that dynamic names cannot leak memory.
    if (askers.size % MOST_IDLE_ASKERS === 0) {
      for (const [name, { pending }] of askers) if (!pending.size) askers.delete(name);
    }
    askers.set(type, createAsker(bus, type));
  }
  return askers.get(type)!;
}

function createAsker(bus: EventBus, type: string): Asker {
  const core = coreOf(bus);
  const asker = createOrigin();
  const pending = new Map<number, Pending>();
  /** `hear` only waits for answers, so `hold` and `source` must not count it as a responder. */
  const traits = { isPassive: true } as const;
  let lastId = 0;
  /** Set by a probe and cleared by the first reply, so several responders cause only one resend. */
  let isProbing = false;
  let timer: ReturnType<typeof setInterval> | undefined;
  let unsubscribe: () => void;
  let stopFollowingPage: () => void;

  /**
   * Subscribes if necessary. Checks the bus each time, as `clear` may have removed the listener.
   */
  function listen(site: string | undefined) {
    if (listenersOf(core.routes[type]).some((entry) => entry.traits === traits)) return;
    core.tracer?.locate(hear, { name: 'request', site });
    unsubscribe = subscribeWith(traits, bus, type, hear);
  }

  function probe() {
    for (const { takers, caller } of pending.values()) {
      if (takers) continue;
      listen(caller.site);
      isProbing = true;
      return send(bus, type, { bellwireRequest: 1, kind: 'probe', asker, id: lastId });
    }
  }

  function hear(envelope: unknown) {
    if (!isEnvelope(envelope) || envelope.asker !== asker) return;
    const { kind, id, responder, value } = envelope;
    if (kind === 'ready' && isProbing) {
      isProbing = false;
      // Resend only questions asked before the probe, because later ones may still be in transit.
      for (const { ask, takers, caller } of pending.values()) {
        if (takers || ask.id > id) continue;
        send(bus, type, ask, caller);
      }
    }

    const request = pending.get(id);
    if (!request) return;
    if (kind === 'answer') request.resolve(value);
    if (kind === 'error') request.reject(toError(value as Failure, core));
    if (kind === 'taken') (request.takers ??= new Set()).add(responder);
    if (kind === 'stopped') {
      request.takers?.delete(responder);
      // Wait a microtask before aborting: another responder that has just started work sends its
      // `taken` in a microtask.
      void Promise.resolve().then(() => {
        if (request.takers?.size || !pending.has(id)) return;
        request.abort(
          namedError('AbortError', `the responder of ${describe(type)} was stopped`),
          'stopped',
        );
      });
    }
  }

  function abortAll() {
    for (const { abort, survivesLeaving } of [...pending.values()]) {
      if (survivesLeaving) continue;
      abort(
        namedError('AbortError', `the page was left before ${describe(type)} was answered`),
        'abort',
      );
    }
  }

  return {
    pending,
    probe,
    add(value, parts) {
      const ask: Envelope = { bellwireRequest: 1, kind: 'ask', asker, id: ++lastId, value };
      const request = { ask, ...parts };
      pending.set(lastId, request);
      if (pending.size === 1) {
        timer = setInterval(probe, PROBE_INTERVAL);
        stopFollowingPage = addListeners(globalThis, { pagehide: abortAll });
      }
      listen(parts.caller.site);
      return request;
    },
    remove({ ask }) {
      pending.delete(ask.id);
      if (pending.size) return;
      clearInterval(timer);
      stopFollowingPage();
      unsubscribe();
    },
  };
}
