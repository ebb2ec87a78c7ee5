// Plugs a tracer into a bus. Only the inspector imports this.
import { ANY, coreOf, routesOf } from '../bus/core.js';
import { matchesEverything, type Name } from '../bus/names.js';
import {
  createRoute,
  hasListeners,
  listenersOf,
  PLAIN_ONCE,
  remove,
  type Entry,
} from '../bus/route.js';
import { hubOf } from '../links/hub.js';
import type { LinkTracer } from '../links/types.js';
import { Lifecycle } from '../subscription/lifecycle.js';
import type { Observer, Source, TracedBus, TracedListener } from './types.js';

/** Where a listener was subscribed. */
interface Location {
  stack?: string | undefined;
  owner?: string | undefined;
  text?: string | undefined;
}

export function startTracing<Emit>(bus: unknown, observer: Observer<Emit>): TracedBus {
  const core = coreOf(bus);
  if (core.tracer) {
    throw new TypeError('Bellwire: another copy of the inspector traces this bus; expected one');
  }

  const traced = new WeakMap<Entry, { listener: TracedListener; restore(): void }>();
  const lastRetained = new Map<Name, Emit>();
  let located: (Location & { listener: unknown }) | undefined;
  /** The innermost emit in progress, and the bus's clock when it began. */
  let current: { emit: Emit; clock: number } | undefined;
  /** During a scheduled call: the emit that caused it. */
  let due: { emit: Emit | undefined; entry: Entry } | undefined;

  /**
   * Wraps the listener for tracing. The wrapper goes in the `Lifecycle` rather than
   * `entry.listener`, so that `off` can still find the user's function.
   */
  function attach(entry: Entry, { stack, owner, text }: Location = {}): TracedListener {
    const { lifecycle: own, listener: call, route, hears } = entry;
    const lifecycle = own ?? new Lifecycle({ once: own === PLAIN_ONCE }, call);
    if (!own) (entry.lifecycle = lifecycle).start(remove.bind(entry));
    const { defer } = lifecycle;
    const type = hears ? undefined : route!.type;
    const listener = {
      type,
      listener: call,
      name: owner ?? (String(call.name) || (hears ? 'onAny' : '')),
      site: text ?? observer.siteIn(stack),
      stack,
      owner,
      hasFilter: !!lifecycle.filter,
      filters: hears?.filters,
      time: Date.now(),
    };

    const emitOf = (value: unknown) => {
      // A listener added after the current emit began must be receiving a retained payload's
      // replay.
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

  const tracer: LinkTracer = {
    sender: undefined,
    site() {
      const { stack } = new Error();
      return stack;
    },
    locate(listener, owner) {
      if (located && located.listener === listener) return;
      const stack = owner && ('site' in owner || owner.text) ? owner.site : new Error().stack;
      located = { listener, stack, owner: owner?.name, text: owner?.text };
    },
    subscribed(entry) {
      const listener = attach(entry, located);
      located = undefined;
      observer.subscribed(listener);
    },
    emit(type, payload, outcomes) {
      const sender = tracer.sender ?? { kind: 'code', site: new Error().stack };
      tracer.sender = undefined;
      if (core.depth && core.isTooDeep(type, payload)) return;

      const outer = current;
      const emit = observer.began(type, payload, sender as Source, outer?.emit);
      if (core.routes[type]?.isRetained) lastRetained.set(type, emit);
      current = { emit, clock: core.clock };
      try {
        core.emit(type, payload, outcomes);
      } finally {
        current = outer;
        observer.ended(emit);
      }
    },
    defer() {
      if (!current) return undefined;
      const { emit } = current;
      observer.held(emit, 'waiting');
      return {
        settle: (outcome) => observer.held(emit, outcome),
        resume(deliver) {
          const outer = current;
          current = { emit, clock: core.clock };
          try {
            deliver();
          } finally {
            current = outer;
          }
        },
      };
    },
    sent: (link) => current && observer.sent(current.emit, link),
    refused(type, payload, link, failure) {
      const why = failure
        ? String((failure[0] as Error | undefined)?.message)
        : "It is not in the link's events.";
      observer.refused(type, payload, link, why);
    },
  };

  const entries = (type?: Name) =>
    type === undefined ? routesOf(core).flatMap(listenersOf) : listenersOf(core.routes[type]);

  const tracedBus: TracedBus = {
    listeners: (type) => entries(type).flatMap((entry) => traced.get(entry)?.listener ?? []),
    retained: () => [...core.retained],
    links: () => [...(hubOf(core)?.links ?? [])],
    isHeard(type) {
      const route = core.routes[type] ?? createRoute(core, type);
      const isFiltered = ({ hears, lifecycle }: Entry) =>
        !matchesEverything(hears) || !!lifecycle?.filter;
      return (
        route.isRetained ||
        hasListeners(route) ||
        !!core.links?.relayFor(route) ||
        !!core.gates?.gateFor(route) ||
        entries(ANY).some((entry) => entry.hears!(type) && isFiltered(entry))
      );
    },
    retains(type, payload) {
      const route = core.routes[type];
      // Resetting a state to its default reuses the same object, so avoid a false mutation hint.
      return !!route && route.payload === payload && (route.status === 'emitted' || !route.state);
    },
    stop() {
      core.tracer = undefined;
      for (const entry of entries()) traced.get(entry)?.restore();
    },
  };
  core.tracer = tracer;
  for (const entry of entries()) attach(entry);
  return tracedBus;
}
