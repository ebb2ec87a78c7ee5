import { checkCount, checkFunction, wrongArgument } from '../errors/arguments.js';
import { unwatchSignal, watchSignal } from './abort.js';
import { partsOf, type Scheduler, type Timer } from './schedulers.js';
import type { Scope } from './scope.js';
import { toUnsubscribe, type Unsubscribe } from './unsubscribe.js';

/** The options of all that only starts and stops, such as a link or a binding. */
export interface StopOptions {
  /** Stops it on abort. */
  signal?: AbortSignal | undefined;
  /** Stops it on being disposed. Pausing the scope pauses only listeners. */
  scope?: Scope | undefined;
}

/** The options that every kind of listener takes. */
export interface LifecycleOptions {
  /** Unsubscribes on abort. An aborted signal subscribes nothing. */
  signal?: AbortSignal | undefined;
  /** Pauses and ends with this group. */
  scope?: Scope | undefined;
  /** Unsubscribes after one call. */
  once?: boolean | undefined;
  /** Unsubscribes after this many calls. A missed or filtered event does not count. */
  times?: number | undefined;
  /** `delay(ms)`, `debounce(ms)`, `throttle(ms)` or `animationFrame()`. */
  schedule?: Scheduler | undefined;
}

type FilterOption<Value> = { filter?: ((value: Value) => unknown) | undefined };

/** The life of one subscription, whatever it listens to. Making one only checks its options. */
export class Lifecycle<Value> {
  /** Calls left; 0 once it has ended. */
  declare remaining: number;
  declare listener: (value: Value) => unknown;
  declare readonly signal: AbortSignal | undefined;
  declare readonly scope: Scope | undefined;
  declare filter: FilterOption<Value>['filter'];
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

  /** Begins to watch the signal and the scope. `detach` disconnects it from its source. */
  start(detach: () => void): void {
    this.#detach = detach;
    // Connecting it can run users' code, which may have aborted the signal.
    if (this.isLive()) forSignals(this, watchSignal);
    else this.stop();
  }

  /** The signals are read, not only watched: an earlier `abort` listener may already be emitting. */
  isLive(): boolean {
    return this.remaining > 0 && !this.signal?.aborted && !this.scope?.signal.aborted;
  }

  /** Whether an event would get through now: it has not ended, and its scope is not paused. */
  isListening(): boolean {
    return this.isLive() && !this.scope?.paused;
  }

  /** Takes a value through the filter, the scheduler and the count, to the listener. */
  run(value: Value, isDue?: boolean): unknown {
    if (!this.isListening()) return;
    const { filter, listener } = this;
    const timer = this.#timer;
    if (isDue === undefined) {
      if (filter !== undefined && !(filter(value) && this.isListening())) return;
      if (timer !== undefined) return timer.push(this.defer(value));
    }
    // Counted first, so that a `once` listener which emits its own event is already gone.
    if (--this.remaining === 0) this.stop();
    return listener(value);
  }

  /** The task that a scheduler is given for a value. */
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
 * The life of something that only starts and stops, such as a link or a binding. `attach` returns
 * how to stop, and is not called if the signal or the scope has ended.
 */
export function startUntilAborted(
  { signal, scope }: StopOptions,
  attach: () => () => void,
): Unsubscribe {
  const lifecycle = new Lifecycle({ signal, scope }, () => {});
  if (lifecycle.isLive()) lifecycle.start(attach());
  return toUnsubscribe(() => lifecycle.stop());
}

/** The signal, or the scope's, if it has been aborted. */
export const endedSignalOf = ({ signal, scope }: StopOptions): AbortSignal | undefined =>
  [signal, scope?.signal].find((each) => each?.aborted);
