import { checkCount, describe, isObject, wrongArgument } from '../errors/arguments.js';
import { createReporter, type Reporter } from '../errors/report.js';
import { checkOptions } from '../errors/options.js';
import { checkName, type Name } from './names.js';
import { now } from './now.js';
import {
  callEntry,
  createRoute,
  hasListeners,
  insert,
  join,
  listenersOf,
  type Entry,
  type Route,
} from './route.js';
import type { GateSeam, LinkSeam, ListenerWatcher, Tracer } from './seams.js';
import type { BusOptions, ErrorContext, Untyped } from './types.js';

/** The name under which the `onAny` listeners have their route, in every copy of this library. */
export const ANY: unique symbol = /* @__PURE__ */ Symbol.for('bellwire.any');

/** What a listener's result or failure is handed to during `emitAsync`. */
type Outcomes = unknown[];

/** How many routes are kept for names that have no listener, and may be made at run time. */
const MOST_UNUSED_ROUTES = 500;

/** A bus without its types and argument checks: the routes, and the path of one emit. */
export class Core {
  /** Has no prototype, so every name is ordinary. */
  readonly routes = Object.create(null) as Record<Name, Route | undefined>;
  /**
   * The route that was used last. Names come in bursts, and looking one up is a third of a short emit.
   * A new route always becomes this one, so a route that was dropped never hides its successor.
   */
  recent = createRoute(this, '');
  /** The routes of the retained names, in the order that they were retained. */
  readonly retained = new Set<Route>();
  /** The defaults, which a server renders whatever has been emitted since. */
  declare readonly initial: Record<Name, unknown>;
  declare readonly report: Reporter<ErrorContext>;
  /** The bus's `on`, unless a subclass has overridden it. */
  declare ownOn: unknown;
  /** The seams, which seams.ts describes. */
  links: LinkSeam | undefined = undefined;
  tracer: Tracer | undefined = undefined;
  declare gates: GateSeam | undefined;
  declare onListenerChange: ListenerWatcher | undefined;
  /** Goes up when links, gates or `onAny` listeners change. A route catches up at its next emit. */
  version = 0;
  /**
   * Goes up for each subscription, removal, retained emit and halt. While it stands still, an emit
   * has nothing to check. An emit skips listeners that were added after it began.
   */
  clock = 0;
  /** How many emits are under way, one inside another. */
  depth = 0;

  /** Makes reactive proxies such as Vue's leave it alone: they cannot reach private fields. */
  readonly [Symbol.toStringTag] = 'Core';

  readonly #maxDepth: number;
  #isHalted = false;
  #overflow: ErrorContext | undefined;
  #isReportingOverflow = false;
  /** The entries removed during the emits under way. */
  readonly #removed: Entry[] = [];
  /** Routes that have been without listeners. Some have listeners again. */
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
      const route = this.retain(type);
      route.isHeld = true;
      route.payload = initial[type as string];
    }
    checkCount('maxDepth', maxDepth);
    this.#maxDepth = maxDepth;
    this.report = createReporter(onError);
  }

  /** Its comparisons are exact because a test of truthiness costs a share of so short a path. */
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
    if (route.isRetained === true) {
      route.isHeld = true;
      route.payload = payload;
      route.time = now();
      route.emittedAt = ++this.clock;
    }
    if (route.gate === undefined) this.deliver(route, route.first, payload, outcomes);
    else route.gate(payload, outcomes);
  }

  /** The one delivery loop. A replay or a scheduled call gives it a list of one. */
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

  /** Whether the emit that began at `start` must stop: halted, or overtaken by a newer payload. */
  isOver(route: Route, start: number): boolean {
    return this.#isHalted || route.emittedAt > start;
  }

  /** Whether an emit or replay may not begin. One that would be too deep halts the rest. */
  isTooDeep(type: Name, payload: unknown): boolean {
    if (this.depth >= this.#maxDepth) this.halt({ type, payload });
    return this.#isHalted;
  }

  /** Ends every emit under way. The first `overflow` given is reported once they have unwound. */
  halt(overflow?: ErrorContext): void {
    this.#overflow ??= overflow;
    this.#isHalted = true;
    this.clock++;
    if (!this.depth) this.#finish();
  }

  noteRemoval(route: Route, entry: Entry): void {
    // An emit that stands on the entry needs its `next`. After that it must go, or an unsubscribe
    // that a user keeps would hold a chain of removed entries.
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

  /** Brings a name's links and `onAny` listeners up to date. A bus that never had any needs no route. */
  #updateRoute(type: Name): Route | undefined {
    if (!this.version) return undefined;
    const route = routeOf(this, type);
    // The old ones are left as they are, for an emit that is among them.
    while (route.first?.addedAt === 0) join(route, undefined, route.first.next);
    for (const entry of listenersOf(this.routes[ANY]).reverse()) {
      // Each gets an event of its own, which it may change.
      if (entry.hears!(type)) insert(route, (payload) => callEntry(entry, { type, payload }));
    }
    const relay = this.links?.relayFor(route);
    if (relay) insert(route, relay);
    route.gate = this.gates?.gateFor(route);
    route.version = this.version;
    this.noteIfUnused(route);
    return route;
  }

  /** Unused routes go in batches, since a name that loses its last listener often gets another. */
  noteIfUnused(route: Route): void {
    if (route.isListed || route.isRetained || hasListeners(route)) return;
    route.isListed = true;
    if (this.#unused.push(route) < MOST_UNUSED_ROUTES) return;
    for (const listed of this.#unused.splice(0)) {
      listed.isListed = false;
      if (!listed.isRetained && !hasListeners(listed)) delete this.routes[listed.type];
    }
  }

  /** Tidies up after the outermost emit. */
  #finish(): void {
    for (let entry; (entry = this.#removed.pop());) entry.next = undefined;
    const cause = this.#overflow;
    this.#isHalted = false;
    this.#overflow = undefined;
    // An `onError` that emits into the same cycle would otherwise be called for ever.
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

/** Goes by a property, not by class, so that it works on a bus from any copy of this library. */
export function coreOf(bus: unknown): Core {
  return (bus as { _core?: Core } | undefined)?._core ?? wrongArgument('bus', 'an EventBus', bus);
}
