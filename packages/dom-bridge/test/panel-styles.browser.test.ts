// Rule 1 of docs/panels.md: write the least.
import { describe, expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';
import { attributesOf, BIND, clickAll, displayOf, statesOf } from './panel-support.js';

const RESPONSIVE = `<style>
  nav { display: none }
  @media (min-width: 800px) { nav { display: flex } #burger { display: none } }
</style><h1>Page</h1><button id="burger" data-do="toggle next">Menu</button>`;

const writtenOn = (page, selector) => attributesOf(page, selector, 'hidden', 'style');

describe("a phone's menu", () => {
  it.for([1, 2])(
    'is left to its media query on a wide screen, after %i toggles',
    async (toggles, { open }) => {
      const page = await open(`${RESPONSIVE}<nav>Links</nav>${BIND}`, 400);
      await page.click('#burger');
      expect(await displayOf(page, 'nav')).toBe('block');
      if (toggles === 2) await page.click('#burger');
      await page.resize(1000);
      expect([
        await displayOf(page, 'nav'),
        await writtenOn(page, 'nav'),
        await statesOf(page)(),
      ]).toEqual(['flex', [null, null], 'active']);
      await page.resize(400);
      expect([await displayOf(page, 'nav'), await statesOf(page)()]).toEqual(['none', 'inactive']);
    },
  );

  it('stays hidden at every width once code has hidden it', async ({ open }) => {
    const page = await open(`${RESPONSIVE}<nav>Links</nav>${BIND}`, 400);
    await page.$eval('nav', (nav) => bellwire.hide(nav));
    expect(await writtenOn(page, 'nav')).toEqual(['', null]);
    await page.resize(1000);
    expect(await displayOf(page, 'nav')).toBe('none');
    await page.$eval('nav', (nav) => bellwire.show(nav));
    expect([await displayOf(page, 'nav'), await writtenOn(page, 'nav')]).toEqual([
      'flex',
      [null, null],
    ]);
  });

  it('is dismissed on a phone, but not where it is part of the layout', async ({ open }) => {
    const page = await open(
      `${RESPONSIVE}<nav id="nav" data-panel-dismiss>Links</nav>${BIND}`,
      400,
    );
    await clickAll(page, '#burger', 'h1', '#burger');
    expect(await callsOf(page)).toEqual(['show nav', 'hide nav', 'show nav']);
    await page.resize(1000);
    await page.click('h1');
    await page.keyboard.press('Escape');
    expect([await callsOf(page), await displayOf(page, 'nav')]).toEqual([[], 'flex']);
  });

  it('keeps its focus, scroll position and finished animation through a resize', async ({
    open,
  }) => {
    const page = await open(
      `<style>nav { height: 100px; overflow: auto; animation: in 100s } @keyframes in { from { opacity: 0.5 } }</style>${RESPONSIVE}
      <nav><input id="field"><p style="height: 900px"></p></nav>${BIND}`,
      400,
    );
    await page.click('#burger');
    await page.evaluate(() => field.focus({ preventScroll: true }));
    await page.$eval('nav', (nav) => void [nav.getAnimations()[0].finish(), (nav.scrollTop = 20)]);
    await page.resize(400, 500);
    expect(
      await page.$eval('nav', (nav) => [
        document.activeElement.id,
        nav.scrollTop,
        getComputedStyle(nav).opacity,
      ]),
    ).toEqual(['field', 20, '1']);
  });
});

it.for([
  [
    'an action hid',
    '<button data-do="show next; hide">A</button><p id="p" data-panel-dismiss>B</p>',
  ],
  [
    'goes once it is open',
    '<button data-do="show next; add-class(gone)">A</button><p id="p" data-panel-dismiss hidden>B</p>',
  ],
])('dismisses a panel whose control %s', async ([, html], { open }) => {
  const page = await open(`<style>.gone { display: none }</style><h1>Page</h1>${html}${BIND}`);
  await clickAll(page, 'button', 'h1');
  expect(await displayOf(page, 'p')).toBe('none');
});

it.for([
  ['only hidden', '', ['', null]],
  ['a plain display', 'p { display: flex }', ['', expect.stringMatching(/display: none;/)]],
])(
  'lets a print style show a closed answer, which takes %s',
  async ([, css, written], { open }) => {
    const page =
      await open(`<style>${css}</style><style id="print" media="print">p { display: block !important }</style>
    <button data-do="toggle next">A</button><p hidden>Answer</p>${BIND}`);
    await clickAll(page, 'button', 'button');
    expect([await displayOf(page, 'p'), await writtenOn(page, 'p')]).toEqual(['none', written]);
    // No driver but Chromium's can print, so the print sheet is made to apply as it would then.
    await page.$eval('#print', (sheet) => (sheet.media = 'all'));
    expect(await displayOf(page, 'p')).toBe('block');
  },
);

it('gives hidden its own value back, whoever opened the panel, in a clone too', async ({
  open,
}) => {
  const page = await open(
    `<main><div><button data-do="toggle next">A</button><p hidden="until-found">B</p></div></main>${BIND}`,
  );
  await clickAll(page, 'button', 'button');
  expect(await page.$eval('p', (p) => p.getAttributeNames().sort())).toEqual(['hidden', 'id']);
  expect(await page.getAttribute('p', 'hidden')).toBe('until-found');

  // As the browser does on finding text in it.
  await page.$eval('p', (p) => p.removeAttribute('hidden'));
  await page.$eval('div', (row) => row.after(row.cloneNode(true)));
  await clickAll(page, 'div button', 'div + div button');
  expect(await page.$$eval('p', (all) => all.map((p) => p.getAttribute('hidden')))).toEqual([
    'until-found',
    'until-found',
  ]);
});

it.for([
  '<p>a</p>',
  '<p hidden="">a</p>',
  '<p style="display: none;">a</p>',
  '<p style="color: red; display: grid !important;">a</p>',
  '<p class="off">a</p>',
  '<p class="on">a</p>',
])('leaves %s as it was after two toggles', async (html, { open }) => {
  const page = await open(
    `<style>.off { display: none !important } .on { display: flex !important }</style><main>${html}</main>`,
  );
  const toggle = () => page.$eval('p', (p) => (bellwire.toggle(p), p.checkVisibility()));
  const wasVisible = await page.isVisible('p');
  expect([await toggle(), await toggle()]).toEqual([!wasVisible, wasVisible]);
  expect(await page.$eval('main', (main) => main.innerHTML)).toBe(html);
});

it('keeps a display that other code sets while ours is forced', async ({ open }) => {
  const page = await open(
    `<style>p { display: flex }</style><button data-do="toggle next">A</button><p hidden>B</p>${BIND}`,
  );
  await page.$eval('p', (p) => (p.style.display = 'grid'));
  expect(await displayOf(page, 'p')).toBe('none');
  await page.click('button');
  expect(await page.getAttribute('p', 'style')).toBe('display: grid;');
});

it('gives up on a panel that its own shadow root insists on showing', async ({ open }) => {
  const page = await open(`<button data-do="toggle next">A</button><div hidden>
    <template shadowrootmode="open"><style>:host { display: block !important }</style>B</template></div>${BIND}`);
  expect(await statesOf(page)()).toBe('active');
});

it('forces nothing on a panel whose display is in transition', async ({ open }) => {
  const page = await open(`<style>p { transition: display 100s allow-discrete }</style>
    <button data-do="toggle next">A</button><p>B</p>${BIND}`);
  await page.click('button');
  expect([await writtenOn(page, 'p'), await statesOf(page)()]).toEqual([['', null], 'inactive']);
  await page.click('button');
  expect([await writtenOn(page, 'p'), await statesOf(page)()]).toEqual([[null, null], 'active']);
});

it('toggles a panel in a hidden frame, and hides one that is not in the page yet', async ({
  open,
}) => {
  const page = await open(
    '<style>.flex { display: flex }</style><iframe hidden srcdoc="<p hidden>a</p>"></iframe>',
  );
  const results = await page.evaluate(() => {
    const framed = document.querySelector('iframe').contentDocument.querySelector('p');
    const toggled = [1, 2].map(() => (bellwire.toggle(framed), framed.hidden));
    const later = Object.assign(document.createElement('p'), { className: 'flex' });
    bellwire.hide(later);
    return [...toggled, document.body.appendChild(later).checkVisibility()];
  });
  expect(results).toEqual([false, true, false]);
});

it("gives back the author's hidden, which a stylesheet made needless for a while", async ({
  open,
}) => {
  const page = await open(`${RESPONSIVE}<nav hidden>Links</nav>${BIND}`, 400);
  await clickAll(page, '#burger', '#burger');
  expect(await writtenOn(page, 'nav')).toEqual(['', null]);
});

it('keeps a panel hidden when a class around it would show it', async ({ open }) => {
  const page = await open(
    `<style>.wide p { display: flex }</style><button data-do="toggle next">A</button><p hidden>a</p>${BIND}`,
  );
  await page.$eval('body', (body) => body.classList.add('wide'));
  expect(await displayOf(page, 'p')).toBe('none');
});

it('keeps a panel hidden through a resize outside any bound root', async ({ open }) => {
  const page = await open(`${RESPONSIVE}<nav>Links</nav>`, 400);
  await page.$eval('nav', (nav) => bellwire.hide(nav));
  await page.resize(1000);
  expect(await displayOf(page, 'nav')).toBe('none');
});

it('lets an animation in a forced panel run on through a resize', async ({ open }) => {
  const page = await open(
    `<style>b { animation: count 100s } @keyframes count { to { opacity: 0 } }</style>${RESPONSIVE}<nav><b>a</b></nav>${BIND}`,
    400,
  );
  await page.click('#burger');
  await page.$eval('b', (bar) => (bar.getAnimations()[0].currentTime = 30_000));
  await page.resize(420);
  const time = await page.$eval('b', (bar) => bar.getAnimations()[0].currentTime);
  expect([time >= 30_000, time < 90_000]).toEqual([true, true]);
});
