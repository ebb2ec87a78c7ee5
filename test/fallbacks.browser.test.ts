// Each newer platform feature in docs/install.md, with the feature taken away.
import { transformSync } from 'esbuild';
import { describe, expect } from 'vitest';
import { BIND, displayOf, statesOf } from '../packages/dom-bridge/test/panel-support.js';
import { callsOf, it } from './support/browser.js';

const without = (...members) =>
  `<script>${members.map((member) => `delete ${member};`).join('')}</script>`;

describe.for([
  ['as the engine is', ''],
  // Well-known symbols cannot be deleted.
  [
    'with no Symbol.dispose',
    `<script>Symbol = new Proxy(Symbol.bind(), {
      get: ((real) => (_, key) => (/dispose/i.test(key) ? undefined : real[key]))(Symbol),
    })</script>`,
  ],
])('compiled `using`, %s', ([, setUp]) => {
  it('ends a subscription, a DOM listener and a scope with its block', async ({ open }) => {
    const source = `
      const bus = new bellwire.EventBus();
      const ping = () => [bus.emit('ping'), bellwire.dispatch(document, 'ping')];
      {
        using off = bus.on('ping', () => calls.push('on'));
        using scope = new bellwire.Scope();
        bus.on('ping', () => calls.push('scope'), { scope });
        using unlisten = bellwire.listen(document, 'ping', () => calls.push('listen'));
        ping();
      }
      ping();`;
    const { code } = transformSync(source, { target: 'es2022' });
    const page = await open(`${setUp}<script type="module">${code}</script>`);
    expect(await callsOf(page)).toEqual(['on', 'scope', 'listen']);
  });
});

it('places a row panel with no moveBefore', async ({ open }) => {
  const page = await open(`${without('Element.prototype.moveBefore')}
    <ul style="display: grid; grid-template-columns: 1fr 1fr"><button data-do="show next">A</button>
    <p data-panel-place="row" hidden>More</p><button id="last">B</button><button>C</button></ul>${BIND}`);
  await page.click('text=A');
  expect(await page.innerText('#last + p')).toBe('More');
});

it('gives Escape to a panel that is on screen, with no checkVisibility', async ({ open }) => {
  const page = await open(`${without('Element.prototype.checkVisibility')}
    <p id="seen" data-panel-dismiss>A</p>
    <div hidden><p data-panel-dismiss>B</p></div>
    <div style="display: none"><p data-panel-dismiss>C</p></div>
    <details><p data-panel-dismiss>D</p></details>${BIND}`);
  await page.keyboard.press('Escape');
  expect(await callsOf(page)).toEqual(['hide seen']);
});

it('treats a popover as an ordinary panel, with no popovers', async ({ open }) => {
  const members = ['showPopover', 'hidePopover', 'togglePopover', 'popover'];
  const page = await open(`${without(...members.map((name) => `HTMLElement.prototype.${name}`))}
    <script>
      for (const [owner, name] of [[Element, 'matches'], [Element, 'closest'], [Element, 'querySelectorAll'], [Document, 'querySelectorAll']]) {
        const original = owner.prototype[name];
        owner.prototype[name] = function (selector) {
          return original.call(this, selector.replace(/:(popover-open|open|modal)/, ':unknown'));
        };
      }
    </script>
    <style>[popover]:not([hidden]) { display: block }</style>
    <button data-do="toggle next">A</button><p id="tip" popover data-panel-dismiss hidden>Tip</p>${BIND}`);
  await page.click('button');
  expect([await displayOf(page, 'p'), await statesOf(page)()]).toEqual(['block', 'active']);
  await page.keyboard.press('Escape');
  expect([await displayOf(page, 'p'), await statesOf(page)()]).toEqual(['none', 'inactive']);
});

it("reads a details' state with no ToggleEvent", async ({ open }) => {
  const page = await open(`${without('ToggleEvent.prototype.newState')}
    <details data-do="state(open) -> set-text(Open) next; state(closed) -> set-text(Closed) next">
      <summary>More</summary></details><p></p>${BIND}`);
  for (const text of ['Open', 'Closed']) {
    await page.click('summary');
    await expect.poll(() => page.innerText('p')).toBe(text);
  }
});

it('hides an until-found panel outright, where the browser cannot find it', async ({ open }) => {
  const owners = ['HTMLElement', 'Element'].map((name) => `${name}.prototype.onbeforematch`);
  const page = await open(`${without(...owners)}<style>p { display: flex }</style>
    <button data-do="toggle next">A</button><p hidden="until-found">Answer</p>${BIND}`);
  expect(await displayOf(page, 'p')).toBe('none');
  await page.click('button');
  expect(await displayOf(page, 'p')).toBe('flex');
});

it("reports a listener's error as uncaught with no reportError", async ({ open, tabs }) => {
  const page = await open(`${without('window.reportError')}<script type="module">
    const bus = new bellwire.EventBus();
    bus.on('ping', () => { throw new Error('From the listener'); });
    bus.emit('ping');
    calls.push('returned');</script>`);
  expect(await callsOf(page)).toEqual(['returned']);
  await expect.poll(tabs.takeProblems).toEqual(['From the listener']);
});
