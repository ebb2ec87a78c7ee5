import { checkCount, checkFunction, checkOptions, wrongArgument } from '../errors/arguments.js';
import { unwatchSignal, watchSignal } from './abort.js';
import { partsOf, type Scheduler } from './schedulers.js';
import type { Scope } from './scope.js';
import { toUnsubscribe, type Unsubscribe } from './unsubscribe.js';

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

export interface Lifecycle<Value> {
  /** Calls left; 0 once it has ended. */
  remaining: number;
  /** Whether an event would get through now: it has not ended, and its scope is not paused. */
  isListening(): boolean;
  /** Takes a value through the filter, the scheduler and the count, to the listener. */
  run(value: Value): unknown;
  stop: Unsubscribe;
}

/**
 * The life of one subscription, whatever it listens to. `attach` connects it to its source and
 * returns how to disconnect it; it is not called if the subscription is over before it begins.
 */
export function startLifecycle<Value>(
  options: LifecycleOptions & { filter?: ((value: Value) => unknown) | undefined },
  listener: (value: Value) => unknown,
  attach?: (lifecycle: Lifecycle<Value>) => () => void,
): Lifecycle<Value> {
  checkOptions(options);
  const { signal, scope, filter, once, times = Infinity } = options;

  checkCount('times', times);
  if (filter) checkFunction('filter', filter);
  if (signal && !signal.addEventListener) wrongArgument('signal', 'an AbortSignal', signal);
  if (scope && !scope.pause) wrongArgument('scope', 'a Scope', scope);

  const timer = partsOf(options.schedule)?.createTimer();
  const signals = [signal, scope?.signal].filter((each) => !!each);
  let detach: (() => void) | undefined;

  // The signals are read, not only watched: an earlier `abort` listener may already be emitting.
  const isLive = () => lifecycle.remaining > 0 && !signal?.aborted && !scope?.signal.aborted;
  const isListening = () => isLive() && !scope?.paused;

  const call = (value: Value) => {
    if (!isListening()) return;
    // Counted first, so that a `once` listener which emits its own event is already gone.
    if (!--lifecycle.remaining) stop();
    return listener(value);
  };

  const stop = toUnsubscribe(() => {
    const release = detach;
    detach = undefined;
    lifecycle.remaining = 0;
    timer?.cancel();
    for (const each of signals) unwatchSignal(each, stop);
    release?.();
  });

  const lifecycle: Lifecycle<Value> = {
    remaining: once ? 1 : times,
    isListening,
    run(value) {
      if (filter && !(isListening() && filter(value))) return;
      return timer ? isListening() && timer.push(() => call(value)) : call(value);
    },
    stop,
  };

  if (isLive()) detach = attach?.(lifecycle);
  // Attaching can run users' code, which may have aborted the signal.
  if (isLive()) for (const each of signals) watchSignal(each, stop);
  else stop();
  return lifecycle;
}

/** The life of something that only starts and stops, such as a link or a binding. */
export function startUntilAborted(
  signal: AbortSignal | undefined,
  attach: () => () => void,
): Unsubscribe {
  return startLifecycle({ signal }, () => {}, attach).stop;
}
