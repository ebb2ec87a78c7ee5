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
