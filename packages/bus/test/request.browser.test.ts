import { expect } from 'vitest';
import { it } from '../../../test/support/browser.js';

/** Runs in the far end. It doubles numbers, refuses text, and counts the waits that were aborted. */
const RESPONDER = `
  let aborted = 0;
  bellwire.respond(bus, 'ask', async (question, { signal }) => {
    if (question === 'aborted') return aborted;
    if (question === 'wait') return new Promise(() => (signal.onabort = () => aborted++));
    if (typeof question !== 'number') throw new RangeError('Not a number');
    return question * 2;
  });`;

const script = (code) =>
  `<script type="module">const bus = (window.bus = new bellwire.EventBus()); ${code}</script>`;

/** The first question is asked before the far end is there. */
const start = (link) => script(`window.first = bellwire.request(bus, 'ask', 21); ${link}`);

async function expectToWork(page) {
  const outcomes = await page.evaluate(async () => {
    const ask = (...given) => bellwire.request(bus, 'ask', ...given).catch(String);
    const outcomes = [await window.first, await ask('text')];
    const controller = new AbortController();
    const waiting = ask('wait', { signal: controller.signal });
    await ask(1);
    controller.abort('enough');
    return [...outcomes, await waiting, await ask('aborted')];
  });
  expect(outcomes).toEqual([42, 'RangeError: Not a number', 'enough', 1]);
}

it('asks a worker', async ({ site, tabs }) => {
  const url = await site({
    'index.html': start(
      "bellwire.connect(bus, new Worker('worker.js', { type: 'module' }), { events: ['ask'] });",
    ),
    'worker.js': `import * as bellwire from '/bellwire/standalone.js';
      const bus = new bellwire.EventBus();
      bellwire.connect(bus, self, { events: ['ask'] }); ${RESPONDER}`,
  });
  await expectToWork(await tabs.visit(url));
});

it('asks a frame of another origin', async ({ site, tabs }) => {
  const widget = await site({
    'index.html': script(
      `bellwire.connect(bus, parent, { events: ['ask'], origin: location.hash.slice(1) }); ${RESPONDER}`,
    ),
  });
  const home = await site({
    'index.html': start(`
      const frame = Object.assign(document.createElement('iframe'), { src: '${widget}#' + location.origin });
      frame.onload = () => bellwire.connect(bus, frame.contentWindow, { events: ['ask'], origin: '${widget}' });
      document.body.append(frame);`),
  });
  await expectToWork(await tabs.visit(home));
});

it('asks another tab', async ({ site, tabs }) => {
  const link = "bellwire.connect(bus, 'tabs', { events: ['ask'] });";
  const url = await site({ 'index.html': start(link), 'far.html': script(link + RESPONDER) });
  const page = await tabs.visit(url);
  await tabs.visit(`${url}/far.html`);
  await expectToWork(page);
});

it("asks auto's bus over the DOM bridge, from another copy of the library", async ({ open }) => {
  const link = "bellwire.bridge(bus, document, { events: ['ask'] });";
  const page = await open(`${start(link)}<script type="module">
    const standalone = bellwire;
    delete window.bellwire;
    await import('/bellwire/auto.js');
    { const bellwire = window.bellwire, { bus } = bellwire; ${link} ${RESPONDER} }
    window.bellwire = standalone;
  </script>`);
  await expectToWork(page);
});
