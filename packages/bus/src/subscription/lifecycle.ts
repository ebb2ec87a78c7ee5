import { checkCount, checkFunction, wrongArgument } from '../errors/arguments.js';
import { unwatchSignal, watchSignal } from './abort.js';
import { partsOf, type Scheduler, type Timer } from './schedulers.js';
import type { Scope } from './scope.js';
import { toUnsubscribe, type Unsubscribe } from './unsubscribe.js';

/** Options for anything that only starts and stops, such as a link or a binding. */
export interface StopOptions {
  /** Stops when this signal aborts. */
  signal?: AbortSignal | undefined;
  /** Stops when this scope is disposed. Pausing the scope affects only listeners. */
  scope?: Scope | undefined;
}

/** The options that every kind of listener takes. */
export interface LifecycleOptions {
  /** Unsubscribes on abort. An aborted signal subscribes nothing. */
  signal?: AbortSignal | undefined;
  /** Pauses the listener while this scope is paused, and unsubscribes when it is disposed. */
  scope?: Scope | undefined;
  /** Unsubscribes after one call. */
  once?: boolean | undefined;
  /** Unsubscribes after this many calls. A missed or filtered event does not count. */
  times?: number | undefined;
  /** `delay(ms)`, `debounce(ms)`, `throttle(ms)` or `animationFrame()`. */
  schedule?: Scheduler | undefined;
}

type FilterOption<Value> = { filter?: ((value: Value) => unknown) | undefined };

/**
 * Applies the options of one subscription, on a bus or in the DOM. The constructor validates them
 * but has no side effects: nothing is watched until `start`.
 */
export class Lifecycle<Value> {
  /** The number of calls left, or 0 once the subscription has ended. */
  declare remaining: number;
  declare listener: (value: Value) => unknown;
  declare readonly signal: AbortSignal | undefined;
  declare readonly scope: Scope | undefined;
  declare filter: FilterOption<Value>['filter'];
  declare stopsLast: boolean | undefined;
  readonly #timer: Timer | undefined;
  #detach: (() => void) | undefined;

  constructor(
    options: LifecycleOptions & FilterOption<Value>,
    listener: (value: Value) => unknown,
  ) {
    const { signal, scope, filter, once, times = Infinity } = options;
    checkCount('times', times);
    if (filter) checkFunction('filter', filter);
    if (signal && !signal.addEventListener) wrongArgument('signal', 'an AbortSignal', signal);
    if (scope && !scope.pause) wrongArgument('scope', 'a Scope', scope);

    this.remaining = once ? 1 : times;
    this.listener = listener;
    this.signal = signal;
    this.scope = scope;
    this.filter = filter || undefined;
    this.#timer = partsOf(options.schedule)?.createTimer();
  }

  /** Starts watching the signal and scope. `detach` removes the listener from its event source. */
  start(detach: () => void): void {
    this.#detach = detach;
    // Subscribing can run user code, which may already have aborted the signal.
    if (this.isLive()) forSignals(this, watchSignal);
    else this.stop();
  }

  /** Reads `aborted` directly, because another `abort` listener may emit before ours has run. */
  isLive(): boolean {
    return this.remaining > 0 && !this.signal?.aborted && !this.scope?.signal.aborted;
  }

  /** Whether the subscription accepts events now: it has not ended, and its scope is not paused. */
  isListening(): boolean {
    return this.isLive() && !this.scope?.paused;
  }

  /**
   * Applies the filter, scheduler and call count, then calls the listener. `isDue` marks the
   * scheduler's own call, which skips the first two.
   */
  run(value: Value, isDue?: boolean): unknown {
    if (!this.isListening()) return;
    const { filter, listener } = this;
    const timer = this.#timer;
    if (isDue === undefined) {
      if (filter !== undefined && !(filter(value) && this.isListening())) return;
      if (timer !== undefined) return timer.push(this.defer(value));
    }
    // Count before calling, so that a `once` listener that emits its own event does not run again.
    if (--this.remaining === 0) this.stop();
    return listener(value);
  }

  /** Creates the task that the scheduler runs to deliver a value. */
  defer(value: Value): () => unknown {
    return () => this.run(value, true);
  }

  stop(): void {
    const detach = this.#detach;
    this.#detach = undefined;
    this.remaining = 0;
    this.#timer?.cancel();
    forSignals(this, unwatchSignal);
    detach?.();
  }
}

function forSignals<Value>(lifecycle: Lifecycle<Value>, act: typeof watchSignal): void {
  const { signal, scope } = lifecycle;
  if (signal) act(signal, lifecycle);
  if (scope) act(scope.signal, lifecycle);
}

/**
 * Runs something that only starts and stops, such as a link or a binding, until the signal or scope
 * aborts. `attach` returns a clean-up function, and is not called if either has already aborted.
 */
export function startUntilAborted(
  { signal, scope }: StopOptions,
  attach: () => () => void,
  stopsLast?: boolean,
): Unsubscribe {
  const lifecycle = new Lifecycle({ signal, scope }, () => {});
  if (stopsLast) lifecycle.stopsLast = true;
  if (lifecycle.isLive()) lifecycle.start(attach());
  return toUnsubscribe(() => lifecycle.stop());
}

/** Returns whichever of `signal` and the scope's signal has aborted, if either has. */
export const endedSignalOf = ({ signal, scope }: StopOptions): AbortSignal | undefined =>
  [signal, scope?.signal].find((each) => each?.aborted);
