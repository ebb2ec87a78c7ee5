// The manual's examples that need a page, run as they are printed.
import { expect } from 'vitest';
import { callsOf, it } from './support/browser.js';
import { blocksUnder } from './support/manual.js';

const NAMES = 'bindActions, bindHtml, connect, EventBus, request, respond';

const recipe = (heading) => {
  const [html, code] = blocksUnder('recipes', heading);
  return `${html}<script type="module">
    const { ${NAMES} } = bellwire;
    window.bus = new EventBus();
    bus.onAny(({ type, payload }) => void calls.push(\`\${type} \${JSON.stringify(payload)}\`));
    ${code}</script>`;
};

it('gives a list item its id', async ({ open }) => {
  const page = await open(recipe('How does a button in a list say which item it is for?'));
  await page.evaluate(() => {
    for (const id of [7, 8]) bus.emit('order:new', { id, dish: '<i>tea</i>' });
    calls.length = 0;
  });
  await page.click('li:last-child button');
  expect(await page.visibleTexts('li span')).toEqual(['<i>tea</i>', '<i>tea</i>']);
  expect((await callsOf(page)).toSorted()).toEqual(['order:serve {"id":"8"}', 'order:served 8']);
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
  const [sample] = blocksUnder('state', 'Signing out, and deleting stored data');
  const url = await site({
    'index.html': `<b data-do="@name -> set-text($)"></b><script type="module">
      const { bindActions, EventBus, hold, persist, state } = bellwire;
      window.bus = new EventBus({ onError: (error, { type }) => errors.push(type) });
      bindActions({ bus, events: ['name'] });
      window.user = state(bus, 'name', 'Guest');
      persist(bus, 'app', { events: ['name'] });
      const load = () => {};
      ${sample}
      window.signOut = signOut;</script>`,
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
