import { checkCount, describe, isObject, wrongArgument } from '../errors/arguments.js';
import { createReporter, type Reporter } from '../errors/report.js';
import { checkOptions } from '../errors/options.js';
import { checkName, type Name } from './names.js';
import {
  callEntry,
  createRoute,
  FORWARDER,
  hasListeners,
  insert,
  join,
  listenersOf,
  type Entry,
  type Route,
  type Traits,
} from './route.js';
import type { GateSeam, LinkSeam, ListenerWatcher, Store, Tracer } from './seams.js';
import type { BusOptions, ErrorContext, Untyped } from './types.js';
import { store, storeDefault } from './value.js';

/** The route key for `onAny` listeners. `Symbol.for` keeps it the same in every library copy. */
export const ANY: unique symbol = /* @__PURE__ */ Symbol.for('bellwire.any');

/** Collects the listeners' results and errors during `emitAsync`. */
type Outcomes = unknown[];

/** The cache limit for routes with no listeners, so that dynamic names cannot leak memory. */
const MOST_UNUSED_ROUTES = 500;

/** The engine behind `EventBus`: it stores the routes and delivers emits, without event types. */
export class Core {
  /** Has no prototype, so that names such as `constructor` and `__proto__` are safe as keys. */
  readonly routes = Object.create(null) as Record<Name, Route | undefined>;
  /**
   * Caches the last route used, because the same name is often emitted repeatedly and the lookup
   * takes a third of a short emit. `routeOf` always updates the cache, so an evicted route can
   * never hide its replacement.
   */
  recent = createRoute(this, '');
  /** The routes of the retained names, in the order that they were retained. */
  readonly retained = new Set<Route>();
  /**
   * The `initial` option. Server rendering uses these defaults, whatever has been emitted since.
   */
  declare readonly initial: Record<Name, unknown>;
  declare readonly report: Reporter<ErrorContext>;
  /** The bus's bound `on` method, or `false` if a subclass overrides `on`. */
  declare ownOn: unknown;
  /** The traits for the next listener of one name: see `subscribeWith`. */
  declare nextTraits: [Name, Traits] | undefined;
  /** Extension points for optional features: see seams.ts. */
  links: LinkSeam | undefined = undefined;
  tracer: Tracer | undefined = undefined;
  declare stores: readonly Store[] | undefined;
  declare stamper: unknown;
  declare gates: GateSeam | undefined;
  declare onListenerChange: ListenerWatcher | undefined;
  /**
   * Incremented when links, gates or `onAny` listeners change. A route with a different version is
   * stale, and is updated at its next emit.
   */
  version = 0;
  /**
   * A logical clock, incremented on each subscription, removal, halt, and retained or held emit. An
   * emit uses it to skip listeners added after the emit began, and needs no checks while it is
   * unchanged.
   */
  clock = 0;
  /** The number of nested emits in progress. */
  depth = 0;

  /** Stops frameworks such as Vue wrapping this in a proxy, which cannot read private fields. */
  readonly [Symbol.toStringTag] = 'Core';

  readonly #maxDepth: number;
  #isHalted = false;
  #overflow: ErrorContext | undefined;
  #isReportingOverflow = false;
  /**
   * Entries removed during the current emit, whose `next` is cleared when the outermost emit ends.
   */
  readonly #removed: Entry[] = [];
  /** Candidates for eviction: routes that had no listeners when listed, but may have some now. */
  readonly #unused: Route[] = [];

  constructor(options: BusOptions<Untyped>) {
    checkOptions(options, 'EventBus');
    const { retain = [], initial = {}, onError, maxDepth = 100 } = options;
    if (!Array.isArray(retain)) wrongArgument('retain', 'an array of names', retain);
    for (const type of retain as unknown[]) {
      checkName(type);
      this.retain(type);
    }
    if (!isObject(initial)) wrongArgument('initial', 'an object', initial);
    for (const type of Reflect.ownKeys((this.initial = { ...initial }))) {
      storeDefault(this.retain(type), initial[type as string]);
    }
    checkCount('maxDepth', maxDepth);
    this.#maxDepth = maxDepth;
    this.report = createReporter(onError);
  }

  /**
   * The hot path. It uses strict comparisons because truthiness tests are measurably slower here.
   */
  emit(type: Name, payload: unknown, outcomes?: Outcomes): void {
    if (this.depth !== 0 && this.isTooDeep(type, payload)) return;
    let route: Route | undefined = this.recent;
    if (route.type !== type || route.version !== this.version) {
      route = this.routes[type];
      if (route === undefined || route.version !== this.version) {
        route = this.#updateRoute(type);
        if (route === undefined) return;
      }
      this.recent = route;
    }
    if (route.isRetained === true) store(route, payload);
    if (route.gate === undefined) this.deliver(route, route.first, payload, outcomes);
    else route.gate(payload, outcomes);
  }

  /** The only delivery loop. Replays and scheduled calls use it too, with a one-entry list. */
  deliver(route: Route, entry: Entry | undefined, payload: unknown, outcomes?: Outcomes): void {
    const { depth, clock } = this;
    this.depth = depth + 1;
    try {
      for (; entry !== undefined; entry = entry.next) {
        if (this.clock !== clock) {
          if (this.isOver(route, clock)) break;
          if (entry.addedAt > clock) continue;
        }
        try {
          const { listener, lifecycle } = entry;
          const result = lifecycle === undefined ? listener(payload) : callEntry(entry, payload);
          if (result !== undefined) this.#watch(result, route.type, payload, outcomes);
        } catch (error) {
          if (outcomes) outcomes.push(Promise.reject(error));
          else this.report(error, { type: route.type, payload });
        }
      }
    } finally {
      this.depth = depth;
    }
    if (this.clock !== clock && depth === 0) this.#finish();
  }

  /**
   * Whether the emit that began at clock value `start` must stop, because the bus was halted or a
   * nested emit has retained a newer payload for the same name.
   */
  isOver(route: Route, start: number): boolean {
    return this.#isHalted || route.emittedAt > start;
  }

  /** Whether to refuse an emit or replay. Exceeding `maxDepth` also halts the emits in progress. */
  isTooDeep(type: Name, payload: unknown): boolean {
    if (this.depth >= this.#maxDepth) this.halt({ type, payload });
    return this.#isHalted;
  }

  /** Stops every emit in progress. The first `overflow` is reported after the stack has unwound. */
  halt(overflow?: ErrorContext): void {
    this.#overflow ??= overflow;
    this.#isHalted = true;
    this.clock++;
    if (!this.depth) this.#finish();
  }

  noteRemoval(route: Route, entry: Entry): void {
    // An emit in progress may still need the entry's `next` to continue. It is cleared afterwards,
    // or a user's unsubscribe function would stop a chain of removed entries being
    // garbage-collected.
    if (this.depth === 0) entry.next = undefined;
    else this.#removed.push(entry);
    this.clock++;
    if (entry.hears) this.version++;
    this.onListenerChange?.(route, entry);
    this.noteIfUnused(route);
  }

  retain(type: Name): Route {
    const route = routeOf(this, type);
    route.isRetained = true;
    this.retained.add(route);
    return route;
  }

  /**
   * Rebuilds the link and `onAny` entries at the front of a route, and refreshes its gate. Creates
   * no route if the bus has never had a link, gate or `onAny` listener.
   */
  #updateRoute(type: Name): Route | undefined {
    if (!this.version) return undefined;
    const route = routeOf(this, type);
    // Unlink the old entries but keep their `next`, because an outer emit may be iterating them.
    while (route.first?.addedAt === FORWARDER) join(route, undefined, route.first.next);
    for (const entry of listenersOf(this.routes[ANY]).reverse()) {
      // Each listener gets its own event object, so mutating it cannot affect the others.
      if (entry.hears!(type)) insert(route, (payload) => callEntry(entry, { type, payload }));
    }
    const relay = this.links?.relayFor(route);
    if (relay) insert(route, relay);
    route.gate = this.gates?.gateFor(route);
    route.version = this.version;
    this.noteIfUnused(route);
    return route;
  }

  /**
   * Marks a route for eviction if it is unused. Routes are evicted in batches, because a name that
   * loses its last listener often gets another soon.
   */
  noteIfUnused(route: Route): void {
    if (route.isListed || route.isRetained || hasListeners(route)) return;
    route.isListed = true;
    if (this.#unused.push(route) < MOST_UNUSED_ROUTES) return;
    for (const listed of this.#unused.splice(0)) {
      listed.isListed = false;
      if (!listed.isRetained && !hasListeners(listed)) delete this.routes[listed.type];
    }
  }

  /** Cleans up after the outermost emit, and reports a `maxDepth` overflow if there was one. */
  #finish(): void {
    for (let entry; (entry = this.#removed.pop());) entry.next = undefined;
    const cause = this.#overflow;
    this.#isHalted = false;
    this.#overflow = undefined;
    // The flag prevents infinite recursion when `onError` itself emits into the same cycle.
    if (!cause || this.#isReportingOverflow) return;

    this.#isReportingOverflow = true;
    const message = `Bellwire: ${describe(cause.type)} is nested deeper than maxDepth allows; do its listeners emit in a cycle?`;
    this.report(new RangeError(message), cause);
    this.#isReportingOverflow = false;
  }

  #watch(result: unknown, type: Name, payload: unknown, outcomes?: Outcomes): void {
    if (outcomes) outcomes.push(result);
    else if (typeof (result as Promise<unknown> | null)?.then === 'function') {
      Promise.resolve(result).catch((error: unknown) => this.report(error, { type, payload }));
    }
  }
}

export function routeOf(core: Core, type: Name): Route {
  return (core.recent = core.routes[type] ??= createRoute(core, type));
}

export const routesOf = ({ routes }: Core): Route[] =>
  Reflect.ownKeys(routes).map((type) => routes[type]!);

/** Checks a property instead of `instanceof`, to accept a bus from any copy of this library. */
export function coreOf(bus: unknown): Core {
  return (bus as { _core?: Core } | undefined)?._core ?? wrongArgument('bus', 'an EventBus', bus);
}
