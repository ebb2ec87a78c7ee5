// Limits that the manual states, each with the remedy that it gives.
import { describe, expect } from 'vitest';
import { MORPHERS } from '../packages/dom-bridge/test/panel-support.js';
import { callsOf, it } from './support/browser.js';
import { blocksUnder, pageOf } from './support/manual.js';

const script = (code) =>
  `<script type="module">const { connect, EventBus, listen } = bellwire; ${code}</script>`;

const RETAINING = "const bus = (window.bus = new EventBus({ retain: ['state'] }));";

it('loses a moved iframe, unless it connects on each load', async ({ site, tabs }) => {
  const link = (peer, name) =>
    `connect(bus, ${peer}, { events: ['${name}'], origin: location.origin })`;
  const page = await tabs.visit(
    await site({
      'frame.html': script(`const bus = new EventBus({ retain: ['once', 'each'] });
        for (const name of ['once', 'each']) bus.emit(name);
        connect(bus, parent, { events: ['*'], origin: location.origin });`),
      'index.html': script(`const bus = new EventBus({ retain: ['once', 'each'] });
        bus.onAny(({ type }) => void calls.push(type));
        const frame = (window.frame = Object.assign(document.createElement('iframe'), { src: 'frame.html' }));
        let stop;
        frame.addEventListener('load', () => {
          stop?.();
          stop = ${link('frame.contentWindow', 'each')};
        });
        document.body.append(frame);
        ${link('frame.contentWindow', 'once')};`),
    }),
  );
  const heard = () => page.evaluate(() => calls.toSorted());
  await expect.poll(heard).toEqual(['each', 'once']);
  await page.evaluate(() => void document.body.prepend(window.frame));
  await expect.poll(heard).toEqual(['each', 'each', 'once']);
});

it('reaches a sandboxed iframe through a MessagePort, and not by its origin', async ({
  site,
  tabs,
}) => {
  const url = await site({
    // A classic script, since an opaque origin may load modules only with CORS.
    'index.html': script(`const bus = new EventBus();
      bus.onAny(({ type }) => void calls.push(type));
      const inner = \`const { bus, connect } = bellwire;
        connect(bus, parent, { events: ['origin'], origin: '\${location.origin}' });
        addEventListener('message', ({ source, ports: [port] }) => {
          if (source !== parent || !port) return;
          connect(bus, port, { events: ['port'] });
          bus.emit('origin');
          bus.emit('port');
        });\`;
      const frame = document.createElement('iframe');
      frame.sandbox = 'allow-scripts';
      frame.srcdoc = '<script src="/bellwire/auto.js"><' + '/script><script>' + inner + '<' + '/script>';
      frame.addEventListener('load', () => {
        try {
          connect(bus, frame.contentWindow, { events: ['origin'], origin: 'null' });
        } catch (error) {
          calls.push(error.name);
        }
        const { port1, port2 } = new MessageChannel();
        frame.contentWindow.postMessage('bus', '*', [port2]);
        connect(bus, port1, { events: ['port'] });
      });
      document.body.append(frame);`),
  });
  const page = await tabs.visit(url);
  await expect.poll(() => page.evaluate(() => calls)).toEqual(['TypeError', 'port']);
});

it('lets an emit lose after the clock is set back, but only before it has caught up', async ({
  site,
  tabs,
}) => {
  const link = "connect(bus, 'tabs', { events: ['state'] });";
  const url = await site({
    'index.html': script(`${RETAINING} ${link} bus.emit('state', 'old');`),
    'later.html': script(`const now = Date.now; Date.now = () => now() - 3_600_000;
      ${RETAINING} ${link} bus.emit('state', 'at start-up');`),
  });
  const [first, later] = [await tabs.visit(url), await tabs.visit(`${url}/later.html`)];
  const stateOf = (page) => () => page.evaluate(() => window.bus.latest('state'));
  await expect.poll(stateOf(later)).toBe('old');
  await later.evaluate(() => window.bus.emit('state', 'caught up'));
  await expect.poll(stateOf(first)).toBe('caught up');
});

it("gives AZERTY's Ctrl and minus to two shortcuts, or once to a list of both", async ({
  open,
}) => {
  const page = await open(
    script(`for (const key of ['ctrl+-', 'ctrl+6']) listen(document, 'keydown', () => calls.push(key), { key });
      listen(document, 'keydown', ({ key }) => calls.push('list ' + key), { key: ['ctrl+-', 'ctrl+6'] });
      document.dispatchEvent(new KeyboardEvent('keydown', { key: '-', code: 'Digit6', ctrlKey: true }));`),
  );
  expect(await callsOf(page)).toEqual(['ctrl+-', 'ctrl+6', 'list -']);
});

it("exempts typing in every kind of field from a shortcut, by the manual's selector", async ({
  open,
}) => {
  const [, except] = /except: ('input.*?')/.exec(pageOf('listen'));
  const page = await open(`<input><textarea></textarea><select><option>k</select>
    <p contenteditable>Text</p><button>Button</button>
    ${script(`listen(document, 'keydown', ({ target }) => calls.push(target.localName), { key: 'k', except: ${except} })`)}`);
  for (const selector of ['input', 'textarea', 'select', 'p', 'button']) {
    await page.press(selector, 'k');
  }
  expect(await callsOf(page)).toEqual(['button']);
});

describe.for(Object.entries(MORPHERS))('a modal that %s morphs to closed', ([, library]) => {
  const SERVER =
    '<button data-do="show-modal next">Open</button><dialog data-panel-dismiss>Hello</dialog>';

  it("leaves the page inert, until the manual's remedy has run", async ({ open }) => {
    const remedy = blocksUnder('panels', 'Morphs').at(-1);
    const page = await open(`${library}<main>${SERVER}</main>${script('bellwire.bindActions()')}`);
    const canFocus = () =>
      page.$eval('button', (button) => (button.focus(), document.activeElement === button));
    await page.click('button');
    await page.evaluate((html) => morph(html), SERVER);
    await page.$eval('dialog', (dialog) => dialog.close());
    expect([await page.isVisible('dialog'), await canFocus()]).toEqual([false, false]);
    await page.evaluate(`() => { ${remedy} }`);
    expect(await canFocus()).toBe(true);
  });
});
