interface Stoppable {
  stop(): void;
}

/**
 * A signal's own listener list takes linear time to change, and Node warns past ten entries. So a
 * signal gets one real listener, and the subscriptions on it are kept in a set.
 */
const subscriptionsBySignal = new WeakMap<AbortSignal, Set<Stoppable>>();

function stopAll(this: AbortSignal): void {
  subscriptionsBySignal.get(this)?.forEach((subscription) => subscription.stop());
}

export function watchSignal(signal: AbortSignal, subscription: Stoppable): void {
  const subscriptions = subscriptionsBySignal.get(signal) ?? new Set();
  if (!subscriptions.size) signal.addEventListener('abort', stopAll);
  subscriptionsBySignal.set(signal, subscriptions.add(subscription));
}

export function unwatchSignal(signal: AbortSignal, subscription: Stoppable): void {
  const subscriptions = subscriptionsBySignal.get(signal);
  subscriptions?.delete(subscription);
  if (!subscriptions?.size) signal.removeEventListener('abort', stopAll);
}
