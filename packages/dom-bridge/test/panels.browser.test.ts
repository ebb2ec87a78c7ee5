import { describe, expect } from 'vitest';
import { callsOf, it, WIDTHS } from '../../../test/support/browser.js';
import { BIND, displayOf, focusOf, statesOf, topOf } from './panel-support.js';

describe.for(WIDTHS)('at %i pixels', (width) => {
  it('hides and shows whatever the stylesheet says, and gives display back', async ({ open }) => {
    const page = await open(
      `<style>#flex { display: flex !important } #styled { display: none !important }</style>
      <p id="flex">a</p><li id="styled">b</li><p id="inline" style="display: grid">c</p><p id="none" style="display: none">d</p>
      <svg id="svg"></svg><button data-do="toggle p, li, svg">Toggle</button>${BIND}`,
      width,
    );
    const displays = () =>
      Promise.all(
        ['#flex', '#styled', '#inline', '#none', '#svg'].map((id) => displayOf(page, id)),
      );
    await page.click('button');
    expect(await displays()).toEqual(['none', 'list-item', 'none', 'block', 'none']);
    await page.click('button');
    expect(await displays()).toEqual(['flex', 'none', 'grid', 'none', 'inline']);
  });

  it('dismisses by an outside click, and by Escape from the inside out', async ({ open }) => {
    const page = await open(
      `<h1>Elsewhere</h1><button id="first" data-do="show #outer">A</button><button id="second" data-do="toggle #outer">B</button>
      <div id="outer" data-panel-dismiss hidden>
        <button id="nested" data-do="toggle next">C</button><p id="inner" data-panel-dismiss hidden><input></p>
      </div>${BIND}`,
      width,
    );
    for (const selector of ['#second', '#nested', 'input']) await page.click(selector);
    await page.keyboard.press('Escape');
    expect([await callsOf(page), await focusOf(page)]).toEqual([
      ['show outer', 'show inner', 'hide inner'],
      'nested',
    ]);
    await page.keyboard.press('Escape');
    expect([await callsOf(page), await focusOf(page)]).toEqual([['hide outer'], 'second']);

    for (const selector of ['#second', '#first', '#second', '#first', 'h1']) {
      await page.click(selector);
    }
    expect(await callsOf(page)).toEqual(['show outer', 'hide outer', 'show outer', 'hide outer']);
  });

  it('scrolls to a panel and back, by its media query and margin', async ({ open }) => {
    const gap = '<div style="height: 2000px"></div>';
    const page = await open(
      `${gap}<button id="opener" data-do="show #far">Show</button>${gap}
      <p id="far" hidden style="scroll-margin: 30px" data-panel-scroll="back" data-panel-scroll-media="(max-width: 600px)">
        <button id="closer" data-do="hide parent">Hide</button></p>${gap}${BIND}`,
      width,
    );
    await page.click('#opener');
    expect((await topOf(page, '#far')) === 30).toBe(width < 600);
    await page.click('#closer');
    expect([(await topOf(page, '#opener')) === 0, await focusOf(page)]).toEqual([
      width < 600,
      'opener',
    ]);
  });

  for (const layout of [
    'display: grid; grid-template-columns: repeat(auto-fill, 150px)',
    'display: flex; flex-wrap: wrap',
  ]) {
    it(`places a panel under its control's row, and again after a resize (${layout})`, async ({
      open,
    }) => {
      const card = (
        _,
        index,
      ) => `<li id="card-${index}"><button data-do="toggle next">${index}</button>
        <p id="panel-${index}" data-panel-place="row" data-panel-group="cards" hidden>More</p></li>`;
      const page = await open(
        `<style>ul { ${layout}; padding: 0 } li { width: 150px; display: grid } p { width: 100%; grid-column: 1 / -1 }</style>
        <ul>${Array.from({ length: 16 }, card).join('')}</ul>${BIND}`,
        width,
      );
      const cardBefore = (id) => () => page.$eval(id, (panel) => panel.previousElementSibling.id);
      const [now, resized] = width < 600 ? ['card-3', 'card-6'] : ['card-6', 'card-3'];
      await page.click('#card-2 button');
      expect(await cardBefore('#panel-2')()).toBe(now);
      await page.resize(WIDTHS.find((other) => other !== width));
      await expect.poll(cardBefore('#panel-2')).toBe(resized);

      await page.click('#card-15 button');
      await page.click('#card-15 button');
      expect(await cardBefore('#panel-15')()).toBe('card-15');
      expect(await callsOf(page)).toEqual([
        'show panel-2',
        'hide panel-2',
        'show panel-15',
        'hide panel-15',
      ]);
    });
  }
});

it('opens dialogs, details and popovers natively, and follows the browser closing them', async ({
  open,
}) => {
  const page = await open(`<h1>Elsewhere</h1>
    <button id="a" data-do="toggle dialog">A</button><button id="b" data-do="toggle details">B</button>
    <button id="c" data-do="toggle [popover]">C</button>
    <details id="details"><summary>More</summary></details><p id="popover" popover>Tip</p>
    <dialog id="dialog"><form method="dialog"><button id="done">Done</button></form></dialog>${BIND}`);
  for (const id of ['#a', '#b', '#c']) await page.click(id);
  expect(await page.$$eval('[open], :popover-open', (all) => all.length)).toBe(3);
  expect(await statesOf(page)()).toBe('active active active');
  await page.click('#c');
  expect(await page.isVisible('#popover')).toBe(false);

  for (const selector of ['#c', 'h1']) await page.click(selector);
  // A popover tells of its closing in a task of its own, which the next click could overtake.
  await expect.poll(statesOf(page)).toBe('active active inactive');
  for (const selector of ['summary', '#done']) await page.click(selector);
  await expect.poll(statesOf(page)).toBe('inactive inactive inactive');
  expect((await callsOf(page)).slice(3)).toEqual([
    'hide popover',
    'show popover',
    'hide popover',
    'hide details',
    'hide dialog',
  ]);
});

it('shows a modal, which close, its backdrop and Escape each end', async ({ open }) => {
  const page = await open(`<button id="opener" data-do="show-modal next">Open</button>
    <dialog id="dialog" data-panel-dismiss><button id="closer" data-do="close">Close</button></dialog>${BIND}`);
  for (const end of [
    () => page.click('#closer'),
    () => page.mouse.click(5, 600),
    () => page.keyboard.press('Escape'),
  ]) {
    await page.click('#opener');
    await page.click('dialog:modal', { x: 5, y: 5 });
    await end();
    expect([await callsOf(page), await focusOf(page)]).toEqual([
      ['show dialog', 'hide dialog'],
      'opener',
    ]);
  }
});

it('marks controls from the start, follows a group and the hidden attribute, and tidies up', async ({
  open,
}) => {
  const page = await open(`<style>p { display: flex }</style>
    <button id="a" data-do="toggle #one">A</button><input data-do="keydown key(enter) -> show next">
    <p data-panel-group="g" hidden>2</p><p id="one" data-panel-group="g" hidden>1</p>
    <button data-do="hide #one; mouseover -> show #none; toggle">No control</button>${BIND}`);
  const ariaOf = () =>
    page.$eval('#a', (control) => [control.ariaExpanded, control.getAttribute('aria-controls')]);
  expect([await statesOf(page)(), await ariaOf()]).toEqual(['inactive inactive', ['false', 'one']]);
  expect(await page.$eval('input', (control) => control.ariaControlsElements[0].textContent)).toBe(
    '2',
  );

  await page.click('#a');
  expect([await statesOf(page)(), await ariaOf()]).toEqual(['active contrast', ['true', 'one']]);
  await page.press('input', 'Enter');
  expect([await statesOf(page)(), await displayOf(page, '#one')]).toEqual([
    'contrast active',
    'none',
  ]);
  await page.evaluate(() => (one.hidden = false));
  expect([
    await statesOf(page)(),
    await displayOf(page, '#one'),
    await displayOf(page, 'p'),
  ]).toEqual(['active contrast', 'flex', 'none']);
  await page.evaluate(() => one.remove());
  expect(await page.getAttribute('input', 'data-panel-state')).toBe('inactive');

  await page.evaluate(() => unbind());
  expect([await statesOf(page)(), await ariaOf()]).toEqual(['', [null, null]]);
});

it('fires its events only on a change, also from the exported functions and with classes', async ({
  open,
}) => {
  const page = await open(
    `<button data-do="toggle #fade">A</button><p id="fade" data-panel-class="in lit, out">a</p>${BIND}`,
  );
  const classes = await page.evaluate(() => {
    const { show, hide, toggle } = bellwire;
    return [show, show, toggle, hide, (element) => toggle(element, true)].map((act) => {
      act(fade);
      return `${fade.className} ${fade.previousSibling.ariaExpanded} ${fade.checkVisibility()}`;
    });
  });
  expect(classes).toEqual([
    'in lit true true',
    'in lit true true',
    'out false true',
    'out false true',
    'in lit true true',
  ]);
  expect(await callsOf(page)).toEqual(['show fade', 'hide fade', 'show fade']);
});

it('takes up a panel that is added after its control', async ({ open }) => {
  const page = await open(`<button data-do="toggle #late">A</button>${BIND}`);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<p id="late" data-panel-dismiss>a</p>'),
  );
  await page.click('button');
  expect([await callsOf(page), await statesOf(page)()]).toEqual([['hide late'], 'inactive']);
});

it('shows the panel that the address names, on load and on hashchange', async ({ site, tabs }) => {
  const url = await site({
    'index.html': `<button data-do="show #prices">A</button><div style="height: 2000px"></div>
      <p id="prices" data-panel-slug="prices" data-panel-group="g" data-panel-scroll="hash" hidden>a</p>
      <div id="outer" data-panel-group="g" hidden><p id="cafe" data-panel-slug="café" hidden>b</p></div>
      <p data-bellwire-ignore data-panel-slug="café" id="ignored" hidden></p><div style="height: 2000px"></div>${BIND}`,
  });
  const page = await tabs.visit(`${url}/#café`);
  expect(await callsOf(page)).toEqual(['show outer', 'show cafe']);
  await page.click('button');
  expect([await callsOf(page), await page.evaluate(() => scrollY)]).toEqual([
    ['hide outer', 'show prices'],
    0,
  ]);
  await page.evaluate(() => (location.hash = '%'));
  await page.evaluate(() => (location.hash = 'prices'));
  await expect.poll(() => topOf(page, '#prices')).toBe(0);
});

it('focuses, scrolls and reloads', async ({ open }) => {
  const page =
    await open(`<button id="go" data-do="focus #field; scroll-to #far">A</button><input id="field">
    <button id="again" data-do="reload">B</button><p id="far" style="margin: 2000px 0">a</p>${BIND}`);
  await page.click('#go');
  await page.nextFrames();
  expect([await focusOf(page), await topOf(page, '#far')]).toEqual(['field', 0]);
  await page.navigateBy(() => page.click('#again'));
  expect(await page.evaluate(() => performance.getEntriesByType('navigation')[0].type)).toBe(
    'reload',
  );
});

it('brings what it focuses into view, and leaves the scrolling to a panel shown after that', async ({
  open,
}) => {
  const page = await open(`<button id="down" data-do="focus #low">A</button><input id="high">
    <p style="margin: 2000px 0"><input id="low"><button id="stay" data-do="focus #low">B</button>
    <button id="both" data-do="focus #high; show #far">C</button></p>
    <p id="far" data-panel-scroll hidden style="margin-bottom: 2000px">a</p>${BIND}`);
  const topAfter = async (button, selector) => {
    await page.click(button);
    await page.nextFrames();
    return topOf(page, selector);
  };
  expect(Math.abs((await topAfter('#down', '#low')) - 340)).toBeLessThan(10);
  await page.evaluate(() => scrollBy(0, 100));
  const moved = await topOf(page, '#low');
  expect(Math.abs((await topAfter('#stay', '#low')) - moved)).toBeLessThan(2);
  expect([await topAfter('#both', '#far'), await focusOf(page)]).toEqual([0, 'high']);
});

for (const target of ['#panel-N', '.panel-N', '[data-n="N"]', 'next']) {
  it(`binds and toggles 1,000 panels (${target}) with no search or visit for each control`, async ({
    open,
  }) => {
    const pair = `<button data-do='toggle ${target}'>N</button><p id="panel-N" class="panel-N" data-n="N" data-panel-group="g" hidden>N</p>`;
    const page = await open(
      Array.from({ length: 1000 }, (_, index) => pair.replaceAll('N', index)).join(''),
    );
    const { binding, click, insertion, marked } = await page.evaluate(async () => {
      const buttons = document.querySelectorAll('button');
      let tally;
      const count = (prototype, name, kind, when = () => true) => {
        const original = prototype[name];
        prototype[name] = function (...given) {
          if (when(this)) tally[kind]++;
          return original.apply(this, given);
        };
      };
      count(Document.prototype, 'querySelectorAll', 'searches');
      count(
        Element.prototype,
        'getAttribute',
        'controlVisits',
        (element) => element.localName === 'button',
      );
      const measure = async (act) => {
        tally = { searches: 0, controlVisits: 0 };
        await act();
        await new Promise((resolve) => setTimeout(resolve));
        return tally;
      };
      const binding = await measure(() => bellwire.bindActions());
      await measure(() => buttons[1].click());
      const click = await measure(() => buttons[999].click());
      const insertion = await measure(() => document.body.append(document.createElement('hr')));
      return {
        binding,
        click,
        insertion,
        marked: [1, 999].map((index) => buttons[index].dataset.panelState),
      };
    });
    expect(marked).toEqual(['contrast', 'active']);
    expect(binding.searches).toBeLessThan(20);
    expect(click.searches).toBeLessThan(5);
    expect(click.controlVisits).toBeLessThan(50);
    expect(insertion).toEqual({ searches: 0, controlVisits: 0 });
  });
}
