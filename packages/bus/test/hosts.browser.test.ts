// Tests a shared or service worker that links to each of its pages.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { engine, it } from '../../../test/support/browser.js';
import { repository } from '../../../test/support/compile.js';
import { makeGarbage } from '../../../test/support/in-page.js';
import { ANSWER_LOG, ask, emit, expectJobs, FILES, moduleOf, pageOf } from './peer-support.js';

/**
 * The worker answers `count` with the number of pages that it posts an event to, and `ports` with
 * the number of ports that have not been garbage-collected.
 */
const WORKER = moduleOf(`
  peer.connect(self);
  ${ANSWER_LOG}
  const id = Math.random();
  peer.respond('id', () => id);

  const { prototype } = self.Client ?? MessagePort;
  const { postMessage } = prototype;
  let posts = 0;
  prototype.postMessage = function (message) {
    posts++;
    postMessage.call(this, message);
  };
  peer.respond('count', () => ((posts = 0), peer.emit('counted'), posts));

  const ports = [];
  addEventListener('connect', (event) => ports.push(new WeakRef(event.ports[0])));
  peer.respond('ports', async () => {
    await (${makeGarbage})();
    return ports.filter((port) => port.deref()).length;
  });`);

const LINKS = {
  shared: `window.unlink = peer.connect(new SharedWorker('worker.js', { type: 'module' }));`,
  service: `navigator.serviceWorker.register('worker.js', { type: 'module' });
    navigator.serviceWorker.ready.then(({ active }) => (window.unlink = peer.connect(active)));`,
};

/** Returns the site's URL and its pages, once the worker has answered each page. */
async function openPages({ site, tabs }, kind, count, worker = WORKER) {
  const url = await site({ ...FILES, 'worker.js': worker, 'index.html': pageOf(LINKS[kind]) });
  const pages = [];
  while (pages.length < count) {
    pages.push(await tabs.visit(url));
    await ask(pages.at(-1), 'id');
  }
  return { url, pages };
}

const expectCount = (page, count) => expect.poll(() => ask(page, 'count')).toBe(count);

for (const kind of ['shared', 'service']) {
  describe(`a ${kind} worker`, () => {
    it('links pages as they come, relays between them, and lets go of those that leave', async ({
      site,
      tabs,
    }) => {
      const { url, pages } = await openPages({ site, tabs }, kind, 2);
      const [first, second] = pages;
      await emit(first, 'theme', 'dark');
      await emit(first, 'job', 1);
      await expectJobs(second, [1]);

      const third = await tabs.visit(url);
      await expect.poll(() => third.evaluate(() => peer.bus.latest('theme'))).toBe('dark');
      await emit(third, 'job', 2);
      await expectJobs(first, [1, 2]);
      await expectJobs(second, [1, 2]);
      await expectJobs(third, [2]);
      await expectCount(first, 3);

      await third.close();
      await expectCount(first, 2);
      await second.evaluate(() => unlink());
      await expectCount(first, 1);
      expect(await ask(first, 'log')).toEqual({ jobs: [1, 2], errors: [] });
    });

    it('links a page again when it comes back', async ({ site, tabs }) => {
      const { url, pages } = await openPages({ site, tabs }, kind, 2);
      const [other, traveller] = pages;
      // Drivers lose track of a page restored from the back/forward cache, so the test queries it
      // through the other page.
      await traveller.evaluate(() => {
        addEventListener('pageshow', () =>
          peer.respond('restored', () => peer.bus.latest('theme')),
        );
      });
      await traveller.goto(`${url}/away.html`);
      await expectCount(other, 1);
      await emit(other, 'theme', 'meanwhile');

      await traveller.evaluate(() => void setTimeout(() => history.back()));
      await expectCount(other, 2);
      expect(await ask(other, 'restored')).toBe('meanwhile');
    });
  });
}

// Chromium only: garbage collection cannot be forced in a Firefox worker, and WebKit never collects
// a port that has a listener.
it.runIf(engine === 'chromium')(
  'collects the ports of pages that have left a shared worker',
  async ({ site, tabs }) => {
    const { pages } = await openPages({ site, tabs }, 'shared', 1);
    const [page] = pages;
    await page.evaluate(async () => {
      for (let count = 0; count < 5; count++) {
        const frame = Object.assign(document.createElement('iframe'), { src: '/' });
        await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
        await frame.contentWindow.peer.request('id');
        frame.remove();
      }
    });
    await expectCount(page, 1);
    await expect.poll(() => page.collectGarbage().then(() => ask(page, 'ports'))).toBe(1);
  },
);

describe.runIf(engine === 'chromium')('a service worker that was stopped', () => {
  it('finds its pages, and relays the event that woke it', async ({ site, tabs }) => {
    const { pages } = await openPages({ site, tabs }, 'service', 2);
    const [first, second] = pages;
    await emit(second, 'theme', 'dark');
    const id = await ask(second, 'id');
    await first.stopServiceWorkers();

    await emit(first, 'job', 'wake up');
    await expectJobs(second, ['wake up']);
    expect(await ask(first, 'id')).not.toBe(id);
    expect(await ask(first, 'log')).toEqual({ jobs: ['wake up'], errors: [] });
    await expectJobs(first, ['wake up']);
  });

  it('relays between two pages that speak before it has found them', async ({ site, tabs }) => {
    const stillSearching = `clients.matchAll = () => new Promise(() => {}); ${WORKER}`;
    const { pages } = await openPages({ site, tabs }, 'service', 1, stillSearching);
    const [page] = pages;
    await page.evaluate(async () => {
      const frame = Object.assign(document.createElement('iframe'), { src: '/' });
      await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
      await frames[0].peer.request('id');
    });
    await page.stopServiceWorkers();

    await page.evaluate(() => {
      peer.emit('job', 'page');
      frames[0].peer.emit('job', 'frame');
    });
    await expectJobs(page, ['page', 'frame']);
    await expectJobs(page.frame(0), ['frame', 'page']);
  });
});

it('follows a service worker through two deploys, on a page that it does not control', async ({
  browser,
  serve,
  tabs,
}) => {
  const folder = await mkdtemp(join(browser.folder, 'deploys-'));
  const deploy = (version) =>
    writeFile(
      join(folder, 'worker.js'),
      moduleOf(`oninstall = () => skipWaiting(); peer.connect(self); ${ANSWER_LOG}
        peer.respond('version', () => [${version}, peer.bus.latest('theme')]);`),
    );
  const files = { ...FILES, 'index.html': pageOf(LINKS.service) };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  await deploy(1);
  const dist = join(repository, 'packages/dom-bridge/dist');
  const page = await tabs.visit(
    await serve([
      { path: '/bellwire/', folder: dist },
      { path: '/', folder },
    ]),
  );
  await ask(page, 'version');
  await emit(page, 'theme', 'dark');

  for (const version of [2, 3]) {
    await deploy(version);
    await page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      const old = registration.active;
      const replaced = new Promise((resolve) =>
        old.addEventListener('statechange', () => old.state === 'redundant' && resolve()),
      );
      await Promise.all([registration.update(), replaced]);
    });
    await expect.poll(() => ask(page, 'version')).toEqual([version, 'dark']);
    await emit(page, 'job', version);
    expect(await ask(page, 'log')).toEqual({ jobs: [version], errors: [] });
  }
  await expectJobs(page, [2, 3]);
});
