// Rule 4 of docs/panels.md: one definition of "outside". Each case runs for every caller.
import { buildSync } from 'esbuild';
import { describe, expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';
import { repository } from '../../../test/support/compile.js';
import { BIND, clickAll, displayOf } from './panel-support.js';

/**
 * A menu that three callers watch. They log `listen`, `rule` and `dismiss`; the last undoes the
 * dismissal, so that one page can take many clicks.
 */
const pageWith = (inside, beside = '', except = '.none') => `<h1>Page</h1>
  <nav id="menu" data-panel-dismiss data-panel-except="${except}" data-emit="click outside except(${except}) -> rule">Menu ${inside}</nav>
  ${beside}<script type="module">
    const bus = new bellwire.EventBus();
    bus.on('rule', () => calls.push('rule'));
    bellwire.listen(menu, 'click', () => calls.push('listen'), { outside: true, except: '${except}' });
    bellwire.bindHtml(bus, { events: ['rule'] });
    bellwire.bindActions();
    menu.addEventListener('bellwire:hide', ({ target }) => target === menu && [calls.push('dismiss'), bellwire.show(menu)]);
  </script>`;

const ALL = ['dismiss', 'listen', 'rule'];
const heardBy = async (page) => (await callsOf(page)).sort();

/** The steps fire no caller, and a click on the page afterwards fires each once. */
async function expectInside(page, steps) {
  await steps();
  expect(await heardBy(page)).toEqual([]);
  await page.click('h1');
  expect(await heardBy(page)).toEqual(ALL);
}

describe('inside', () => {
  it.for([
    [
      'a label of a field inside',
      '<input id="box" type="checkbox">',
      '<label id="it" for="box">Box</label>',
    ],
    [
      'a label inside whose checkbox is outside',
      '<label id="it" for="box">Box</label>',
      '<input id="box" type="checkbox">',
    ],
    ['a control', '', '<button id="it" data-do="show #menu">Show</button>'],
    [
      "a control's label",
      '',
      '<label id="it" for="b">Label</label><button id="b" data-do="show #menu">Show</button>',
    ],
    [
      'a label of an exception',
      '',
      '<label id="it" for="b">Label</label><input id="b" class="none">',
    ],
    [
      'what aria-owns names',
      '<b aria-owns="other list"></b>',
      '<ul id="list"><li id="it">a</li></ul>',
    ],
    [
      'what that names in turn',
      '<b aria-owns="list"></b>',
      '<p id="list"><b aria-expanded="true" aria-controls="it"></b></p><p id="it">a</p>',
    ],
    [
      'the list of a combobox that collapses on the press',
      '<input id="field" role="combobox" aria-expanded="true" aria-controls="it">',
      `<p id="it" onmousedown="field.setAttribute('aria-expanded', false)">a</p>`,
    ],
  ])('%s', async ([, inside, beside], { open }) => {
    const page = await open(pageWith(inside, beside));
    await expectInside(page, () => page.click('#it'));
  });

  it.for([
    [
      'a panel that a control inside opened',
      'data-do="show #far"',
      '<p id="far" hidden><b id="it">a</b></p>',
    ],
    [
      'a popover that code inside opened',
      'onclick="far.showPopover()"',
      '<p id="far" popover><b id="it">a</b></p>',
    ],
    [
      'a dialog that code inside opened',
      'onclick="far.show()"',
      '<dialog id="far"><b id="it">a</b></dialog>',
    ],
    [
      'a modal in a shadow root',
      `onclick="far.shadowRoot.querySelector('dialog').showModal()"`,
      '<div id="far"><template shadowrootmode="open"><dialog><button id="it" onclick="this.parentNode.close()">a</button></dialog></template></div>',
    ],
  ])('%s', async ([, attribute, beside], { open }) => {
    const page = await open(pageWith(`<button ${attribute}>Open</button>`, beside));
    await expectInside(page, () => clickAll(page, 'text=Open', '#it'));
  });

  it('a modal that opened while the focus was inside, and its backdrop', async ({ open }) => {
    const page = await open(
      pageWith('<input>', '<dialog id="far"><button onclick="far.close()">Done</button></dialog>'),
    );
    await expectInside(page, async () => {
      await page.focus('input');
      await page.evaluate(() => far.showModal());
      await page.mouse.click(5, 600);
      await page.click('text=Done');
    });
  });

  it('a scripted click on a download link or a file input, after an await', async ({ open }) => {
    const page = await open(
      pageWith(
        '<button onclick="save()">Save</button>',
        `<script>async function save() {
          await new Promise((resolve) => setTimeout(resolve));
          for (const html of ['<a href="data:," download>', '<input type="file">']) {
            document.body.insertAdjacentHTML('beforeend', html);
            document.body.lastChild.onclick = () => false;
            document.body.lastChild.click();
          }
        }</script>`,
      ),
    );
    await expectInside(page, async () => {
      await page.click('button');
      await expect.poll(() => page.count('[type=file]')).toBe(1);
    });
  });

  it('a day of a flatpickr that is an exception', async ({ open }) => {
    const page = await open(
      pageWith(
        '<input id="date">',
        `<link rel="stylesheet" href="/node_modules/flatpickr/dist/flatpickr.css">
        <script src="/node_modules/flatpickr/dist/flatpickr.js"></script>
        <script>flatpickr(date, { defaultDate: '2026-03-02', animate: false })</script>`,
        '.flatpickr-calendar',
      ),
    );
    await expectInside(page, () =>
      clickAll(page, '#date', '.flatpickr-next-month', '[aria-label="April 15, 2026"]'),
    );
    expect(await page.evaluate(() => date.value)).toBe('2026-04-15');
  });
});

describe('outside', () => {
  it.for([
    [
      'the results that a filter field always controls',
      '<input aria-controls="it">',
      '<p id="it">a</p>',
    ],
    [
      'the list of a collapsed combobox',
      '<input aria-expanded="false" aria-controls="it">',
      '<p id="it">a</p>',
    ],
    [
      'a panel that a control inside did not open',
      '<button data-do="toggle #it">B</button>',
      '<p id="it">a</p>',
    ],
    [
      'the checkbox of a label inside',
      '<label for="it">Box</label>',
      '<input id="it" type="checkbox">',
    ],
    ['a dialog that was open already', '', '<dialog open><b id="it">a</b></dialog>'],
    [
      'a real click on a download link',
      '',
      '<a id="it" href="data:," download onclick="return false">a</a>',
    ],
    [
      'the control of a panel inside',
      '<p id="inner">a</p>',
      '<button id="it" data-do="show #inner">B</button>',
    ],
  ])('%s', async ([, inside, beside], { open }) => {
    const page = await open(pageWith(inside, beside));
    await page.click('#menu', { x: 3, y: 8 });
    await page.click('#it');
    expect(await heardBy(page)).toEqual(ALL);
  });

  it('a dialog that a press outside opened', async ({ open }) => {
    const page = await open(
      pageWith(
        '',
        '<button onclick="far.showModal()">Open</button><dialog id="far"><b>a</b></dialog>',
      ),
    );
    await page.click('button');
    await callsOf(page);
    await page.click('dialog b');
    expect(await heardBy(page)).toEqual(ALL);
  });

  it("a scripted click, as users' tests make, also after a scripted key inside", async ({
    open,
  }) => {
    const page = await open(pageWith('<input>'));
    await page.$eval('input', (field) => {
      field.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
      document.body.click();
    });
    expect(await heardBy(page)).toEqual(ALL);
  });

  it('a click into a frame, unless the frame is inside', async ({ open }) => {
    const frame = (id) => `<iframe id="${id}" srcdoc="<button>In</button>"></iframe>`;
    const page = await open(pageWith(`<input>${frame('near')}`, frame('far')));
    await clickAll(page, 'input', '#near >> button');
    await page.nextFrames();
    expect(await callsOf(page)).toEqual([]);
    await clickAll(page, 'input', '#far >> button');
    await expect.poll(() => callsOf(page)).toEqual(['dismiss']);
  });
});

describe('keys and other events', () => {
  it("gives an outside rule the Escape that is pressed on the panel's control", async ({
    open,
  }) => {
    const page = await open(`<button data-do="toggle #p">A</button>
      <p id="p" hidden data-do="keydown outside key(escape) -> hide">a</p>${BIND}`);
    await page.click('button');
    await page.press('button', 'Escape');
    expect(await callsOf(page)).toEqual(['show p', 'hide p']);
  });

  it('does not count a control that is around the panel as inside it', async ({ open }) => {
    const page = await open(
      `<div data-do="key(f2) -> show #p"><h1>Page</h1><p id="p" data-do="outside -> hide">a</p></div>${BIND}`,
    );
    await page.click('h1');
    expect(await callsOf(page)).toEqual(['hide p']);
  });

  it('hears the keyup of a Tab out, and each scripted event outside', async ({ open }) => {
    const page = await open('<nav id="menu"><input></nav><input>');
    await page.evaluate(
      () =>
        void bellwire.listen(menu, 'keyup mouseup', ({ type }) => calls.push(type), {
          outside: true,
        }),
    );
    await page.press('input', 'Tab');
    await page.evaluate(() => {
      for (const [target, type] of [
        [menu, 'mousedown'],
        [menu, 'mouseup'],
        [document.body, 'mouseup'],
      ]) {
        target.dispatchEvent(new MouseEvent(type, { bubbles: true }));
      }
    });
    expect(await callsOf(page)).toEqual(['keyup', 'mouseup']);
  });

  it('keeps a press that began inside, though a key is pressed during it', async ({ open }) => {
    const page = await open(pageWith(''));
    await expectInside(page, async () => {
      await page.hover('#menu', { x: 3, y: 8 });
      await page.mouse.down();
      await page.hover('h1');
      await page.keyboard.press('Shift');
      await page.mouse.up();
    });
  });

  it('searches the page for no key that is typed', async ({ open }) => {
    const page = await open(pageWith('<input id="field">'));
    await page.focus('input');
    await page.evaluate(
      () => void (Document.prototype.querySelectorAll = (selector) => (calls.push(selector), [])),
    );
    await page.keyboard.type('abc');
    expect(await page.evaluate(() => [field.value, calls])).toEqual(['abc', []]);
  });

  it('forgets who opened a dialog once nothing watches', async ({ open }) => {
    const page = await open(
      `<nav id="menu" data-panel-dismiss><button onclick="far.show()">Open</button></nav><dialog id="far"><b>a</b></dialog>${BIND}`,
    );
    await page.click('button');
    await page.evaluate(
      () => void [far.close(), bellwire.hide(menu), far.show(), bellwire.show(menu)],
    );
    await page.click('b');
    expect(await page.isVisible('#menu')).toBe(false);
  });
});

describe('the press that adds a listener', () => {
  it.for([
    [
      'a label',
      '<label id="it" for="box">Box</label><input id="box" type="checkbox">',
      'click',
      (page) => page.click('#it'),
    ],
    ['Space', '<button id="it">B</button>', 'keydown', (page) => page.press('#it', 'Space')],
    [
      'Enter in a form',
      '<form onsubmit="return false"><input id="it"><button>Send</button></form>',
      'keydown',
      (page) => page.press('#it', 'Enter'),
    ],
  ])(
    'does not fire it through the click that %s derives',
    async ([, html, type, press], { open }) => {
      const page = await open(`<nav id="menu">Menu</nav>${html}`);
      await page.evaluate((type) => {
        const watch = () =>
          bellwire.listen(menu, 'click', () => calls.push('outside'), { outside: true });
        document.querySelector('#it').addEventListener(type, watch, { once: true });
      }, type);
      await press(page);
      expect(await callsOf(page)).toEqual([]);
      await press(page);
      expect(await callsOf(page)).toContain('outside');
    },
  );
});

describe('labels', () => {
  it.for(['data-panel-dismiss hidden', 'popover'])(
    "toggles a menu (%s) by its button's label",
    async (attributes, { open }) => {
      const page = await open(
        `<label for="b">Label</label><button id="b" data-do="toggle next">B</button><p id="p" ${attributes}>a</p>${BIND}`,
      );
      await clickAll(page, 'label', 'label');
      await page.nextFrames();
      expect([await callsOf(page), await page.isVisible('p')]).toEqual([
        ['show p', 'hide p'],
        false,
      ]);
    },
  );

  it('fires a rule once for a press on a label around its checkbox, and listen twice', async ({
    open,
  }) => {
    const page =
      await open(`<label data-do="toggle #gift" data-emit="gift"><b>Gift</b><input type="checkbox"></label>
      <p id="gift" hidden>a</p><script type="module">
        const bus = new bellwire.EventBus();
        bus.on('gift', () => calls.push('emit'));
        bellwire.bindHtml(bus, { events: ['gift'] });
        bellwire.bindActions();
        bellwire.listen(document.querySelector('label'), 'click', () => calls.push('listen'));
      </script>`);
    await page.click('b');
    expect([await heardBy(page), await displayOf(page, 'p')]).toEqual([
      ['emit', 'listen', 'listen'],
      'block',
    ]);
    await page.click('input');
    expect([await heardBy(page), await displayOf(page, 'p')]).toEqual([['emit', 'listen'], 'none']);
  });
});

it("lets a React portal's option get its click, under useDomEvent", async ({ site, tabs }) => {
  const contents = `
    import { useDomEvent } from '@bellwire/react/dom';
    import { useRef, useState } from 'react';
    import { createPortal } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    function Menu() {
      const [isOpen, setOpen] = useState(true);
      const menu = useRef(null);
      useDomEvent(menu, 'click', () => setOpen(false), { outside: true });
      const list = <ul id="list"><li onClick={() => calls.push('picked')}>Oslo</li></ul>;
      return isOpen && <nav ref={menu}>
        <input role="combobox" aria-expanded aria-controls="list" />{createPortal(list, document.body)}
      </nav>;
    }
    createRoot(document.querySelector('main')).render(<Menu />);`;
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: `${repository}/examples` },
    bundle: true,
    write: false,
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    jsx: 'automatic',
  });
  const page = await tabs.visit(
    await site({
      'app.js': outputFiles[0].text,
      'index.html': '<h1>Page</h1><main></main><script type="module" src="app.js"></script>',
    }),
  );
  await page.click('li');
  expect([await callsOf(page), await page.count('nav')]).toEqual([['picked'], 1]);
  await page.click('h1');
  await expect.poll(() => page.count('nav')).toBe(0);
});

it('reports a bad data-panel-except once, and still dismisses the panel', async ({ open }) => {
  const page =
    await open(`<h1>Page</h1><button data-do="toggle next">A</button><p data-panel-dismiss data-panel-except=">>" hidden>a</p>
    <script type="module">bellwire.bindActions({ onError })</script>`);
  expect(await page.evaluate(() => errors)).toEqual([
    'Bellwire: data-panel-except=">>": expected a CSS selector, but got ">>"',
  ]);
  await clickAll(page, 'button', 'h1');
  expect([await displayOf(page, 'p'), await page.evaluate(() => errors.length)]).toEqual([
    'none',
    1,
  ]);
});
