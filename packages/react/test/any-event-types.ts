// Compiled, not run: see test/types.test.ts.
import { EventBus, type BusEvent } from '@bellwire/bus';
import { createBusContext, useAnyEvent, type BusContext } from '@bellwire/react';
import { expectTypeOf } from 'vitest';

interface Events {
  'cart:add': { id: string };
  'cart:count': number;
  user: string | null;
  [name: `doc:${string}`]: { title: string };
}
const bus = new EventBus<Events>();
const untyped = new EventBus();
const Context = createBusContext<Events>();
const isCount = (event: { type: unknown }): event is BusEvent<Events, 'cart:count'> =>
  event.type === 'cart:count';

export function Component() {
  useAnyEvent(bus, 'cart:*', ({ type, payload }) => {
    expectTypeOf(type).toEqualTypeOf<'cart:add' | 'cart:count'>();
    if (type === 'cart:count') expectTypeOf(payload).toEqualTypeOf<number>();
  });
  useAnyEvent(
    bus,
    ['user', 'cart:c*'],
    ({ payload }) => expectTypeOf(payload).toEqualTypeOf<string | number | null>(),
    { enabled: true, replay: true, filter: ({ type }) => type === 'user' },
  );
  useAnyEvent(bus, 'cart:*', ({ payload }) => expectTypeOf(payload).toEqualTypeOf<number>(), {
    filter: isCount,
  });
  useAnyEvent(bus, 'doc:*', (event) =>
    expectTypeOf(event).toEqualTypeOf<{ type: `doc:${string}`; payload: { title: string } }>(),
  );
  useAnyEvent(bus, 'doc:a', ({ payload }) => expectTypeOf(payload.title).toEqualTypeOf<string>());
  useAnyEvent(untyped, 'any:*', ({ type, payload }) => {
    expectTypeOf(type).toEqualTypeOf<`any:${string}`>();
    expectTypeOf(payload).toBeAny();
  });
  // @ts-expect-error a pattern that matches no name
  useAnyEvent(bus, 'shop:*', () => {});
  // @ts-expect-error one name of the list is unknown
  useAnyEvent(bus, ['cart:*', 'usr'], () => {});
  // @ts-expect-error a listener for fewer names than the pattern has
  useAnyEvent(bus, 'cart:*', (event: BusEvent<Events, 'cart:add'>) => event);

  Context.useAnyEvent(['doc:*', 'cart:count'], ({ payload }) =>
    expectTypeOf(payload).toEqualTypeOf<{ title: string } | number>(),
  );
  Context.useAnyEvent('cart:*', ({ payload }) => expectTypeOf(payload).toEqualTypeOf<number>(), {
    filter: isCount,
  });
  // @ts-expect-error a pattern that matches no name
  Context.useAnyEvent('shop:*', () => {});
}

// Generic wrappers: over the name, the pattern or the whole map.
export function useNameOrPattern<K extends keyof Events, P extends 'cart:*' | 'doc:*'>(
  type: K,
  pattern: P,
) {
  useAnyEvent(bus, type, (event) => event.type);
  useAnyEvent(bus, pattern, (event) => event.type);
  Context.useAnyEvent([type], (event) => event.type);
  Context.useAnyEvent(pattern, (event) => event.type);
}
export function useAll<Map extends object>(
  any: EventBus<Map>,
  Any: BusContext<Map>,
  type: keyof Map,
) {
  useAnyEvent(any, '*', (event) => event.type);
  useAnyEvent(any, type, (event) => event.type);
  Any.useAnyEvent(type, (event) => event.type);
}
