import { expect } from 'vitest';
import { it, WIDTHS } from '../../test/support/browser.js';
import { mounts } from '../mounts.js';
import { expectFocus, expectTexts, expectUsable, expectUsableInTheDark } from './support.js';

const labelled = (label) => `[aria-label="${label}"]`;

/** Waits for the rows, with a tick before those that are done. */
const expectRows = (page, rows) =>
  expect
    .poll(() =>
      page.$$eval('#todos .title', (titles) =>
        titles.map((each) => (each.previousSibling.checked ? '✓ ' : '') + each.textContent),
      ),
    )
    .toEqual(rows);

async function openWith(tabs, url, typed, width = undefined) {
  const page = await tabs.visit(`${url}/todos/`, width);
  await expectFocus(page, 'New todo');
  await page.keyboard.type(typed);
  return page;
}

for (const width of WIDTHS) {
  it(`adds, ticks, deletes and clears todos, at ${width} pixels`, async ({ serve, tabs }) => {
    const page = await tabs.visit(await serve(mounts), width);
    await page.navigateBy(() => page.click('a[href="todos/"]'));
    await expectFocus(page, 'New todo');
    await page.keyboard.type('  \n');
    expect(await page.count('#toggle-all, #todos, #left')).toBe(0);

    await page.keyboard.type(' Buy milk \nCall <b>Ada</b>\nRun\n');
    await page.click(labelled('Buy milk'));
    await expectRows(page, ['✓ Buy milk', 'Call <b>Ada</b>', 'Run']);
    await expectTexts(page, '#left', ['2 items left']);
    await expectUsable(page, 'todos');
    await expectUsableInTheDark(page, 'todos');

    await page.click(labelled('Delete Call <b>Ada</b>'));
    await expectTexts(page, '#left', ['1 item left']);
    await page.click(labelled('Run'));
    await expectTexts(page, '#left', ['0 items left']);
    expect(await page.count('#toggle-all :checked')).toBe(1);

    await page.click('#toggle-all');
    await expectRows(page, ['Buy milk', 'Run']);
    expect(await page.count('text=Clear completed')).toBe(0);
    await page.click(labelled('Run'));
    await page.click('text=Clear completed');
    await expectRows(page, ['Buy milk']);

    await page.click('#toggle-all');
    await expectRows(page, ['✓ Buy milk']);
    await page.click('text=Clear completed');
    await expect.poll(() => page.count('#toggle-all, #todos, #left')).toBe(0);
  });
}

it('saves an edit on Enter or blur, drops it on Escape, and deletes an empty todo', async ({
  serve,
  tabs,
}) => {
  const page = await openWith(tabs, await serve(mounts), 'a\nz\n', 375);
  // Dispatched by script, because Firefox's driver turns a double click into two single clicks.
  await page.$eval('#todos .title', (title) =>
    title.dispatchEvent(new MouseEvent('dblclick', { bubbles: true })),
  );
  await expectFocus(page, 'New title for a');
  expect(await page.count('#todos li:first-child :is(button, [type=checkbox])')).toBe(0);
  await expectUsable(page, 'todos-editing');
  await page.keyboard.type('b \n');
  await expectRows(page, ['ab', 'z']);
  await expectFocus(page, 'Edit ab');

  await page.keyboard.type('\nx');
  await expectFocus(page, 'New title for ab');
  await page.keyboard.press('Escape');
  await expectRows(page, ['ab', 'z']);
  await expectFocus(page, 'Edit ab');

  await page.keyboard.type('\nc');
  await page.click('#new-todo');
  await expectRows(page, ['abc', 'z']);
  await expectFocus(page, 'New todo');

  await page.click(labelled('Edit z'));
  await page.keyboard.press('Backspace');
  await page.keyboard.type(' \n');
  await expectTexts(page, '#left', ['1 item left']);
  await expectRows(page, ['abc']);
});

it('filters by the hash, and keeps the todos and the filter on reload', async ({ serve, tabs }) => {
  const page = await openWith(tabs, await serve(mounts), 'a\nb\n');
  await page.click('a[href="#/active"]');
  await expectTexts(page, '[aria-current=page]', ['Active']);
  await page.click(labelled('a'));
  await expectRows(page, ['b']);
  await page.click('a[href="#/completed"]');
  await expectRows(page, ['✓ a']);

  await page.navigateBy(() => page.evaluate(() => void setTimeout(() => location.reload())));
  await expectRows(page, ['✓ a']);
  await expectTexts(page, '[aria-current=page]', ['Completed']);
  await page.click('a[href="#/"]');
  await expectRows(page, ['✓ a', 'b']);
});

/** The indexes of the rows that `act` renders. React keeps an element's last props on its node. */
async function rowsRenderedBy(page, act) {
  await page.evaluate(() => {
    window.propsOfRows = () =>
      [...document.querySelectorAll('#todos li')].map(
        (row) => row[Object.keys(row).find((key) => key.startsWith('__reactProps'))],
      );
    window.before = propsOfRows();
  });
  await act();
  return page.evaluate(() =>
    propsOfRows().flatMap((props, index) => (props === before[index] ? [] : [index])),
  );
}

it('keeps a second tab in sync, and renders only the row that changed', async ({ serve, tabs }) => {
  const first = await openWith(tabs, await serve(mounts), 'a\nb\n');
  await expectRows(first, ['a', 'b']);
  const second = await tabs.visit(await first.$eval('a[target=_blank]', ({ href }) => href));
  await expectRows(second, ['a', 'b']);
  await second.click('#new-todo');
  await second.keyboard.type('c\n');
  await expectRows(first, ['a', 'b', 'c']);

  const tick = (title, rows) => async () => {
    await second.click(labelled(title));
    for (const page of [first, second]) await expectRows(page, rows);
  };
  expect(await rowsRenderedBy(second, tick('b', ['a', '✓ b', 'c']))).toEqual([1]);
  expect(await rowsRenderedBy(first, tick('c', ['a', '✓ b', '✓ c']))).toEqual([2]);
});

it('says that it is not saved while the storage is full', async ({ serve, tabs }) => {
  const page = await openWith(tabs, await serve(mounts), 'One\n');
  await page.evaluate(() => {
    for (let size = 2 ** 22, index = 0; size >= 1;) {
      try {
        localStorage.setItem(`${index++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await page.keyboard.type('Two\n');
  await expectTexts(page, '[role=alert]', [expect.stringMatching(/^Not saved/)]);
  await expectRows(page, ['One', 'Two']);
  await expectUsable(page, 'todos-full');

  await page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => /^\d+$/.test(key))
      .forEach((key) => localStorage.removeItem(key)),
  );
  await page.keyboard.type('Three\n');
  await expectTexts(page, '[role=alert]', []);
});
