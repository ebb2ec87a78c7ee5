// Which listeners count as demand for a name, and when they come and go.
import type { Core } from '../bus/core.js';
import type { Entry } from '../bus/route.js';
import type { ListenerWatcher } from '../bus/seams.js';

/**
 * A listener to everything, such as a logger, does not. Nor does one that is marked `isPassive`, as
 * the one is by which a request waits for its answer.
 */
export const isDemand = ({ hears, listener }: Entry): boolean =>
  !hears?.(Symbol()) && !(listener as { isPassive?: boolean }).isPassive;

/** Adds a watcher, and returns how to remove it. The core has room for one, which calls the rest. */
export function watchListeners(core: Core, watcher: ListenerWatcher): () => void {
  // On the function, where another copy of this library finds them too.
  const all = (core.onListenerChange ??= (route, entry) =>
    watchers.forEach((each) => each(route, entry))) as { watchers?: Set<ListenerWatcher> };
  const watchers = (all.watchers ??= new Set()).add(watcher);
  return () => watchers.delete(watcher);
}
