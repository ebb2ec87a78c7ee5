// The bus internals that Bellwire's other packages are allowed to use.
import type { Reporter } from '../errors/report.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { coreOf, routeOf } from './core.js';
import type { EventBus } from './event-bus.js';
import type { Name } from './names.js';
import type { Callback, Traits } from './route.js';
import type { Tracer, Watcher } from './seams.js';
import type { ErrorContext, ListenerOptions } from './types.js';
import { watch, type Retained } from './value.js';

export function checkBus(bus: unknown): void {
  coreOf(bus);
}

/** Returns a name's retained state, or `undefined` if the bus does not retain the name. */
export function retainedOf(bus: unknown, type: Name): Readonly<Retained> | undefined {
  const route = coreOf(bus).routes[type];
  return route?.isRetained ? route : undefined;
}

export const retainedNamesOf = (bus: unknown): Name[] =>
  [...coreOf(bus).retained].map(({ type }) => type);

export const isPersisted = (bus: unknown, type: Name): boolean =>
  !!coreOf(bus).stores?.some((store) => store.covers(type));

/** A name's default from the `initial` option, or else `otherwise`. */
export function initialOf(bus: unknown, type: Name, otherwise: unknown): unknown {
  const { initial } = coreOf(bus);
  return Object.hasOwn(initial, type) ? initial[type] : otherwise;
}

/**
 * Watches for changes to a retained value that happen without an emit, such as `forget`. The
 * watcher lasts only while the name is retained or has a listener, because unused routes are
 * evicted.
 */
export const watchRetained = (bus: unknown, type: Name, watcher: Watcher): (() => void) =>
  watch(routeOf(coreOf(bus), type), watcher);

/**
 * Calls `bus.on`, and gives the new entry traits. They go by way of the core, because a subclass's
 * `on` may wrap the listener or drop the options.
 */
export function subscribeWith(
  traits: Traits,
  bus: EventBus,
  type: Name,
  listener: Callback,
  options?: ListenerOptions,
): Unsubscribe {
  const core = coreOf(bus);
  core.nextTraits = [type, traits];
  try {
    return bus.on(type, listener, options);
  } finally {
    core.nextTraits = undefined;
  }
}

/** The bus's `onError`, wrapped so that it never throws. */
export const reporterOf = (bus: unknown): Reporter<ErrorContext> => coreOf(bus).report;

/** Returns `undefined` unless the inspector is tracing the bus. */
export const tracerOf = (bus: unknown): Tracer | undefined => coreOf(bus).tracer;
