import { checkFunction } from './arguments.js';

export type Reporter<Context> = (error: unknown, context: Context) => void;

/** Reports an error as `EventTarget` does for a listener's: uncaught, but not thrown here. */
export function reportUncaught(error: unknown): void {
  if (typeof reportError === 'function') {
    reportError(error);
  } else {
    queueMicrotask(() => {
      throw error;
    });
  }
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
