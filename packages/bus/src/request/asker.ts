import { coreOf, type Core } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import { listenersOf } from '../bus/route.js';
import { describe } from '../errors/arguments.js';
import { namedError } from '../errors/named.js';
import { markRepeated } from '../links/repeats.js';
import { createOrigin } from '../links/stamp.js';
import { addListeners } from '../subscription/page.js';
import { isEnvelope, type CancelReason, type Envelope, type Failure } from './envelope.js';
import { toError } from './failure.js';
import { send } from './send.js';

/** A request that has no outcome yet. */
export interface Pending {
  ask: Envelope;
  site: string | undefined;
  /** The responders that work on it. Missing until one is heard to take it. */
  takers?: Set<unknown>;
  resolve(answer: unknown): void;
  reject(error: unknown): void;
  /** Also cancels it, for any responder that has not been heard of. */
  abort(error: unknown, reason: CancelReason): void;
}

/** One bus's requests of one name. They share a numbering, a listener and a probe. */
export interface Asker {
  /** Numbers a question, and keeps it until `remove`. */
  add(question: unknown, parts: Omit<Pending, 'ask'>): Pending;
  remove(pending: Pending): void;
  /** Looks for a responder, if a question needs one. */
  probe(): void;
  pending: ReadonlyMap<number, Pending>;
}

/** Leaves a probe, its reply and the question time to cross within the 250 ms that are promised. */
const PROBE_INTERVAL = 100;
const MOST_IDLE_ASKERS = 1000;

/** An asker outlasts its requests, so that a responder can remember them all as one range. */
export const askersByCore = /* @__PURE__ */ new WeakMap<Core, Map<string, Asker>>();

export function askerOf(bus: EventBus, type: string): Asker {
  const core = coreOf(bus);
  let askers = askersByCore.get(core);
  if (!askers) askersByCore.set(core, (askers = new Map<string, Asker>()));
  if (!askers.has(type)) {
    // Names may be made at run time.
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
  let lastId = 0;
  /** Set by a probe and cleared by its first reply, so that many responders cause one repeat. */
  let isProbing = false;
  let timer: ReturnType<typeof setInterval> | undefined;
  let unsubscribe: () => void;
  let stopFollowingPage: () => void;

  /** Asks the bus each time, since `clear` may have removed the listener. */
  function listen(site: string | undefined) {
    if (listenersOf(core.routes[type]).some(({ listener }) => listener === hear)) return;
    core.tracer?.locate(hear, { name: 'request', site });
    unsubscribe = bus.on(type, hear);
  }

  function probe() {
    for (const { takers, site } of pending.values()) {
      if (takers) continue;
      listen(site);
      isProbing = true;
      return send(bus, type, { bellwireRequest: 1, kind: 'probe', asker, id: lastId });
    }
  }

  function hear(envelope: unknown) {
    if (!isEnvelope(envelope) || envelope.asker !== asker) return;
    const { kind, id, responder, value } = envelope;
    if (kind === 'ready' && isProbing) {
      isProbing = false;
      // Those asked after the probe may still be on their way.
      for (const { ask, takers, site } of pending.values()) {
        if (takers || ask.id > id) continue;
        markRepeated(core, ask);
        send(bus, type, ask, site);
      }
    }

    const request = pending.get(id);
    if (!request) return;
    if (kind === 'answer') request.resolve(value);
    if (kind === 'error') request.reject(toError(value as Failure, core));
    if (kind === 'taken') (request.takers ??= new Set()).add(responder);
    if (kind === 'stopped') {
      request.takers?.delete(responder);
      // Another responder that began in this task says so in a microtask.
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
    for (const { abort } of [...pending.values()]) {
      abort(
        namedError('AbortError', `the page was left before ${describe(type)} was answered`),
        'abort',
      );
    }
  }

  // It only waits for answers, so `hold` and `source` must not take it for a responder.
  hear.isPassive = true;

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
      listen(parts.site);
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
