// The differences that docs/moving.md lists. Each idiom runs on jQuery and on Bellwire.
import { expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';

const PAGE = `<script src="/node_modules/jquery/dist/jquery.js"></script>
  <h1>Away</h1>
  <ul><li><a href="#followed">Link</a> <input> <input type="checkbox"></li></ul>
  <script>const [list, row, link, field, box] = document.querySelectorAll('ul, li, a, input');</script>`;

/** Gives what each set-up logs, in a page of its own. */
async function compare(open, setUps, act = undefined) {
  const page = await open(PAGE);
  const url = await page.evaluate(() => location.href);
  const logs = [];
  for (const [index, setUp] of setUps.entries()) {
    await page.goto(`${url}?${index}`);
    await page.hover('h1');
    await page.evaluate(`() => { const { listen, dispatch, Scope } = bellwire; ${setUp} }`);
    await act?.(page);
    logs.push((await callsOf(page)).join(', '));
  }
  return logs;
}

const log = (text) => `() => void calls.push('${text}')`;

it('has options in place of return false', async ({ open }) => {
  const above = `document.addEventListener('click', ${log('bubbled')});`;
  const setUps = [
    "$(link).on('click', () => false)",
    "listen(link, 'click', () => false)",
    "listen(link, 'click', () => {}, { preventDefault: true, stopPropagation: true })",
  ].map((setUp) => above + setUp);
  const logs = await compare(open, setUps, async (page) => {
    await page.click('a');
    await page.evaluate(() => location.hash && calls.push('followed'));
  });
  expect(logs).toEqual(['', 'bubbled, followed', '']);
});

it('has one detail in place of extra arguments', async ({ open }) => {
  const logs = await compare(open, [
    "$(list).on('saved', (event, a, b) => calls.push(a, b)); $(row).trigger('saved', [1, 2])",
    "listen(list, 'saved', ({ detail }, element) => calls.push(...detail, element.localName)); dispatch(row, 'saved', [1, 2])",
  ]);
  expect(logs).toEqual(['1, 2', '1, 2, ul']);
});

it("does not hear jQuery's trigger, though jQuery hears dispatch", async ({ open }) => {
  const both = `$(list).on('saved change click', ({ type, detail }) => calls.push('jQuery ' + type + ' ' + detail));
    listen(list, 'saved change click', ({ type }) => calls.push('listen ' + type));`;
  const logs = await compare(
    open,
    [
      "$(row).trigger('saved'); $(field).trigger('change')",
      "$(row).trigger('click')",
      "dispatch(row, 'saved', 7)",
    ].map((setUp) => both + setUp),
  );
  expect(logs).toEqual([
    'jQuery saved undefined, jQuery change undefined',
    'jQuery click undefined, listen click',
    'jQuery saved 7, listen saved',
  ]);
});

it('runs no default action on dispatch', async ({ open }) => {
  const logs = await compare(open, [
    "$(box).trigger('click'); calls.push(box.checked)",
    "dispatch(box, 'click'); calls.push(box.checked)",
  ]);
  expect(logs).toEqual(['true', 'false']);
});

it('delegates mouseenter alike', async ({ open }) => {
  const handler = 'function ({ type }) { calls.push(type + " " + this.localName) }';
  const setUps = [
    `$(list).on('mouseenter mouseleave', 'li', ${handler})`,
    `listen(list, 'mouseenter mouseleave', ${handler}, { delegate: 'li' })`,
  ];
  const logs = await compare(open, setUps, async (page) => {
    for (const selector of ['a', 'input', 'h1']) await page.hover(selector);
  });
  expect(logs).toEqual(setUps.map(() => 'mouseenter li, mouseleave li'));
});

it('delegates focus only to the focused element itself', async ({ open }) => {
  const handler = 'function () { calls.push(this.localName) }';
  const setUps = [
    `$(list).on('focus', 'li, input', ${handler})`,
    `listen(list, 'focus', ${handler}, { delegate: 'li, input' })`,
    `listen(list, 'focusin', ${handler}, { delegate: 'li, input' })`,
  ];
  const logs = await compare(open, setUps, (page) => page.click('input'));
  expect(logs).toEqual(['input, li', 'input', 'input, li']);
});

it('has scopes in place of namespaces', async ({ open }) => {
  const clicks = (stop) => `row.click(); ${stop}; row.click()`;
  const logs = await compare(open, [
    `$(row).on('click.menu', ${log('menu')}); ${clicks("$(row).off('.menu')")}`,
    `listen(row, 'click.menu', ${log('menu')}); row.click()`,
    `const scope = new Scope(); listen(row, 'click', ${log('menu')}, { scope }); ${clicks('scope.dispose()')}`,
  ]);
  expect(logs).toEqual(['menu', '', 'menu']);
});

it('counts once over the whole call, and adds a handler only once', async ({ open }) => {
  const use = (add) =>
    `const twice = ${log('same')}; ${add}; link.click(); field.click(); dispatch(list, 'ping')`;
  const logs = await compare(open, [
    use(
      `$([link, field]).one('click', ${log('one')}); $(list).on('ping', twice).on('ping', twice)`,
    ),
    use(
      `listen([link, field], 'click', ${log('one')}, { once: true }); listen(list, 'ping', twice); listen(list, 'ping', twice)`,
    ),
  ]);
  expect(logs).toEqual(['one, one, same, same', 'one, same']);
});

it('runs a delegated handler at its match, and not at the root', async ({ open }) => {
  const between = `row.addEventListener('click', (event) => (calls.push('row'), event.stopPropagation())); field.click()`;
  const logs = await compare(open, [
    `$(list).on('click', 'input', ${log('delegated')}); ${between}`,
    `listen(list, 'click', ${log('delegated')}, { delegate: 'input' }); ${between}`,
  ]);
  expect(logs).toEqual(['row', 'delegated, row']);
});
