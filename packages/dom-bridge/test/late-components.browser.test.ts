// Custom elements and separately built bundles that arrive late.
import { buildSync } from 'esbuild';
import { describe, expect } from 'vitest';
import { it } from '../../../test/support/browser.js';
import { repository } from '../../../test/support/compile.js';
import { blocksUnder } from '../../../test/support/manual.js';
import { bundleThirdRelease } from '../../../test/support/third-release.js';

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: `${repository}/examples` },
    bundle: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  }).outputFiles[0].text;

const [, LIT, PLAIN] = blocksUnder('components', 'Giving values to custom elements');
const LIT_PARTS = `import * as context from '@lit/context'; window.lit = context;`;

const PAGE = `<main></main><script type="module">
  import './elements.js';
  import { trace } from '/inspector/inspector.js';
  window.trace = trace;
  window.bus = new bellwire.EventBus({ onError, retain: ['auth:user'] });
  window.start = () => bellwire.provide(bus, document, { events: ['auth:user'] });
  window.add = (parent) => (window.element = parent.appendChild(document.createElement('user-name')));
  window.shown = () => (element.shadowRoot ?? element).textContent;
  bus.emit('auth:user', { name: 'Ada' });
</script>`;

describe.for([
  ['a Lit element', LIT],
  ['an element with no library', PLAIN],
])('%s', ([, code]) => {
  const elements = bundle(code + LIT_PARTS);
  async function openPage(site, tabs) {
    const page = await tabs.visit(await site({ 'index.html': PAGE, 'elements.js': elements }));
    const expectAfter = async (act, text) => {
      await page.evaluate(act);
      await expect.poll(() => page.evaluate(() => shown())).toBe(text);
    };
    return { page, expectAfter };
  }

  it('gets the user when it is added late or moved, and through a sign-out', async ({
    site,
    tabs,
  }) => {
    const { page, expectAfter } = await openPage(site, tabs);
    await expectAfter(() => void (start(), add(document.body)), 'Ada');
    await expectAfter(() => {
      document.querySelector('main').attachShadow({ mode: 'closed' }).append(element);
      bus.emit('auth:user', { name: 'Bob' });
    }, 'Bob');
    await expectAfter(() => bus.forget(), 'Guest');
    expect(await page.evaluate(() => [bus.listenerCount(), errors])).toEqual([1, []]);
  });

  it('follows the nearest provider, and one that starts late', async ({ site, tabs }) => {
    const { page, expectAfter } = await openPage(site, tabs);
    await expectAfter(() => {
      new lit.ContextRoot().attach(document.body);
      window.host = document.createElement('div');
      document.querySelector('main').attachShadow({ mode: 'open' }).append(host);
      add(host);
      start();
    }, 'Ada');
    await expectAfter(() => {
      const initialValue = { name: 'Nearer' };
      new lit.ContextProvider(host, { context: 'auth:user', initialValue }).hostConnected();
      bus.emit('auth:user', { name: 'Bob' });
    }, 'Nearer');
    expect(await page.evaluate(() => bus.listenerCount())).toBe(0);
    await expectAfter(() => document.body.append(element), 'Bob');
  });

  it('is collected once it has been removed', async ({ site, tabs }) => {
    const { page } = await openPage(site, tabs);
    await page.evaluate(async () => {
      start();
      const all = Array.from({ length: 50 }, () => add(document.querySelector('main')));
      await new Promise(requestAnimationFrame);
      window.references = all.map((each) => (each.remove(), new WeakRef(each)));
      window.element = undefined;
    });
    const countAlive = async () => {
      await page.collectGarbage();
      return page.evaluate(() => references.filter((each) => each.deref()).length);
    };
    // An engine may keep the last few on its stack.
    await expect.poll(countAlive).toBeLessThan(5);
  });
});

const COPY = bundle(
  `export { EventBus } from '@bellwire/bus'; export { bridge } from '@bellwire/dom-bridge';`,
);

const SHELL = `<script type="module">
  window.heard = {};
  window.load = async (name, file, queue) => {
    const { bridge, EventBus } = await import('./' + file);
    const bus = (window[name] = new EventBus({ onError }));
    bridge(bus, window, { events: ['cart:add'], ...(queue && { queue: ['cart:add'] }) });
    bus.on('cart:add', (id) => (heard[name] ??= []).push(id));
  };
</script>`;

it.for(['before', 'after'])(
  'gives two senders’ events to a bundle that starts %s them, beside the third release',
  async (order, { site, tabs }) => {
    const files = { 'a.js': COPY, 'b.js': COPY, 'c.js': COPY, 'old.js': bundleThirdRelease() };
    const page = await tabs.visit(await site({ ...files, 'index.html': SHELL }));
    const outcome = await page.evaluate(async (order) => {
      if (order === 'before') await load('cart', 'c.js');
      await load('old', 'old.js');
      await load('search', 'a.js', true);
      search.emit('cart:add', 's1');
      await load('list', 'b.js', true);
      list.emit('cart:add', 'l1');
      search.emit('cart:add', 's2');
      await load('lateOld', 'old.js');
      if (order === 'after') await load('cart', 'c.js');
      list.emit('cart:add', 'l2');
      return { heard, errors };
    }, order);
    const from = (sender) => outcome.heard.cart.filter((id) => id[0] === sender);
    expect([from('s'), from('l'), outcome.errors]).toEqual([['s1', 's2'], ['l1', 'l2'], []]);
    expect(outcome.heard).toMatchObject({
      old: ['s1', 'l1', 's2', 'l2'],
      lateOld: ['l2'],
      list: ['l1', 's2', 'l2'],
    });
  },
);

it('shows a consumer and a waiting event in the inspector', async ({ site, tabs }) => {
  const page = await tabs.visit(await site({ 'index.html': PAGE, 'elements.js': bundle(PLAIN) }));
  const outcome = await page.evaluate(async () => {
    start();
    add(document.body);
    const recording = trace(bus);
    add(document.body);
    bellwire.bridge(bus, window, { events: ['cart:add'], queue: ['cart:add'] });
    bus.emit('cart:add');
    const states = [recording.events[0].held];
    bellwire.bridge(new bellwire.EventBus(), window, { events: ['cart:add'] });
    await null;
    const listeners = recording.listeners().map(({ name, site }) => [name, site].join(' ').trim());
    return { listeners, states: [...states, recording.events[0].held] };
  });
  expect(outcome).toEqual({
    listeners: ['provide to <user-name>', 'provide <user-name>'],
    states: ['waiting', 'released'],
  });
});
