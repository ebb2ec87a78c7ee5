// Compiled, not run: see test/types.test.ts.
import { connectMqtt } from '@bellwire/bus/mqtt';
import * as devalue from 'devalue';
import mqtt from 'mqtt';
import { request, respond, type BusRequest } from '@bellwire/bus/request';
import {
  debounce,
  EventBus,
  iterate,
  partOf,
  Scope,
  waitFor,
  type BusEvent,
  type EmitArguments,
  type NameWithoutPayload,
  type Unsubscribe,
} from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { toMitt } from '@bellwire/bus/mitt';
import {
  derive,
  erase,
  persist,
  state,
  type PersistStatus,
  type ReadonlyState,
  type State,
} from '@bellwire/bus/state';
import { derived, fromStore, get, type Writable } from 'svelte/store';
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

const isPresent = (user: Events['auth:user']): user is { name: string } => user !== null;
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
bus.on('auth:user', greet, { filter: (user): user is { name: string } => user !== null });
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
expectTypeOf(waitFor(bus, 'auth:user', { filter: isPresent })).toEqualTypeOf<
  Promise<{ name: string }>
>();
expectTypeOf(iterate(bus, 'cart:add')).toExtend<AsyncIterableIterator<Item>>();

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

// Generic wrappers: over the name, the pattern or the whole map.
export const forward = (...event: Parameters<typeof bus.emit>) => bus.emit(...event);
export const forwardPair = (...event: EmitArguments<Events, keyof Events>) => bus.emit(...event);
export const spread = <K extends keyof Events>(...event: EmitArguments<Events, K>) =>
  bus.emitAsync(...event);
export const bare = <K extends 'cart:clear' | 'cart:note'>(type: K) => bus.emit(type);
export const bareOfAny = <Map extends object>(any: EventBus<Map>, type: NameWithoutPayload<Map>) =>
  any.emit(type);
export const clear: (type: 'cart:clear') => void = bus.emit;
bus.emit<'cart:add'>('cart:add', { id: 'a', qty: 1 });
bus.emit(Math.random() ? 'cart:clear' : 'cart:note');
// @ts-expect-error only one name of the union needs no payload
bus.emit(Math.random() ? 'cart:clear' : 'cart:add');
// @ts-expect-error one name of the union is unknown
bus.emit(Math.random() ? 'cart:add' : 'cart:ad', { id: 'a', qty: 1 });
// @ts-expect-error any string is not a name
bus.emit(String(1), { id: 'a', qty: 1 });
new EventBus<{ run: (count: number) => void }>().emit('run', (count) =>
  expectTypeOf(count).toEqualTypeOf<number>(),
);
export class Logging extends EventBus<Events> {
  override emit(type: keyof Events, payload?: unknown): void {
    console.log(type, payload);
  }
}

export const onName = <K extends keyof Events>(type: K) => bus.onAny(type, (event) => event.type);
export const onPattern = <P extends 'cart:*' | 'auth:*'>(pattern: P) =>
  bus.onAny(pattern, (event) => event.type);
export const onAll = <Map extends object>(any: EventBus<Map>, type: keyof Map) => [
  any.onAny('*', (event) => event.type),
  any.onAny(type, (event) => event.type),
];
bus.onAny('*', ({ type }) => expectTypeOf(type).toEqualTypeOf<keyof Events>());
bus.onAny<'cart:*'>('cart:*', (event: BusEvent<Events>) => event);
// @ts-expect-error one pattern of the list matches no name
bus.onAny(['cart:*', 'shop:*'], () => {});
// @ts-expect-error an unknown name
bus.onAny('cart', () => {});
// @ts-expect-error a listener for fewer names than the pattern has
bus.onAny('cart:*', (event: BusEvent<Events, 'cart:add'>) => event);
new EventBus<{ run: (count: number) => void; name: string }>().emit('run', (count) =>
  count.toFixed(),
);
new EventBus<{ pick: { size: 's' | 'm'; done(id: string): void }; name: string }>().emit('pick', {
  size: 's',
  done: (id) => id.length,
});

{
  await using jobs = iterate(bus, 'cart:add');
  for await (const job of jobs) expectTypeOf(job).toEqualTypeOf<Item>();
}

new EventBus<Events>({ initial: { 'auth:user': null } });
// @ts-expect-error a default of the wrong type
new EventBus<Events>({ initial: { 'auth:user': 'Ada' } });
// @ts-expect-error a default for an unknown name
new EventBus<Events>({ initial: { auth: null } });
new EventBus({ initial: { count: 0 } }).emit('anything');

// Part of a bus.
declare function startCart(part: EventBus<Pick<Events, 'cart:add' | 'cart:note'>>): void;
declare function startBadge(part: EventBus<{ 'cart:add': Item }>): void;
startCart(partOf(bus));
startBadge(partOf(bus));
startBadge(partOf(untyped));
// @ts-expect-error the bus lacks the name
startBadge(partOf(new EventBus<{ other: Item }>()));
declare function startList(part: EventBus<{ 'cart:add': { id: string } }>): void;
// @ts-expect-error the part could emit a payload that lacks a field
startList(partOf(bus));
// @ts-expect-error the part could hear a payload that lacks a field
startBadge(partOf(new EventBus<{ 'cart:add': { id: string } }>()));

// Generic code that overrides or replaces `emit`, or that uses casts to bypass the event map.
export class Logged<Map extends object> extends EventBus<Map> {
  override emit<Type extends keyof Map>(type: Type, payload?: Map[Type]) {
    super.emit(type, payload as Map[Type]);
  }
  override async emitAsync(type: keyof Map, payload?: unknown) {
    void [type, payload];
  }
}
export class AlwaysWithPayload extends EventBus<{ count: number }> {
  override emit<Type extends 'count'>(type: Type, payload: number) {
    void [type, payload];
  }
}
export const onAnyName = <K extends string>(any: EventBus<Record<string, number>>, type: K) =>
  any.emit(type, 1);
export function silence<Map extends object>(any: EventBus<Map>) {
  any.emit = (type: keyof Map, payload?: unknown) => void [type, payload];
}
bus.emit('made at run time' as never);
bus.emit('made at run time' as never, 1 as never);

// A payload of type `any` goes with any name, and an enum member can stand for a name.
bus.emit(String(1), JSON.parse('1'));
enum Cart {
  Add = 'cart:add',
  Clear = 'cart:clear',
}
bus.emit(Cart.Add, { id: 'a', qty: 1 });
bus.emit(Cart.Clear);
// @ts-expect-error a missing payload
bus.emit(Cart.Add);
expectTypeOf<Parameters<typeof bus.emit<'cart:add'>>>().toEqualTypeOf<['cart:add', Item]>();

// Requests.
const shop = new EventBus<{
  'price:get': BusRequest<{ id: string }, number>;
  'user:get': BusRequest<void, string | null>;
  'cart:add': Item;
}>();
expectTypeOf(request(shop, 'price:get', { id: 'a1' })).toEqualTypeOf<Promise<number>>();
expectTypeOf(request(shop, 'user:get')).toEqualTypeOf<Promise<string | null>>();
void request(shop, 'user:get', undefined, { timeout: Infinity, schema: z.string() });
void request(untyped, 'anything', 1).then((answer) => answer.whatever);
void request(untyped, 'anything');
respond(untyped, 'anything', (question) => question.whatever);
respond(shop, 'price:get', async ({ id }, { signal }) => (signal.aborted ? 0 : id.length));
respond(shop, 'user:get', () => null);
// @ts-expect-error the name is no request
void request(shop, 'cart:add', { id: 'a1' });
// @ts-expect-error the name is no request
respond(shop, 'cart:add', () => {});
// @ts-expect-error the question is missing
void request(shop, 'price:get');
// @ts-expect-error a question of the wrong type
void request(shop, 'price:get', { id: 1 });
// @ts-expect-error an answer of the wrong type
respond(shop, 'price:get', () => 'free');
// @ts-expect-error a schema of another answer
void request(shop, 'price:get', { id: 'a1' }, { schema: z.string() });
// @ts-expect-error a schema of another question
respond(shop, 'price:get', () => 1, { schema: z.number() });
// @ts-expect-error a question is asked, not emitted
shop.emit('price:get', { id: 'a1' });

// MQTT.
const client = mqtt.connect('mqtt://127.0.0.1');
connectMqtt(shop, client, { topic: 'shop', events: ['cart:*', 'price:get'], codec: devalue });
connectMqtt(shop, client, { topic: 'shop', events: { 'cart:add': true }, codec: JSON });
// @ts-expect-error the topic is missing
connectMqtt(shop, client, { events: ['cart:*'] });
// @ts-expect-error a name that the bus does not have
connectMqtt(shop, client, { topic: 'shop', events: ['cart:ad'] });
// @ts-expect-error a promise of a client comes too late for the session's queue
connectMqtt(shop, mqtt.connectAsync('mqtt://127.0.0.1'), { topic: 'shop', events: ['cart:*'] });

// State.
const app = new EventBus<{
  items: Item[];
  theme: 'light' | 'dark';
  [name: `user:${string}`]: { name: string } | null;
}>();
const items = state(app, 'items', []);
const theme = state(app, 'theme', 'light');
expectTypeOf(items).toEqualTypeOf<State<Item[]>>();
expectTypeOf(items.get()).toEqualTypeOf<Item[]>();
expectTypeOf(theme.get()).toEqualTypeOf<'light' | 'dark'>();
expectTypeOf(theme.initial).toEqualTypeOf<'light' | 'dark'>();
items.update((list) => [...list, { id: 'a1', qty: list.length }]);
theme.update((now) => (now === 'light' ? 'dark' : 'light'));
items.subscribe((list) => expectTypeOf(list).toEqualTypeOf<Item[]>(), { scope: new Scope() });
expectTypeOf(state(untyped, 'anything', 0).get()).toBeAny();
// @ts-expect-error an unknown name
state(app, 'item', []);
// @ts-expect-error the initial value is missing
state(app, 'items');
// @ts-expect-error an initial value of the wrong type
state(app, 'theme', 'blue');
// @ts-expect-error undefined is not one of the name's values
state(app, 'items', undefined);
// @ts-expect-error a value of the wrong type
theme.set('blue');
// @ts-expect-error an updater that gives the wrong type
items.update((list) => list.length);
// @ts-expect-error an updater that changes the value and returns nothing
items.update((list) => void list.pop());
// @ts-expect-error an async updater
items.update(async (list) => list);
// @ts-expect-error the default is read-only
theme.initial = 'dark';

declare const userId: number;
const user = state(app, `user:${userId}`, null);
expectTypeOf(user.get()).toEqualTypeOf<{ name: string } | null>();
// @ts-expect-error a run-time name with another prefix
state(app, `usr:${userId}`, null);
// @ts-expect-error an initial value of the wrong type, for a run-time name
state(app, `user:${userId}`, 'Ada');

const label = derive([items, theme], (list, name) => `${list[0]?.qty.toFixed()} ${name.length}`);
expectTypeOf(label).toEqualTypeOf<ReadonlyState<string>>();
expectTypeOf(derive([label], ({ length }) => length).get()).toBeNumber();
// @ts-expect-error a derived value is read-only
label.set('');
// @ts-expect-error an input of another type
derive([items], (list: string) => list);
// @ts-expect-error a name is not a handle
derive(['items'], String);

persist(app, 'app', {
  events: ['items'],
  version: 2,
  migrate: (value, { type, from }) => (type === 'items' && from < 2 ? value.rows : value),
  onStatus: (status) => expectTypeOf(status).toEqualTypeOf<PersistStatus>(),
});
// @ts-expect-error a version is a number
persist(app, 'app', { events: ['items'], version: '2' });
erase('app', { storage: 'session' });

expectTypeOf(items).toExtend<Writable<Item[]>>();
expectTypeOf(get(items)).toEqualTypeOf<Item[]>();
expectTypeOf(fromStore(theme).current).toEqualTypeOf<'light' | 'dark'>();
derived(items, (list) => expectTypeOf(list).toEqualTypeOf<Item[]>());

expectTypeOf(persist(app, 'app', { events: ['items', 'user:*'] })).toEqualTypeOf<Unsubscribe>();
persist(app, 'app', { events: ['user:7'], storage: 'session', adopt: { 'user:7': 'old-user' } });
persist(app, 'app', { events: ['items'], storage: localStorage, codec: devalue });
persist(app, 'app', { events: { theme: z.enum(['light', 'dark']) }, adopt: { theme: 'old' } });
// @ts-expect-error a name that the bus does not have
persist(app, 'app', { events: ['item'] });
// @ts-expect-error a schema of another value
persist(app, 'app', { events: { theme: z.number() } });
// @ts-expect-error a name in adopt that the bus does not have
persist(app, 'app', { events: ['items'], adopt: { item: 'old-items' } });
// @ts-expect-error a key in adopt is a string
persist(app, 'app', { events: ['items'], adopt: { items: true } });
// @ts-expect-error an unknown storage
persist(app, 'app', { events: ['items'], storage: 'cookie' });
declare const asyncStorage: Pick<Storage, 'setItem' | 'removeItem'> & {
  getItem(key: string): Promise<string>;
};
// @ts-expect-error a storage has to be synchronous
persist(app, 'app', { events: ['items'], storage: asyncStorage });
