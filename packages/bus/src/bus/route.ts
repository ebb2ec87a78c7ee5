import type { Lifecycle } from '../subscription/lifecycle.js';
import type { Core } from './core.js';
import type { Name, NameTest } from './names.js';
import type { Gate, Watcher } from './seams.js';

export type Callback = (value: unknown) => unknown;

/** What may be read of a retained name. The same object always tells how it stands now. */
export interface Retained {
  isRetained: boolean;
  isHeld: boolean;
  payload: unknown;
  /** The bus's `clock` at its last emit, or 0 if there has been none. */
  emittedAt: number;
  /** `now()` at that emit. */
  time: number;
}

/**
 * All that an emit of one name calls, as one list: the links that carry it, the `onAny` listeners
 * that match it, and its own listeners.
 */
export interface Route extends Retained {
  readonly core: Core;
  readonly type: Name;
  first: Entry | undefined;
  last: Entry | undefined;
  /** The bus's `version` when the links and `onAny` listeners were last put on the list. */
  version: number;
  /** The bus's `clock` when it last went from no listener to one. */
  usedAt: number;
  /** Whether it is on the bus's list of unused routes. */
  isListed: boolean;
  /** The `emittedAt` at which a default was last put in place of its payload. */
  defaultAt?: number;
  /** The seams of one name, which seams.ts describes. */
  watchers: Set<Watcher> | undefined;
  merger?: unknown;
  gate: Gate | undefined;
  entriesById?: Map<unknown, Entry>;
}

/** One subscription, as a node of a route's list. Each field adds eight bytes to every one. */
export interface Entry {
  listener: Callback;
  /** Stands between an emit and the listener, if that has options. `null` stands for `once` alone. */
  lifecycle: Lifecycle<unknown> | undefined | null;
  readonly priority: number;
  /** The bus's `clock` when it was added, or 0 if it stands for a link or an `onAny` listener. */
  readonly addedAt: number;
  /** Missing once it is removed. */
  route: Route | undefined;
  previous: Entry | undefined;
  next: Entry | undefined;
  /** On an `onAny` listener: the test of a name. */
  hears?: NameTest | undefined;
}

export const createRoute = (core: Core, type: Name): Route => ({
  core,
  type,
  first: undefined,
  last: undefined,
  version: 0,
  usedAt: 0,
  isRetained: false,
  isListed: false,
  isHeld: false,
  payload: undefined,
  emittedAt: 0,
  time: 0,
  watchers: undefined,
  gate: undefined,
});

/** Makes two nodes of a linked list neighbours. A missing one stands for that end of the list. */
export function join<Node extends Record<'previous' | 'next', Node | undefined>>(
  list: Record<'first' | 'last', Node | undefined>,
  previous: Node | undefined,
  next: Node | undefined,
): void {
  if (previous !== undefined) previous.next = next;
  else list.first = next;
  if (next !== undefined) next.previous = previous;
  else list.last = previous;
}

/** Puts a listener behind `previous`, or first. */
export function insert(
  route: Route,
  listener: Callback,
  priority = Infinity,
  addedAt = 0,
  previous?: Entry,
): Entry {
  const next = previous !== undefined ? previous.next : route.first;
  const entry = { listener, lifecycle: undefined, priority, addedAt, route, previous, next };
  join(route, previous, entry);
  join(route, entry, next);
  return entry;
}

/** What a removed entry calls, should an emit under way still come to it. */
const ignore = () => {};

export function remove(this: Entry): void {
  const { route, lifecycle } = this;
  if (route === undefined) return;
  join(route, this.previous, this.next);
  this.route = this.lifecycle = this.previous = undefined;
  this.listener = ignore;
  route.core.noteRemoval(route, this);
  lifecycle?.stop();
}

export function callEntry(entry: Entry, value: unknown): unknown {
  const { listener, lifecycle } = entry;
  if (lifecycle === undefined) return listener(value);
  if (lifecycle !== null) return lifecycle.run(value);
  remove.call(entry);
  return listener(value);
}

/** A route's own listeners, in the order that they are called. */
export function listenersOf(route: Route | undefined): Entry[] {
  const entries = [];
  for (let entry = route?.first; entry; entry = entry.next) if (entry.addedAt) entries.push(entry);
  return entries;
}

export const hasListeners = (route: Route): boolean => !!route.last?.addedAt;

/** Whether it holds a payload that was emitted. A default is held too, but is never sent or stored. */
export const hasEmitted = (route: Route): boolean =>
  route.isHeld && route.emittedAt > (route.defaultAt ?? 0);

/** Drops retained payloads. No watcher is told until all of them have gone. */
export function forget(routes: Route[]): void {
  for (const route of routes) {
    route.isHeld = false;
    route.payload = undefined;
  }
  for (const { watchers } of routes) watchers?.forEach((watcher) => watcher(true));
}

/** Adds a watcher, and returns how to remove it. `clear` does not. */
export function watch(route: Route, watcher: Watcher): () => void {
  const watchers = (route.watchers ??= new Set()).add(watcher);
  return () => watchers.delete(watcher);
}
