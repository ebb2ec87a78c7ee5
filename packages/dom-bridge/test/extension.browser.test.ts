// A real extension: the page's DOM, a bridge, a content script, a runtime.Port and the background.
import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { describe, expect } from 'vitest';
import { engine, it } from '../../../test/support/browser.js';
import { blocksUnder } from '../../../test/support/manual.js';

/** Bundles the code, because a content script cannot be an ES module. */
const bundle = (code) =>
  buildSync({
    stdin: {
      contents: `import { bridge, connect, EventBus, request, respond } from './standalone.js';
        const bus = new EventBus({ retain: ['theme'] });
        ${code}`,
      resolveDir: fileURLToPath(new URL('../dist', import.meta.url)),
    },
    bundle: true,
    write: false,
  }).outputFiles[0].text;

const [IN_BACKGROUND, IN_CONTENT] = blocksUnder('links', 'A browser extension').map((code) =>
  code.replace("'tab:*'", "'*'"),
);

const BACKGROUND = `
  bus.emit('theme', { color: 'red' });
  respond(bus, 'double', (number) => number * 2);
  bus.on('job', ({ id }) => bus.emit('done', { id }));
  ${IN_BACKGROUND}
  // The browser closes the port in the same way when it stops an idle background.
  chrome.runtime.onConnect.addListener((port) => bus.once('stop', () => port.disconnect()));
  let connections = 0;
  chrome.runtime.onConnect.addListener(() => connections++ && bus.emit('theme', { color: 'blue' }));`;

const CONTENT = `
  bridge(bus, document, { events: ['theme', 'job', 'done', 'doubled', 'stop'] });
  ${IN_CONTENT}
  bus.emit('job', { id: 'early' });
  request(bus, 'double', 21).then((answer) => bus.emit('doubled', { answer }));`;

const filesFor = (url) => ({
  'background.js': bundle(BACKGROUND),
  'content.js': bundle(CONTENT),
  'manifest.json': JSON.stringify({
    manifest_version: engine === 'firefox' ? 2 : 3,
    name: 'Test',
    version: '1',
    background:
      engine === 'firefox' ? { scripts: ['background.js'] } : { service_worker: 'background.js' },
    content_scripts: [
      { matches: [`http://${new URL(url).hostname}/extended.html`], js: ['content.js'] },
    ],
  }),
});

describe.runIf(engine !== 'webkit')('an extension', () => {
  it('links its background to a content script, whose events the page can read', async ({
    install,
    site,
    tabs,
  }) => {
    const url = await site({
      'extended.html': `<script>
        window.heard = { theme: [], done: [], doubled: [] };
        for (const type in heard) {
          document.addEventListener(type, ({ detail }) => heard[type].push({ ...detail }));
        }
      </script>`,
    });
    await install(filesFor(url));
    const page = await tabs.visit(`${url}/extended.html`);
    const heard = () => page.evaluate(() => window.heard);
    await expect
      .poll(heard)
      .toEqual({ theme: [{ color: 'red' }], done: [{ id: 'early' }], doubled: [{ answer: 42 }] });

    await page.evaluate(() => bellwire.dispatch(document, 'job', { id: 'page' }));
    await expect.poll(heard).toHaveProperty('done', [{ id: 'early' }, { id: 'page' }]);

    await page.evaluate(() => bellwire.dispatch(document, 'stop'));
    await expect.poll(heard).toHaveProperty('theme', [{ color: 'red' }, { color: 'blue' }]);

    // Add a bus in the page itself. The stamps (metadata) on its DOM events belong to the page's
    // world, not to the content script's isolated world.
    await page.evaluate(() => {
      const bus = new bellwire.EventBus({ onError });
      bus.on('done', ({ id }) => calls.push(id));
      bellwire.bridge(bus, document, { events: ['job', 'done'] });
      bus.emit('job', { id: 'bus' });
    });
    await expect.poll(() => page.evaluate(() => [calls, errors])).toEqual([['bus'], []]);
  });
});
