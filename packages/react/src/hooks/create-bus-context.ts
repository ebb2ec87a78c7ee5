import { EventBus, type BusOptions, type Listener, type Narrowing } from '@bellwire/bus';
import {
  checkBus,
  copyOf,
  isObject,
  tracerOf,
  wrongArgument,
  type Untyped,
  type AnswerOf,
  type Covering,
  type NoRequests,
  type QuestionOf,
  type RequestName,
} from '@bellwire/bus/internal';
import type { Responder } from '@bellwire/bus/request';
import { createContext, createElement, useContext, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { UseEventOptions } from '../subscription/bus-subscription.js';
import { toPlainOptions } from '../subscription/plain-options.js';
import { useAnyEventAt, type CoveredEvent } from './use-any-event.js';
import { useEventValueAt } from './use-event-value.js';
import { useEventAt } from './use-event.js';
import { useRespondAt, type UseRespondOptions } from './use-respond.js';

export interface BusProviderProps<Events extends object> {
  /** If omitted, the provider creates its own bus, so that server requests share no state. */
  bus?: EventBus<Events> | undefined;
  /**
   * Initial payloads for the provider's own bus, overriding those given to `createBusContext`. Read
   * once, on mount.
   */
  initial?: Partial<Events> | undefined;
  children?: ReactNode;
}

/** A provider, and hooks that use the provider's bus. */
export interface BusContext<Events extends object> {
  /** Gives the components inside it a bus. */
  BusProvider: (props: BusProviderProps<Events>) => ReactElement;
  /** Returns the nearest provider's bus, and throws if there is none. */
  useBus: () => EventBus<Events>;
  useEvent: {
    /** Subscribes while mounted. The options may be left out; this form is for a type guard. */
    <Type extends keyof Events, Narrowed extends Events[Type]>(
      type: Type,
      handler: Listener<Narrowed>,
      options: Narrowing<UseEventOptions, Events[Type], Narrowed>,
    ): void;
    /** Subscribes to the provider's bus while the component is mounted. */
    <Type extends keyof Events>(
      type: Type,
      handler: Listener<Events[Type]>,
      options?: UseEventOptions<Events[Type]>,
    ): void;
  };
  // `Map` is always `Events`. As a type parameter, it stops TypeScript from listing every pattern
  // of a large map before it has seen the filter.
  useAnyEvent: {
    /** Subscribes to a pattern. The options may be left out; this form is for a type guard. */
    <const Filter extends PropertyKey, Narrowed extends CoveredEvent<Events, Filter>, Map = Events>(
      filter: Covering<NoInfer<Map>, Filter>,
      listener: Listener<Narrowed>,
      options: Narrowing<UseEventOptions, NoInfer<CoveredEvent<Events, Filter>>, Narrowed>,
    ): void;
    /** Subscribes to a name, a pattern or a list while the component is mounted. */
    <const Filter extends PropertyKey, Map = Events>(
      filter: Covering<NoInfer<Map>, Filter>,
      listener: NoInfer<Listener<CoveredEvent<Events, Filter>>>,
      options?: NoInfer<UseEventOptions<CoveredEvent<Events, Filter>>>,
    ): void;
  };
  useEventValue: {
    /** Returns an event's latest payload as React state, or `undefined` until there is one. */
    <Type extends keyof Events>(type: Type): Events[Type] | undefined;
    /** Returns an event's latest payload as React state, or `initial` until there is one. */
    <Type extends keyof Events>(type: Type, initial: NoInfer<Events[Type]>): Events[Type];
    /** Returns an event's latest payload as React state, or an `initial` of another type. */
    <Type extends keyof Events, Initial>(
      type: Type,
      initial: Initial | NoInfer<Events[Type]>,
    ): Events[Type] | Initial;
  };
  /** Answers a name's requests on the provider's bus while the component is mounted. */
  useRespond: <Type extends RequestName<Events>>(
    type: Type | NoRequests<Events>,
    responder: NoInfer<Responder<QuestionOf<Events[Type]>, AnswerOf<Events[Type]>>>,
    options?: NoInfer<UseRespondOptions<QuestionOf<Events[Type]>>>,
  ) => void;
}

/**
 * Makes a provider and hooks for one event map.
 *
 * @example
 * export const { BusProvider, useBus, useEvent, useEventValue } = createBusContext<Events>();
 */
export function createBusContext<Events extends object = Untyped>(
  busOptions?: BusOptions<NoInfer<Events>>,
): BusContext<Events> {
  const Context = createContext<EventBus<Events> | undefined>(undefined);

  function BusProvider({ bus, initial, children }: BusProviderProps<Events>) {
    const [ownBus] = useState(() => createBus(busOptions, initial));
    if (bus !== undefined) checkBus(bus);
    return createElement(Context.Provider, { value: bus ?? ownBus }, children);
  }

  function useBus() {
    const bus = useContext(Context);
    if (!bus) {
      throw new Error(
        'Bellwire: this hook has no provider; expected a <BusProvider> from the same createBusContext above it',
      );
    }
    return bus;
  }

  return {
    BusProvider,
    useBus,
    useEvent(type: string, handler: Listener<unknown>, options?: object) {
      const bus = useBus() as EventBus;
      useEventAt(tracerOf(bus)?.site(), bus, type, handler, options);
    },
    useAnyEvent(filter: unknown, listener: Listener<never>, options?: object) {
      const bus = useBus() as EventBus;
      useAnyEventAt(tracerOf(bus)?.site(), bus, filter, listener, options);
    },
    useEventValue(type: string, initial?: unknown) {
      const bus = useBus() as EventBus;
      return useEventValueAt(tracerOf(bus)?.site(), bus, type, initial);
    },
    useRespond(type: string, responder: Responder<unknown, unknown>, options?: object) {
      const bus = useBus() as EventBus;
      useRespondAt(tracerOf(bus)?.site(), bus, type, responder, options);
    },
  } as BusContext<Events>;
}

function createBus<Events extends object>(
  options: BusOptions<Events> | undefined,
  own: Partial<Events> | undefined,
): EventBus<Events> {
  const given = [options?.initial, own].filter((each) => each !== undefined);
  if (!given.length) return new EventBus<Events>(options);
  for (const each of given) if (!isObject(each)) wrongArgument('initial', 'an object', each);
  const initial = copyOf(Object.assign({}, ...given)) as Partial<Events>;
  return new EventBus<Events>({ ...toPlainOptions(options ?? {}), initial });
}
