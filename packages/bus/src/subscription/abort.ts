interface Stoppable {
  stop(): void;
  /** Set on a link, because what stops with it may have a last message to send. */
  stopsLast?: boolean | undefined;
}

/**
 * A signal's own listener list takes linear time to change, and Node warns past ten entries. So a
 * signal gets one real listener, and the subscriptions on it are kept in a set.
 */
const subscriptionsBySignal = new WeakMap<AbortSignal, Set<Stoppable>>();

function stopAll(this: AbortSignal): void {
  const subscriptions = subscriptionsBySignal.get(this);
  subscriptions?.forEach((subscription) => subscription.stopsLast || subscription.stop());
  subscriptions?.forEach((subscription) => subscription.stop());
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
