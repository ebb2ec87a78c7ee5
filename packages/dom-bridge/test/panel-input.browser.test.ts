// Tests panels when one press or key has several effects, and when the page changes around them.
import { describe, expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';
import { BIND, focusOf } from './panel-support.js';

const isOpen = (page) => page.isVisible('#menu');

/** Simulates a tap, as the drivers have no touch input. Focus moves after `pointerup`. */
const tap = (page, selector) =>
  page.$eval(selector, async (element) => {
    const init = { bubbles: true, composed: true, pointerType: 'touch' };
    element.dispatchEvent(new PointerEvent('pointerdown', init));
    element.dispatchEvent(new PointerEvent('pointerup', init));
    await new Promise((resolve) => setTimeout(resolve));
    element.dispatchEvent(new MouseEvent('mousedown', init));
    element.focus();
    element.dispatchEvent(new MouseEvent('mouseup', init));
    element.dispatchEvent(new PointerEvent('click', { ...init, detail: 1 }));
  });

describe.for([
  ['the mouse', (page, selector) => page.click(selector)],
  ['touch', tap],
])('a toggle pressed by %s', ([, press]) => {
  it('leaves open each kind of panel that the press showed', async ({ open }) => {
    const panels = [
      '<nav hidden>Menu</nav>',
      '<nav data-panel-class="in">Menu</nav>',
      '<details><summary>More</summary></details>',
      '<nav popover="manual">Menu</nav>',
    ];
    const control = (index) =>
      `<button id="b${index}" tabindex="0" data-do="focusin -> show next; toggle next">Go</button>`;
    const page = await open(panels.map((panel, index) => control(index) + panel).join('') + BIND);
    for (const index of panels.keys()) {
      for (const expected of ['true', 'false']) {
        await press(page, `#b${index}`);
        expect(await page.getAttribute(`#b${index}`, 'aria-expanded'), panels[index]).toBe(
          expected,
        );
      }
    }
  });

  it('leaves closed a menu that hid on losing focus', async ({ open }) => {
    const page = await open(`<button id="button" data-do="toggle next">Menu</button>
      <nav id="menu" data-do="focusout -> hide" hidden><input id="field"></nav>${BIND}`);
    await press(page, '#button');
    await page.focus('#field');
    await press(page, '#button');
    expect([await callsOf(page), await isOpen(page)]).toEqual([['show menu', 'hide menu'], false]);
  });
});

describe('a toggle', () => {
  const MENU = `<nav id="menu" hidden>Menu</nav>${BIND}`;
  const ON_FOCUS = 'id="button" tabindex="0" data-do="focusin -> show #menu; toggle #menu';

  it('goes by the press for the click that a label forwards', async ({ open }) => {
    const page = await open(`<label for="button">Label</label><input ${ON_FOCUS}">${MENU}`);
    await page.click('label');
    expect(await callsOf(page)).toEqual(['show menu']);
  });

  it('goes by the press in a closed shadow root', async ({ open }) => {
    const page = await open(`<div id="host" style="width: 60px"></div><script type="module">
      const root = host.attachShadow({ mode: 'closed' });
      root.innerHTML = '<button style="width: 60px" ${ON_FOCUS}">Go</button><nav id="menu" hidden></nav>';
      bellwire.bindActions({ root });
      window.isHidden = () => root.lastChild.hidden;
    </script>`);
    await page.click('#host');
    expect(await page.evaluate(() => isHidden())).toBe(false);
  });

  it('reads the panel before a listener on the document can hide it', async ({ open }) => {
    const page =
      await open(`<main><button data-do="toggle next">Go</button><nav id="menu">Menu</nav></main>
      <script type="module">
        document.addEventListener('pointerdown', () => (menu.hidden = true), true);
        bellwire.bindActions({ root: document.querySelector('main') });
      </script>`);
    await page.click('button');
    expect(await isOpen(page)).toBe(false);
  });

  it('sees an earlier toggle of the same click', async ({ open }) => {
    const page = await open(`<button ${ON_FOCUS}; toggle #menu">Go</button>${MENU}`);
    await page.click('#button');
    expect(await callsOf(page)).toEqual(['show menu', 'hide menu']);
    await page.click('#button');
    expect(await callsOf(page)).toEqual(['show menu', 'hide menu']);
  });

  it('sees what a listener of the same click did', async ({ open }) => {
    const page = await open(
      `<button data-do="toggle #menu" onclick="menu.hidden = false">Go</button>${MENU}`,
    );
    await page.click('button');
    expect(await isOpen(page)).toBe(false);
  });

  it('goes by the present state for a key or a script', async ({ open }) => {
    const page = await open(`<button ${ON_FOCUS}">Go</button>${MENU}`);
    const clickByScript = () =>
      page.evaluate(() => {
        button.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }));
      });
    await page.click('#button');
    await clickByScript();
    await page.keyboard.press('Enter');
    expect(await callsOf(page)).toEqual(['show menu', 'hide menu', 'show menu']);

    // Click by script during a real mouse press that began while the menu was open.
    await page.mouse.down();
    await page.evaluate(() => button.click());
    await clickByScript();
    await page.mouse.up();
    expect(await callsOf(page)).toEqual(['hide menu', 'show menu', 'hide menu']);

    await tap(page, '#button');
    await clickByScript();
    expect(await callsOf(page)).toEqual(['show menu', 'hide menu']);
  });
});

it('gives back an inline display that has commas, in a snapshot too', async ({ open }) => {
  const values = ['var(--layout, flex)', 'var(--a, var(--b, grid)) !important', 'var(--a,) flex'];
  const page = await open(values.map((value) => `<nav style="display: ${value}"></nav>`).join(''));
  const results = await page.$$eval('nav', (all) =>
    all.map((nav) => {
      const before = nav.style.cssText;
      bellwire.hide(nav);
      nav.insertAdjacentHTML('afterend', nav.outerHTML);
      const both = [nav, nav.nextElementSibling];
      const hidden = both.map((each) => getComputedStyle(each).display);
      both.forEach((each) => bellwire.show(each));
      return { before, hidden, after: both.map((each) => each.style.cssText) };
    }),
  );
  for (const { before, hidden, after } of results) {
    expect(before).toContain('var(');
    expect([...hidden, ...after]).toEqual(['none', 'none', before, before]);
  }
});

it.for([
  '<nav data-panel-dismiss>Inner</nav>',
  '<dialog data-panel-dismiss open closedby="closerequest"></dialog>',
])('gives Escape to the page once the host of %s is removed', async (inner, { open }) => {
  const page = await open(`<nav id="menu" data-panel-dismiss>Menu</nav><div id="host"></div>${BIND}
      <script type="module">
        const root = host.attachShadow({ mode: 'open' });
        root.innerHTML = '${inner}';
        bellwire.bindActions({ root });
      </script>`);
  await page.evaluate(() => host.remove());
  await page.keyboard.press('Escape');
  expect(await callsOf(page)).toEqual(['hide menu']);
});

describe('tabbing', () => {
  const pageWith = (panel) => `<input id="before">
    <button id="button" tabindex="0" data-do="toggle #menu">Menu</button>${panel}
    <input id="after"><input id="end">${BIND}`;
  const FIELDS = '<input id="first"><input id="last">';

  /** Presses a key, and returns where focus is and whether the menu is open. */
  async function after(page, key) {
    await page.keyboard.press(key);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    return [await focusOf(page), await isOpen(page)];
  }

  it.for([
    ['nav', 'data-panel-dismiss="tab" hidden', false],
    ['nav', 'data-panel-dismiss=" TAB " popover', false],
    ['dialog', 'data-panel-dismiss="tab"', false],
    ['nav', 'data-panel-dismiss hidden', true],
  ])('out of <%s %s> leaves it open: %s', async ([tag, attributes, stays], { open }) => {
    const page = await open(pageWith(`<${tag} id="menu" ${attributes}>${FIELDS}</${tag}>`));
    await page.click('#button');
    await page.focus('#first');
    expect(await after(page, 'Tab')).toEqual(['last', true]);
    expect(await after(page, 'Tab')).toEqual(['after', stays]);
  });

  it('counts the control as inside, and leaves clicks and Escape as they were', async ({
    open,
  }) => {
    const page = await open(
      pageWith(`<nav id="menu" data-panel-dismiss="tab" hidden>${FIELDS}</nav>`),
    );
    await page.click('#button');
    await page.focus('#after');
    expect(await after(page, 'Tab')).toEqual(['end', true]);
    await page.focus('#first');
    expect(await after(page, 'Shift+Tab')).toEqual(['button', true]);
    expect(await after(page, 'Shift+Tab')).toEqual(['before', false]);

    await page.click('#button');
    expect(await after(page, 'Escape')).toEqual(['button', false]);
    await page.click('#button');
    await page.click('#end');
    expect(await isOpen(page)).toBe(false);
  });

  it('goes through exceptions and what the panel owns', async ({ open }) => {
    const page = await open(
      pageWith(`<nav id="menu" data-panel-dismiss="tab" data-panel-except="#extra">
        <input id="first" aria-owns="owned"></nav><input id="owned"><input id="extra">`),
    );
    await page.focus('#first');
    expect(await after(page, 'Tab')).toEqual(['owned', true]);
    expect(await after(page, 'Tab')).toEqual(['extra', true]);
    expect(await after(page, 'Tab')).toEqual(['after', false]);
  });

  it('starts from clicked text, or from a frame, in the panel', async ({ open }) => {
    const page = await open(pageWith(`<nav id="menu" data-panel-dismiss="tab"><p>Text</p></nav>`));
    await page.click('p');
    expect(await after(page, 'Tab')).toEqual(['after', false]);

    await page.evaluate(async () => {
      menu.innerHTML = '<iframe srcdoc="<input style=width:100%;height:95vh>"></iframe>';
      bellwire.show(menu);
      await new Promise((resolve) => (menu.firstChild.onload = resolve));
    });
    await page.click('iframe');
    await page.nextFrames();
    expect(await after(page, 'Tab')).toEqual(['after', false]);
  });

  it('does not close a modal', async ({ open }) => {
    const page = await open(
      pageWith(`<dialog id="menu" data-panel-dismiss="tab">${FIELDS}</dialog>`),
    );
    await page.evaluate(() => {
      menu.showModal();
      // Simulate tabbing into the browser's toolbar. Really doing so would leave the tab, which
      // other tests reuse, unfocused.
      first.onkeydown = (event) => (event.preventDefault(), first.blur());
    });
    expect(await after(page, 'Tab')).toEqual(['', true]);
  });
});

it.for([
  ['the browser', ''],
  ['Bellwire', 'data-panel-dismiss'],
])(
  "returns focus to a menu's button when %s closes the dialog that it opened",
  async ([, attribute], { open }) => {
    const page = await open(`<button id="menu" data-do="toggle next">Menu</button>
    <nav hidden><button id="item" data-do="show-modal dialog; hide closest(nav)">Rename</button></nav>
    <dialog ${attribute}><input></dialog>${BIND}`);
    await page.click('#menu');
    await page.click('#item');
    await page.keyboard.press('Escape');
    await expect.poll(() => focusOf(page)).toBe('menu');
  },
);

it("returns focus to a menu's button when an item of its submenu closes both", async ({ open }) => {
  const page = await open(`<button id="menu" data-do="toggle #file">File</button>
    <div id="file" popover><button id="more" data-do="toggle #export">Export</button></div>
    <div id="export" popover style="margin: 0"><button id="pdf" data-do="hide #file">As PDF</button></div>${BIND}`);
  for (const button of ['#menu', '#more', '#pdf']) await page.click(button);
  await page.nextFrames();
  expect([await focusOf(page), await page.count(':popover-open')]).toEqual(['menu', 0]);
});
