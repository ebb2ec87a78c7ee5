// Drives WebKitGTK, which speaks W3C WebDriver only. See ../page.ts for what a driver gives.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import { pathOf, xvfbPath } from '../../../scripts/engines.js';
import { findFreePort } from '../../../scripts/processes.js';
import { toTab } from './webkit-tab.js';

/** Without this, the browser's own bars keep a window wider than a phone. */
const NARROW_BARS = '* { min-width: 0; padding: 0; margin: 0; border: 0; font-size: 1px }';

/** Makes mounts serve their pages with console.js first. */
const withConsole = (mounts) => [
  { path: '/driver/', folder: fileURLToPath(new URL('.', import.meta.url)) },
  ...mounts.map(({ editHtml = String, ...mount }) => ({
    ...mount,
    editHtml: (html) =>
      editHtml(html).replace(
        /<head>|<!doctype html>(?!.*<head>)/is,
        '$&<script src="/driver/console.js"></script>',
      ),
  })),
];

async function startDisplay(processes) {
  // Without -noreset, the display drops a client that connects just as another leaves.
  const parameters = [
    '-displayfd',
    '3',
    '-noreset',
    '-nolisten',
    'tcp',
    '-screen',
    '0',
    '1600x1200x24',
  ];
  const xvfb = processes.spawn(xvfbPath, parameters, {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const [number] = await once(createInterface(xvfb.stdio[3]), 'line');
  return `:${number}`;
}

/** WebDriver reports no requests, so those beyond loopback come to this proxy, which refuses them. */
async function startProxy(report) {
  const proxy = createServer((request, response) => {
    report(`Requested ${new URL(request.url).hostname}`);
    response.writeHead(502).end();
  });
  proxy.on('connect', ({ url }, socket) => {
    report(`Requested ${url.split(':')[0]}`);
    socket.destroy();
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  return proxy;
}

async function startDriver(processes, proxyUrl) {
  const settings = join(processes.folder, '.config/gtk-3.0');
  mkdirSync(settings, { recursive: true });
  writeFileSync(join(settings, 'gtk.css'), NARROW_BARS);

  const port = await findFreePort();
  processes.spawn(pathOf('webkit'), ['--host=127.0.0.1', `--port=${port}`], {
    stdio: 'ignore',
    env: {
      PATH: process.env.PATH,
      LANG: 'C.UTF-8',
      HOME: processes.folder,
      TMPDIR: processes.folder,
      DISPLAY: await startDisplay(processes),
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      NO_AT_BRIDGE: '1',
      GSETTINGS_BACKEND: 'memory',
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      // Not WebDriver's `proxy` capability, with which the browser crashes on one start in fifteen.
      GIO_USE_PROXY_RESOLVER: 'libproxy',
      http_proxy: proxyUrl,
      https_proxy: proxyUrl,
      no_proxy: 'localhost,127.0.0.1',
    },
  });

  const request = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      signal: AbortSignal.timeout(40_000),
      body: method === 'POST' ? JSON.stringify(body ?? {}) : undefined,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${method} ${path}: ${value.error}: ${value.message}`);
    return value;
  };
  await vi.waitFor(() => request('GET', '/status'), { timeout: 20_000 });
  return request;
}

export async function launchWebKit(processes, report) {
  const proxy = await startProxy(report);
  const request = await startDriver(processes, `http://127.0.0.1:${proxy.address().port}`);

  const { sessionId } = await request('POST', '/session', { capabilities: {} });
  const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);

  // This window stays open, since closing the last one ends the session.
  const first = await send('GET', '/window');
  let current = first;
  let queue = Promise.resolve();
  /** A session has one current window, so commands take turns. */
  const inWindow = (handle, work) => {
    const result = queue.then(async () => {
      if (current !== handle) await send('POST', '/window', { handle });
      current = handle;
      return work(send);
    });
    queue = result.catch(() => {});
    return result;
  };

  return {
    async close() {
      proxy.close();
      await send('DELETE', '');
    },
    prepareMounts: withConsole,
    async openTab() {
      const { handle } = await inWindow(first, () =>
        send('POST', '/window/new', { type: 'window' }),
      );
      return toTab((work) => inWindow(handle, work), report);
    },
  };
}
