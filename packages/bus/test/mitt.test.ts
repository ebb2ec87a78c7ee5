import { EventBus } from '@bellwire/bus';
import { toMitt } from '@bellwire/bus/mitt';
import mitt from 'mitt';
import { expect, it } from 'vitest';
import { record, setUp } from './support.js';
import * as thirdRelease from './third-release.js';

it("carries every name both ways once, to '*' handlers too", () => {
  const { bus, calls } = setUp();
  const symbol = Symbol('name');
  const emitter = toMitt(bus);
  const heard = [];
  emitter.on('*', (type, payload) => calls.push([type, payload]));
  bus.onAny(({ type, payload }) => heard.push([type, payload]));
  bus.emit('from bus', 1);
  emitter.emit(symbol, null);
  expect(calls).toEqual([
    ['from bus', 1],
    [symbol, null],
  ]);
  expect(heard).toEqual(calls);
  expect([emitter.all.size, bus.listenerCount()]).toEqual([1, 1]);
});

it('gives the bus nested mitt emits in order, past a throwing handler and all.clear()', () => {
  const { bus, calls } = setUp();
  const emitter = toMitt(bus);
  bus.onAny(({ type }) => calls.push(type));
  emitter.on('outer', () => emitter.emit('inner'));
  emitter.on('inner', () => JSON.parse('{'));
  expect(() => emitter.emit('outer')).toThrow(SyntaxError);
  emitter.all.clear();
  emitter.emit('later');
  expect(calls).toEqual(['outer', 'inner', 'later']);
});

it("keeps a mitt handler's failure from the bus's emitter and listeners", () => {
  const { bus, errors } = setUp();
  toMitt(bus).on('ping', JSON.parse);
  const payloads = record(bus, 'ping');
  bus.emit('ping', '{');
  expect(payloads).toEqual(['{']);
  expect(errors).toMatchObject([{ error: expect.any(SyntaxError), type: 'ping' }]);
});

it('joins buses that share emitters, once each, in a ring', () => {
  const buses = [setUp().bus, setUp().bus];
  const emitters = [mitt(), mitt()];
  for (const bus of buses) for (const emitter of emitters) toMitt(bus, { emitter });
  const heard = [...buses, ...emitters].map((each) => record(each, 'ping'));
  buses[0].emit('ping', 1);
  emitters[1].emit('ping', 2);
  expect(heard).toEqual(Array(4).fill([1, 2]));
});

it('gives the emitter its own emit back once the last link has stopped, in any order', () => {
  const emitter = mitt();
  const { emit } = emitter;
  const links = [0, 1].map(() => ({ ...setUp(), controller: new AbortController() }));
  for (const { bus, controller } of links) {
    expect(toMitt(bus, { emitter, signal: controller.signal })).toBe(emitter);
  }
  const heard = links.map(({ bus }) => record(bus, 'ping'));
  links[0].controller.abort();
  emitter.emit('ping', 1);
  links[1].controller.abort();
  emitter.emit('ping', 2);
  expect([heard, emitter.emit]).toEqual([[[], [1]], emit]);
});

it('leaves no mitt handler on a stale retained payload', () => {
  const { bus } = setUp({ retain: ['state'] });
  const emitter = toMitt(bus);
  const payloads = record(emitter, 'state');
  bus.on('state', (value) => value === 1 && bus.emit('state', 2));
  emitter.emit('state', 1);
  expect(payloads).toEqual([2]);
});

it('refuses what is no bus or no emitter', () => {
  expect(() => toMitt(mitt())).toThrow(/bus must be/);
  expect(() => toMitt(setUp().bus, { emitter: {} })).toThrow(/emitter must be/);
});

it('leaves the bus whole after a cycle among mitt handlers has overflowed the stack', () => {
  const { bus, errors } = setUp();
  const emitter = toMitt(bus);
  bus.on('log', () => {});
  emitter.on('log', () => emitter.emit('log'));
  expect(() => emitter.emit('log')).toThrow(RangeError);

  errors.length = 0;
  bus.on('echo', () => bus.emit('echo'));
  bus.emit('echo');
  const payloads = record(bus, 'after');
  bus.emit('after', 1);
  expect([errors.length, payloads]).toEqual([1, [1]]);
});

it.each(['first', 'last'])(
  'shares an emitter with the third release, which links it %s',
  (turn) => {
    const errors = [];
    const options = {
      retain: ['old', 'new'],
      initial: { size: 1 },
      onError: (error) => errors.push(error),
    };
    const [released, current] = [new thirdRelease.EventBus(options), new EventBus(options)];
    released.emit('old', 'a');
    current.emit('new', 'b');
    const emitter = mitt();
    const links = [
      () => thirdRelease.toMitt(released, { emitter }),
      () => toMitt(current, { emitter }),
    ];
    for (const link of turn === 'first' ? links : links.reverse()) link();
    expect([current.latest('old'), released.latest('new')]).toEqual(['a', 'b']);

    const heard = [];
    emitter.on('size', (size) => heard.push(size));
    for (const bus of [released, current]) {
      bus.on('size', (size) => size > 5 && bus.emit('size', 5));
    }
    emitter.emit('size', 9);
    expect([heard, released.latest('size'), current.latest('size'), errors]).toEqual([
      [5],
      5,
      5,
      [],
    ]);
  },
);
