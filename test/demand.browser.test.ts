import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'vitest';
import { callsOf, it } from './support/browser.js';
import { repository } from './support/compile.js';

it('handles, in order, three clicks that were made while their module was loading', async ({
  open,
  onTestFinished,
}) => {
  const responses = [];
  const server = createServer((_request, response) => responses.push(response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());

  const page = await open(`
    <button id="draw" data-emit="chart:draw">Draw</button>
    <script type="module">
      window.bus = new bellwire.EventBus({ onError });
      bellwire.bindHtml(bus, { events: ['chart:*'] });
      bellwire.hold(bus, 'chart:*', {
        load: () => (calls.push('load'), import('http://127.0.0.1:${server.address().port}/chart.js')),
      });
    </script>`);
  async function click(turn) {
    await page.$eval('#draw', (button, turn) => void (button.dataset.payloadTurn = turn), turn);
    await page.click('#draw');
  }

  await click('first');
  await expect.poll(() => responses.length).toBe(1);
  await click('second');
  await click('third');
  expect(await callsOf(page)).toEqual(['load']);

  responses[0]
    .writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' })
    .end("bus.on('chart:draw', ({ turn }) => calls.push(turn));");
  await expect.poll(() => page.evaluate(() => calls)).toEqual(['first', 'second', 'third']);
  await click('fourth');
  expect(await callsOf(page)).toEqual(['first', 'second', 'third', 'fourth']);
  expect(await page.evaluate(() => errors)).toEqual([]);
});

const STRICT_APP = `
  import { EventBus, hold, source } from '@bellwire/bus';
  import { useAnyEvent, useEvent, useEventValue } from '@bellwire/react';
  import { createElement, StrictMode, useEffect } from 'react';
  import { createRoot } from 'react-dom/client';

  const bus = new EventBus({ onError });
  Object.assign(window, { mounts: 0, runs: [], root: createRoot(document.querySelector('main')) });
  hold(bus, ['chart:*', 'toast:*']);
  source(bus, 'doc:*', (type) => {
    runs.push('start ' + type);
    bus.emit(type, 'Title');
    return () => runs.push('stop ' + type);
  }, { retain: true, linger: 0 });
  bus.emit('chart:draw', 1);
  bus.emit('toast:show', 2);
  bus.emit('chart:draw', 3);

  function App() {
    useEffect(() => void mounts++, []);
    useEvent(bus, 'chart:draw', (payload) => calls.push(payload));
    useAnyEvent(bus, ['toast:*', 'doc:b'], ({ payload }) => calls.push(payload), { replay: true });
    return useEventValue(bus, 'doc:a', 'Loading');
  }
  root.render(createElement(StrictMode, null, createElement(App)));`;

it('under StrictMode, hears a held event once and starts a source once', async ({ site, tabs }) => {
  const { outputFiles } = buildSync({
    stdin: { contents: STRICT_APP, resolveDir: `${repository}/examples` },
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    write: false,
    tsconfigRaw: {},
  });
  const html = '<main></main><script type="module" src="app.js"></script>';
  const page = await tabs.visit(await site({ 'app.js': outputFiles[0].text, 'index.html': html }));
  await expect.poll(() => page.innerText('main')).toBe('Title');
  await page.nextFrames();
  // Two mounts confirm that StrictMode is running effects twice.
  expect(await page.evaluate(() => ({ mounts, calls, runs, errors }))).toEqual({
    mounts: 2,
    calls: [1, 2, 3, 'Title'],
    runs: ['start doc:b', 'start doc:a'],
    errors: [],
  });

  await page.evaluate(() => root.unmount());
  await expect
    .poll(() => page.evaluate(() => runs.slice(2).sort()))
    .toEqual(['stop doc:a', 'stop doc:b']);
});
