import { subscribeWith } from '../bus/contract.js';
import { coreOf } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import type { Owner } from '../bus/seams.js';
import { warnings } from '../development/warnings.js';
import { checkFunction } from '../errors/arguments.js';
import { validate, type Schema } from '../links/schema.js';
import { SeenStamps } from '../links/seen.js';
import { createOrigin } from '../replica/stamp.js';
import { endedSignalOf, startUntilAborted } from '../subscription/lifecycle.js';
import { addListeners } from '../subscription/page.js';
import type { Scope } from '../subscription/scope.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { askersByCore } from './asker.js';
import { isEnvelope, requestKindOf, type Envelope, type Kind } from './envelope.js';
import { toFailure } from './failure.js';
import { hasOnlyResponders } from './responders.js';
import { checkCall, send } from './send.js';
import type { AnswerOf, NoRequests, QuestionOf, RequestName } from './types.js';

export interface RespondOptions<Question = unknown> {
  /** Stops the responder on abort. */
  signal?: AbortSignal | undefined;
  /** Stops the responder on dispose. While the scope is paused, no questions are accepted. */
  scope?: Scope | undefined;
  /** Validates each question. The responder is called with the schema's output. */
  schema?: Schema<Question> | undefined;
}

/** `signal` aborts when the answer is no longer wanted. */
export type Responder<Question, Answer> = (
  question: Question,
  context: { readonly signal: AbortSignal },
) => Answer | PromiseLike<Answer>;

/** A question that a responder is working on. */
interface Work {
  ask: Envelope;
  controller?: AbortController;
  survivesLeaving?: boolean;
}

/** Created lazily, because an `AbortSignal` costs more than all the rest of a request. */
const controllerOf = (work: Work) => (work.controller ??= new AbortController());

/**
 * Answers the requests of a name, from this bus or across its links.
 *
 * @example
 * respond(bus, 'price:get', async ({ id }, { signal }) => lookUp(id, signal));
 */
export function respond<Events extends object, Type extends RequestName<Events>>(
  bus: EventBus<Events>,
  type: Type | NoRequests<Events>,
  answer: NoInfer<Responder<QuestionOf<Events[Type]>, AnswerOf<Events[Type]>>>,
  options?: NoInfer<RespondOptions<QuestionOf<Events[Type]>>>,
): Unsubscribe;
export function respond(
  bus: EventBus,
  type: string,
  answer: Responder<unknown, unknown>,
  options: RespondOptions = {},
): Unsubscribe {
  const site = coreOf(bus).tracer?.site();
  return respondAt({ name: 'respond', site }, bus, type, answer, options);
}

/** `owner` is who the inspector shows as the responder. */
export function respondAt(
  owner: Owner,
  bus: EventBus,
  type: string,
  answer: Responder<unknown, unknown>,
  options: RespondOptions,
): Unsubscribe {
  const core = coreOf(bus);
  checkCall(bus, type, options, 'respond');
  checkFunction('the responder', answer);
  const { signal, scope, schema } = options;

  const caller = { kind: 'code', site: owner.site };
  const responder = createOrigin();
  const seen = new SeenStamps();
  const working = new Map<string, Work>();

  const reply = ({ asker, id }: Envelope, kind: Kind, value?: unknown) =>
    send(bus, type, { bellwireRequest: 1, kind, asker, id, responder, value }, caller);

  function take(ask: Envelope, key: string) {
    const work: Work = { ask };
    working.set(key, work);
    const finish = (kind: Kind, value: unknown) => working.delete(key) && reply(ask, kind, value);
    const fail = (error: unknown) => finish('error', toFailure(error, core));
    try {
      const result = answer(validate(schema, 'question', type, ask.value), {
        get signal() {
          return controllerOf(work).signal;
        },
      });
      if (typeof (result as PromiseLike<unknown> | null)?.then !== 'function') {
        return finish('answer', result);
      }
      const own = askersByCore.get(core)?.get(type)?.pending.get(ask.id);
      if (own?.ask === ask && own.isPatient) own.survivesLeaving = work.survivesLeaving = true;
      Promise.resolve(result).then((value) => finish('answer', value), fail);
      // Wait a microtask before sending `taken`, to save a message if the answer is ready by then.
      void Promise.resolve().then(() => working.has(key) && reply(ask, 'taken'));
    } catch (error) {
      fail(error);
    }
  }

  function hear(envelope: unknown) {
    if (!isEnvelope(envelope)) {
      return warnings?.emittedToResponder(
        type,
        !requestKindOf(envelope) && hasOnlyResponders(bus, type),
      );
    }
    if (envelope.responder === responder) return;
    const { kind, asker, id } = envelope;
    const stamp = { origin: asker, sequence: id };
    const key = `${id} ${asker}`;
    const isTaking = !scope?.paused && !endedSignalOf({ signal, scope });

    if (kind === 'probe' && isTaking) reply(envelope, 'ready');
    if (kind === 'ask' && isTaking) {
      // The asker retries until it receives `taken`, so acknowledge a duplicate without running it.
      if (seen.has(stamp)) return reply(envelope, 'taken');
      seen.add(stamp);
      take(envelope, key);
    }
    if (kind === 'answer' || kind === 'error' || kind === 'cancel') {
      // These can arrive before the question. Mark it as seen, so that it does not run if it
      // arrives later.
      seen.add(stamp);
      const work = working.get(key);
      working.delete(key);
      if (work) controllerOf(work).abort();
    }
  }

  function abandonWork(isLeaving = false) {
    const unfinished = [...working].filter(([, work]) => !(isLeaving && work.survivesLeaving));
    for (const [key] of unfinished) working.delete(key);
    for (const [, work] of unfinished) {
      reply(work.ask, 'stopped');
      controllerOf(work).abort();
    }
  }

  return startUntilAborted(options, () => {
    core.tracer?.locate(hear, owner);
    const unsubscribe = subscribeWith({ isResponder: true }, bus, type, hear);
    const stopFollowingPage = addListeners(globalThis, { pagehide: () => abandonWork(true) });
    // Probe now, so that requests pending on this bus need not wait for the probe timer.
    void Promise.resolve().then(askersByCore.get(core)?.get(type)?.probe);

    return () => {
      unsubscribe();
      stopFollowingPage();
      abandonWork();
    };
  });
}
