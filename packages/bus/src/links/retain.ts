// Retaining a name on a bus that is already in use.
import { routeOf, type Core } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import { setRetained } from '../bus/retain.js';
import type { Route } from '../bus/route.js';
import { notify } from '../bus/value.js';
import { hubOf } from './hub.js';
import type { AttachedLink } from './types.js';

/** The names of each link's scheduled catch-up, so that several new names need only one. */
const behind = /* @__PURE__ */ new WeakMap<AttachedLink, Name[]>();

/**
 * Retains a name from now on. This may be called during a framework's render, so anything that
 * could run user code is deferred to a microtask.
 */
export function retain(core: Core, type: Name): Route {
  const route = routeOf(core, type);
  if (!setRetained(route, true)) return route;

  for (const link of hubOf(core)?.links ?? []) {
    if (!link.allows(type) || behind.get(link)?.push(type)) continue;
    const types = [type];
    behind.set(link, types);
    link.beforeCatchUp?.();
    void Promise.resolve().then(() => {
      behind.delete(link);
      if (hubOf(core)!.links.has(link)) link.catchUp?.(types);
    });
  }
  notifySoon(route);
  return route;
}

export function notifySoon(route: Route): void {
  void Promise.resolve().then(() => notify(route, false));
}
