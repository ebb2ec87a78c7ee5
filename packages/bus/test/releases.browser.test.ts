// Compatibility tests: each kind of link, between the current build and the released one.
import { expect } from 'vitest';
import { it } from '../../../test/support/browser.js';
import { ANSWER_LOG, ask, emit, expectJobs, FILES, moduleOf, pageOf } from './peer-support.js';

/** The remote side replies to a job with its own, in a microtask as a bridge is synchronous. */
const FAR = `${ANSWER_LOG}
  peer.bus.on('job', (job) => job === 1 && queueMicrotask(() => peer.emit('job', 'done 1')));
  peer.emit('theme', 'dark');`;

/** On the released build, a worker has to connect to each page manually. */
const hosting = (byHand) =>
  moduleOf(`${FAR} if (location.search.includes('released')) ${byHand}; else peer.connect(self);`);

const files = {
  ...FILES,
  'named.html': pageOf(`${FAR} peer.connect('releases');`),
  'window.html': pageOf(`${FAR} peer.connect(parent, location.origin);`),
  'port.html': pageOf(`${FAR} peer.connect(parent.port);`),
  'bridge.html': pageOf(`${FAR} peer.bridge(parent.document);`),
  'worker.js': moduleOf(`${FAR} peer.connect(self);`),
  'shared.js': hosting(`onconnect = ({ ports }) => peer.connect(ports[0])`),
  'service.js': hosting(
    `addEventListener('message', ({ source }) => peer.connect(source), { once: true })`,
  ),
};

/** Each runs in the page, and starts a remote side on the release that `search` names. */
const LINKS = {
  'a named channel': (search) => {
    peer.connect('releases');
    addFrame(`named.html${search}`);
  },
  'a MessagePort': (search) => {
    const { port1, port2 } = new MessageChannel();
    window.port = port2;
    peer.connect(port1);
    addFrame(`port.html${search}`);
  },
  'a window': (search) => void peer.connect(addFrame(`window.html${search}`), location.origin),
  'a bridge': (search) => {
    peer.bridge(document);
    addFrame(`bridge.html${search}`);
  },
  'a worker': (search) => void peer.connect(new Worker(`worker.js${search}`, { type: 'module' })),
  "a shared worker's port": (search) =>
    void peer.connect(new SharedWorker(`shared.js${search}`, { type: 'module' }).port),
  'a service worker': async (search) => {
    await navigator.serviceWorker.register(`service.js${search}`, { type: 'module' });
    peer.connect((await navigator.serviceWorker.ready).active);
  },
};

const NEAR = pageOf(`window.addFrame = (src) =>
  document.body.appendChild(Object.assign(document.createElement('iframe'), { src })).contentWindow;`);

for (const [name, link] of Object.entries(LINKS)) {
  for (const [near, far] of [
    ['new', 'released'],
    ['released', 'new'],
  ]) {
    it(`links a ${near} page to a ${far} bus over ${name}`, async ({ site, tabs }) => {
      const page = await tabs.visit(`${await site({ ...files, 'index.html': NEAR })}/?${near}`);
      await page.evaluate(link, `?${far}`);
      expect(await ask(page, 'log')).toEqual({ jobs: [], errors: [] });
      await emit(page, 'job', 1);
      await expectJobs(page, [1, 'done 1']);
      expect(await ask(page, 'log')).toEqual({ jobs: [1, 'done 1'], errors: [] });
      await expectJobs(page, [1, 'done 1']);
      // The released build's bridge does not sync retained events when it connects.
      const theme = await page.evaluate(() => peer.bus.latest('theme'));
      expect(theme).toBe(name === 'a bridge' ? undefined : 'dark');
    });
  }
}
