// Seams are the extension points where optional features plug into a bus. Each is a field of `Core`
// or `Route` that stays unset until the feature is used, so an unused feature adds no code to the
// bundle and costs only one check.
import type { Name } from './names.js';
import type { Entry, Route } from './route.js';

/** `core.links`: sends emits out of the bus. Set when the first link opens. */
export interface LinkSeam {
  /**
   * Returns the callback, if any, that an emit of this name calls before its listeners. The result
   * is cached until `core.version` changes.
   */
  relayFor(route: Route): Relay | undefined;
}

/** Sends a payload to the links. If `late` is given, it gets the stamp that they were sent. */
export type Relay = (payload: unknown, late?: LateEmit) => void;

/** An emit whose payload may have to be stored later, because its name is not retained yet. */
export interface LateEmit {
  /** `now()` and the bus's `clock` at the emit. */
  time: number;
  emittedAt: number;
  stamp?: unknown;
}

/** `core.gates`: intercepts emits of some names, to control which listeners get them and when. */
export interface GateSeam {
  /** Returns the name's `route.gate`, if any. The result is cached until `core.version` changes. */
  gateFor(route: Route): Gate | undefined;
  /** Called when a name becomes retained. Must not run user code. */
  onRetained(type: Name): void;
}

/** Called instead of `core.deliver` during an emit, after any retained payload has been stored. */
export type Gate = (payload: unknown, outcomes?: unknown[]) => void;

/**
 * `core.onListenerChange`: called when a listener is added or removed. A removed entry has no
 * `entry.route`. The change is still in progress, so the watcher must not run user code.
 */
export type ListenerWatcher = (route: Route, entry: Entry) => void;

/**
 * `route.watchers`: called when a name's payload changes without an emit, because the payload was
 * forgotten or the name has become retained or been given a default.
 */
export type Watcher = (isForgotten: boolean) => void;

/** `route.replica`: the owner of a retained name's stamp. Set by the first link, or by `state`. */
export interface ReplicaSeam {
  /** Called while the route still has its previous payload. Runs no user code. */
  beforeStore(payload: unknown, time: number): void;
  /** Called after the payload has been dropped, and before any watcher is told. */
  afterForget(): void;
  /** Compares a late emit with the current value. If it is `newer`, it must be stored at once. */
  place(late: LateEmit): 'older' | 'same' | 'newer';
}

/** `core.stores`: the open storages. `load`, `save` and `timeOf` need a name that is covered. */
export interface Store {
  covers(type: Name): boolean;
  /** Retains the name, if it is covered. */
  open(type: Name): unknown;
  /** Gives the name's record to its replica, if the record has changed. */
  load(type: Name): unknown;
  /** Writes the name's value or tombstone, if it is newer than the record. */
  save(type: Name): unknown;
  /**
   * Prepares a `forget` of one name or of all. Opens the stored names that are covered, and deletes
   * those that only other pages list.
   */
  beforeForget(only: Name[]): void;
  /** The latest time in the name's record, which is read but not loaded. */
  timeOf(type: Name): number;
}

/**
 * `core.tracer`: observes emits and subscriptions while the inspector is tracing the bus.
 *
 * `emit`, `site` and `locate` capture a stack trace and assume that its third frame is the user's
 * code. Public functions must therefore call them directly, and not in a `return` statement,
 * because WebKit drops the caller's frame in a tail call.
 */
export interface Tracer {
  /** Called instead of `core.emit`, and must call it. */
  emit(type: Name, payload: unknown, outcomes?: unknown[]): void;
  /**
   * Overrides the sender recorded for the next emit, which is otherwise the calling code. The
   * tracer passes this to its observer unchanged.
   */
  sender: Caller | undefined;
  /** Captures the stack trace of the user's call to a public function. Opaque to callers. */
  site(): string | undefined;
  /**
   * Records the call site of a listener that is about to subscribe. The first call for that
   * listener wins, so a wrapper's site is not overwritten by `on`.
   */
  locate(listener: unknown, owner?: Owner): void;
  subscribed(entry: Entry): void;
  /** Records that the current emit, if it is traced, has been queued for later delivery. */
  defer(): DeferredEmit | undefined;
}

/** Who an emit is made for. `site` is the result of `Tracer.site`. */
export interface Caller {
  kind: string;
  site?: string | undefined;
  [detail: string]: unknown;
}

export interface DeferredEmit {
  /** Runs `deliver`, attributing its listener calls to the original emit. */
  resume(deliver: () => void): void;
  settle(outcome: 'released' | 'dropped'): void;
}

/** Identifies the feature or component for which Bellwire has subscribed a listener. */
export interface Owner {
  name: string;
  /** The result of `site()`. If this and `text` are omitted, the tracer uses the current stack. */
  site?: string | undefined;
  /** Shown instead of a call site, for a listener added by HTML markup. */
  text?: string;
}
