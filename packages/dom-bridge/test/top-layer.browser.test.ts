// Rule 3 of docs/panels.md: the top layer is the browser's.
import { describe, expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';
import { BIND, clickAll, focusOf } from './panel-support.js';

const openOnes = (page) => () =>
  page.$$eval('[id]', (all) =>
    all
      .filter((each) => each.matches('dialog, nav, [popover]') && each.checkVisibility())
      .map(({ id }) => id),
  );

const escape = (page) => page.keyboard.press('Escape');

describe.for([
  ['Escape', escape],
  ['the backdrop', (page) => page.mouse.click(5, 600)],
])('dismissing a modal by %s', ([, dismiss]) => {
  it.for(['', 'closedby="any"'])(
    'is one close request, with no old value %s',
    async (closedBy, { open }) => {
      const page = await open(`<button id="opener" data-do="show-modal next">Open</button>
      <dialog id="dialog" data-panel-dismiss ${closedBy}><form method="dialog"><button value="yes">Yes</button></form></dialog>
      <script>
        dialog.oncancel = (event) => { calls.push('cancel'); if (window.isDirty) event.preventDefault(); };
        dialog.onclose = () => calls.push('close ' + dialog.returnValue);
      </script><script type="module">bellwire.bindActions()</script>`);
      const log = () => page.evaluate(() => calls);
      await clickAll(page, '#opener', 'text=Yes');
      await expect.poll(log).toEqual(['close yes']);

      await page.evaluate(() => (window.isDirty = true));
      await page.click('#opener');
      await dismiss(page);
      expect([await log(), await openOnes(page)()]).toEqual([['close yes', 'cancel'], ['dialog']]);

      await page.evaluate(() => (window.isDirty = false));
      await page.click('dialog', { x: 5, y: 5 });
      await dismiss(page);
      await expect.poll(log).toEqual(['close yes', 'cancel', 'cancel', 'close ']);
    },
  );
});

it('closes by the close and hide actions, whatever cancel says', async ({ open }) => {
  const page = await open(`<button id="opener" data-do="show-modal next">Open</button>
    <dialog id="dialog" data-panel-dismiss oncancel="return false">
      <button data-do="close">Close</button><button data-do="hide parent">Hide</button></dialog>${BIND}`);
  await clickAll(page, '#opener', 'text=Close', '#opener', 'text=Hide');
  expect(await openOnes(page)()).toEqual([]);
});

it('keeps a modal when a press inside it ends on the backdrop', async ({ open }) => {
  const page = await open(
    `<button data-do="show-modal next">Open</button><dialog id="dialog" data-panel-dismiss>Some words</dialog>${BIND}`,
  );
  await page.click('button');
  await page.hover('dialog', { x: 5, y: 5 });
  await page.mouse.down();
  await page.mouse.move(5, 600);
  await page.mouse.up();
  expect(await openOnes(page)()).toEqual(['dialog']);
});

describe('a sibling modal that a dismissible modal opens', () => {
  const HTML = `<button data-do="show-modal next">Open</button>
    <dialog id="first" data-panel-dismiss><button id="ask" onclick="second.showModal()">Ask</button></dialog>
    <dialog id="second"><button onclick="second.close()">Done</button></dialog>${BIND}`;

  it.for([
    ['its button', (page) => page.click('text=Done')],
    ['Escape', escape],
    [
      'Escape after a click on its backdrop',
      async (page) => [await page.mouse.click(5, 600), await escape(page)],
    ],
  ])('closes alone by %s', async ([, close], { open }) => {
    const page = await open(HTML);
    await clickAll(page, 'text=Open', '#ask');
    await close(page);
    await expect.poll(openOnes(page)).toEqual(['first']);
    await page.mouse.click(5, 600);
    expect(await openOnes(page)()).toEqual([]);
  });
});

describe('a modal inside a dismissible menu', () => {
  const html = (attributes) => `<button id="opener" data-do="toggle next">Menu</button>
    <nav id="menu" data-panel-dismiss hidden><button data-do="show-modal next">Ask</button>
      <dialog id="dialog" ${attributes}>Sure? <button data-do="remove">Gone</button>
        <button data-do="hide #menu">Leave</button></dialog></nav>${BIND}`;

  it.for(['', 'data-panel-dismiss'])(
    'takes Escape after its focused button has gone %s',
    async (attributes, { open }) => {
      const page = await open(html(attributes));
      await clickAll(page, '#opener', 'text=Ask', 'text=Gone');
      await escape(page);
      await expect.poll(openOnes(page)).toEqual(['menu']);
      await escape(page);
      expect([await openOnes(page)(), await focusOf(page)]).toEqual([[], 'opener']);
    },
  );

  it('closes with the menu, so that the page is not left inert', async ({ open }) => {
    const page = await open(html(''));
    await clickAll(page, '#opener', 'text=Ask', 'text=Leave');
    expect([await page.count('dialog[open]'), await focusOf(page)]).toEqual([0, 'opener']);
  });
});

it('gives Escape to the later of two modals, whatever their order in the page', async ({
  open,
}) => {
  const page = await open(
    `<dialog id="top" data-panel-dismiss>Top</dialog><dialog id="under" data-panel-dismiss>Under</dialog>${BIND}`,
  );
  await page.evaluate(() => {
    under.showModal();
    document.querySelector('#top').showModal();
    document.activeElement.blur();
  });
  await escape(page);
  expect(await openOnes(page)()).toEqual(['under']);
});

it('gives Escape to a popover that other code opened elsewhere, but not to a toast', async ({
  open,
}) => {
  const page =
    await open(`<button id="opener" data-do="toggle next">Menu</button><nav id="menu" data-panel-dismiss hidden>a</nav>
    <p id="tip" popover>Tip</p><p id="toast" popover="manual">Saved</p>${BIND}`);
  await page.click('#opener');
  await page.evaluate(() => void [tip.showPopover(), toast.showPopover()]);
  await escape(page);
  await expect.poll(openOnes(page)).toEqual(['menu', 'toast']);
  await escape(page);
  expect(await openOnes(page)()).toEqual(['toast']);
});

it('gives Escape to a panel inside a popover, and then to the popover', async ({ open }) => {
  const page = await open(`<button popovertarget="outer">Open</button>
    <div id="outer" popover><button data-do="toggle next">More</button><nav id="inner" data-panel-dismiss hidden>a</nav></div>${BIND}`);
  await clickAll(page, 'text=Open', 'text=More');
  await escape(page);
  expect(await openOnes(page)()).toEqual(['outer']);
  await escape(page);
  await expect.poll(openOnes(page)).toEqual([]);
});

it('gives Escape to an open picker', async ({ open }) => {
  const page = await open(`<style>select, ::picker(select) { appearance: base-select }</style>
    <nav id="menu" data-panel-dismiss><select><option>a<option>b</select></nav>${BIND}`);
  // Only a picker that is drawn in the page lets the page hear the key, or a driver close it.
  const isInPage = await page.evaluate(() => CSS.supports('appearance', 'base-select'));
  if (isInPage) {
    await page.click('select');
    await escape(page);
    expect([await page.count('select:open'), await openOnes(page)()]).toEqual([0, ['menu']]);
  }
  await page.press('select', 'Escape');
  expect(await openOnes(page)()).toEqual([]);
});

it('hides a panel with display: contents on Escape', async ({ open }) => {
  const page = await open(
    `<div id="p" data-panel-dismiss style="display: contents">a</div>${BIND}`,
  );
  await escape(page);
  expect(await callsOf(page)).toEqual(['hide p']);
});

it('nests a submenu that is a sibling popover, and tabs into each after its control', async ({
  open,
}) => {
  const page =
    await open(`<button id="opener" data-do="toggle #menu">Menu</button><button>Between</button>
    <div id="submenu" popover style="margin-left: 0"><button id="deep">Deep</button></div>
    <div id="menu" popover><button id="more" data-do="toggle #submenu">More</button><button>Last</button></div>${BIND}`);
  await page.press('#opener', 'Enter');
  await page.keyboard.press('Tab');
  expect(await focusOf(page)).toBe('more');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  expect([await openOnes(page)(), await focusOf(page)]).toEqual([['submenu', 'menu'], 'deep']);
  await page.click('#more');
  expect(await openOnes(page)()).toEqual(['menu']);
});

it.for([
  'popovertarget="p"',
  'commandfor="p" command="toggle-popover" onclick="if (!this.commandForElement) p.togglePopover()"',
])('counts a button with %s as a control', async (attributes, { open }) => {
  const page = await open(
    `<button ${attributes}>Toggle</button><p id="p" popover="manual" data-panel-dismiss>a</p>${BIND}`,
  );
  for (const expected of ['show p', 'hide p']) {
    await page.click('button');
    await expect.poll(() => callsOf(page)).toEqual([expected]);
  }
  expect(await openOnes(page)()).toEqual([]);
});

it('gives Escape to a panel that is on screen', async ({ open }) => {
  const page = await open(`<p id="seen" data-panel-dismiss>A</p>
    <div hidden><p data-panel-dismiss>B</p></div>
    <div style="display: none"><p data-panel-dismiss>C</p></div>
    <details><p data-panel-dismiss>D</p></details>${BIND}`);
  await page.keyboard.press('Escape');
  expect(await callsOf(page)).toEqual(['hide seen']);
});

it('keeps a popover that a menu item opens before it hides its menu', async ({ open }) => {
  const page = await open(`<button data-do="toggle #menu">Menu</button>
    <div id="menu" popover data-do="hide"><button data-do="show #about">About</button></div><p id="about" popover>a</p>${BIND}`);
  await clickAll(page, 'text=Menu', 'text=About');
  await page.nextFrames();
  expect(await openOnes(page)()).toEqual(['about']);
});

it('leaves a modal open whose drawer only slides away', async ({ open }) => {
  const page =
    await open(`<div class="in" data-panel-class="in"><button data-do="show-modal next; hide parent">Ask</button>
    <dialog id="dialog">Sure?</dialog></div>${BIND}`);
  await page.click('button');
  expect(await openOnes(page)()).toEqual(['dialog']);
});

it('keeps a returnValue that code sets before each opening', async ({ open }) => {
  const page = await open(
    `<button onclick="dialog.returnValue = 'no'; dialog.showModal()">Open</button><dialog id="dialog" data-panel-dismiss>a</dialog>${BIND}`,
  );
  for (let turn = 0; turn < 2; turn++) {
    await page.click('button');
    await escape(page);
    expect(await page.evaluate(() => [dialog.open, dialog.returnValue])).toEqual([false, 'no']);
  }
});
