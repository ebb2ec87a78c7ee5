// The manual's examples that need a page, run as they are printed.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { reload } from '../examples/test/support.js';
import { callsOf, it } from './support/browser.js';
import { repository } from './support/compile.js';
import { blocksUnder } from './support/manual.js';

const NAMES =
  'bindActions, bindHtml, connect, debounce, EventBus, persist, request, respond, state';

const recipe = (heading) => {
  const [html, code] = blocksUnder('recipes', heading);
  return `${html}<script type="module">
    const { ${NAMES} } = bellwire;
    window.bus = new EventBus();
    bus.onAny(({ type, payload }) => void calls.push(\`\${type} \${JSON.stringify(payload)}\`));
    ${code}</script>`;
};

it('gives a list item its id', async ({ open }) => {
  const page = await open(recipe('How do I render a list from a `<template>`?'));
  await page.evaluate(() => {
    bellwire.bindHtml(bus, { events: ['dish:delete'] });
    bellwire.respond(bus, 'dish:delete', (question) => (window.asked = question));
    bus.emit('dishes', [{ id: 7, name: 'Tea' }]);
  });
  await page.click('button');
  expect(await page.evaluate(() => window.asked)).toEqual({ id: '7' });
});

it('autosaves the latest text, and what a reload has interrupted', async ({ site, tabs }) => {
  const saver = `<script>
    window.sent = [];
    window.saveNote = (text) => new Promise((resolve) => (sent.push(text), (window.finish = resolve)));
  </script>`;
  const page = await tabs.visit(
    await site({ 'index.html': recipe('How do I autosave a field?') + saver }),
  );
  const expectSent = (texts) => expect.poll(() => page.evaluate(() => window.sent)).toEqual(texts);
  await page.press('textarea', 'a');
  await expectSent(['a']);
  await page.keyboard.type('bc');
  await page.evaluate(() => window.finish());
  await expectSent(['a', 'abc']);
  await page.keyboard.type('d');
  await reload(page);
  await expectSent(['abcd']);
});

it("gives a dialog's answer to a module, and none on Escape", async ({ open }) => {
  const page = await open(recipe("How does a module get a dialog's answer?"));
  const endings = [
    () => page.click('[value=no]'),
    () => page.keyboard.press('Escape'),
    () => page.click('[value=yes]'),
  ];
  for (const end of endings) {
    await page.click('[data-do]');
    await expect.poll(() => page.count('dialog[open]')).toBe(1);
    await end();
    await expect.poll(() => page.count('dialog[open]')).toBe(0);
  }
  expect((await callsOf(page)).toSorted()).toEqual([
    'cart:clear undefined',
    'cart:confirm {"answer":"no"}',
    'cart:confirm {"answer":"yes"}',
  ]);
});

it('deletes a row only once the user has confirmed', async ({ open }) => {
  const page = await open(recipe('How do I confirm before deleting a row?'));
  const rows = [];
  for (const end of [() => page.keyboard.press('Escape'), () => page.click('[value=yes]')]) {
    await page.click('li button');
    await expect.poll(() => page.count('dialog[open]')).toBe(1);
    await end();
    await expect.poll(() => page.count('[aria-busy]')).toBe(0);
    rows.push(await page.count('li'));
  }
  expect(rows).toEqual([1, 0]);
});

it('shows a toast on the next page, and on no other', async ({ site, tabs }) => {
  const url = await site({ 'index.html': recipe('How do I show a toast on the next page?') });
  const page = await tabs.visit(url);
  await page.evaluate(() => bus.emit('toast:next', '<b>Booked</b>'));
  const shown = [await page.innerText('p')];
  for (const search of ['?next', '?again']) {
    await page.goto(`${url}/${search}`);
    shown.push(await page.innerText('p'));
  }
  expect(shown).toEqual(['', '<b>Booked</b>', '']);
});

it('renders a keyed list, whose rows keep their focus', async ({ open }) => {
  const page = await open(recipe('How do I render a list from a `<template>`?'));
  const show = (ids) =>
    page.evaluate(
      (ids) =>
        bus.emit(
          'dishes',
          ids.map((id) => ({ id, name: `<i>${id}` })),
        ),
      ids,
    );
  await show([1, 2, 3]);
  await page.focus('[data-payload-id="2"]');
  await show([4, 2, 5, 3]);
  expect(await page.visibleTexts('li span')).toEqual(['<i>4', '<i>2', '<i>5', '<i>3']);
  expect(await page.evaluate(() => document.activeElement.dataset.payloadId)).toBe('2');
});

it('gets a number from a form', async ({ open }) => {
  const page = await open(recipe('How do I get a number from a form, with no schema library?'));
  await page.press('input', 'Enter');
  await expect.poll(() => page.innerText('output')).toBe('Enter a whole number of seats.');
  await page.keyboard.type('04\n');
  expect((await callsOf(page)).filter((call) => call.startsWith('table:booked'))).toEqual([
    'table:booked {"seats":4}',
  ]);
});

it('makes a smaller file to copy', async ({ browser, site, tabs }) => {
  const [command] = blocksUnder('install', 'One copied file').slice(-1);
  const cwd = join(repository, 'examples');
  execFileSync('sh', ['-ec', command.replace('/path/to/my-site', browser.folder)], {
    cwd,
    stdio: 'ignore',
  });
  const small = readFileSync(join(browser.folder, 'standalone.js'));
  const whole = readFileSync(join(repository, 'packages/dom-bridge/dist/standalone.js'));
  expect(gzipSync(small).length / gzipSync(whole).length).toBeLessThan(0.5);

  const url = await site({
    'small.js': small,
    'index.html': `<button data-emit="save">Save</button><script type="module">
      import { bindHtml, EventBus } from './small.js';
      const bus = new EventBus();
      bindHtml(bus, { events: ['save'] });
      bus.on('save', () => calls.push('saved'));
    </script>`,
  });
  const page = await tabs.visit(url);
  await page.click('button');
  expect(await callsOf(page)).toEqual(['saved']);
});

it('asks a worker', async ({ site, tabs }) => {
  const [main, worker] = blocksUnder('request', 'Asking a worker').map(
    (code) => `import { ${NAMES} } from '/bellwire/standalone.js';\n${code}`,
  );
  const url = await site({
    'main.js': main.replace('console.log', 'calls.push'),
    'worker.js': worker,
    'index.html': '<script type="module" src="main.js"></script>',
  });
  const page = await tabs.visit(url);
  await expect.poll(() => callsOf(page)).toEqual([['tea']]);
});

it('elects one leader among tabs, and another when that one closes', async ({ site, tabs }) => {
  const [sample] = blocksUnder('faq', 'How do I elect one leader among tabs?');
  const url = await site({
    'index.html': `<script type="module">
      const { ${NAMES} } = bellwire;
      window.bus = new EventBus({ retain: ['price'] });
      const openPriceFeed = (publish) => (calls.push('leads'), publish(location.search));
      ${sample}</script>`,
  });
  const priceIn = (page) => expect.poll(() => page.evaluate(() => bus.latest('price')));
  const first = await tabs.visit(`${url}/?first`);
  await priceIn(first).toBe('?first');
  const second = await tabs.visit(`${url}/?second`);
  await priceIn(second).toBe('?first');
  expect([await callsOf(first), await callsOf(second)]).toEqual([['leads'], []]);

  await first.close();
  await priceIn(second).toBe('?second');
});

it('loads a module on first use', async ({ site, tabs }) => {
  const samples = blocksUnder('basics', 'When the listener comes later than the event');
  const [main, chart] = samples.slice(-2);
  const url = await site({
    'bus.js': 'export const bus = new bellwire.EventBus();',
    'main.js': main.replace('@bellwire/bus', '/bellwire/standalone.js'),
    'chart.js': chart.replace('console.log', 'calls.push'),
    'index.html': '<script type="module" src="main.js"></script>',
  });
  const page = await tabs.visit(url);
  await expect.poll(() => callsOf(page)).toEqual(['Drawing chart', 7]);
});

it('signs out in every tab, and lets no held event store data afterwards', async ({
  site,
  tabs,
}) => {
  const url = await site({
    'index.html': `<b data-do="@name -> set-text($)"></b><script type="module">
      const { bindActions, EventBus, hold, persist, state } = bellwire;
      window.bus = new EventBus({ onError: (error, { type }) => errors.push(type) });
      bindActions({ bus, events: ['name'] });
      window.user = state(bus, 'name', 'Guest');
      persist(bus, 'app', { events: ['name'] });
      const load = () => {};
      const stopHolding = hold(bus, 'chart:*', { load });
      window.signOut = () => (stopHolding(), bus.forget());</script>`,
  });
  const pages = [await tabs.visit(url), await tabs.visit(url)];
  const expectName = async (name) => {
    for (const page of pages) await expect.poll(() => page.innerText('b')).toBe(name);
  };
  await pages[0].evaluate(() => (user.set('Ada'), bus.emit('chart:open', 'Ada')));
  await expectName('Ada');

  await pages[0].evaluate(() => {
    signOut();
    bus.on('chart:open', user.set);
  });
  await expectName('Guest');
  expect(await pages[0].evaluate(() => errors)).toEqual(['chart:open']);
  expect(await pages[1].evaluate(() => JSON.stringify(localStorage))).not.toContain('Ada');
});
