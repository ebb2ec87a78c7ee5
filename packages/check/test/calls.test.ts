import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import {
  bellwire,
  built,
  BUS,
  createProject,
  kindsIn,
  rolesIn,
  typedBus,
  usesIn,
} from './support.js';

it('has a row for every function and method in the API listing', () => {
  const listing = readFileSync(new URL('../../../docs/api.md', import.meta.url), 'utf8');
  const namesIn = (text, pattern) => Array.from(text.matchAll(pattern), ([, name]) => name);
  const membersOf = (start, pattern) =>
    namesIn(listing.split(start)[1].split('\n}\n')[0], pattern).map(
      (name) => `${start.split(' ').at(-1).slice(0, -1)}.${name}`,
    );
  const listed = [
    ...namesIn(listing, /^declare (?:function|class|const) (\w+)/gm),
    ...membersOf('declare class EventBus<', /^ {2}(?!constructor)(\w+)[<(]/gm),
    ...membersOf('interface BusContext<', /^ {2}(\w+):/gm),
  ];
  const known = [...Object.keys(built.FUNCTIONS), ...built.WITHOUT_NAMES];
  expect(known.sort()).toEqual([...new Set(listed)].sort());
});

it('gives each function its role', () => {
  const folder = createProject({
    'main.tsx': `
      import { EventBus, hold, iterate, source, waitFor } from '@bellwire/bus';
      import { connect } from '@bellwire/bus/channel';
      import { connectMqtt } from '@bellwire/bus/mqtt';
      import { request, respond } from '@bellwire/bus/request';
      import { persist, state } from '@bellwire/bus/state';
      import { bindHtml, bridge, provide } from '@bellwire/dom-bridge';
      import { bindActions } from '@bellwire/dom-bridge/actions';
      import { createBusContext, useAnyEvent, useEvent, useEventValue, useRespond } from '@bellwire/react';
      const bus = new EventBus({ retain: ['other'], initial: { other: 1 } });
      const run = () => {};
      bus.on('listens', run); bus.once('listens', run); bus.onAny(['listens'], run);
      bus.latest('listens'); bus.hasLatest('listens'); waitFor(bus, 'listens'); iterate(bus, 'listens');
      useEvent(bus, 'listens', run); useAnyEvent(bus, 'listens', run); useEventValue(bus, 'listens');
      bus.emit('emits'); bus.emitAsync('emits');
      bus.off('other', run); bus.forget('other'); bus.clear('other'); bus.listenerCount('other');
      hold(bus, 'other'); source(bus, 'other', run);
      request(bus, 'requests'); respond(bus, 'responds', run); useRespond(bus, 'responds', run);
      state(bus, 'state', 0);
      persist(bus, 'key', { events: ['carries'], adopt: { other: 'key' } });
      connect(bus, 'tabs', { events: { carries: true } });
      connectMqtt(bus, client, { topic: 'topic', events: ['carries'] });
      bridge(bus, document, { events: ['carries'], queue: ['other'] });
      provide(bus, document, { events: ['carries'] });
      bindHtml(bus, { events: ['allows'] }); bindActions({ bus, events: ['allows'] });
      const App = createBusContext({ retain: ['other'] });
      App.useEvent('listens', run); App.useAnyEvent('listens', run); App.useEventValue('listens');
      App.useRespond('responds', run);
      <App.BusProvider initial={{ other: 1 }} />;`,
  });
  const counts = {
    allows: 2,
    carries: 5,
    emits: 2,
    listens: 13,
    other: 12,
    requests: 1,
    responds: 3,
    state: 1,
  };
  expect(rolesIn(folder)).toEqual(
    Object.fromEntries(
      Object.entries(counts).map(([role, count]) => [role, Array(count).fill(role).join(' ')]),
    ),
  );
});

it('finds calls by their types, and not by their spelling', () => {
  const folder = createProject({
    'bus.ts': `${typedBus('a: void')}
      export const { emit: send } = bus;
      export const bound = bus.emit.bind(bus);`,
    'context.ts': `import { createBusContext as create } from '@bellwire/react';
      import type { Events } from './bus';
      export const { useEvent: useAppEvent, useBus } = create<Events>();`,
    'main.ts': `import * as all from './bus';
      all.send('a');
      all.bound('a');
      import { useAppEvent, useBus } from './context';
      useAppEvent('a', () => {});
      useBus().emit('a');
      import { EventBus, partOf, waitFor as until } from '@bellwire/bus';
      until(all.bus, 'a');
      partOf<{ a: void }, all.Events>(all.bus).on('a', () => {});
      class Logged<E extends object> extends EventBus<E> { override emit(...event: any[]) { super.emit(...event); } }
      new Logged<all.Events>().emit('a');
      declare const maybe: Pick<typeof all.bus, 'on'> | undefined;
      maybe?.['on']('a', () => {});
      declare const socket: { emit(name: string): void };
      socket.emit('a');
      (await import('./bus')).bus.emit('a');`,
  });
  expect(usesIn(folder)).toEqual({
    a: [
      'declares bus.ts:3',
      'declares main.ts:9',
      ...[2, 3, 6, 11, 16].map((line) => `emits main.ts:${line}`),
      ...[5, 8, 9, 13].map((line) => `listens main.ts:${line}`),
    ],
  });
});

it('follows a bus into a parameter with no type, or with a type of its own', () => {
  const folder = createProject({
    'bus.js': BUS,
    'cart.js': `export function start(events, { other }) {
      events.emit('a');
      other.on('b', () => {}); }`,
    'port.ts': `export const plug = (port: { emit(name: string): void }) => port.emit('c');`,
    'main.js': `import { bus } from './bus.js'; import { start } from './cart.js'; import { plug } from './port.js';
      start(bus, { other: bus }); plug(bus);`,
  });
  expect(usesIn(folder)).toEqual({
    a: ['emits cart.js:2'],
    b: ['listens cart.js:3'],
    c: ['emits port.ts:1'],
  });
});

it('reads names from constants, enums, unions, lists and templates', () => {
  const folder = createProject({
    'bus.ts': BUS,
    'names.ts': `export const ONE = 'constant';
      export const NAMES = Object.freeze({ cart: { add: 'member' } });
      export enum Name { Add = 'enum' }
      export type Either = 'left' | 'right';
      export const LIST = ['first', 'second'];
      export const nameOf = (id: string) => \`made:\${id}\`;`,
    'main.ts': `import { bus } from './bus'; import { LIST, Name, NAMES, ONE, nameOf, type Either } from './names';
      bus.emit(ONE);
      bus.emit(NAMES.cart.add);
      bus.emit(Name.Add);
      declare const either: Either; bus.emit(either);
      for (const name of [...LIST, 'third']) bus.emit(name);
      bus.emit(Math.random() ? 'yes' : 'no');
      bus.emit(ONE + ':done');
      declare const id: string; bus.emit(\`doc:\${id}\`);
      [{ name: 'row1' }, { name: 'row2' }].forEach(({ name }) => bus.emit(name));
      bus.emit(nameOf('x'));
      bus.emit(Symbol());
      const handlers = { plain() {}, [\`quoted\`]: 1 };
      for (const [name] of Object.entries(handlers)) bus.emit(name);
      Object.values({ value: 'value' }).forEach((name) => bus.emit(name));`,
  });
  const lines = {
    constant: 2,
    member: 3,
    enum: 4,
    left: 5,
    right: 5,
    first: 6,
    second: 6,
    third: 6,
    yes: 7,
    no: 7,
    'constant:done': 8,
    'doc:*': 9,
    row1: 10,
    row2: 10,
    'made:x': 11,
    plain: 13,
    quoted: 13,
    value: 15,
  };
  expect(usesIn(folder)).toEqual(
    Object.fromEntries(
      Object.entries(lines).map(([name, line]) => [name, [`emits main.ts:${line}`]]),
    ),
  );
});

it("follows a name through the user's wrappers, to the line of the caller", () => {
  const folder = createProject({
    'bus.ts': typedBus(
      'a: void; b: void; c: void; d: void; e: void; f: void; g: void; never: void',
    ),
    'wrappers.tsx': `import { useCallback } from 'react'; import { bus, type Events } from './bus';
      export default function send<Name extends keyof Events>(name: Name) { bus.emit(name); }
      export const retry = (times: number, name: keyof Events) => (times ? retry(times - 1, name) : send(name));
      export const spread = (...event: [keyof Events]) => bus.emit(...event);
      export const Button = ({ event }: { event: keyof Events }) => <a onClick={() => bus.emit(event)} />;
      export const useSend = () => useCallback((name: keyof Events) => bus.emit(name), []);
      export class Service { notify(name: keyof Events = 'g') { bus.emit(name); } }
      export const unused = (name: keyof Events) => bus.emit(name);`,
    'main.tsx': `import post, { Button, retry, Service, spread, useSend } from './wrappers';
      post('a');
      retry(3, 'b');
      spread('c');
      <Button event="d" />;
      useSend()('e');
      new Service().notify('f');`,
  });
  const emits = Object.entries(usesIn(folder)).map(([name, uses]) =>
    [name, ...uses.slice(1)].join(' '),
  );
  expect(emits).toEqual([
    ...[...'abcdef'].map((name, index) => `${name} emits main.tsx:${index + 2}`),
    'g emits wrappers.tsx:7',
    'never',
  ]);
});

it('lets a computed name stand only for what its fixed parts allow, on its own side', () => {
  const folder = createProject({
    'main.js': `${BUS}
      import { source } from '@bellwire/bus';
      bus.emit(\`doc:\${location.hash}:saved\`);
      source(bus, 'price:*', (name) => bus.emit(name));
      for (const name of ['doc:1:saved', 'doc:1:closed', 'price:tea']) bus.on(name, () => {});
      bus.emit('doc:2:saved');`,
  });
  expect(kindsIn(folder)).toEqual(['unsent doc:1:closed', 'unheard doc:2:saved']);
});

it.each([
  ['a variable that is assigned to', `let name = 'b'; name = location.hash; bus.emit(name);`],
  [
    'a list that grows',
    `const names = ['b']; names.push(location.hash); names.forEach((name) => bus.emit(name));`,
  ],
  [
    'a wrapper that is handed on',
    `function send(name: string) { bus.emit(name); } send('b'); declare function plug(to: (name: string) => void): void; plug(send);`,
  ],
  [
    'a method that is handed on',
    `bus.emit('b'); declare function plug(to: (name: string) => void): void; plug(bus.emit);`,
  ],
  [
    'a field that a subclass may replace',
    `bus.emit('b'); class Base { readonly event: string = 'c'; fire() { bus.emit(this.event); } }`,
  ],
  [
    'a wrapper that is bound',
    `function send(name: string) { bus.emit(name); } send('b'); send.bind(null, location.hash);`,
  ],
  [
    'a method that may be called by another type',
    `const api = { send(name: string) { bus.emit(name); } }; api.send('b'); (api as { send(name: string): void }).send(location.hash);`,
  ],
  ['a callback', `bus.emit('b'); addEventListener('message', ({ data }) => bus.emit(data.name));`],
])('takes %s to emit any name', (_, code) => {
  const folder = createProject({ 'main.ts': `${BUS} bus.on('a', () => {}); ${code}` });
  expect(kindsIn(folder)).toEqual(['unheard b']);
});

it('takes equal names for one event, unless their payload types differ', () => {
  const folder = createProject({
    'one.ts': `${typedBus('same: { id: string }; differs: string')} bus.emit('same', { id: '' }); bus.emit('differs', '');`,
    'two.ts': `${typedBus('same: { id: string }; differs: number')} bus.on('same', () => {}); bus.on('differs', () => {});`,
  });
  expect(kindsIn(folder)).toEqual(['unheard differs', 'unsent differs']);
});

it('finds where each kind of event map declares its names', () => {
  const folder = createProject({
    'maps.ts': `import { EventBus } from '@bellwire/bus';
      enum Name { Add = 'enum' }
      interface Base { inherited: void }
      interface Events extends Base { [Name.Add]: void; [name: \`doc:\${string}\`]: string }
      interface Events { merged: void }
      type Pair = 'left' | 'right';
      class Bus extends EventBus<Events & Record<Pair, void>> {}
      new Bus().clear();`,
    'jsdoc.js': `import { EventBus } from '@bellwire/bus';
      /** @typedef {{ 'in:jsdoc': number }} Events */
      /** @type {EventBus<Events>} */ export const bus = new EventBus();`,
  });
  const at = (line) => [`declares maps.ts:${line}`];
  expect(usesIn(folder)).toEqual({
    inherited: at(3),
    enum: at(4),
    'doc:*': at(4),
    merged: at(5),
    left: at(6),
    right: at(6),
    'in:jsdoc': ['declares jsdoc.js:2'],
  });
});

it('follows a wrapper through an interface, a base class and `memo`', () => {
  const folder = createProject({
    'main.tsx': `${typedBus('a: void; b: void; c: void; d: void; never: void')} import { memo } from 'react';
      interface Publisher { publish(name: keyof Events): void }
      class Service implements Publisher { publish(name: keyof Events) { bus.emit(name); } start() { this.publish('a'); } }
      const publisher: Publisher = new Service(); publisher.publish('b');
      const other: { post(name: keyof Events): void } = { post(name) { bus.emit(name); } }; other.post('c');
      const Button = memo(({ event }: { event: keyof Events }) => <a onClick={() => bus.emit(event)} />); <Button event="d" />;
      for (const name of ['a', 'b', 'c', 'd', 'never'] as const) bus.on(name, () => {});`,
  });
  expect(kindsIn(folder)).toEqual(['unsent never']);
});

it('ends on code that leads back to itself, or that nests very deeply', () => {
  const choices = Array.from(
    { length: 40 },
    (_, index) => `const c${index + 1} = window.a ? c${index} : c${index};`,
  );
  const folder = createProject({
    'main.js': `${BUS} bus.emit('saved');
      function walk(node, options, path, ...rest) {
        node.title = options.label; path.forEach((each) => (node.id = each)); node.onAny(path); node.emit(...rest);
        walk(node.next, { ...options }, [...path, [path]], ...rest);
      }
      walk(bus, { label: 'x' }, [], 'saved');
      const grow = () => ({ ...grow() }); window.a = grow().a;
      window.b = ${Array(3000).fill("'x'").join(' +\n')};
      const c0 = 'x'; ${choices.join('\n')} window.c = c40;`,
  });
  expect(usesIn(folder).saved).toContain('emits main.js:2');
  expect(bellwire(folder, 'rename', 'saved', 'stored').output).toContain('in 2 places');
});
