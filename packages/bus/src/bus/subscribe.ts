import { checkFunction, wrongArgument } from '../errors/arguments.js';
import { checkOptions } from '../errors/options.js';
import { Lifecycle } from '../subscription/lifecycle.js';
import { toUnsubscribe, type Unsubscribe } from '../subscription/unsubscribe.js';
import { routeOf, type Core } from './core.js';
import type { Name, NameTest } from './names.js';
import {
  callEntry,
  createRoute,
  hasListeners,
  insert,
  PLAIN_ONCE,
  remove,
  type Callback,
  type Entry,
  type Route,
} from './route.js';
import type { ListenerOptions } from './types.js';

interface HeardEvent {
  type: Name;
  payload: unknown;
}

/** Subscribes to one name or, with `hears`, to every name that passes that test. */
export function subscribe(
  core: Core,
  type: Name,
  listener: Callback,
  options: ListenerOptions | undefined,
  hears?: NameTest,
): Unsubscribe {
  checkFunction('the listener', listener);
  let lifecycle;
  if (options !== undefined && options !== ONCE) {
    checkOptions(options, 'on');
    lifecycle = new Lifecycle(options, listener);
    if (options.schedule) guard(lifecycle, core, type, hears);
  }
  const { id, priority = 0, replay = !hears } = (options ?? {}) as ListenerOptions;
  if (typeof priority !== 'number' || isNaN(priority)) {
    wrongArgument('priority', 'a number', priority);
  }
  if (lifecycle?.isLive() === false) return toUnsubscribe(() => {});

  const route = routeOf(core, type);
  if (!hasListeners(route)) route.usedAt = core.clock;
  let previous = route.last;
  while (previous !== undefined && previous.priority < priority) previous = previous.previous;
  const entry = insert(route, listener, priority, ++core.clock, previous);
  // A bound function takes half the memory of a closure.
  const stop = remove.bind(entry);

  entry.lifecycle = options === ONCE ? PLAIN_ONCE : lifecycle;
  if (core.nextTraits?.[0] === type) {
    entry.traits = core.nextTraits[1];
    core.nextTraits = undefined;
  }
  if (hears) {
    entry.hears = hears;
    core.version++;
  }
  lifecycle?.start(id === undefined ? stop : claimId(route, id, entry));
  core.tracer?.subscribed(entry);
  core.onListenerChange?.(route, entry);
  if (replay && !entry.traits?.skipsReplay && (hears || route.status !== 'empty')) {
    replayTo(entry, hears ? core.retained : [route]);
  }
  return toUnsubscribe(stop);
}

/** Shared options for a plain `once`. Recognised by identity, to avoid allocating a `Lifecycle`. */
export const ONCE = { once: true };

/**
 * Sends a scheduled listener's errors to `onError`. The call usually comes from a timer, outside
 * any emit that could catch them.
 */
function guard(lifecycle: Lifecycle<unknown>, core: Core, type: Name, isWildcard: unknown): void {
  lifecycle.defer = (value) => () => {
    if (core.depth) return lifecycle.run(value, true);
    const event = isWildcard ? (value as HeardEvent) : { type, payload: value };
    deliverAlone(core, event.type, event.payload, () => {
      // A timer's call is not nested in an emit, so it must not count towards `maxDepth`.
      core.depth = 0;
      return lifecycle.run(value, true);
    });
  };
}

/**
 * Replaces the listener that has this id. Returns a function that removes the new listener and
 * frees the id.
 */
function claimId(route: Route, id: unknown, entry: Entry): () => void {
  const entries = (route.entriesById ??= new Map<unknown, Entry>());
  entries.get(id)?.lifecycle!.stop();
  entries.set(id, entry);
  return () => {
    entries.delete(id);
    remove.call(entry);
  };
}

function replayTo(entry: Entry, routes: Iterable<Route>): void {
  const { hears, addedAt } = entry;
  for (const route of routes) {
    const { core, type, payload } = route;
    // Skip a payload emitted after the listener was added, or the listener would get it twice.
    const isDue = route.status !== 'empty' && route.emittedAt < addedAt && (!hears || hears(type));
    if (isDue && !core.isTooDeep(type, payload)) {
      deliverAlone(core, type, payload, () =>
        callEntry(entry, hears ? { type, payload } : payload),
      );
    }
  }
}

/** Calls one listener outside any emit, with what it throws going to `onError`. */
export function deliverAlone(core: Core, type: Name, payload: unknown, callback: Callback): void {
  const route = createRoute(core, type);
  core.deliver(route, insert(route, callback), payload);
}
