import type { Route } from './route.js';

/** Turns retention of a name on or off on a live bus. Returns whether anything changed. */
export function setRetained(route: Route, isRetained: boolean): boolean {
  const { core } = route;
  if (route.isRetained === isRetained) return false;
  if (isRetained) core.retain(route.type);
  else core.retained.delete(route);
  route.replica = undefined;
  route.isRetained = isRetained;
  // Force the relay to be rebuilt, because a retained name's relay gets its stamps from the replica.
  if (core.links) route.version = -1;
  if (isRetained) core.gates?.onRetained(route.type);
  return true;
}
