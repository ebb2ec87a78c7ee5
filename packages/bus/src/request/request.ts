import { coreOf } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import type { Caller } from '../bus/seams.js';
import { checkDuration, describe } from '../errors/arguments.js';
import { abortReasonOf, namedError } from '../errors/named.js';
import { hubOf } from '../links/hub.js';
import { validate, type Schema } from '../links/schema.js';
import { endedSignalOf, startUntilAborted } from '../subscription/lifecycle.js';
import type { Scope } from '../subscription/scope.js';
import { askerOf } from './asker.js';
import type { CancelReason } from './envelope.js';
import { checkCall, send } from './send.js';
import type { AnswerOf, NoRequests, QuestionOf, RequestName } from './types.js';

export interface RequestOptions<Answer = unknown> {
  /**
   * Milliseconds until the request rejects with an error named `TimeoutError`. The default is
   * 10,000.
   */
  timeout?: number | undefined;
  /** Rejects with the signal's reason on abort, and aborts the responder's signal. */
  signal?: AbortSignal | undefined;
  /** Cancels the request in the same way when the scope is disposed. */
  scope?: Scope | undefined;
  /** Validates the answer. The request resolves with the schema's output. */
  schema?: Schema<Answer> | undefined;
}

/**
 * Sends a question to a name's responders, on this bus or across its links, and resolves with the
 * first answer.
 *
 * @example
 * const price = await request(bus, 'price:get', { id: 'a1' }, { timeout: 5000 });
 */
export function request<Events extends object, Type extends RequestName<Events>>(
  bus: EventBus<Events>,
  type: Type | NoRequests<Events>,
  ...rest: undefined extends QuestionOf<Events[Type]>
    ? [question?: QuestionOf<Events[Type]>, options?: RequestOptions<AnswerOf<Events[Type]>>]
    : [question: QuestionOf<Events[Type]>, options?: RequestOptions<AnswerOf<Events[Type]>>]
): Promise<AnswerOf<Events[Type]>>;
export function request(
  bus: EventBus,
  type: string,
  question?: unknown,
  options: RequestOptions = {},
): Promise<unknown> {
  const site = coreOf(bus).tracer?.site();
  return start({ kind: 'code', site }, bus, type, question, options);
}

/**
 * A request on behalf of a binding. Its timeout applies only until a responder has taken it, because
 * a save that is reported as failed must not go on to succeed.
 */
export const requestFrom = (
  caller: Caller,
  bus: EventBus,
  type: string,
  question: unknown,
): Promise<unknown> => start(caller, bus, type, question, {}, true);

function start(
  caller: Caller,
  bus: EventBus,
  type: string,
  question: unknown,
  options: RequestOptions,
  isPatient = false,
): Promise<unknown> {
  checkCall(bus, type, options, 'request');
  const { timeout = 10_000, signal, scope, schema } = options;
  if (timeout !== Infinity) checkDuration('timeout', timeout);

  // Start outside the promise executor, so that an invalid argument throws instead of rejecting.
  let resolve!: (answer: unknown) => void;
  let reject!: (reason: unknown) => void;
  const promise = new Promise((...settle) => ([resolve, reject] = settle));
  let cancelReason: CancelReason | undefined;

  const fail = (error: unknown) => {
    reject(error);
    stop();
  };
  const rejectIfAborted = () => {
    const ended = endedSignalOf({ signal, scope });
    if (!ended) return;
    cancelReason = 'abort';
    reject(abortReasonOf(ended, `the request ${describe(type)}`));
  };

  let ask = rejectIfAborted;
  const stop = startUntilAborted(options, () => {
    const asker = askerOf(bus, type);
    const pending = asker.add(question, {
      caller,
      isPatient,
      reject: fail,
      abort(error, reason) {
        cancelReason = reason;
        fail(error);
      },
      resolve(answer) {
        // Check the signals first: another `abort` listener may trigger an answer before ours runs.
        rejectIfAborted();
        try {
          resolve(validate(schema, 'answer', type, answer));
          stop();
        } catch (error) {
          fail(error);
        }
      },
    });
    const expire = () => {
      if (isPatient && pending.takers) return;
      const why = pending.takers
        ? 'a responder took it, but no answer came'
        : whyUntaken(bus, type);
      cancelReason = 'timeout';
      fail(namedError('TimeoutError', `${describe(type)} timed out after ${timeout} ms: ${why}`));
    };
    const timer = timeout === Infinity ? undefined : setTimeout(expire, timeout);
    ask = () => send(bus, type, pending.ask, caller);

    return () => {
      clearTimeout(timer);
      asker.remove(pending);
      rejectIfAborted();
      if (!cancelReason) return;
      send(bus, type, { ...pending.ask, kind: 'cancel', value: cancelReason }, caller);
    };
  });
  // Send last: the answer may arrive synchronously, and handling it needs `stop` to be initialised.
  ask();
  return promise;
}

function whyUntaken(bus: EventBus, type: string): string {
  const links = [...(hubOf(coreOf(bus))?.links ?? [])].filter(({ allows }) => allows(type));
  const isOpen = links.some((link) => !link.isOffline?.());
  const problem = links.map((link) => link.problem?.()).find(Boolean);
  const known = problem ?? (isOpen ? '' : 'no link was open for it');
  return `no responder was heard to take it${known && `, and ${known}`}; is one running, and is the name in each link's events?`;
}
