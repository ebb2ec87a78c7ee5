// Compiled, not run: see test/types.test.ts.
import {
  debounce,
  EventBus,
  iterate,
  Scope,
  waitFor,
  type BusEvent,
  type Unsubscribe,
} from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { toMitt } from '@bellwire/bus/mitt';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

interface Item {
  id: string;
  qty: number;
}
interface Events {
  'cart:add': Item;
  'cart:clear': void;
  'cart:note'?: string;
  'auth:user': { name: string } | null;
}
const bus = new EventBus<Events>({ retain: ['auth:user'] });
declare const either: 'cart:add' | 'auth:user';

bus.emit('cart:add', { id: 'a', qty: 1 });
bus.emit('cart:clear');
bus.emit('cart:note');
void bus.emitAsync('cart:clear');
// @ts-expect-error an unknown name
bus.emit('cart:ad');
// @ts-expect-error an unknown name
bus.on('cart:ad', () => {});
// @ts-expect-error an unknown name
new EventBus<Events>({ retain: ['auth'] });
// @ts-expect-error a missing payload
bus.emit('cart:add');
// @ts-expect-error a missing payload
void bus.emitAsync('auth:user');
// @ts-expect-error a wrong payload
bus.emit('cart:add', { id: 1, qty: 1 });
// @ts-expect-error a payload that fits only one name of a union
bus.emit(either, null);
// @ts-expect-error a listener that asks for more than the payload has
bus.on('cart:add', (item: Item & { price: number }) => item);
// @ts-expect-error a listener that does not allow for null
bus.once('auth:user', (user: { name: string }) => user, { filter: (user) => !!user?.name.length });
// @ts-expect-error a pattern that matches no name
bus.onAny('shop:*', () => {});
// @ts-expect-error a scheduler is opaque
bus.on('cart:add', () => {}, { schedule: {} });

export const wrapper = <K extends keyof Events>(type: K, payload: Events[K]) =>
  bus.emit(type, payload);
export const genericWrapper = <Map extends object, K extends keyof Map>(
  any: EventBus<Map>,
  type: K,
  payload: Map[K],
) => any.emit(type, payload);

const isPresent = (user: Events['auth:user']) => user !== null;
const { on, emit } = bus;
emit('auth:user', null);
on('cart:add', (item) => expectTypeOf(item).toEqualTypeOf<Item>(), {
  schedule: debounce(1),
  filter: ({ qty }) => qty,
});
bus.on('auth:user', (user) => expectTypeOf(user).toEqualTypeOf<{ name: string }>(), {
  filter: isPresent,
});
const greet = (user: { name: string }) => user.name;
bus.on('auth:user', greet, { filter: (user) => user !== null });
bus.off('auth:user', greet);
const isAdd = (event: { type: string }): event is BusEvent<Events, 'cart:add'> =>
  event.type === 'cart:add';
bus.onAny('cart:*', ({ payload }) => expectTypeOf(payload).toEqualTypeOf<Item>(), {
  filter: isAdd,
});
expectTypeOf(bus.latest('cart:add')).toEqualTypeOf<Item | undefined>();

bus.onAny(
  (event) => event.type === 'cart:add' && expectTypeOf(event.payload).toEqualTypeOf<Item>(),
);
bus.onAny('cart:*', ({ type }) =>
  expectTypeOf(type).toEqualTypeOf<'cart:add' | 'cart:clear' | 'cart:note'>(),
);
bus.onAny(['auth:user', 'cart:a*'], ({ type }) =>
  expectTypeOf(type).toEqualTypeOf<typeof either>(),
);

expectTypeOf(waitFor(bus, 'cart:add')).toEqualTypeOf<Promise<Item>>();
expectTypeOf(waitFor(bus, 'auth:user', { filter: (user) => user !== null })).toEqualTypeOf<
  Promise<{ name: string }>
>();
expectTypeOf(iterate(bus, 'cart:add')).toEqualTypeOf<AsyncIterableIterator<Item>>();

{
  using off = bus.on('cart:clear', () => {});
  expectTypeOf(off).toEqualTypeOf<Unsubscribe>();
}

const untyped = new EventBus({ retain: ['one'] });
export const forPlugins: EventBus = bus;
untyped.emit('anything');
untyped.emit('anything', { at: 'all' });
untyped.emit(Symbol(), 1);
untyped.on('two', ({ id }) => id);
untyped.onAny('any:*', ({ payload }) => payload.id);
connect(untyped, 'name', { events: ['any:*', 'two'] });
connect(untyped, 'name', { events: { two: true, three: z.string() } });

connect(bus, new Worker(''), { events: ['cart:*', 'auth:user'] });
connect(bus, window, {
  events: { 'cart:add': z.object({ id: z.string(), qty: z.coerce.number() }) },
  origin: '',
});
connect(bus, new MessageChannel().port1, { events: { 'cart:clear': true } });
// @ts-expect-error a schema whose output is not the payload
connect(bus, 'name', { events: { 'cart:add': z.object({ id: z.string() }) } });
// @ts-expect-error a pattern that matches no name
connect(bus, 'name', { events: ['shop:*'] });
// @ts-expect-error an unknown name
connect(bus, 'name', { events: { shop: true } });
// @ts-expect-error events is required
connect(bus, 'name', {});

const emitter = toMitt(bus);
emitter.on('cart:add', (item) => expectTypeOf(item).toEqualTypeOf<Item>());
toMitt(bus, { emitter });
// @ts-expect-error a wrong payload
emitter.emit('cart:add', 1);

// `using` takes a scope.
{
  using scope = new Scope();
  scope.pause();
}
