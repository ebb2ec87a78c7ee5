// Panel features in combination with each other, and with what the page does around them.
import { expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';
import { BIND, clickAll, focusOf, statesOf, topOf } from './panel-support.js';

const GRID =
  '<style>ul { display: grid; grid-template-columns: 1fr 1fr } ul > p { grid-column: 1 / -1 }</style>';

it('leads steps to a panel that has moved under its row, from every rule', async ({ open }) => {
  const page = await open(`${GRID}<ul>
    <li><button id="opener" data-do="show next; set-text(Hello) next">A</button><p id="more" data-panel-place="row" hidden></p>
      <button id="closer" data-do="hide closest(li) find(p)">B</button></li><li id="beside">C</li></ul>${BIND}`);
  await page.click('#opener');
  await page.evaluate(() => void [unbind(), bellwire.bindActions()]);
  await page.click('#closer');
  await page.click('#opener');
  expect(await callsOf(page)).toEqual(['show more', 'hide more', 'show more']);
  expect([await page.innerText('#beside + p'), await page.innerText('#closer')]).toEqual([
    'Hello',
    'B',
  ]);
});

it('keeps the scroll position inside a tall row panel through a resize', async ({ open }) => {
  const page = await open(`${GRID}<ul><button data-do="show next">A</button>
    <p data-panel-place="row" style="height: 3000px" hidden></p><button>B</button></ul>${BIND}`);
  await page.click('text=A');
  await page.evaluate(() => scrollTo(0, 1500));
  await page.resize(1000, 690);
  expect(await page.evaluate(() => scrollY)).toBe(1500);
});

it('applies the address on load after controls and ready rules', async ({ site, tabs }) => {
  const url = await site({
    'index.html': `${GRID}<button data-do="toggle #outer; ready -> show #usual">A</button>
      <p id="usual" data-panel-group="g" hidden>Usual</p>
      <div id="outer" hidden><ul><li><button data-do="toggle #linked">B</button></li>${'<li style="height: 200px"></li>'.repeat(20)}
        <p id="linked" data-panel-slug="linked" data-panel-group="g" data-panel-place="row" data-panel-scroll hidden>Linked</p>
      </ul></div>${BIND}`,
  });
  const page = await tabs.visit(`${url}/#linked`);
  expect([
    await page.isVisible('#linked'),
    await page.isVisible('#usual'),
    await topOf(page, '#linked'),
  ]).toEqual([true, false, 0]);
});

it('keeps the classes of a native panel in step with the browser', async ({ open }) => {
  const page = await open(
    `<button data-do="show-modal next">A</button><dialog data-panel-class="in, out">B</dialog>${BIND}`,
  );
  await page.click('button');
  expect(await page.getAttribute('dialog', 'class')).toBe('in');
  await page.keyboard.press('Escape');
  await expect.poll(() => page.getAttribute('dialog', 'class')).toBe('out');
});

it('leaves a dismissible panel open for its popover, and for a modal that it opened', async ({
  open,
}) => {
  const page =
    await open(`<details id="menu" data-panel-dismiss open><summary id="summary">Menu</summary>
      <button id="tip" data-do="toggle next">A</button><p popover>Tip</p><button id="ask" data-do="show-modal dialog">B</button>
    </details><dialog><button id="done" data-do="close">Done</button></dialog>${BIND}`);
  await page.click('#tip');
  await page.keyboard.press('Escape');
  expect(await page.isVisible('[popover]')).toBe(false);
  await page.click('#ask');
  await page.click('#done');
  expect(await focusOf(page)).toBe('ask');
  await page.keyboard.press('Escape');
  expect([await page.isVisible('#ask'), await focusOf(page)]).toEqual([false, 'summary']);
});

it('follows a panel that a media query hides', async ({ open }) => {
  const page = await open(`<style>@media (max-width: 600px) { nav { display: none } }</style>
    <button data-do="toggle next">A</button><nav>Links</nav>${BIND}`);
  expect(await statesOf(page)()).toBe('active');
  await page.resize(375);
  await expect.poll(statesOf(page)).toBe('inactive');
});

it('forgets a panel that is removed, and a rule that is replaced during its own click', async ({
  open,
}) => {
  const page =
    await open(`<button data-do="show #one" onclick="this.dataset.do = 'show #other'">A</button>
    <p id="one" hidden>1</p><p id="other" hidden>2</p>${BIND}`);
  await page.click('button');
  expect([await page.getAttribute('button', 'aria-controls'), await statesOf(page)()]).toEqual([
    'other',
    'inactive',
  ]);
  await page.evaluate(() => other.remove());
  expect(await page.getAttribute('button', 'aria-controls')).toBe(null);
});

it("marks a control whose panel holds users' HTML", async ({ open }) => {
  const page = await open(
    `<button data-do="toggle next">A</button><p data-bellwire-ignore hidden>B</p>${BIND}`,
  );
  expect(await statesOf(page)()).toBe('inactive');
});

it('searches for no group when one event hides many panels', async ({ open }) => {
  const page = await open(
    Array.from(
      { length: 200 },
      (_, index) => `<p data-panel-group="${index}" data-do="@close -> hide">A</p>`,
    ).join(''),
  );
  const searches = await page.evaluate(async () => {
    const bus = new bellwire.EventBus();
    bellwire.bindActions({ bus, events: ['close'] });
    await null;
    const { querySelectorAll } = Document.prototype;
    Document.prototype.querySelectorAll = (selector) =>
      calls.push(selector) && querySelectorAll.call(document, selector);
    bus.emit('close');
    return calls.length;
  });
  expect([searches, await page.count('p[hidden]')]).toEqual([0, 200]);
});

it('opens a panel again by a link to the address that the page has', async ({ open }) => {
  const page =
    await open(`<a id="link" href="#prices">A</a> <a id="control" href="#prices" data-do="toggle #p">B</a>
    <a id="routed" href="#prices" onclick="return false">C</a>
    <p id="p" data-panel-slug="prices" hidden><a id="closer" href="#prices" data-do="hide parent">D</a></p>${BIND}`);
  await page.click('#link');
  await expect.poll(() => callsOf(page)).toEqual(['show p']);
  for (const [link, expected] of [
    ['#closer', ['hide p']],
    ['#routed', []],
    ['#link', ['show p']],
    ['#control', ['hide p']],
    ['#control', ['show p']],
  ]) {
    await page.click(link);
    expect([link, await callsOf(page)]).toEqual([link, expected]);
  }
});

it('returns focus to the control where a click does not focus a button, as in Safari', async ({
  open,
}) => {
  const page =
    await open(`<script>addEventListener('mousedown', (event) => event.preventDefault())</script>
    <button id="opener" data-do="show #p">A</button><input id="field">
    <p id="p" hidden><button id="rule" data-do="hide parent">B</button>
      <button id="code" onclick="bellwire.hide(p)">C</button>
      <button id="elsewhere" data-do="focus #field; hide parent">D</button></p>${BIND}`);
  for (const [closer, focused] of [
    ['#rule', 'opener'],
    ['#code', 'opener'],
    ['#elsewhere', 'field'],
  ]) {
    await page.evaluate(() => document.activeElement.blur());
    await clickAll(page, '#opener', closer);
    expect([closer, await focusOf(page)]).toEqual([closer, focused]);
  }
});

it('does not send focus back to a field for a click on a plain item of its list', async ({
  open,
}) => {
  const page = await open(
    `<input data-do="focus, click -> show #list"><ul id="list" hidden data-do="hide"><li>Oslo</li></ul>${BIND}`,
  );
  await clickAll(page, 'input', 'li');
  expect(await callsOf(page)).toEqual(['show list', 'hide list']);
});
