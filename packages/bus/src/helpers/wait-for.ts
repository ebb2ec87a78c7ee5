import { coreOf } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import type { Narrowing } from '../bus/types.js';
import { checkDuration, checkOptions, describe } from '../errors/arguments.js';
import { startUntilAborted } from '../subscription/lifecycle.js';

export interface WaitForOptions<Payload = unknown> {
  /** Only a payload that passes ends the wait. A type guard narrows it. */
  filter?: ((payload: Payload) => unknown) | undefined;
  /** Milliseconds after which it rejects with an error named `TimeoutError`. */
  timeout?: number | undefined;
  /** Rejects with the signal's reason on abort. */
  signal?: AbortSignal | undefined;
  /** Whether a retained payload counts. The default is `true`. */
  replay?: boolean | undefined;
}

/**
 * A promise of the next matching payload, a retained one included.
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
export function waitFor<Events extends object, Type extends keyof Events>(
  bus: EventBus<Events>,
  type: Type,
  options?: WaitForOptions<Events[Type]>,
): Promise<Events[Type]>;
export function waitFor(bus: EventBus, type: string, options: WaitForOptions = {}) {
  coreOf(bus);
  checkOptions(options);
  const { filter, timeout = Infinity, signal, replay } = options;
  if (timeout !== Infinity) checkDuration('timeout', timeout);

  // Subscribed outside the executor, where a wrong argument would reject rather than throw.
  let resolve!: (payload: unknown) => void;
  let reject!: (reason: unknown) => void;
  const promise = new Promise((...settle) => ([resolve, reject] = settle));

  const unsubscribe = bus.once(type, resolve, { filter, signal, replay });
  const expire = () => {
    const message = `Bellwire: no ${describe(type)} event came within ${timeout} ms`;
    reject(Object.assign(new Error(message), { name: 'TimeoutError' }));
    unsubscribe();
  };
  const timer = timeout === Infinity ? undefined : setTimeout(expire, timeout);

  if (signal?.aborted) reject(signal.reason);
  const stopWatching = startUntilAborted(signal, () => () => reject(signal?.reason));

  return promise.finally(() => {
    clearTimeout(timer);
    stopWatching();
  });
}
