import type { EventBus } from '@bellwire/bus';
import {
  checkName,
  initialOf,
  retainedOf,
  tracerOf,
  watchRetained,
  type Retained,
} from '@bellwire/bus/internal';
import { useRef, useSyncExternalStore } from 'react';
import { useLayoutPhase } from '../subscription/use-subscription.js';

/**
 * Means "no payload yet". `undefined` cannot, as it is a valid payload, and `initial` cannot, as it
 * may be a new object on each render.
 */
const NOTHING = Symbol();

/**
 * Returns an event's latest payload as React state, or `initial` until there is one. A retained
 * payload is available on the first render.
 *
 * @example
 * const user = useEventValue(bus, 'auth:user', null);
 */
export function useEventValue<Events extends object, Type extends keyof Events>(
  bus: EventBus<Events>,
  type: Type,
): Events[Type] | undefined;
/** Returns an event's latest payload as React state, or `initial` until there is one. */
export function useEventValue<Events extends object, Type extends keyof Events>(
  bus: EventBus<Events>,
  type: Type,
  initial: NoInfer<Events[Type]>,
): Events[Type];
/** Returns an event's latest payload as React state, or an `initial` of another type. */
export function useEventValue<Events extends object, Type extends keyof Events, Initial>(
  bus: EventBus<Events>,
  type: Type,
  initial: Initial | NoInfer<Events[Type]>,
): Events[Type] | Initial;
export function useEventValue(bus: EventBus, type: string, initial?: unknown): unknown {
  return useEventValueAt(tracerOf(bus)?.site(), bus, type, initial);
}

/** `site` is a stack trace of the component's call, captured for the inspector. */
export function useEventValueAt(
  site: string | undefined,
  bus: EventBus,
  type: string,
  initial: unknown,
): unknown {
  const committed = useRef<Store>(undefined);
  const last = committed.current;
  const store =
    last && last.bus === bus && last.type === type ? last : createStore(site, bus, type, committed);
  // Subscribe early: React subscribes only after the children's `useEffect`, which may emit.
  useLayoutPhase(store.start, [store]);
  const value = useSyncExternalStore(store.subscribe, store.read, store.readDefault);
  return value === NOTHING ? initial : value;
}

interface Store {
  bus: EventBus;
  type: string;
  start(): void;
  read(): unknown;
  /** The snapshot for server rendering and hydration. It must not depend on what was emitted. */
  readDefault(): unknown;
  subscribe(onChange: () => void): () => void;
}

/** Runs before other listeners, so that a render they trigger never shows the previous payload. */
const FIRST = { priority: Infinity, replay: false };

function createStore(
  site: string | undefined,
  bus: EventBus,
  type: string,
  committed: { current: Store | undefined },
): Store {
  checkName(type);
  let retained: Retained | undefined;
  let heard: unknown = NOTHING;
  let notify: (() => void) | undefined;
  let unsubscribe: (() => void) | undefined;

  const hear = (payload: unknown) => {
    if (!retained) heard = payload;
    notify?.();
  };
  const store: Store = {
    bus,
    type,
    start() {
      committed.current = store;
      if (unsubscribe) return;
      tracerOf(bus)?.locate(hear, { name: 'useEventValue', site });
      unsubscribe = bus.on(type, hear, FIRST);
    },
    // A retained name is read from the bus, so every component shows the same payload.
    read() {
      // A name can start or stop being retained while the hook is mounted.
      if (!retained?.isRetained) retained = retainedOf(bus, type);
      return retained ? (retained.status === 'empty' ? NOTHING : retained.payload) : heard;
    },
    readDefault: () => initialOf(bus, type, NOTHING),
    subscribe(onChange) {
      store.start();
      notify = onChange;
      const unwatch = watchRetained(bus, type, onChange);
      // When a hidden `<Activity>` is shown again, React resubscribes without checking for changes.
      onChange();
      return () => {
        unsubscribe?.();
        unwatch();
        notify = unsubscribe = undefined;
      };
    },
  };
  return store;
}
