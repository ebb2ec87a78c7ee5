// Rule 2 of docs/panels.md: the page is the state.
import { describe, expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';
import { attributesOf, BIND, clickAll, displayOf, MORPHERS, statesOf } from './panel-support.js';

const FLEX = '<style>.flex { display: flex }</style>';

/** Whether each control names its next sibling, and no id is used twice. */
const areControlsRight = (page) =>
  page.evaluate(() => {
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    return (
      new Set(ids).size === ids.length &&
      [...document.querySelectorAll('button')].every(
        (button) => button.getAttribute('aria-controls') === button.nextElementSibling.id,
      )
    );
  });

describe.for(Object.entries(MORPHERS))('after a morph by %s', ([, library]) => {
  const SERVER = `<button data-do="toggle next">A</button><p class="flex" hidden>a</p>
    <button data-do="toggle next">B</button><p id="named" class="flex" hidden>b</p>
    <span data-do="@user -> set-text($)">Guest</span>`;

  it('has its controls marked and its hidden panels hidden by the next microtask', async ({
    open,
  }) => {
    const page = await open(`${FLEX}${library}<main>${SERVER}</main><script type="module">
      bellwire.bindActions({ bus: new bellwire.EventBus(), events: ['user'] })</script>`);
    await page.click('text=B');
    const after = await page.evaluate(async (html) => {
      morph(html);
      await null;
      return [...document.querySelectorAll('button')].map((button) => [
        button.getAttribute('aria-expanded'),
        button.nextElementSibling.checkVisibility(),
      ]);
    }, SERVER);
    expect([after, await areControlsRight(page)]).toEqual([
      [
        ['false', false],
        ['false', false],
      ],
      true,
    ]);
    await page.click('text=A');
    expect([await displayOf(page, 'p'), await statesOf(page)()]).toEqual([
      'flex',
      'active inactive',
    ]);
  });

  it('gets retained text back from refresh, with no emit', async ({ open }) => {
    const page = await open(`${library}<main>${SERVER}</main>`);
    const texts = await page.evaluate((html) => {
      const bus = new bellwire.EventBus({ retain: ['user'] });
      bus.emit('user', 'Ada');
      bus.onAny(({ type }) => calls.push(type));
      bellwire.bindActions({ bus, events: ['user'] });
      const text = () => document.querySelector('span').textContent;
      return [text(), (morph(html), text()), (bellwire.refresh(), text())];
    }, SERVER);
    expect([texts, await callsOf(page)]).toEqual([['Ada', 'Guest', 'Ada'], []]);
  });

  it('finds a row panel that the morph has put back', async ({ open }) => {
    const card = (name) =>
      `<button data-do="toggle next">${name}</button><p data-panel-place="row" hidden>${name}!</p>`;
    const html = `<div style="display: grid; grid-template-columns: 1fr 1fr">${[...'ABCD'].map(card).join('')}</div>`;
    const page = await open(
      `<style>p { grid-column: 1 / -1 }</style>${library}<main>${html}</main>${BIND}`,
    );
    await page.click('text=A');
    await page.evaluate((html) => morph(html), html);
    await clickAll(page, 'text=A', 'text=C', 'text=C', 'text=B');
    expect((await page.visibleTexts('p')).sort()).toEqual(['A!', 'B!']);
  });
});

it('keeps a panel hidden, and its control marked, through a swap by htmx', async ({
  site,
  tabs,
}) => {
  const panel = '<p id="cart" class="flex" hidden>New</p>';
  const page = await tabs.visit(
    await site({
      'cart.txt': panel,
      'index.html': `${FLEX}<script src="/node_modules/htmx.org/dist/htmx.js"></script>
        <button data-do="toggle #cart">Cart</button>${panel.replace('New', 'Old')}
        <a hx-get="cart.txt" hx-target="#cart" hx-swap="outerHTML">Update</a>
        <script>addEventListener('htmx:afterSettle', () => (window.isSettled = true))</script>${BIND}`,
    }),
  );
  await page.click('a');
  await expect.poll(() => page.evaluate(() => window.isSettled)).toBe(true);
  expect([
    await displayOf(page, 'p'),
    await attributesOf(page, 'button', 'aria-expanded', 'aria-controls'),
  ]).toEqual(['none', ['false', 'cart']]);
  await page.click('button');
  expect(await page.visibleTexts('p')).toEqual(['New']);
});

it("gives a snapshot's panel the author's own display", async ({ open }) => {
  const page = await open(
    `<main><button data-do="toggle next">A</button><div style="display:grid" hidden>a</div></main>${BIND}`,
  );
  await page.$eval('main', (main) => (main.innerHTML += ''));
  expect(await displayOf(page, 'div')).toBe('none');
  await page.click('button');
  expect([await page.getAttribute('div', 'style'), await areControlsRight(page)]).toEqual([
    'display: grid;',
    true,
  ]);
});

it('opens a snapshot that the first release made', async ({ open }) => {
  const page =
    await open(`<button data-do="toggle next" aria-expanded="false" aria-controls="panel-k3x9" data-panel-state="inactive">A</button>
    <p id="panel-k3x9" hidden style="display: none !important;">a</p>${BIND}`);
  await page.click('button');
  expect([await displayOf(page, 'p'), await statesOf(page)()]).toEqual(['block', 'active']);
});

it('gives each clone of a row its own panel, and takes our attributes off it on unbinding', async ({
  open,
}) => {
  const page = await open(
    `${FLEX}<ul><li><button data-do="toggle next">A</button><p class="flex" hidden>a</p></li></ul>${BIND}`,
  );
  await page.$eval(
    'li',
    (row) => void [row.before(row.cloneNode(true)), row.after(row.cloneNode(true))],
  );
  await page.click('li:last-child button');
  expect([await areControlsRight(page), await statesOf(page)()]).toEqual([
    true,
    'inactive inactive active',
  ]);
  await page.evaluate(() => unbind());
  expect(await page.count('[aria-controls], [aria-expanded], [data-panel-state]')).toBe(0);
});

it("leads a snapshot's steps to a row panel that had moved", async ({ open }) => {
  const page = await open(`<main style="display: grid; grid-template-columns: 1fr 1fr">
    <button data-do="toggle next">A</button><p data-panel-place="row" hidden>a</p>
    <button data-do="toggle next">B</button><p data-panel-place="row" hidden>b</p></main>${BIND}`);
  await page.click('text=A');
  await page.$eval('main', (main) => (main.innerHTML += ''));
  expect(await statesOf(page)()).toBe('active inactive');
  await clickAll(page, 'text=A', 'text=B');
  expect([await page.visibleTexts('main > *'), await statesOf(page)()]).toEqual([
    ['A', 'B', 'b'],
    'inactive active',
  ]);
});

it('follows a panel that gets another id, or another group', async ({ open }) => {
  const page = await open(
    `<button data-do="toggle next">A</button><p id="old" hidden>a</p><b data-panel-group="g">b</b>${BIND}`,
  );
  await page.$eval('p', (p) => void [(p.id = 'new'), (p.dataset.panelGroup = 'g')]);
  expect(await attributesOf(page, 'button', 'aria-controls', 'data-panel-state')).toEqual([
    'new',
    'contrast',
  ]);
});

it('hides the rest of a group that was added or shown a moment ago', async ({ open }) => {
  const page = await open(
    `<p id="a" data-panel-group="g" hidden>a</p><p id="b" data-panel-group="g" hidden>b</p>${BIND}`,
  );
  await page.evaluate(() => {
    bellwire.show(a);
    a.insertAdjacentHTML(
      'afterend',
      '<p data-panel-group="g" data-do="ready -> add-class(bound)">c</p>',
    );
    b.hidden = false;
    bellwire.show(a);
  });
  expect([await page.visibleTexts('p'), await page.count('.bound')]).toEqual([['a'], 1]);
});

it('settles with a second copy of Bellwire on the same page', async ({ open }) => {
  const page =
    await open(`${FLEX}<button data-do="show next">A</button><p class="flex" hidden>a</p>${BIND}
    <script type="module">import { bindActions } from '/bellwire/standalone.js?again'; bindActions()</script>`);
  await page.click('button');
  expect([await displayOf(page, 'p'), await areControlsRight(page)]).toEqual(['flex', true]);
});

it('gives way to an element that keeps taking aria-expanded off itself', async ({ open }) => {
  const page = await open(`<script>customElements.define('x-button', class extends HTMLElement {
      static observedAttributes = ['aria-expanded'];
      attributeChangedCallback(name, old, value) { if (value) this.removeAttribute(name); }
    })</script><x-button data-do="toggle next">A</x-button><p hidden>a</p>${BIND}`);
  await page.click('x-button');
  expect(await displayOf(page, 'p')).toBe('block');
});
