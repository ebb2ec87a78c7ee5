// Compiled, not run: see test/types.test.ts.
import { EventBus, hold, source } from '@bellwire/bus';
import { expectTypeOf } from 'vitest';

declare const tick: unique symbol;
interface Events {
  'chart:draw': number[];
  'chart:clear': void;
  user: string | null;
  [tick]: number;
  [name: `doc:${string}`]: { title: string };
}
const bus = new EventBus<Events>();

hold(bus, 'chart:*', { load: () => Promise.resolve(), buffer: 10 });
hold(bus, ['user', tick, 'doc:*', 'doc:a', 'doc:a*']);
hold(bus, '*', {
  onError: (_error, { type }) => expectTypeOf(type).toEqualTypeOf<keyof Events | undefined>(),
});
// @ts-expect-error a pattern that matches no name
hold(bus, 'shop:*');
// @ts-expect-error an unknown name
hold(bus, 'chart');
// @ts-expect-error one pattern of the list matches no name
hold(bus, ['chart:*', 'shop:*']);

source(bus, 'chart:*', (type, { signal }) => {
  expectTypeOf(type).toEqualTypeOf<'chart:draw' | 'chart:clear'>();
  expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
});
source(bus, ['user', tick], (type) => expectTypeOf(type).toEqualTypeOf<'user' | typeof tick>());
source(bus, '*', (type) => expectTypeOf(type).toEqualTypeOf<keyof Events>());
source(bus, 'doc:a', (type) => expectTypeOf(type).toEqualTypeOf<'doc:a'>());
source(bus, 'doc:*', (type) => {
  expectTypeOf(type).toEqualTypeOf<`doc:${string}`>();
  bus.emit(type, { title: type });
  // @ts-expect-error the payload of another name
  bus.emit(type, [1]);
});
source(bus, 'doc:a*', (type) => bus.emit(type, { title: type.slice(4) }));
// @ts-expect-error a pattern that matches no name
source(bus, 'shop:*', () => {});
// @ts-expect-error an unknown name
source(bus, 'doc', () => {});
// @ts-expect-error one pattern of the list matches no name
source(bus, ['doc:*', 'shop:*'], () => {});
// @ts-expect-error a start for fewer names than the pattern has
source(bus, 'chart:*', (type: 'chart:draw') => type);

const rooms = new EventBus<{
  [name: `room:${number}:seen`]: boolean;
  [name: `user:${string}`]: string;
}>();
source(rooms, 'room:*', (type) => expectTypeOf(type).toExtend<`room:${number}:seen`>());
source(rooms, 'room:12:*', (type) => rooms.emit(type, true));
source(rooms, 'u*', (type) => rooms.emit(type, 'Ada'));
// @ts-expect-error a room has a number
hold(rooms, 'room:x*');

declare const listed: ('user' | 'chart:*')[];
source(bus, listed, (type) =>
  expectTypeOf(type).toEqualTypeOf<'user' | 'chart:draw' | 'chart:clear'>(),
);

declare const misspelt: 'usr'[];
// @ts-expect-error a list in a variable is checked too
hold(bus, misspelt);

const untyped = new EventBus();
hold(untyped, ['any:*', 'other', Symbol()]);
source(untyped, 'one', (type) => expectTypeOf(type).toEqualTypeOf<'one'>());
source(untyped, 'any:*', (type) => {
  expectTypeOf(type).toEqualTypeOf<`any:${string}`>();
  untyped.emit(type, 1);
});
export const madeAtRunTime = (filter: string[]) => [
  hold(untyped, filter),
  source(untyped, filter, (type) => expectTypeOf(type).toEqualTypeOf<string>()),
];

// Generic wrappers: over the name, the pattern or the whole map.
export const forName = <K extends keyof Events>(type: K) => [
  hold(bus, type),
  source(bus, [type], (started) => bus.hasLatest(started)),
];
export const forPattern = <P extends 'chart:*' | 'doc:*'>(pattern: P) => [
  hold(bus, pattern),
  source(bus, pattern, (type) => bus.hasLatest(type)),
];
export const forAll = <Map extends object>(any: EventBus<Map>, type: keyof Map) => [
  hold(any, '*'),
  hold(any, type),
  source(any, '*', (started) => any.hasLatest(started)),
  source(any, type, (started) => any.hasLatest(started)),
];
