import { EventBus, Scope, source } from '@bellwire/bus';
import { state } from '@bellwire/bus/state';
import { provide } from '@bellwire/dom-bridge';
import { describe, expect, it, vi } from 'vitest';
import { $, nextMicrotask, render } from './support.js';

function setUp(options = {}, busOptions = { retain: ['user'] }) {
  const signal = render('<main><p></p></main>');
  const errors = [];
  const bus = new EventBus({
    onError: (error, context) => errors.push({ error, ...context }),
    ...busOptions,
  });
  const stop = provide(bus, document, { events: ['user', 'cart:*'], signal, ...options });
  return { bus, errors, signal, stop };
}

/** Asks as an element with no library does, and returns the callback. */
function ask(context, subscribe = true, callback = vi.fn()) {
  const event = new Event('context-request', { bubbles: true, composed: true });
  $('p').dispatchEvent(Object.assign(event, { context, subscribe, callback }));
  return callback;
}

const valuesOf = (callback) => callback.mock.calls.map(([value]) => value);

describe('a request', () => {
  it('is answered at once, with no unsubscribe unless it subscribes', () => {
    const { bus } = setUp({}, { retain: ['user'], initial: { 'cart:count': 0 } });
    bus.emit('user', 'Ada');
    const answers = ['user', 'cart:count', 'cart:other'].map((name) => ask(name, false).mock.calls);
    expect([answers, bus.listenerCount()]).toEqual([[[['Ada']], [[0]], [[undefined]]], 0]);
  });

  it('goes no further if it is answered, and passes on if it is not', () => {
    const { signal } = setUp({ events: ['*'], prefix: 'shop.' });
    const passed = [];
    document.addEventListener('context-request', ({ context }) => passed.push(context), { signal });
    const others = ['user', { name: 'shop.user' }, Symbol('user')];
    for (const context of ['shop.user', ...others]) ask(context);
    expect(passed).toEqual(others);
  });
});

describe('a subscriber', () => {
  it('gets each value with the same unsubscribe, once however often it asks', () => {
    const { bus } = setUp();
    const callback = ask('cart:count');
    bus.emit('cart:count', 1);
    ask('cart:count', true, callback);
    bus.emit('cart:count', 2);
    const unsubscribes = new Set(callback.mock.calls.map(([, unsubscribe]) => unsubscribe));
    unsubscribes.forEach((unsubscribe) => unsubscribe());
    bus.emit('cart:count', 3);
    expect([valuesOf(callback), unsubscribes.size, bus.listenerCount()]).toEqual([
      [undefined, 1, 1, 2],
      1,
      0,
    ]);
  });

  it('gets the default or undefined after a forget, and a default that comes later', async () => {
    const { bus } = setUp({}, { retain: ['user'], initial: { 'cart:name': 'none' } });
    const names = ['user', 'cart:name', 'cart:count'];
    const callbacks = names.map((name) => ask(name));
    state(bus, 'cart:count', 0);
    await nextMicrotask();
    for (const name of names) bus.emit(name, 'Ada');
    bus.forget();
    expect(callbacks.map(valuesOf)).toEqual([
      [undefined, 'Ada', undefined],
      ['none', 'Ada', 'none'],
      [undefined, 0, 'Ada', 0],
    ]);
  });

  it('can ask again after the bus was cleared', () => {
    const { bus } = setUp();
    const callback = ask('user');
    bus.clear();
    ask('user', true, callback);
    bus.emit('user', 'Ada');
    expect(valuesOf(callback)).toEqual([undefined, undefined, 'Ada']);
  });

  it('starts a source that retains', async () => {
    const { bus } = setUp();
    source(bus, 'cart:*', (type) => bus.emit(type, 'live'), { retain: true });
    const first = ask('cart:1');
    await nextMicrotask();
    expect([first, ask('cart:1')].map(valuesOf)).toEqual([[undefined, 'live'], ['live']]);
  });

  it('has its errors reported, and the others still run', async () => {
    const { bus, errors } = setUp();
    ask('user', true, (user) => user && JSON.parse('{'));
    ask('user', true, async (user) => user && JSON.parse('{'));
    const last = ask('user');
    bus.emit('user', 'Ada');
    await nextMicrotask();
    expect([valuesOf(last), errors]).toMatchObject([
      [undefined, 'Ada'],
      Array(2).fill({ type: 'user', payload: 'Ada' }),
    ]);
  });

  it('moves to a nearer provider, and back when that closes, even if it never unsubscribes', () => {
    const { bus } = setUp();
    const [nearer, scope] = [new EventBus({ initial: { user: 'nearer' } }), new Scope()];
    const callback = ask('user');
    provide(nearer, $('main'), { events: ['*'], scope });
    bus.emit('user', 'outer');
    scope.dispose();
    nearer.emit('user', 'closed');
    expect([valuesOf(callback), nearer.listenerCount()]).toEqual([
      [undefined, 'nearer', 'outer'],
      0,
    ]);
  });

  it('is not called again when a provider starts elsewhere', () => {
    const { bus, signal } = setUp();
    const callback = ask('user');
    const aside = document.body.appendChild(document.createElement('aside'));
    provide(new EventBus(), aside, { events: ['user'], signal });
    bus.emit('user', 'Ada');
    expect(valuesOf(callback)).toEqual([undefined, 'Ada']);
  });
});

it.each([
  [[null, { events: [] }], /element was not found/],
  [[document], /events must be/],
  [[document, { events: [], prefix: 1 }], /prefix must be a string/],
  [[document, { events: [], onError: 1 }], /onError must be a function/],
])('throws for %o', (given, expected) => {
  expect(() => provide(new EventBus(), ...given)).toThrow(expected);
});
