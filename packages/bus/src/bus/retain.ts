import type { Route } from './route.js';

/** Changes whether a name is retained, on a bus that is in use. Returns whether that was a change. */
export function setRetained(route: Route, isRetained: boolean): boolean {
  const { core } = route;
  if (route.isRetained === isRetained) return false;
  if (isRetained) core.retain(route.type);
  else core.retained.delete(route);
  route.isRetained = isRetained;
  // Its relay has to be made again, since only that of a retained name keeps stamps.
  if (core.links) route.version = -1;
  return true;
}
