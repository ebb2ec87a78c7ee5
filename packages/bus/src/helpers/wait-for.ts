import { coreOf } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import type { Narrowing } from '../bus/types.js';
import { checkName } from '../bus/names.js';
import { checkDuration, checkFunction, describe } from '../errors/arguments.js';
import { abortReasonOf, namedError } from '../errors/named.js';
import { checkOptions } from '../errors/options.js';
import { endedSignalOf, startUntilAborted } from '../subscription/lifecycle.js';
import type { Scope } from '../subscription/scope.js';

export interface WaitForOptions<Payload = unknown> {
  /**
   * Only a payload that passes this filter ends the wait. A type guard narrows the result's type.
   */
  filter?: ((payload: Payload) => unknown) | undefined;
  /** Milliseconds after which the promise rejects with an error named `TimeoutError`. */
  timeout?: number | undefined;
  /** Rejects with the signal's reason on abort. */
  signal?: AbortSignal | undefined;
  /** Rejects in the same way when the scope is disposed. */
  scope?: Scope | undefined;
  /** Whether an already retained payload can resolve the promise. The default is `true`. */
  replay?: boolean | undefined;
}

/**
 * Resolves with the next matching payload, or with a retained payload that matches. The options may
 * be left out; this form is for a `filter` that is a type guard.
 *
 * @example
 * const user = await waitFor(bus, 'auth:user', { timeout: 5000 });
 */
export function waitFor<
  Events extends object,
  Type extends keyof Events,
  Narrowed extends Events[Type],
>(
  bus: EventBus<Events>,
  type: Type,
  options: Narrowing<WaitForOptions, Events[Type], Narrowed>,
): Promise<Narrowed>;
/** Resolves with the next matching payload, or with a retained payload that matches. */
export function waitFor<Events extends object, Type extends keyof Events>(
  bus: EventBus<Events>,
  type: Type,
  options?: WaitForOptions<Events[Type]>,
): Promise<Events[Type]>;
export function waitFor(bus: EventBus, type: string, options: WaitForOptions = {}) {
  const { tracer } = coreOf(bus);
  checkOptions(options, 'waitFor');
  const { filter, timeout = Infinity, replay, signal, scope } = options;
  if (timeout !== Infinity) checkDuration('timeout', timeout);

  checkName(type);
  if (filter) checkFunction('filter', filter);

  // Subscribe outside the promise executor, so that an invalid argument throws synchronously.
  let resolve!: (payload: unknown) => void;
  let reject!: (reason: unknown) => void;
  const promise = new Promise((...settle) => ([resolve, reject] = settle));

  tracer?.locate(resolve, { name: 'waitFor' });

  const rejectIfAborted = () => {
    const ended = endedSignalOf({ signal, scope });
    if (ended) reject(abortReasonOf(ended, `the wait for ${describe(type)}`));
  };

  const stop = startUntilAborted(options, () => {
    // Check the signals here, because another `abort` listener may emit before ours runs.
    const passes = (payload: unknown) =>
      !endedSignalOf({ signal, scope }) && (!filter || filter(payload));
    const unsubscribe = bus.once(type, resolve, { filter: passes, replay });
    const expire = () => {
      reject(namedError('TimeoutError', `no ${describe(type)} event came within ${timeout} ms`));
      stop();
    };
    const timer = timeout === Infinity ? undefined : setTimeout(expire, timeout);
    return () => {
      unsubscribe();
      clearTimeout(timer);
      rejectIfAborted();
    };
  });
  rejectIfAborted();
  return promise.finally(stop);
}
