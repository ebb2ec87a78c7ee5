// What an editor shows while each public function is being typed. `^` marks the cursor.
import { describe, expect, it } from 'vitest';
import { openEditor } from './support/editor.js';
import { pageOf } from './support/manual.js';

const editor = openEditor(`
  import { debounce, delay, EventBus, hold, iterate, partOf, source, throttle, waitFor } from '@bellwire/bus';
  import { connect } from '@bellwire/bus/channel';
  import { toMitt } from '@bellwire/bus/mitt';
  import { connectMqtt, type MqttClient } from '@bellwire/bus/mqtt';
  import { request, respond, type BusRequest } from '@bellwire/bus/request';
  import { derive, erase, persist, state } from '@bellwire/bus/state';
  import { bindHtml, bridge, dispatch, listen, listenersOn, provide, unlisten } from '@bellwire/dom-bridge';
  import { bindActions, hide, refresh, select, show, toggle } from '@bellwire/dom-bridge/actions';
  import { trace } from '@bellwire/inspector';
  import { inspect } from '@bellwire/inspector/panel';
  import { createBusContext, useAnyEvent, useBusState, useEvent, useEventValue, useRespond } from '@bellwire/react';
  import { useDomEvent } from '@bellwire/react/dom';

  interface Item { id: string; qty: number }
  interface Events { 'cart:add': Item; 'cart:clear': void; user: string | null }
  const bus = new EventBus<Events>();
  const { emit } = bus;
  const context = createBusContext<Events>();
  const single = new EventBus<{ 'cart:add': Item }>();
  const withoutVoid = new EventBus<{ 'cart:add': Item; count: number }>();
  const shop = new EventBus<{ 'price:get': BusRequest<Item, number>; count: number }>();
  declare const client: MqttClient;
  declare const button: HTMLButtonElement;
  declare const ref: { current: HTMLInputElement | null };`);

const NAMES = ['cart:add', 'cart:clear', 'user'];
const FILTERS = ['*', 'cart:*', ...NAMES];
const FIELDS = ['id', 'qty'];

function expectOneError(line, underlined, text) {
  expect(editor.errors(line)).toEqual([{ underlined, message: expect.stringContaining(text) }]);
}

function expectPlainError(line, underlined, text) {
  expectOneError(line, underlined, text);
  expect(editor.errors(line)[0].message).not.toMatch(/overload|never/i);
}

describe.each([
  ['bus.emit', NAMES],
  ['bus.emitAsync', NAMES],
  ['emit', NAMES],
  ['context.useBus().emit', NAMES],
  ['single.emit', ['cart:add']],
  ['single.emitAsync', ['cart:add']],
  ['withoutVoid.emit', ['cart:add', 'count']],
  ['withoutVoid.emitAsync', ['cart:add', 'count']],
])('%s', (callee, names) => {
  const member = callee.split('.').at(-1);

  it('offers every name, and then the fields of the payload', () => {
    expect(editor.completions(`${callee}('^')`)).toEqual(names);
    expect(editor.completions(`${callee}('ca^', { id: 'a', qty: 1 })`)).toEqual(names);
    expect(editor.completions(`${callee}('cart:add', { ^ })`)).toEqual(FIELDS);
    expect(editor.completions(`${callee}('cart:add', { id: 'a', ^ })`)).toEqual(['qty']);
  });

  it('shows a name and a payload at every step of typing the call', () => {
    expect(editor.signatureHelp(`${callee}(^)`)).toEqual([
      expect.stringMatching(/^type: (keyof Events|"cart:add")/),
      expect.stringMatching(/^payload\?: .*Item/),
    ]);
    for (const payload of ['^', '{ ^ }', "{ id: 'a', qty: 1^ }"]) {
      const parameters = editor.signatureHelp(`${callee}('cart:add', ${payload})`);
      expect(parameters).toEqual(['type: "cart:add"', 'payload: Item']);
    }
    expect(editor.hover(`${callee}^('cart:add', { id: 'a', qty: 1 })`)).toEqual({
      type: expect.stringContaining('(type: "cart:add", payload: Item)'),
      documentation: expect.stringContaining('listeners'),
    });
  });

  it('gives one plain error for each mistake', () => {
    expectPlainError(`${callee}('cart:add')`, member, 'Expected 2 arguments, but got 1.');
    expectPlainError(`${callee}('cart:ad')`, "'cart:ad'", `type '"cart:ad"' is not assignable`);
    expectPlainError(`${callee}('cart:ad', { id: 'a', qty: 1 })`, "'cart:ad'", '"cart:ad"');
    expectPlainError(`${callee}('cart:add', { id: 1, qty: 1 })`, 'id', "to type 'string'");
    expectPlainError(`${callee}('cart:add', { id: 'a' })`, "{ id: 'a' }", "'qty' is missing");
    expectPlainError(`${callee}('cart:add', 'a')`, "'a'", "to parameter of type 'Item'");
    expectPlainError(`${callee}('cart:add', { id: 'a', qty: 1 }, 2)`, '2', 'Expected 2 arguments');
  });
});

describe('completions', () => {
  it.each([
    ...['on', 'once', 'off', 'latest', 'hasLatest', 'forget', 'clear', 'listenerCount'].map(
      (member) => `bus.${member}('^')`,
    ),
    ...['waitFor', 'iterate', 'state', 'useEvent', 'useEventValue'].map((it) => `${it}(bus, '^')`),
    "new EventBus<Events>({ retain: ['^'] })",
    'new EventBus<Events>({ initial: { ^ } })',
    "createBusContext<Events>({ retain: ['^'] })",
    "context.useEvent('^')",
    "context.useEventValue('^')",
    "toMitt(bus).emit('^')",
    "connect(bus, 'tabs', { events: { ^ } })",
    "persist(bus, 'app', { events: ['user'], adopt: { ^ } })",
  ])('%s offers the names', (line) => {
    expect(editor.completions(line)).toEqual(NAMES);
  });

  it.each([
    ...['hold', 'source', 'useAnyEvent'].flatMap((name) => [
      `${name}(bus, '^')`,
      `${name}(bus, ['^'])`,
    ]),
    "source(bus, '^', () => {})",
    "useAnyEvent(bus, '^', () => {})",
    "context.useAnyEvent('^')",
    "bus.onAny('^')",
    "connect(bus, 'tabs', { events: ['^'] })",
    "connectMqtt(bus, client, { topic: 'shop', events: ['^'] })",
    "persist(bus, 'app', { events: ['^'] })",
    "provide(bus, document, { events: ['^'] })",
    "bridge(bus, window, { events: [], queue: ['^'] })",
    "bridge(bus, window, { events: ['^'] })",
    "bindHtml(bus, { events: ['^'] })",
    "bindActions({ bus, events: ['^'] })",
  ])('%s offers the names and their groups, but not every prefix', (line) => {
    expect(editor.completions(line)).toEqual(FILTERS);
  });

  it.each([
    "bus.on('cart:add', ({ ^ }) => {})",
    "useEvent(bus, 'cart:add', ({ ^ }) => {})",
    "state(bus, 'cart:add', { ^ })",
    "useEventValue(bus, 'cart:add', { ^ })",
    "context.useEventValue('cart:add', { ^ })",
    "request(shop, 'price:get', { ^ })",
    "respond(shop, 'price:get', ({ ^ }) => 1)",
    "useBusState(state(bus, 'cart:add', { id: 'a', qty: 1 }), (item) => item.^)",
  ])('%s offers the fields', (line) => {
    expect(editor.completions(line)).toEqual(FIELDS);
  });

  it.each(['request', 'respond'])('%s offers only the requests', (name) => {
    expect(editor.completions(`${name}(shop, '^')`)).toEqual(['price:get']);
  });

  it.each([
    ["listen(button, '^')", 'click', 'hashchange'],
    ["listen(button, 'cl^')", 'click', 'keydown'],
    ["listen(button, '^', () => {})", 'keydown', 'hashchange'],
    ["listen([button], ['click', '^'], () => {})", 'keydown', 'hashchange'],
    ['listen(button, { ^ })', 'focus', 'hashchange'],
    ["listen(document, '^')", 'visibilitychange', 'hashchange'],
    ["listen(window, '^')", 'hashchange', 'open'],
    ["listen(new WebSocket(''), '^')", 'open', 'click'],
    ["useDomEvent(ref, '^')", 'input', 'hashchange'],
  ])('%s offers %s, and not %s', (line, offered, other) => {
    expect(editor.completions(line)).toContain(offered);
    expect(editor.completions(line)).not.toContain(other);
  });

  it.each([
    ["bus.on('user', () => {}, { ^ })", 'priority'],
    ["bus.onAny('cart:*', () => {}, { ^ })", 'replay'],
    ["hold(bus, 'cart:*', { ^ })", 'load'],
    ["source(bus, 'cart:*', () => {}, { ^ })", 'linger'],
    ["waitFor(bus, 'user', { ^ })", 'timeout'],
    ["iterate(bus, 'user', { ^ })", 'buffer'],
    ["connect(bus, 'tabs', { ^ })", 'origin'],
    ['connectMqtt(bus, client, { ^ })', 'topic'],
    ['toMitt(bus, { ^ })', 'emitter'],
    ["request(shop, 'price:get', { id: 'a', qty: 1 }, { ^ })", 'timeout'],
    ["respond(shop, 'price:get', () => 1, { ^ })", 'schema'],
    ["persist(bus, 'app', { ^ })", 'storage'],
    ["erase('app', { ^ })", 'storage'],
    ["derive([state(single, 'cart:add', { id: '', qty: 0 })], (item) => item.^)", 'qty'],
    ['bridge(bus, window, { ^ })', 'direction'],
    ['bridge(bus, window, { ^ })', 'queue'],
    ['provide(bus, document, { ^ })', 'prefix'],
    ["useRespond(shop, 'price:get', () => 1, { ^ })", 'enabled'],
    ["useRespond(shop, '^')", 'price:get'],
    ["useRespond(shop, 'price:get', ({ ^ }) => 1)", 'qty'],
    ['bindHtml(bus, { ^ })', 'root'],
    ['bindActions({ ^ })', 'sanitize'],
    ["listen(button, 'click', () => {}, { ^ })", 'delegate'],
    ['unlisten(button, { ^ })', 'handler'],
    ['listenersOn(button, { ^ })', 'handler'],
    ["dispatch(button, 'saved', 1, { ^ })", 'bubbles'],
    ["useEvent(bus, 'user', () => {}, { ^ })", 'enabled'],
    ["useAnyEvent(bus, 'cart:*', () => {}, { ^ })", 'enabled'],
    ["useDomEvent(ref, 'click', () => {}, { ^ })", 'outside'],
    ['trace(bus, { ^ })', 'log'],
    ['inspect(bus, { ^ })', 'limit'],
  ])('%s offers its options, such as %s', (line, option) => {
    expect(editor.completions(line)).toContain(option);
    expect(editor.completions(line)).not.toContain('window');
  });
});

it.each([
  ["bus.on('cart:add', ^)", 'listener: Listener<Item>'],
  ["bus.onAny('cart:a*', ^)", '{ type: "cart:add"; payload: Item; }'],
  ['hold(bus, ^)', 'filter: NameFilter<Events>'],
  ['source(bus, ^)', 'filter: NameFilter<Events>'],
  ["source(bus, 'cart:*', ^)", 'StartSource<"cart:add" | "cart:clear">'],
  ['useAnyEvent(bus, ^)', 'filter: NameFilter<Events>'],
  ['waitFor(bus, ^)', 'type: keyof Events'],
  ["state(bus, 'cart:add', ^)", 'Item'],
  ["request(shop, 'price:get', ^)", 'question: Item'],
  ["respond(shop, 'price:get', ^)", 'Responder<Item, number>'],
  ["useEvent(bus, 'cart:add', ^)", 'Item'],
  ["listen(button, 'click', ^)", 'DomHandler<HTMLButtonElement, "click"'],
])('shows the next parameter of %s', (line, text) => {
  const parameters = editor.signatureHelp(line).join(', ');
  expect(parameters).toContain(text);
  expect(parameters).not.toContain('never');
});

it.each([
  ["bus.on^('cart:add', () => {})", 'listener: Listener<Item>'],
  ["bus.latest^('cart:add')", ': Item | undefined'],
  ["hold^(bus, 'cart:*')", 'filter: "cart:*"'],
  ["waitFor^(bus, 'cart:add')", ': Promise<Item>'],
  ["waitFor^(bus, 'user', { filter: (user) => user !== null })", ': Promise<string>'],
  ["iterate^(bus, 'cart:add')", ': AsyncIterableIterator<Item>'],
  ["state^(bus, 'user', null)", ': State<string | null>'],
  ["request^(shop, 'price:get', { id: 'a', qty: 1 })", ': Promise<number>'],
  ["listen^(button, 'click', () => {})", 'types: "click",'],
  ["listen^(button, 'saved', () => {})", 'types: "saved",'],
  ["useEventValue^(bus, 'cart:add')", ': Item | undefined'],
  ["context.useEvent^('cart:add', () => {})", 'handler: Listener<Item>'],
])('describes %s on hover', (line, type) => {
  expect(editor.hover(line)).toEqual({
    type: expect.stringContaining(type),
    documentation: expect.stringMatching(/\w+ \w+/),
  });
});

describe('the commonest mistake', () => {
  it.each([
    ...['on', 'once', 'off'].map((member) => `bus.${member}('usr', () => {})`),
    ...['latest', 'hasLatest', 'forget', 'clear', 'listenerCount'].map((it) => `bus.${it}('usr')`),
    ...['hold', 'waitFor', 'iterate', 'useEventValue'].map((name) => `${name}(bus, 'usr')`),
    ...['source', 'useEvent', 'useAnyEvent'].map((name) => `${name}(bus, 'usr', () => {})`),
    "new EventBus<Events>({ retain: ['usr'] })",
    "state(bus, 'usr', null)",
    "request(shop, 'usr', { id: 'a', qty: 1 })",
    "respond(shop, 'usr', () => 1)",
    "connect(bus, 'tabs', { events: ['usr'] })",
    "persist(bus, 'app', { events: ['usr'] })",
    "bridge(bus, window, { events: ['usr'] })",
    "bindHtml(bus, { events: ['usr'] })",
    "context.useEvent('usr', () => {})",
    "context.useAnyEvent('usr', () => {})",
    "context.useEventValue('usr')",
  ])('is blamed on the name in %s', (line) => {
    expectPlainError(line, "'usr'", '"usr"');
  });

  it.each([
    ["bus.emit('cart:clear', 1)", '1', "'void'"],
    ["withoutVoid.emit('count', 'a')", "'a'", "'number'"],
    ["bus.off('user')", 'off', 'Expected 2 arguments'],
    ["hold(bus, 'user', { load: Promise.resolve() })", 'load', '() => unknown'],
    ['const part: EventBus<{ other: 1 }> = partOf(bus)', 'bus', 'lacks: "other"'],
    ...['debounce', 'delay', 'throttle'].map((name) => [`${name}('1')`, "'1'", "'number'"]),
    ["connect(bus, 'tabs')", 'connect', 'Expected 3 arguments'],
    ["connectMqtt(bus, client, { events: ['*'] })", "{ events: ['*'] }", "'topic' is missing"],
    ['toMitt({})', '{}', 'EventBus'],
    ["request(shop, 'price:get')", 'request', 'Expected 3-4 arguments'],
    ["request(single, 'cart:add', 1)", "'cart:add'", 'NameDeclaredAsBusRequest'],
    ["respond(single, 'cart:add', () => 1)", "'cart:add'", 'NameDeclaredAsBusRequest'],
    ["respond(shop, 'price:get', () => 'free')", "'free'", "'number"],
    ["state(bus, 'user')", 'state', 'Expected 3 arguments'],
    ['bindHtml(bus)', 'bindHtml', 'Expected 2 arguments'],
    ["bindActions({ bus, events: ['usr'] })", 'events', '"usr"'],
    ['bindActions(bus)', 'bus', 'BindActionsOptions'],
    ...['show', 'hide', 'toggle', 'refresh'].map((name) => [`${name}('#a')`, "'#a'", 'Element']),
    ["select('#a', 'next')", "'#a'", "'Element'"],
    ["unlisten('#a')", "'#a'", "'Targets'"],
    ["dispatch('#a', 'saved')", "'#a'", "'Targets'"],
    ["listenersOn('#a')", "'#a'", "'EventTarget'"],
    ['useBusState(bus)', 'bus', 'State<'],
    ["useDomEvent(ref, 'keydown', (_: MouseEvent) => 1)", '(_: MouseEvent) => 1', 'KeyboardEvent'],
    ...['trace', 'inspect'].map((name) => [`${name}({})`, '{}', "'Bus'"]),
  ])('gets a plain error in %s', expectPlainError);

  // These have several forms with the same number of arguments, so TypeScript lists them.
  it.each([
    ["bus.onAny('shop:*', () => {})", "'shop:*'", `'"shop:*"' is not assignable`],
    ["bus.on('usr', () => {}, { once: true })", "'usr'", `'"usr"' is not assignable`],
    ["listen('#a', 'click', () => {})", "'#a'", "to parameter of type 'Targets'"],
    ["listen(ref.current, 'click', () => {})", 'ref.current', "Type 'null' is not assignable"],
  ])('is underlined and named in %s', expectOneError);
});

it("knows the events in the no-build tutorial's JavaScript", () => {
  const [, code] = /`bus.js`:\n\n```js\n(.*?)```/s.exec(pageOf('start-no-build'));
  const site = openEditor(
    `// @ts-check\n${code.replaceAll('./', '../packages/dom-bridge/dist/')}
  import { respond } from '../packages/dom-bridge/dist/standalone.js';`,
    {
      name: 'bus.js',
      allowJs: true,
    },
  );
  expect(site.completions("bus.emit('^')")).toEqual(['guest:add', 'guest:count']);
  expect(site.completions("respond(bus, 'guest:add', ({ ^ }) => {})")).toEqual(['name']);
  expect(site.errors("bus.emit('guest:count', 1)")).toEqual([]);
  expect(site.errors("bus.emit('guest:count', '1')")).toMatchObject([{ underlined: "'1'" }]);
});
