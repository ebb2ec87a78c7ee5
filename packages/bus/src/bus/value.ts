// The only code that writes a retained payload.
import { now } from './now.js';
import type { Route } from './route.js';
import type { Watcher } from './seams.js';

/** The state of a retained name. The object is updated in place, so it is always current. */
export interface Retained {
  isRetained: boolean;
  /** Where `payload` came from. Only an emitted one is sent over links, or persisted. */
  status: 'empty' | 'default' | 'emitted';
  payload: unknown;
  /** The bus's `clock` at the name's last retained emit, or 0 if there has been none. */
  emittedAt: number;
  /** `now()` at that emit. */
  time: number;
}

/** The last two arguments are given for a payload that was emitted before its name was retained. */
export function store(
  route: Route,
  payload: unknown,
  time = now(),
  emittedAt = ++route.core.clock,
): void {
  if (route.replica !== undefined) route.replica.beforeStore(payload, time);
  route.status = 'emitted';
  route.payload = payload;
  route.time = time;
  route.emittedAt = emittedAt;
}

export function storeDefault(route: Route, payload: unknown): void {
  route.status = 'default';
  route.payload = payload;
}

export function drop(route: Route): void {
  route.status = 'empty';
  route.payload = undefined;
}

/** Finishes with every route before it notifies any, so that no watcher sees a partial reset. */
export function forget(routes: Route[]): void {
  routes.forEach(drop);
  for (const { replica } of routes) replica?.afterForget();
  for (const route of routes) notify(route, true);
}

export function notify({ watchers }: Route, isForgotten: boolean): void {
  watchers?.forEach((watcher) => watcher(isForgotten));
}

/** Adds a watcher, and returns a function that removes it. `bus.clear()` leaves watchers alone. */
export function watch(route: Route, watcher: Watcher): () => void {
  const watchers = (route.watchers ??= new Set()).add(watcher);
  return () => watchers.delete(watcher);
}
