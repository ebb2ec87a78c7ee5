import type { Lifecycle } from '../subscription/lifecycle.js';
import type { Core } from './core.js';
import type { Name, NameTest } from './names.js';
import type { Gate, ReplicaSeam, Watcher } from './seams.js';
import type { Retained } from './value.js';

export type Callback = (value: unknown) => unknown;

/**
 * A linked list of everything that an emit of one name calls, in order: the relay that sends it to
 * links, the matching `onAny` listeners, and the name's own listeners.
 */
export interface Route extends Retained {
  readonly core: Core;
  readonly type: Name;
  first: Entry | undefined;
  last: Entry | undefined;
  /** The bus's `version` when the links and `onAny` listeners were last put on the list. */
  version: number;
  /** The bus's `clock` when the route last went from no listeners to one. Orders `eventNames()`. */
  usedAt: number;
  /** Whether the route is on the bus's list of candidates for eviction. */
  isListed: boolean;
  /** Per-name extension points: see seams.ts. */
  watchers: Set<Watcher> | undefined;
  replica: ReplicaSeam | undefined;
  /** The handle that `state` has made, kept here so that every copy of this library finds it. */
  state?: unknown;
  gate: Gate | undefined;
  entriesById?: Map<unknown, Entry>;
}

/** The `lifecycle` of a `once` with no options, which needs no `Lifecycle` object. */
export const PLAIN_ONCE = null;

/** The `addedAt` of an entry that only forwards an emit, to links or to an `onAny` listener. */
export const FORWARDER = 0;

/** One subscription, as a node in a route's list. Each field costs eight bytes per subscription. */
export interface Entry {
  listener: Callback;
  /** Applies the listener's options, if it has any. */
  lifecycle: Lifecycle<unknown> | undefined | typeof PLAIN_ONCE;
  readonly priority: number;
  /** The bus's `clock` when the entry was added, or `FORWARDER`. */
  readonly addedAt: number;
  /** `undefined` once the entry has been removed. */
  route: Route | undefined;
  previous: Entry | undefined;
  next: Entry | undefined;
  /** Only on an `onAny` listener: tests whether a name matches its filter. */
  hears?: NameTest | undefined;
  /** Only on a listener that Bellwire has subscribed with `subscribeWith`. */
  traits?: Traits;
}

/** What sets one of Bellwire's own listeners apart from a user's. */
export interface Traits {
  /** It is also called with a state's default after a `forget`, although nothing was emitted. */
  readonly hearsDefault?: true;
  /** It reads the current value by itself. Cheaper than the option, which needs a `Lifecycle`. */
  readonly skipsReplay?: true;
  /** It only observes, so it neither takes a held event nor starts a source. */
  readonly isPassive?: true;
  /** It only shows events, so it leaves a held one for the code that the hold is still loading. */
  readonly onlyShows?: true;
  /** It answers requests, and ignores any other payload. */
  readonly isResponder?: true;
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
  status: 'empty',
  payload: undefined,
  emittedAt: 0,
  time: 0,
  watchers: undefined,
  replica: undefined,
  gate: undefined,
});

/** Links two nodes of a doubly linked list. `undefined` means the start or end of the list. */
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

/** Inserts a listener after `previous` or, without `previous`, at the start of the list. */
export function insert(
  route: Route,
  listener: Callback,
  priority = Infinity,
  addedAt = FORWARDER,
  previous?: Entry,
): Entry {
  const next = previous !== undefined ? previous.next : route.first;
  const entry = { listener, lifecycle: undefined, priority, addedAt, route, previous, next };
  join(route, previous, entry);
  join(route, entry, next);
  return entry;
}

/** Replaces a removed entry's listener, because an emit in progress may still reach the entry. */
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
  if (lifecycle !== PLAIN_ONCE) return lifecycle.run(value);
  remove.call(entry);
  return listener(value);
}

export const isListener = (entry: Entry | undefined): entry is Entry =>
  !!entry && entry.addedAt !== FORWARDER;

/** A route's own listeners, in the order that they are called. */
export function listenersOf(route: Route | undefined): Entry[] {
  const entries = [];
  for (let entry = route?.first; entry; entry = entry.next) {
    if (isListener(entry)) entries.push(entry);
  }
  return entries;
}

export const hasListeners = (route: Route): boolean => isListener(route.last);
