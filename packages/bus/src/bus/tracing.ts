// The seam for the inspector. The bus itself only calls a `Tracer`, if it has one; the rest of this
// file ships with the inspector alone.
import type { Hub } from '../links/hub.js';
import type { OpenLink } from '../links/types.js';
import { Lifecycle } from '../subscription/lifecycle.js';
import { ANY, coreOf, routesOf, type Core } from './core.js';
import type { Name } from './names.js';
import {
  createRoute,
  hasListeners,
  listenersOf,
  remove,
  type Callback,
  type Entry,
} from './route.js';

export type LinkKind = 'bridge' | 'connect' | 'mitt' | 'mqtt';

/** Where an event came from. */
export type Source =
  | { kind: 'code'; site: string | undefined }
  | { kind: 'markup'; element: Element }
  | { kind: 'link'; link: LinkKind };

/** Whose a listener is, where Bellwire subscribes on a user's behalf. */
export interface Owner {
  name: string;
  /** Left out, it is that of the call to the function that tells of the owner. */
  site?: string | undefined;
}

/**
 * `emit`, `site` and `locate` read the stack, and take its third frame for the user's. So a public
 * function calls them itself, and not in a `return`, whose frame WebKit drops.
 */
export interface Tracer extends Pick<Core, 'emit'> {
  site(): string | undefined;
  /** Notes where a listener that is about to be subscribed comes from. The first to tell wins. */
  locate(listener: unknown, owner?: Owner): void;
  subscribed(entry: Entry): void;
  /** The source of the next emit, if that is not code. */
  source: Source | undefined;
  sent(link: TracedLink): void;
  refused(type: Name, payload: unknown, link: LinkKind, why: string): void;
}

export const tracerOf = (bus: unknown): Tracer | undefined => coreOf(bus).tracer;

export interface TracedListener {
  /** Missing for `onAny`. */
  type: Name | undefined;
  listener: Callback;
  site: string | undefined;
  /** Set where Bellwire subscribed on a user's behalf. */
  owner: string | undefined;
  hasFilter: boolean;
  /** `Date.now()` when the trace first saw it. */
  time: number;
}

export type TracedLink = Omit<OpenLink, 'send' | 'isQueued'>;

/** What is told of a traced bus. An `Emit` is whatever the observer makes of one. */
export interface Observer<Emit> {
  siteIn(stack: string | undefined): string | undefined;
  /** Called before a retained payload is stored. */
  began(type: Name, payload: unknown, source: Source, cause: Emit | undefined): Emit;
  ended(emit: Emit): void;
  sent(emit: Emit, link: TracedLink): void;
  refused(type: Name, payload: unknown, link: LinkKind, why: string): void;
  subscribed(listener: TracedListener): void;
  /** Has to call the listener, and give what it gives. A replay's emit may be older than the trace. */
  call(listener: TracedListener, emit: Emit | undefined, call: () => unknown): unknown;
}

export interface TracedBus {
  /** The live ones, of one name or of all. */
  listeners(type?: Name): TracedListener[];
  /** The retained names, each with its payload if one is held. */
  retained(): { type: Name; isHeld: boolean; payload: unknown }[];
  links(): readonly TracedLink[];
  /** Whether a name has a listener, a link or retention. An `onAny` that hears all does not count. */
  isHeard(type: Name): boolean;
  /** Whether a name's retained payload is this very one. */
  holds(type: Name, payload: unknown): boolean;
  stop(): void;
}

export function startTracing<Emit>(bus: unknown, observer: Observer<Emit>): TracedBus {
  const core = coreOf(bus);
  if (core.tracer) {
    throw new TypeError('Bellwire: another copy of the inspector traces this bus; expected one');
  }

  const traced = new WeakMap<Entry, { listener: TracedListener; restore(): void }>();
  const lastRetained = new Map<Name, Emit>();
  let located:
    { listener: unknown; site: string | undefined; owner: string | undefined } | undefined;
  /** The innermost emit under way, and the bus's clock as it began. */
  let current: { emit: Emit; clock: number } | undefined;
  /** The emit that a scheduler's call belongs to. */
  let due: { emit: Emit | undefined; entry: Entry } | undefined;

  /** Puts a wrapper in the entry's life cycle, so that `off` still finds the user's function. */
  function attach(entry: Entry, site?: string, owner?: string): TracedListener {
    const { lifecycle: own, listener: call, route, hears } = entry;
    const lifecycle = own ?? new Lifecycle({ once: own === null }, call);
    if (!own) (entry.lifecycle = lifecycle).start(remove.bind(entry));
    const { defer } = lifecycle;
    const type = hears ? undefined : route!.type;
    const listener = {
      type,
      listener: call,
      site,
      owner,
      hasFilter: !!lifecycle.filter,
      time: Date.now(),
    };

    const emitOf = (value: unknown) => {
      // A listener that is newer than the emit under way is being given a retained payload.
      if (current && entry.addedAt <= current.clock) return current.emit;
      return lastRetained.get(type ?? (value as { type: Name }).type);
    };
    lifecycle.listener = (value) =>
      observer.call(listener, due?.entry === entry ? takeDue() : emitOf(value), () => call(value));
    lifecycle.defer = (value) => {
      const [task, emit] = [defer.call(lifecycle, value), emitOf(value)];
      return () => {
        due = { emit, entry };
        try {
          return task();
        } finally {
          due = undefined;
        }
      };
    };

    const restore = () => {
      Object.assign(lifecycle, { listener: call, defer });
      entry.lifecycle = own;
    };
    traced.set(entry, { listener, restore });
    return listener;
  }

  function takeDue(): Emit | undefined {
    const { emit } = due!;
    due = undefined;
    return emit;
  }

  const tracer: Tracer = {
    source: undefined,
    site() {
      const { stack } = new Error();
      return observer.siteIn(stack);
    },
    locate(listener, owner) {
      if (located && located.listener === listener) return;
      const site = owner && 'site' in owner ? owner.site : observer.siteIn(new Error().stack);
      located = { listener, site, owner: owner?.name };
    },
    subscribed(entry) {
      const { site, owner } = located ?? {};
      located = undefined;
      observer.subscribed(attach(entry, site, owner));
    },
    emit(type, payload, outcomes) {
      const source = tracer.source ?? { kind: 'code', site: observer.siteIn(new Error().stack) };
      tracer.source = undefined;
      if (core.depth && core.isTooDeep(type, payload)) return;

      const outer = current;
      const emit = observer.began(type, payload, source, outer?.emit);
      if (core.routes[type]?.isRetained) lastRetained.set(type, emit);
      current = { emit, clock: core.clock };
      try {
        core.emit(type, payload, outcomes);
      } finally {
        current = outer;
        observer.ended(emit);
      }
    },
    sent: (link) => current && observer.sent(current.emit, link),
    refused: observer.refused,
  };

  const entries = (type?: Name) =>
    type === undefined ? routesOf(core).flatMap(listenersOf) : listenersOf(core.routes[type]);

  const tracedBus: TracedBus = {
    listeners: (type) => entries(type).flatMap((entry) => traced.get(entry)?.listener ?? []),
    retained: () => [...core.retained],
    links: () => (core.links as Hub | undefined)?.open ?? [],
    isHeard(type) {
      const route = core.routes[type] ?? createRoute(core, type);
      const isFiltered = ({ hears, lifecycle }: Entry) => !hears!(Symbol()) || !!lifecycle?.filter;
      return (
        route.isRetained ||
        hasListeners(route) ||
        !!core.links?.relayFor(route) ||
        entries(ANY).some((entry) => entry.hears!(type) && isFiltered(entry))
      );
    },
    holds: (type, payload) => core.routes[type]?.payload === payload,
    stop() {
      core.tracer = undefined;
      for (const entry of entries()) traced.get(entry)?.restore();
    },
  };
  core.tracer = tracer;
  for (const entry of entries()) attach(entry);
  return tracedBus;
}
