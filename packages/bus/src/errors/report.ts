import { checkFunction } from './arguments.js';

export type Reporter<Context> = (error: unknown, context: Context) => void;

/** Reports an error as `EventTarget` does for a listener's: uncaught, but not thrown here. */
export function reportUncaught(error: unknown): void {
  if (typeof reportError === 'function') return reportError(error);
  const waiting = [error];
  const throwOnce = () => {
    if (waiting.length) throw waiting.pop();
  };
  queueMicrotask(throwOnce);
  // Fake timers can hold that microtask back for ever, and a failing test would pass.
  void Promise.resolve().then(throwOnce);
}

/** Makes a user's `onError` safe to call: if it throws, neither error is lost. */
export function createReporter<Context>(
  onError: Reporter<Context> = reportUncaught,
): Reporter<Context> {
  checkFunction('onError', onError);
  return (error, context) => {
    try {
      onError(error, context);
    } catch (failure) {
      if (failure !== error) reportUncaught(error);
      reportUncaught(failure);
    }
  };
}
