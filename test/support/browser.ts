import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { serveStatic } from '../../examples/static-server.js';
import { launchWithPlaywright } from './drivers/playwright.js';
import { superviseProcesses } from '../../scripts/processes.js';
import { launchWebKit } from './drivers/webkit.js';
import { waitForChannels } from './in-page.js';
import { createPage, HEIGHT } from './page.js';

/** `chromium`, `firefox` or `webkit`: each has a Vitest project of its own. */
export const engine = process.env.TESTED_ENGINE;

const usedOrigins = new Set();

export const WIDTHS = [375, 1100];

const folderAt = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Set `BELLWIRE_DIST` to run the tests against another build, such as the last release. */
const built = process.env.BELLWIRE_DIST ?? folderAt('packages/dom-bridge/dist');

/** Gives a page the globals `bellwire`, and `calls` and `errors` for a test to log to. */
const PRELUDE = `<!doctype html><meta charset="utf-8"><script type="module">
  import * as bellwire from '/bellwire/standalone.js';
  const errors = [];
  Object.assign(window, { bellwire, calls: [], errors, onError: (error) => errors.push(error.message) });
</script>`;

/* eslint-disable no-empty-pattern -- Vitest reads what a fixture needs from this pattern */
export const it = test.extend({
  browser: [
    async ({}, use) => {
      const processes = superviseProcesses();
      const problems = [];
      const report = (problem) => problems.push(problem);
      try {
        const browser = await (engine === 'webkit'
          ? launchWebKit(processes, report)
          : launchWithPlaywright(engine, processes, report));
        await use({ ...browser, folder: processes.folder, problems, spareTabs: [] });
        await browser.close();
      } finally {
        await processes.end();
      }
    },
    { scope: 'worker' },
  ],

  /** Each call serves its mounts on a new loopback port, and so from a separate origin. */
  serve: async ({ browser }, use) => {
    const servers = [];
    await use(async (mounts) => {
      // A port that the system hands out again would bring an earlier test's storage with it.
      do servers.push(await serveStatic(browser.prepareMounts(mounts)));
      while (usedOrigins.size === usedOrigins.add(servers.at(-1).url).size);
      return servers.at(-1).url;
    });
    await Promise.all(servers.map((server) => server.close()));
  },

  /**
   * Opens tabs. A console error, an uncaught error or an external request fails the test, unless
   * the test collects it with `takeProblems`. The fixture depends on `serve` only so that the
   * servers outlive the pages.
   */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tabs: async ({ browser, serve, task }, use) => {
    const opened = [];
    const takeProblems = async () => {
      for (const tab of opened) await tab.readConsole();
      return browser.problems.splice(0);
    };
    const visit = async (url, width = 1100) => {
      const tab = browser.spareTabs.pop() ?? (await browser.openTab());
      opened.push(tab);
      await tab.resize(width, HEIGHT);
      await tab.goto(url);
      const page = createPage(tab);
      await page.evaluate(waitForChannels);
      const close = () => opened.splice(opened.indexOf(tab), 1)[0].close();
      return { ...page, close };
    };
    await use({ visit, takeProblems });

    const problems = await takeProblems();
    // Opening a tab takes longer than most tests, so reuse a passing test's tab if it had only one.
    if (opened.length === 1 && task.result?.state !== 'fail') {
      await opened[0].goto('about:blank');
      await opened[0].input([['move', 1, 1]]);
      browser.spareTabs.push(opened.pop());
    }
    for (const tab of opened) await tab.close();
    browser.problems.length = 0;
    expect(problems).toEqual([]);
  },

  /**
   * Serves `files` (names mapped to contents) alongside the built `/bellwire/` and
   * `/node_modules/`. HTML files get `PRELUDE` prepended, unless `headers` is given. If a file's
   * content is a promise, the server holds the file back until that resolves.
   */
  site: async ({ browser, serve }, use) => {
    await use(async (files, headers = undefined) => {
      const folder = await mkdtemp(join(browser.folder, 'site-'));
      const written = new Map();
      for (const [name, content] of Object.entries(files)) {
        const prelude = name.endsWith('.html') && !headers ? PRELUDE : '';
        const write = async () =>
          writeFile(join(folder, name), prelude ? prelude + (await content) : await content);
        written.set(join(folder, name), write());
        if (!(content instanceof Promise)) await written.get(join(folder, name));
      }
      return serve([
        { path: '/bellwire/', folder: built },
        { path: '/inspector/', folder: folderAt('packages/inspector/dist') },
        { path: '/node_modules/', folder: folderAt('node_modules') },
        { path: '/', folder, headers, toPage: (path) => written.get(path) },
      ]);
    });
  },

  /** Installs `files` as an unpacked extension until the test ends. Not supported in WebKit. */
  install: async ({ browser }, use) => {
    const removers = [];
    await use(async (files) => {
      const folder = await mkdtemp(join(browser.folder, 'extension-'));
      for (const [name, content] of Object.entries(files)) {
        await writeFile(join(folder, name), content);
      }
      removers.push(await browser.installExtension(folder));
    });
    for (const remove of removers) await remove();
  },

  /** Opens some HTML in a tab. */
  open: async ({ site, tabs }, use) => {
    await use(async (html = '', width = undefined) =>
      tabs.visit(await site({ 'index.html': html }), width),
    );
  },
});

/** Returns and clears what a page has logged to `calls` so far. */
export const callsOf = (page) => page.evaluate(() => calls.splice(0));
