// Each newer platform feature in docs/install.md, with the feature taken away.
import { transformSync } from 'esbuild';
import { describe, expect } from 'vitest';
import { BIND, displayOf, statesOf } from '../packages/dom-bridge/test/panel-support.js';
import { callsOf, it } from './support/browser.js';

const without = (...members) =>
  `<script>${members.map((member) => `delete ${member};`).join('')}</script>`;

const WITHOUT_SELECTORS = `<script>
      for (const [owner, name] of [[Element, 'matches'], [Element, 'closest'], [Element, 'querySelectorAll'], [Document, 'querySelectorAll']]) {
        const original = owner.prototype[name];
        owner.prototype[name] = function (selector) {
          return original.call(this, selector.replace(/:(popover-open|open|modal)/, ':unknown'));
        };
      }
    </script>`;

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
  it('ends a subscription, a DOM listener, a scope and an iterator with its block', async ({
    open,
  }) => {
    const source = `
      const bus = new bellwire.EventBus();
      const ping = () => [bus.emit('ping'), bellwire.dispatch(document, 'ping')];
      {
        using off = bus.on('ping', () => calls.push('on'));
        using scope = new bellwire.Scope();
        bus.on('ping', () => calls.push('scope'), { scope });
        using unlisten = bellwire.listen(document, 'ping', () => calls.push('listen'));
        await using pings = bellwire.iterate(bus, 'ping');
        ping();
      }
      ping();
      calls.push(bus.listenerCount());`;
    const { code } = transformSync(source, { target: 'es2022' });
    const page = await open(`${setUp}<script type="module">${code}</script>`);
    await expect.poll(() => page.evaluate(() => calls)).toEqual(['on', 'scope', 'listen', 0]);
  });
});

describe.for([
  ['with moveBefore, where the engine has it', ''],
  ['with no moveBefore', without('Element.prototype.moveBefore')],
])('a row panel that moves, %s', ([, setUp]) => {
  it('keeps its focus, selection and scroll position', async ({ open }) => {
    const page =
      await open(`${setUp}<ul style="display: grid; grid-template-columns: repeat(auto-fill, 300px); padding: 0">
      <button id="a" data-do="show next">A</button>
      <p data-panel-place="row" style="height: 80px; overflow: auto; grid-column: 1 / -1" hidden>
        <input id="field" value="typed" style="margin: 20px 0 500px"></p>
      <button>B</button><button id="c">C</button><button>D</button></ul>${BIND}`);
    await page.click('#a');
    await page.$eval('#c + p', (panel) => {
      field.focus({ preventScroll: true });
      field.setSelectionRange(1, 3);
      panel.scrollTop = 10;
    });
    await page.resize(400);
    const read = (panel) => [document.activeElement.id, field.selectionEnd, panel.scrollTop];
    expect(await page.$eval('#a + p', read)).toEqual(['field', 3, 10]);
  });
});

it('counts a modal as inside the menu that opened it, with no beforetoggle', async ({ open }) => {
  const page =
    await open(`<script>addEventListener('beforetoggle', (event) => event.stopPropagation(), true)</script>
    <nav data-panel-dismiss><button onclick="far.showModal()">Ask</button></nav>
    <dialog id="far"><b>Sure?</b><button onclick="far.close()">Done</button></dialog>${BIND}`);
  for (const selector of ['text=Ask', 'b', 'text=Done']) await page.click(selector);
  expect(await callsOf(page)).toEqual([]);
});

it('nests a submenu that is written inside its menu, with no popover source', async ({ open }) => {
  const page = await open(`<script>
      const { showPopover } = HTMLElement.prototype;
      HTMLElement.prototype.showPopover = function () { showPopover.call(this); };
    </script><button data-do="toggle next">Menu</button>
    <div popover><button data-do="toggle next">More</button><p popover style="margin-left: 0">a</p></div>${BIND}`);
  for (const selector of ['text=Menu', 'text=More']) await page.click(selector);
  expect(await page.count(':popover-open')).toBe(2);
});

it('makes the close request itself with no closedby, and gives a modal Escape with no :modal', async ({
  open,
}) => {
  const page = await open(`${without('HTMLDialogElement.prototype.closedBy')}${WITHOUT_SELECTORS}
    <nav id="menu" data-panel-dismiss><button data-do="show-modal next">Ask</button>
    <dialog id="dialog" data-panel-dismiss oncancel="calls.push('cancel')"><input></dialog></nav>${BIND}`);
  for (const dismiss of [() => page.mouse.click(5, 600), () => page.keyboard.press('Escape')]) {
    await page.click('button');
    await dismiss();
    expect(await callsOf(page)).toEqual(['show dialog', 'cancel', 'hide dialog']);
  }
});

it('treats a popover as an ordinary panel, with no popovers', async ({ open }) => {
  const members = ['showPopover', 'hidePopover', 'togglePopover', 'popover'];
  const page = await open(`${without(...members.map((name) => `HTMLElement.prototype.${name}`))}
    ${WITHOUT_SELECTORS}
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

it('toggles a panel with no transition-behavior', async ({ open }) => {
  const page = await open(`<script>
      const { getComputedStyle: real } = window;
      getComputedStyle = (element) =>
        new Proxy(real(element), { get: (style, key) => (key === 'transitionBehavior' ? undefined : style[key]) });
    </script><button data-do="toggle next">A</button><p>a</p>${BIND}`);
  for (const expected of ['none', 'block']) {
    await page.click('button');
    expect(await displayOf(page, 'p')).toBe(expected);
  }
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
