// Measures each version of the app in this folder: its size, its lines, and what it loses.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { bundle, gzippedSize } from '../size.js';

/** Each version's files, its entry first. */
const VERSIONS = {
  Bellwire: ['bellwire'],
  'mitt, nanostores, @nanostores/persistent': ['nanostores', 'mitt-in-tabs'],
  'mitt, zustand': ['zustand', 'mitt-in-tabs'],
  'mitt, zustand, Web Locks': ['zustand-locks', 'zustand', 'mitt-in-tabs'],
  'mitt, idb-keyval': ['idb-keyval', 'mitt-in-tabs'],
  'mitt, Dexie': ['dexie', 'mitt-in-tabs'],
};

const ADDS_PER_TAB = 100;
const MILLISECONDS_APART = 20;
const RELOADS = 10;

const countLines = (file) =>
  readFileSync(new URL(`${file}.ts`, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line.trim() && !/^import |^export .* from /.test(line)).length;

export function describeVersions() {
  return Promise.all(
    Object.entries(VERSIONS).map(async ([title, files]) => {
      const code = await bundle(`export * from './comparison/${files[0]}.ts';`);
      const lines = files.map(countLines).reduce((sum, each) => sum + each);
      return { title, code, lines, bytes: gzippedSize(code) };
    }),
  );
}

/** Storage, channels and locks need a real origin. */
async function serve(code) {
  const page = `<script type="module">
    window.app = await import('/app.js');
    app.subscribe((todos) => (window.todos = todos));
    app.bus.on('signed-out', () => (window.signOuts = (window.signOuts ?? 0) + 1));
  </script>`;
  const server = createServer(({ url }, response) => {
    const [type, body] = url === '/app.js' ? ['javascript', code] : ['html', page];
    response.writeHead(200, { 'content-type': `text/${type}` }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

async function addOnTheClock([name, start, count, apart]) {
  for (let index = 0; index < count; index++) {
    await new Promise((resolve) => setTimeout(resolve, start + index * apart - Date.now()));
    await globalThis.app.add(`${name} ${index}`);
  }
}

/** Calls `measure` with a function that opens the app in a new tab of a fresh profile. */
async function withApp(browser, code, measure) {
  const server = await serve(code);
  const context = await browser.newContext();
  try {
    return await measure(async () => {
      const tab = await context.newPage();
      await tab.goto(`http://127.0.0.1:${server.address().port}`);
      await tab.waitForFunction('window.todos');
      return tab;
    });
  } finally {
    await context.close();
    server.close();
  }
}

/** Two tabs add items at the same moments. Returns how many of them a third tab does not find. */
async function lostInRace(openTab) {
  const tabs = [await openTab(), await openTab()];
  // A version that did not do the job would make the comparison meaningless.
  await tabs[0].evaluate("app.add('first'); app.bus.emit('signed-out')");
  await tabs[1].waitForFunction('todos.length === 1 && window.signOuts === 1');

  const plan = [Date.now() + 500, ADDS_PER_TAB, MILLISECONDS_APART];
  await Promise.all(tabs.map((tab, name) => tab.evaluate(addOnTheClock, [name, ...plan])));
  await tabs[0].waitForTimeout(1000);
  if ((await tabs[0].evaluate('signOuts')) !== 1) throw new Error('The event has echoed');

  const stored = await (await openTab()).evaluate('todos');
  if (new Set(stored).size < stored.length) throw new Error('An item was added twice');
  return 1 + 2 * ADDS_PER_TAB - stored.length;
}

/** A page adds an item each time it unloads, where nothing can be awaited. */
async function lostOnUnload(openTab) {
  const tab = await openTab();
  for (let index = 0; index < RELOADS; index++) {
    await tab.evaluate(`addEventListener('pagehide', () => app.add('item ${index}'))`);
    await tab.reload();
    await tab.waitForFunction('window.todos');
  }
  await tab.waitForTimeout(1000);
  return RELOADS - (await (await openTab()).evaluate('todos.length'));
}

export const countLost = async (browser, code) => ({
  inRace: await withApp(browser, code, lostInRace),
  onUnload: await withApp(browser, code, lostOnUnload),
});
