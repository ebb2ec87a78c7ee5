import type { EventBus } from '@bellwire/bus';
import { coreOf } from '@bellwire/bus/internal';
import { useMemo, useSyncExternalStore } from 'react';
import { useEvent } from './use-event.js';

/** Stands for "no payload yet", since `undefined` is a payload, and `initial` may be new each render. */
const NOTHING = Symbol();
const getNothing = () => NOTHING;

/**
 * The last payload of a name, as state, or `initial` until there is one. A retained payload is
 * there on the first render.
 *
 * @example
 * const user = useEventValue(bus, 'auth:user', null);
 */
export function useEventValue<Events extends object, Type extends keyof Events>(
  bus: EventBus<Events>,
  type: Type,
): Events[Type] | undefined;
export function useEventValue<Events extends object, Type extends keyof Events>(
  bus: EventBus<Events>,
  type: Type,
  initial: NoInfer<Events[Type]>,
): Events[Type];
export function useEventValue<Events extends object, Type extends keyof Events, Initial>(
  bus: EventBus<Events>,
  type: Type,
  initial: Initial,
): Events[Type] | Initial;
export function useEventValue(bus: EventBus, type: string, initial?: unknown): unknown {
  const store = useMemo(() => createStore(bus, type), [bus, type]);
  // First in line, so that no other listener can make a render show the payload before this one.
  useEvent(bus, type, store.hear, { priority: Infinity });
  const value = useSyncExternalStore(store.subscribe, store.read, getNothing);
  return value === NOTHING ? initial : value;
}

function createStore(bus: EventBus, type: string) {
  const { slots, forgetWatchers } = coreOf(bus);
  const slot = slots.get(type);
  let heard: unknown = NOTHING;
  let notify: (() => void) | undefined;

  return {
    // A retained name is read from the bus, so every component shows the same payload.
    read: () => (slot ? (slot.held ? slot.held.payload : NOTHING) : heard),
    hear(payload: unknown) {
      if (!slot) heard = payload;
      notify?.();
    },
    subscribe(onChange: () => void) {
      notify = onChange;
      if (slot) forgetWatchers.add(onChange);
      // A returning Activity subscribes again without looking for what it has missed.
      onChange();
      return () => {
        notify = undefined;
        forgetWatchers.delete(onChange);
      };
    },
  };
}
