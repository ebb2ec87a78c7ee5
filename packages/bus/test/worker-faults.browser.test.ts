// Workers that start late or fail.
import { describe, expect } from 'vitest';
import { it } from '../../../test/support/browser.js';
import { bundleThirdRelease } from '../../../test/support/third-release.js';
import { ANSWER_LOG, ask, FILES, moduleOf, pageOf } from './peer-support.js';

const SERVE = `peer.respond('pay', (amount) => peer.jobs.push(amount)); ${ANSWER_LOG} peer.connect(self);`;

const startOf = (kind, file = 'worker.js') =>
  pageOf(`window.worker = new ${kind}('${file}', { type: 'module' });
    worker.addEventListener('error', (event) => event.preventDefault());
    peer.connect(worker);`);

const errorsOf = (page) => page.evaluate(() => peer.errors.map(([message]) => message));
const timeOut = (page) =>
  page.evaluate(() => peer.request('pay', 'ended', { timeout: 1 }).catch(({ message }) => message));

describe.for(['Worker', 'SharedWorker'])('a %s', (kind) => {
  it('that starts late never runs a request that has ended', async ({ site, tabs }) => {
    let send;
    const url = await site({
      ...FILES,
      'worker.js': new Promise((resolve) => (send = resolve)),
      'index.html': pageOf(
        `window.start = () => peer.connect(new ${kind}('worker.js', { type: 'module' }));`,
      ),
    });
    const page = await tabs.visit(url);
    await page.evaluate(() => void (start(), peer.emit('job', 'a')));
    await timeOut(page);
    await page.evaluate(() => void (peer.request('pay', 'wanted'), peer.emit('job', 'b')));
    send(moduleOf(SERVE));
    expect(await ask(page, 'log')).toEqual({ jobs: ['a', 'wanted', 'b'], errors: [] });
  });

  it('that cannot load is reported once, and named when a request times out', async ({
    site,
    tabs,
  }) => {
    const page = await tabs.visit(
      await site({ ...FILES, 'index.html': startOf(kind, 'missing.js') }),
    );
    await expect.poll(() => errorsOf(page)).toEqual([expect.stringContaining('the worker failed')]);
    expect(await timeOut(page)).toContain('the worker failed before it connected');
    await tabs.takeProblems();
  });
});

it('reports a worker that throws, and still links it when it connects later', async ({
  site,
  tabs,
}) => {
  const worker = moduleOf(`const fail = () => setTimeout(() => { throw new Error('Broken'); });
    fail(); fail();
    setTimeout(() => { ${SERVE} fail(); }, 200);`);
  const page = await tabs.visit(
    await site({ ...FILES, 'worker.js': worker, 'index.html': startOf('Worker') }),
  );
  expect(await page.evaluate(() => peer.request('pay', 1))).toBe(1);
  await ask(page, 'log');
  expect(await errorsOf(page)).toEqual([expect.stringContaining('Broken')]);
  await tabs.takeProblems();
});

it.for([
  ['a worker', `new Worker('old.js', { type: 'module' })`, 'self'],
  ['a shared worker', `new SharedWorker('old.js', { type: 'module' })`, 'self'],
  [
    'a service worker',
    `(navigator.serviceWorker.register('old.js', { type: 'module' }), (await navigator.serviceWorker.ready).active)`,
    'self',
  ],
  [
    'a frame',
    `document.body.appendChild(Object.assign(document.createElement('iframe'), { src: 'old.html' })).contentWindow`,
    'parent',
  ],
])(
  'asks %s of the third release, which hears nothing twice',
  async ([, channel, parent], { site, tabs }) => {
    const url = await site({
      ...FILES,
      'third.js': bundleThirdRelease(),
      'old.html': '<script type="module" src="old.js"></script>',
      'old.js': `import { connect, EventBus, respond } from './third.js';
      const [bus, log] = [new EventBus(), []];
      bus.on('job', (job) => log.push(job));
      respond(bus, 'log', () => (log.push('asked'), log));
      connect(bus, ${parent}, { events: ['*'], origin: location.origin });`,
      'index.html': pageOf(`window.start = async () => peer.connect(${channel}, location.origin);`),
    });
    const page = await tabs.visit(url);
    const log = await page.evaluate(async () => {
      await start();
      peer.emit('job', 'a');
      const first = peer.request('log');
      peer.emit('job', 'b');
      await first;
      return peer.request('log');
    });
    expect(log).toEqual(['a', 'asked', 'b', 'asked']);
    await tabs.takeProblems();
  },
);
