import fc from 'fast-check';
import { expect } from 'vitest';
import { it } from '../../../test/support/browser.js';
import { seeded } from '../../../test/support/property.js';
import { MORPHERS } from './panel-support.js';

const CSS = `.flex { display: flex } .firm { display: grid !important } .off { display: none }
  .wide { display: none } @media (min-width: 600px) { .wide { display: flex } .narrow { display: none } }`;

const rowOf = ({ tag, className, hiding, group, dismiss }) =>
  `<section><button data-do="toggle next">B</button>` +
  (tag === 'p' ? `<p class="${className}" ${hiding}` : `<${tag}`) +
  ` ${group} ${dismiss}>a</${tag.split(' ')[0]}></section>`;

/** Runs in the page. The rows are in a frame, which the page can resize by itself. */
async function play({ html, steps }) {
  const frame = document.querySelector('iframe');
  const { contentWindow: view, contentDocument: inner } = frame;
  const main = inner.querySelector('main');
  const resize = async (width) => {
    if (view.innerWidth === width) return;
    await new Promise((resolve) => {
      view.addEventListener('resize', resolve, { once: true });
      frame.style.width = `${width}px`;
    });
    await new Promise(view.requestAnimationFrame);
  };
  const all = '<button id="all" data-do="show main section > :last-child">All</button>';
  const server = html + all;
  main.innerHTML = server;
  const unbind = view.bellwire.bindActions();

  const panelIn = (row) => row.lastElementChild;
  const isDisplayed = (panel) =>
    panel.localName === 'details' ? panel.open : view.getComputedStyle(panel).display !== 'none';
  const acts = {
    toggle: (row) => row.firstElementChild.click(),
    show: (row) => view.bellwire.show(panelIn(row)),
    hide: (row) => view.bellwire.hide(panelIn(row)),
    hidden: (row) => panelIn(row).localName === 'p' && panelIn(row).toggleAttribute('hidden'),
    showAll: () => inner.querySelector('#all').click(),
    outside: () => inner.body.click(),
    escape: () =>
      inner.body.dispatchEvent(new view.KeyboardEvent('keydown', { key: 'Escape', bubbles: true })),
    morphdom: () => view.morphdom(main, `<main>${server}</main>`),
    idiomorph: () => view.Idiomorph.morph(main, server, { morphStyle: 'innerHTML' }),
    clone: (row) => row.after(row.cloneNode(true)),
    snapshot: () => (main.innerHTML += ''),
    resetStyle: (row) => panelIn(row).removeAttribute('style'),
    remove: (row) => main.children.length > 2 && row.remove(),
    resize: () => resize(view.innerWidth === 400 ? 800 : 400),
  };

  const faults = [];
  for (const [at, [kind, index]] of steps.entries()) {
    const before = main.querySelectorAll('section');
    const target = before[index % before.length];
    await acts[kind](target);
    await null;

    const rows = [...main.querySelectorAll('section')];
    const shown = rows.map(panelIn).filter(isDisplayed);
    const check = (what, actual, expected) =>
      actual === expected ||
      faults.push(`Step ${at}, ${kind}: ${what} is ${actual}, not ${expected}`);
    if (kind === 'show' || kind === 'hide') {
      check('its panel', isDisplayed(panelIn(target)), kind === 'show');
    }
    for (const row of rows) {
      const [control, panel] = row.children;
      const { panelGroup } = panel.dataset;
      const isActive = shown.includes(panel);
      const hasRival = panelGroup && shown.some(({ dataset }) => dataset.panelGroup === panelGroup);
      check('aria-expanded', control.getAttribute('aria-expanded'), String(isActive));
      check(
        'the state',
        control.dataset.panelState,
        isActive ? 'active' : hasRival ? 'contrast' : 'inactive',
      );
      check(
        'aria-controls',
        inner.getElementById(control.getAttribute('aria-controls')) === panel,
        true,
      );
      check('a hidden panel shown', panel.hidden === true && isActive, false);
    }
    // A control takes up panels that were added after it only when it is used.
    const shared = inner.querySelector('#all');
    const named = shared
      .getAttribute('aria-controls')
      .split(' ')
      .map((id) => inner.getElementById(id));
    check(
      'the shared control',
      shared.getAttribute('aria-expanded'),
      String(named.some(isDisplayed)),
    );
  }
  unbind();
  await resize(400);
  return faults;
}

it('keeps what is displayed and what controls say in step, through random changes', async ({
  site,
  tabs,
}) => {
  const page = await tabs.visit(
    await site({
      'index.html': `<iframe src="rows.html" style="width: 400px; border: 0"></iframe><script>window.play = ${play}</script>`,
      'rows.html': `<style>${CSS}</style>${MORPHERS.morphdom}${MORPHERS.idiomorph}<main></main>`,
    }),
  );
  const row = fc.record({
    tag: fc.constantFrom('p', 'p', 'p', 'p', 'details', 'dialog'),
    className: fc.constantFrom('', 'flex', 'firm', 'off', 'wide', 'narrow'),
    hiding: fc.constantFrom('', 'hidden', 'style="display: none"', 'hidden style="display: grid"'),
    group: fc.constantFrom('', 'data-panel-group="a"', 'data-panel-group="b"'),
    dismiss: fc.constantFrom('', 'data-panel-dismiss'),
  });
  const kinds =
    `toggle toggle show hide hidden showAll outside escape morphdom idiomorph clone snapshot
    resetStyle remove resize`.split(/\s+/);
  const scene = fc.record({
    html: fc.array(row, { minLength: 2, maxLength: 5 }).map((rows) => rows.map(rowOf).join('')),
    steps: fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(5)), {
      minLength: 8,
      maxLength: 16,
    }),
  });
  await fc.assert(
    fc.asyncProperty(scene, async (given) => {
      expect(await page.evaluate((given) => play(given), given)).toEqual([]);
    }),
    seeded(100),
  );
});
