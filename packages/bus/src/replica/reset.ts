import { callEntry, listenersOf, type Route } from '../bus/route.js';
import { deliverAlone } from '../bus/subscribe.js';
import { drop, notify, storeDefault } from '../bus/value.js';
import { replicaOf } from './replica.js';

/** Returns names to their defaults on this bus only, and leaves nothing of their values behind. */
export function reset(routes: Route[]): void {
  for (const route of routes) {
    const { core, type } = route;
    drop(route);
    if (Object.hasOwn(core.initial, type)) storeDefault(route, core.initial[type]);
    replicaOf(route).reset();
  }
  for (const route of routes) {
    notify(route, true);
    // A state watches its name, and has already announced its default.
    if (!route.state && route.status === 'default') announceDefault(route);
  }
}

/**
 * Gives a name's default to the listeners that show its value, or only to those that were added by a
 * time on the bus's clock. Nothing is emitted.
 */
export function announceDefault(route: Route, addedBy = Infinity): void {
  for (const entry of listenersOf(route)) {
    if (!entry.traits?.hearsDefault || entry.addedAt > addedBy) continue;
    deliverAlone(route.core, route.type, route.payload, () => callEntry(entry, route.payload));
  }
}
