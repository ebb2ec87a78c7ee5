import {
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useState,
  version,
} from 'react';
import type { DependencyList } from 'react';
import type { HookOptions, Subscription } from './subscription.js';

type LayoutEffect = () => (() => void) | void;

/** React 18 warns of `useLayoutEffect` on the server, but not of a handle, which is set when it runs. */
function useLayoutEffectQuietly(effect: LayoutEffect, dependencies?: DependencyList): void {
  const [keepCleanUp] = useState(createCleanUpRef);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- they are the caller's
  useImperativeHandle(keepCleanUp, () => effect() || ignore, dependencies);
}

const ignore = () => {};

/** A callback ref that is given a clean-up, and runs it when React takes that back. */
function createCleanUpRef() {
  let cleanUp: (() => void) | null;
  return (next: (() => void) | null) => {
    cleanUp?.();
    cleanUp = next;
  };
}

export const useLayoutPhase = version.startsWith('18.') ? useLayoutEffectQuietly : useLayoutEffect;

/**
 * Keeps a subscription in step with a component. The hooks' guarantees rest on this timing.
 * `committed` holds the one in force, for the next render to compare with.
 */
export function useSubscription<Handler, Options extends HookOptions>(
  committed: { current: Subscription<Handler, Options> | undefined },
  subscription: Subscription<Handler, Options>,
  handler: Handler,
  options: Options | undefined,
): void {
  // The one effect that runs on every render. It comes before any layout effect, so that what those
  // emit reaches this render's handler, and a new handler never hears the old name.
  useInsertionEffect(() => {
    if (committed.current !== subscription) committed.current?.stop();
    committed.current = subscription;
    subscription.handler = handler;
    subscription.options = options;
    return subscription.onGone;
  });
  useLayoutPhase(subscription.inLayout, subscription.dependencies);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- both belong to the subscription
  useEffect(subscription.inPassive, subscription.dependencies);
}
