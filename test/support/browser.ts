import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { serveStatic } from '../../examples/static-server.js';
import { chromiumPath, launchChromium } from '../../scripts/chromium.js';

export const WIDTHS = [375, 1100];

const built = fileURLToPath(new URL('../../packages/dom-bridge/dist', import.meta.url));

/** Gives a page the globals `bellwire`, and `calls` and `errors` for a test to log to. */
const PRELUDE = `<!doctype html><meta charset="utf-8"><script type="module">
  import * as bellwire from '/bellwire/standalone.js';
  const errors = [];
  Object.assign(window, { bellwire, calls: [], errors, onError: (error) => errors.push(error.message) });
</script>`;

/* eslint-disable no-empty-pattern -- Vitest reads what a fixture needs from this pattern */
export const it = test
  .extend({
    browser: [
      async ({}, use) => {
        const browser = await launchChromium();
        await use(browser);
        await browser.close();
      },
      { scope: 'file' },
    ],

    /** Tabs of one profile. A console error, an uncaught error or an outside request fails the test. */
    tabs: async ({ browser }, use) => {
      const context = await browser.newContext();
      const problems = [];
      context.on(
        'console',
        (message) => message.type() === 'error' && problems.push(message.text()),
      );
      context.on('weberror', (failure) => problems.push(failure.error().message));
      context.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== 'localhost') {
          problems.push(`Requested ${request.url()}`);
        }
      });
      context.setDefaultTimeout(10_000);

      const visit = async (url, width = 1100) => {
        const page = await context.newPage();
        await page.setViewportSize({ width, height: 700 });
        await page.goto(url);
        return page;
      };
      await use({ context, visit, problems });
      await context.close();
      expect(problems).toEqual([]);
    },

    /** Serves mounts on a loopback port of their own, and gives its address. */
    serve: async ({}, use) => {
      const servers = [];
      await use(async (mounts) => {
        servers.push(await serveStatic(mounts));
        return servers.at(-1).url;
      });
      await Promise.all(servers.map((server) => server.close()));
    },

    /** Serves files, by name, beside the built `/bellwire/`. Pages get the prelude. */
    site: async ({ serve }, use) => {
      const root = await mkdtemp(join(tmpdir(), 'bellwire-site-'));
      await use(async (files) => {
        const folder = await mkdtemp(join(root, 'site-'));
        for (const [name, content] of Object.entries(files)) {
          await writeFile(join(folder, name), name.endsWith('.html') ? PRELUDE + content : content);
        }
        return serve([
          { path: '/bellwire/', folder: built },
          { path: '/', folder },
        ]);
      });
      await rm(root, { recursive: true });
    },

    /** Opens some HTML in a tab. */
    open: async ({ site, tabs }, use) => {
      await use(async (html = '', width = undefined) =>
        tabs.visit(await site({ 'index.html': html }), width),
      );
    },
  })
  .skipIf(!chromiumPath);

/** Takes what a page has logged to `calls` so far. */
export const callsOf = (page) => page.evaluate(() => calls.splice(0));
