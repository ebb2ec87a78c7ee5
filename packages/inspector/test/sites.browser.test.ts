import { buildSync } from 'esbuild';
import { expect } from 'vitest';
import { it } from '../../../test/support/browser.js';
import { repository } from '../../../test/support/compile.js';

/** Each call uses a unique string as its event name, so the test can find it in the bundle. */
const APP = `
  import { EventBus, iterate, waitFor } from '@bellwire/bus';
  import { state } from '@bellwire/bus/state';
  import { trace } from '@bellwire/inspector';
  import { createBusContext, useAnyEvent, useBusState, useEvent, useEventValue } from '@bellwire/react';
  import { createElement } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';

  const bus = new EventBus();
  const recording = trace(bus);
  const context = createBusContext();
  function App() {
    useEvent(bus, 'by-useEvent', () => {});
    useEventValue(bus, 'by-useEventValue');
    useAnyEvent(bus, 'by-useAnyEvent', () => {});
    context.useAnyEvent('by-context-any', () => {});
    context.useEvent('by-context', () => {});
    context.useEventValue('by-context-value');
    useBusState(state(bus, 'by-useBusState', 0));
    return null;
  }
  const { emit, once } = bus;
  bus.on('by-on', () => {});
  once('by-once', () => {});
  waitFor(bus, 'by-waitFor');
  iterate(bus, 'by-iterate');
  emit('by-emit');
  bus.emitAsync('by-emitAsync');
  const [toSet, toUpdate, toHear] = ['set', 'update', 'subscribe'].map((name) => state(bus, 'by-' + name, ''));
  toSet.set('by-set');
  toUpdate.update(() => 'by-update');
  toHear.subscribe(() => 'by-subscribe');
  flushSync(() => createRoot(document.createElement('p')).render(createElement(context.BusProvider, { bus }, createElement(App))));
  window.sites = [...recording.listeners(), ...recording.events.map(({ type, source }) => ({ type, site: source.site }))];`;

it.for([false, true])(
  "points at the user's call in a bundle (minified: %s)",
  async (minify, { site, tabs }) => {
    const [{ text }] = buildSync({
      stdin: { contents: APP, resolveDir: `${repository}/examples` },
      bundle: true,
      format: 'esm',
      minify,
      write: false,
      tsconfigRaw: {},
    }).outputFiles;
    const url = await site({
      'app.js': text,
      'index.html': '<script type="module" src="app.js"></script>',
    });
    const sites = await (await tabs.visit(url)).evaluate(() => window.sites);

    const lines = text.split('\n');
    const nameAfter = (site) => {
      const [, line, column] = /^http:\/\/localhost:\d+\/app\.js:(\d+):(\d+)$/.exec(site) ?? [];
      return line && /"(by-[\w-]+)"/.exec(lines[line - 1].slice(column - 1, +column + 60))?.[1];
    };
    expect(sites).toHaveLength(16);
    // A `useAnyEvent` listener's type is always '*', whatever names it listens to.
    const filters = ['by-useAnyEvent', 'by-context-any'];
    expect(sites.map(({ site }) => nameAfter(site))).toEqual(
      sites.map(({ type }) => (type === '*' ? filters.shift() : type)),
    );
    expect(sites.filter(({ name }) => name === 'useAnyEvent')).toHaveLength(2);
  },
);
