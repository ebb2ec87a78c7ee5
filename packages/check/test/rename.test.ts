import fs, { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createProgram, errorsOf, RESOLUTIONS } from '../../../test/support/compile.js';
import {
  bellwire,
  BUS,
  contentsOf,
  createProject,
  createSite,
  kindsIn,
  typedBus,
} from './support.js';

/** In each text, § is a place to rename, and ¤ has the old name for another purpose. */
const fill = (files, name, old) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      path,
      text.replaceAll('§', name).replaceAll('¤', old),
    ]),
  );

const compile = (folder) =>
  errorsOf(
    createProgram(
      Object.keys(contentsOf(folder))
        .filter((name) => /\.tsx?$/.test(name))
        .map((name) => join(folder, name)),
      RESOLUTIONS.Bundler,
    ),
  );

const leftIn = (output) =>
  output
    .split('Left for you:\n')[1]
    .split('\n')
    .filter((line) => /^\S/.test(line));

it('renames an event in the map, types, calls, options and rules, and nothing else', () => {
  const files = {
    'bus.ts': `import { EventBus } from '@bellwire/bus';
      export interface Events { "§": { id: string }; '¤ed': void } // ¤ stays in a comment
      export const bus = new EventBus<Events>({ retain: ['§'], initial: { '§': { id: '' } } });
      export const ADD = \`§\`;`,
    'main.tsx': `import { hold, type BusEvent } from '@bellwire/bus';
      import { bindHtml, type DomEvents } from '@bellwire/dom-bridge'; import { bindActions } from '@bellwire/dom-bridge/actions';
      import { ADD, bus, type Events } from './bus';
      bindHtml(bus, { events: { '§': true } }); bindActions({ bus, events: ['§'] }); hold(bus, '§');
      const send = <Name extends keyof Events>(name: Name, payload: Events[Name]) => name === '§' || bus.emit(name, payload);
      send('§', { id: '¤'.trim() }); send('¤ed', undefined); bus.on<'§'>('§', () => {}); bus.on(ADD, () => {});
      export type Types = [Events['§'], Pick<Events, '§' | '¤ed'>, BusEvent<Events, '§'>, Extract<BusEvent<Events>, { type: '§' }>];
      bus.onAny('cart:*', (event) => { switch (event.type) { case '§': return event.payload.id; } });
      bus.onAny(({ type }) => type !== '§');
      export const labels: Record<keyof Events, string> = { '§': 'Add', '¤ed': 'Added' };
      export const last: Partial<Events> = { '§': { id: labels['§'] } };
      export const names: (keyof Events)[] = ['§'];
      declare global { interface DocumentEventMap extends DomEvents<Events> {} }
      document.addEventListener('§', ({ detail }) => detail.id);
      export const button = <a data-emit="click -&gt; §" className="¤" />;
      interface SocketEvents { '¤': number }
      declare const socket: { emit(name: keyof SocketEvents): void };
      socket.emit('¤');`,
    'index.html': `<p>¤</p>\r\n<a data-emit="¤ -&gt; §;\r\n dblclick -> §" data-do='@§ -> add-class(¤)'></a><a data-emit=§></a>`,
  };
  // The payload's `'¤'.trim()` is a string whose use cannot be told.
  const folder = createProject(fill(files, 'cart:add', 'cart:add'));
  expect(compile(folder)).toEqual([]);
  const before = contentsOf(folder);
  const dryRun = bellwire(folder, 'rename', 'cart:add', 'cart:put', '--dry-run');
  expect(dryRun.output).toContain('Would rename "cart:add" to "cart:put" in 27 places in 3 files.');
  expect(contentsOf(folder)).toEqual(before);

  const { output, status } = bellwire(folder, 'rename', 'cart:add', 'cart:put');
  expect(contentsOf(folder)).toEqual(fill(files, 'cart:put', 'cart:add'));
  expect([status, ...leftIn(output)]).toEqual([
    1,
    expect.stringMatching(/^main\.tsx:6:\d+ "cart:add" cannot be followed here/),
  ]);
  expect(compile(folder)).toEqual([]);
  expect(kindsIn(folder)).toEqual([]);
});

it('adds quotes to a key that needs them, and keeps a variable of the same name', () => {
  const folder = createProject({
    'main.ts': `import { EventBus } from "@bellwire/bus";
interface Events { count: number }
const count = 0;
const initial: Partial<Events> = { count };
const bus = new EventBus<Events>({ initial });
bus.on("count", () => initial.count ?? initial?.count ?? ({ count: 1 }).count);`,
  });
  expect(bellwire(folder, 'rename', 'count', 'guest:count').status).toBe(0);
  expect(contentsOf(folder)['main.ts']).toBe(`import { EventBus } from "@bellwire/bus";
interface Events { "guest:count": number }
const count = 0;
const initial: Partial<Events> = { "guest:count": count };
const bus = new EventBus<Events>({ initial });
bus.on("guest:count", () => initial["guest:count"] ?? initial?.["guest:count"] ?? ({ count: 1 }).count);`);
  expect(compile(folder)).toEqual([]);
});

it("keeps each file's encoding, line ends and mode, and renames in tests and JSDoc", () => {
  const filesWith = (name) => {
    const page = `<script src="auto.js"></script>\r\n<p>Café</p><a data-emit="${name}">`;
    return {
      'mark.html': `\uFEFF${page}`,
      'latin.html': Buffer.from(page, 'latin1'),
      'big.html': Buffer.from(`\uFEFF${page}🙂`, 'utf16le').swap16(),
      'a.test.js': `#!/usr/bin/env node\nimport { EventBus } from './standalone.js'; // 🙂
        /** @typedef {{ '${name}': number }} Events */ /** @type {EventBus<Events>} */ const bus = new EventBus();
        /** @param {Events['${name}']} payload */ const send = (payload) => bus.emit('${name}', payload);`,
    };
  };
  const folder = createSite(filesWith('save'));
  chmodSync(join(folder, 'a.test.js'), 0o755);
  expect(bellwire(folder, 'rename', 'save', 'note:save').status).toBe(0);
  expect(contentsOf(folder)).toEqual(contentsOf(createSite(filesWith('note:save'))));
  expect(statSync(join(folder, 'a.test.js')).mode & 0o777).toBe(0o755);
});

it('says what work is left, and where', () => {
  const folder = createProject({
    'main.js': `${BUS} import { connect } from '@bellwire/bus/channel'; import { persist } from '@bellwire/bus/state';
      const ADD = 'cart:add'; bus.emit(ADD); bus.emit(ADD + ':done');
      bus.onAny(['cart:*', 'basket:*', 'user:*'], () => {});
      persist(bus, 'key', { events: ['cart:add'] });
      connect(bus, 'tabs', { events: ['*'] });
      const emit = (action) => bus.emit(\`cart:\${action}\`); emit('add');
      document.body.innerHTML = '<a data-emit="cart:add"></a><a data-emit="cart:added"></a>';`,
    'App.vue': `<a @click="bus.emit('cart:add')">`,
    'index.html': '<a data-emit="cart&#58;add">',
  });
  const { status, output } = bellwire(folder, 'rename', 'cart:add', 'basket:add');
  expect(status).toBe(1);
  expect(leftIn(output).map((line) => line.replace(/:\d+ /, ' '))).toEqual([
    'App.vue:1 "cart:add" cannot be followed here. Change it if it is the event.',
    'index.html:1 "cart:add" is computed here, escaped, or declared in a library.',
    'main.js:3 "cart:add:done" is made from the same constant, so it changes too.',
    'main.js:4 "cart:*" matched "cart:add", and does not match "basket:add".',
    'main.js:4 "basket:*" did not match "cart:add", and matches "basket:add".',
    'main.js:5 "cart:add" is stored. What users have stored under it will not be loaded as "basket:add".',
    'main.js:6 "cart:add" crosses a link (connect). The other side must use "basket:add" too, and pages that are open do not.',
    'main.js:7 "cart:add" is computed here, escaped, or declared in a library.',
    'main.js:8 "cart:add" cannot be followed here. Change it if it is the event.',
  ]);
});

it('refuses a missing, ambiguous, taken or invalid name, and changes nothing', () => {
  const folder = createProject({
    'one.ts': typedBus('saved: string; both: string; other: void'),
    'two.ts': typedBus('both: number'),
  });
  const before = contentsOf(folder);
  for (const [old, name, message] of [
    ['savd', 'new', 'There is no event "savd". Did you mean "saved"?'],
    ['both', 'new', 'different payload types at one.ts:3:42 and two.ts:3:27'],
    ['saved', 'other', '"other" is taken, by the event at one.ts:3:56.'],
    ...['', 'a b', 'a*', "it's", 'a;b', '@a', '${a}', 'a->b'].map((invalid) => [
      'saved',
      invalid,
      'is not a valid new name',
    ]),
  ]) {
    expect(bellwire(folder, 'rename', old, name)).toEqual({
      status: 2,
      output: '',
      errors: expect.stringContaining(message),
    });
  }
  expect(contentsOf(folder)).toEqual(before);
});

it.each([
  ['writeFileSync', 'No file was changed.', 'old'],
  ['renameSync', 'These files have the new name: a.js. These still have the old one: b.js.', 'new'],
])('says which files have changed when %s fails', (step, outcome, nameInFirst) => {
  const codeWith = (name) => `${BUS} bus.emit('${name}');`;
  const folder = createProject({ 'a.js': codeWith('old'), 'b.js': codeWith('old') });
  const real = fs[step];
  const spy = vi.spyOn(fs, step).mockImplementation((path, ...rest) => {
    if (path.includes('b.js')) throw new Error(`ENOSPC: no space left on device, write`);
    return real(path, ...rest);
  });
  onTestFinished(() => spy.mockRestore());

  expect(bellwire(folder, 'rename', 'old', 'new')).toMatchObject({
    status: 2,
    errors: `bellwire: Cannot write b.js: no space left on device. ${outcome}`,
  });
  expect(contentsOf(folder)).toEqual({ 'a.js': codeWith(nameInFirst), 'b.js': codeWith('old') });
});

it('lists the code that depends on the name without spelling it as the event', () => {
  const folder = createProject({
    'main.ts': `${typedBus('save: void; other: void')}
      const KEY = 'save'; bus.emit(KEY); console.log(KEY); fetch('/api/' + KEY);
      function setMode(mode: keyof Events) { document.body.className = mode; bus.emit(mode); } setMode('save');
      const labels = { save: 'Saved' }; bus.onAny(({ type }) => labels[type]);
      bus.onAny((event) => event.type.startsWith('sa'));
      type Handlers = { [Name in keyof Events as \`on\${Name}\`]: () => void };
      new Set<string>().has('save'); document.querySelector('[data-emit*="save"]');
      const counts = { save: 1 } satisfies Partial<Record<keyof Events, number>>; counts.save;`,
    'style.css': '.save, [data-emit="save"] {}',
    'page.md': 'To save, write `data-emit="save"`.\n<a data-emit="save">',
  });
  const { output } = bellwire(folder, 'rename', 'save', 'store');
  expect(leftIn(output).map((line) => line.replace(/:\d+ /, ' '))).toEqual([
    `main.ts:5 This is the same string as the event's name, so it becomes "store" too.`,
    `main.ts:6 This is the same string as the event's name, so it becomes "store" too.`,
    "main.ts:7 This key is looked up by the event's name.",
    'main.ts:8 This test gives another result for "store" than for "save".',
    'main.ts:9 These keys are made from the names, so one of them changes.',
    ...['main.ts:10', 'main.ts:10', 'page.md:2', 'style.css:1'].map(
      (place) => `${place} "save" cannot be followed here. Change it if it is the event.`,
    ),
  ]);
  expect(contentsOf(folder)['main.ts']).toMatch(/\{ store: 1 \} .* counts\.store;$/);
});
