import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { it } from './support/browser.js';

const JOB = `
  bridge(bus, document, { events: ['greet'] });
  document.addEventListener('greet', ({ detail }) => (document.title = detail.name));`;

const SITES = {
  'standalone.js': {
    files: ['dom-bridge/dist/standalone.js'],
    head: '<script type="module" src="main.js"></script>',
    main: `import { bindActions, bindHtml, bridge, EventBus } from './standalone.js';
      const bus = new EventBus();
      bindHtml(bus, { events: ['greet'] });
      bindActions({ bus, events: ['greet'] });`,
  },
  'bus.js beside standalone.js': {
    files: ['bus/dist/bus.js', 'dom-bridge/dist/standalone.js'],
    head: '<script type="module" src="main.js"></script>',
    main: `import { EventBus } from './bus.js';
      import { bindActions, bindHtml, bridge } from './standalone.js';
      const bus = new EventBus();
      bindHtml(bus, { events: ['greet'] });
      bindActions({ bus, events: ['greet'] });`,
  },
  'auto.js': {
    files: ['dom-bridge/dist/auto.js'],
    head: '<script src="auto.js"></script><script src="main.js"></script>',
    main: 'const { bridge, bus } = bellwire;',
  },
};

for (const [entry, { files, head, main }] of Object.entries(SITES)) {
  it(`runs from a copied ${entry}, under a strict policy`, async ({
    serve,
    tabs,
    onTestFinished,
  }) => {
    const folder = await mkdtemp(join(tmpdir(), 'bellwire-copy-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    const body =
      '<button data-emit="greet" data-payload-name="Ada" data-do="@greet -> set-text($name)">Greet</button>';
    for (const file of files) {
      await copyFile(new URL(`../packages/${file}`, import.meta.url), join(folder, basename(file)));
    }
    await writeFile(join(folder, 'index.html'), `<!doctype html>${head}${body}`);
    await writeFile(join(folder, 'main.js'), main + JOB);

    const headers = { 'content-security-policy': "default-src 'self'" };
    const page = await tabs.visit(await serve([{ path: '/', folder, headers }]));
    await page.click('button');
    expect([await page.evaluate(() => document.title), await page.innerText('button')]).toEqual([
      'Ada',
      'Ada',
    ]);
  });
}
