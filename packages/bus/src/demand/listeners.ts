// Shared by `hold` and `source`: decides which listeners count, and watches them come and go.
import type { Core } from '../bus/core.js';
import { matchesEverything } from '../bus/names.js';
import type { Entry } from '../bus/route.js';
import type { ListenerWatcher } from '../bus/seams.js';

/**
 * Whether a listener counts for `hold` and `source`. Catch-all listeners such as loggers do not,
 * nor do passive ones, such as the listener that waits for a request's answer.
 */
export const isDemand = ({ hears, traits }: Entry): boolean =>
  !matchesEverything(hears) && !traits?.isPassive;

/**
 * Adds a watcher, and returns a function that removes it. The core has only one callback slot, so
 * that callback calls all the watchers.
 */
export function watchListeners(core: Core, watcher: ListenerWatcher): () => void {
  // The set is stored on the callback, so that other copies of this library share it.
  const all = (core.onListenerChange ??= (route, entry) =>
    watchers.forEach((each) => each(route, entry))) as { watchers?: Set<ListenerWatcher> };
  const watchers = (all.watchers ??= new Set()).add(watcher);
  return () => watchers.delete(watcher);
}
