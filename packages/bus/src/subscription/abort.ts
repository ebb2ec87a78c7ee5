/**
 * A signal's own listener list takes linear time to change, and Node warns past ten entries. So a
 * signal gets one real listener, and the subscriptions on it are kept in a set.
 */
const stopsBySignal = new WeakMap<AbortSignal, Set<() => void>>();

function stopAll(this: AbortSignal): void {
  stopsBySignal.get(this)?.forEach((stop) => stop());
}

export function watchSignal(signal: AbortSignal, stop: () => void): void {
  stopsBySignal.set(signal, (stopsBySignal.get(signal) ?? new Set()).add(stop));
  signal.addEventListener('abort', stopAll);
}

export function unwatchSignal(signal: AbortSignal, stop: () => void): void {
  const stops = stopsBySignal.get(signal);
  stops?.delete(stop);
  if (!stops?.size) signal.removeEventListener('abort', stopAll);
}
