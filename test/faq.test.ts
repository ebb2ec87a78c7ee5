// The answers in docs/faq.md that need no browser, run as they are printed.
import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { expect, it } from 'vitest';
import { EventBus } from '../packages/bus/dist/index.js';
import { bridge, listen } from '../packages/dom-bridge/dist/index.js';
import { createProgram, errorsOf, repository, RESOLUTIONS } from './support/compile.js';
import { blocksUnder } from './support/manual.js';

const examples = join(repository, 'examples');

/** Runs a sample with these variables in scope, and returns the value of `result`. */
const run = (code, scope, result) =>
  compileFunction(`${code}\nreturn ${result};`, Object.keys(scope))(...Object.values(scope));

it('merges the event map of several modules', () => {
  const texts = {
    'bus.ts': blocksUnder('basics', 'One bus, in a module of its own')[0],
    'chat.ts': blocksUnder('faq', 'Can several modules each add to the event map?')[0],
    'other.ts': `import { bus } from './bus.js';
      bus.emit('chat:message', { text: 'Hello' });
      bus.emit('chat:message', { text: 1 });`,
  };
  const files = Object.entries(texts).map(([name, text]) => [join(examples, name), text]);
  expect(errorsOf(createProgram([], RESOLUTIONS.Bundler, new Map(files)))).toEqual([
    "examples/other.ts:3: Type 'number' is not assignable to type 'string'.",
  ]);
});

it('shares a bus between two bundles on globalThis', () => {
  const sample = blocksUnder('components', 'Micro-frontends')[1];
  const { window } = new JSDOM('', { runScripts: 'outside-only' });
  const load = (code) => {
    const contents = `import { EventBus } from '@bellwire/bus';
      ${sample}
${code}`;
    const options = { bundle: true, write: false, tsconfigRaw: {} };
    window.eval(
      buildSync({ stdin: { contents, resolveDir: examples }, ...options }).outputFiles[0].text,
    );
  };
  const heard = (window.heard = []);

  load(`bus.on('cart:add', (id) => heard.push(id)); bus.emit('auth:user', 'Ada');`);
  load(`bus.on('auth:user', (name) => heard.push(name)); bus.emit('cart:add', 'a1');`);
  expect(heard).toEqual(['Ada', 'a1']);
});

it('forwards a subclass of Event, whose fields a bridge does not read', () => {
  const { document, Event, CustomEvent } = new JSDOM().window;
  const [bus, bridged] = [0, 1].map(() => new EventBus({ retain: ['colour:picked'] }));
  bridge(bridged, document, { events: ['colour:picked'] });
  const [sample] = blocksUnder('faq', 'Can I use my own subclasses of `Event`?');
  const event = run(sample, { bus, listen, document, Event }, "new ColourEvent('red')");

  document.body.dispatchEvent(event);
  expect(bus.latest('colour:picked')).toBe(event);
  expect([bridged.hasLatest('colour:picked'), bridged.latest('colour:picked')]).toEqual([
    true,
    undefined,
  ]);

  document.dispatchEvent(new (class extends CustomEvent {})('colour:picked', { detail: 'blue' }));
  expect(bridged.latest('colour:picked')).toBe('blue');
});

it('lets a listener veto', () => {
  const [sample] = blocksUnder('faq', 'How can a listener veto an action?');
  const mayClose = run(sample, { bus: new EventBus() }, 'mayClose');
  expect([mayClose(true), mayClose(false)]).toEqual([false, true]);
});

it('compiles for an ES5 target with skipLibCheck, and not without', () => {
  const code = "import { EventBus } from '@bellwire/bus'; new EventBus().emit('ping');";
  const errorsWith = (skipLibCheck) => {
    const options = {
      ...RESOLUTIONS.Bundler,
      target: 'ES5',
      lib: ['ES2022', 'DOM'],
      skipDefaultLibCheck: true,
      skipLibCheck,
    };
    return errorsOf(createProgram([], options, new Map([[join(examples, 'user.ts'), code]])));
  };
  expect(errorsWith(false)).toContainEqual(expect.stringContaining('Private identifiers are only'));
  expect(errorsWith(true)).toEqual([]);
});
