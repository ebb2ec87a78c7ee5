// The places where a feature plugs into a bus. Each is a field of `Core` or `Route` that stays unset until the
// feature is used, so a bus ships none of a feature's code, and pays one check for it.
import type { Name } from './names.js';
import type { Callback, Entry, Route } from './route.js';

/** `core.links`: carries emits out of the bus. The first link sets it. */
export interface LinkSeam {
  /**
   * What an emit of this name calls before any listener, if anything. The answer is kept until
   * `core.version` goes up.
   */
  relayFor(route: Route): Callback | undefined;
}

/** `core.gates`: decides who hears the emits of some names, and when. */
export interface GateSeam {
  /** A name's `route.gate`, if it has one. The answer is kept until `core.version` goes up. */
  gateFor(route: Route): Gate | undefined;
}

/** Stands in for `core.deliver` in an emit, after a retained payload has been stored. */
export type Gate = (payload: unknown, outcomes?: unknown[]) => void;

/**
 * `core.onListenerChange`: told of each listener that has come, or that has gone and so has no
 * `entry.route`. It is called in mid-change, and must run no user's code.
 */
export type ListenerWatcher = (route: Route, entry: Entry) => void;

/**
 * `route.watchers`: told when a name's payload has changed without an emit. Either it was forgotten,
 * or the name has become retained or been given a default.
 */
export type Watcher = (isForgotten: boolean) => void;

// `route.merger`: set by a feature that combines what arrives on a name with what the bus holds. The
// core only keeps it. Links call it, by the `Merger` interface in links/types.ts.

/**
 * `core.tracer`: watches emits and subscriptions, while the bus is traced.
 *
 * `emit`, `site` and `locate` read the stack, and take its third frame for the user's. So a public
 * function calls them itself, and not in a `return`, whose frame WebKit drops.
 */
export interface Tracer {
  /** Stands in for `core.emit`, which it has to call. */
  emit(type: Name, payload: unknown, outcomes?: unknown[]): void;
  /** Where the next emit comes from, if not from its caller. The tracer passes it on unread. */
  source: { kind: string; [detail: string]: unknown } | undefined;
  /** The stack trace of the user's call of a public function. Callers only pass it back. */
  site(): string | undefined;
  /** Notes where a listener that is about to be subscribed comes from. The first to tell wins. */
  locate(listener: unknown, owner?: Owner): void;
  subscribed(entry: Entry): void;
  /** Says that the emit under way is to be heard later. */
  defer(): DeferredEmit;
}

export interface DeferredEmit {
  /** Runs a delivery as part of that emit. */
  resume(deliver: () => void): void;
  settle(outcome: 'released' | 'dropped'): void;
}

/** Whose a listener is, where Bellwire subscribes on a user's behalf. */
export interface Owner {
  name: string;
  /** The result of `site()`. If left out, the tracer captures the current call's. */
  site?: string | undefined;
  /** Shown in place of a site, for a listener that markup has added. */
  text?: string;
}
