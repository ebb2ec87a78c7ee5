import { expect } from 'vitest';
import { it, WIDTHS } from '../../test/support/browser.js';
import { mounts } from '../mounts.js';
import { expectTexts, expectUsable, expectUsableInTheDark, reload } from './support.js';

async function expectCart(page, lines, badge) {
  await expectTexts(page, '#cart li .grow', lines);
  await expectTexts(page, 'cart-badge output', [badge]);
}

const press = (page, name) => page.click(`button[aria-label="${name}"]`);

for (const width of WIDTHS) {
  it(`passes events in each direction, at ${width} pixels`, async ({ serve, tabs }) => {
    const page = await tabs.visit(await serve(mounts), width);
    await expectUsable(page, 'index');
    await expectUsableInTheDark(page, 'index');
    await page.navigateBy(() => page.click('a[href="shop/"]'));

    // From the module to React, and on to the web component and back to the module.
    for (const name of ['Add Sourdough', 'Add Sourdough', 'Add Lemons']) await press(page, name);
    await expectCart(page, ['2 × Sourdough', '1 × Lemons'], '3 items');
    await expectTexts(page, '.in-cart', ['· 2 in cart', '· 1 in cart']);
    await expectUsable(page, 'shop');

    await press(page, 'One fewer Sourdough');
    await expectCart(page, ['1 × Sourdough', '1 × Lemons'], '2 items');
    await press(page, 'Remove Sourdough');
    await expectCart(page, ['1 × Lemons'], '1 item');

    // From the web component to React and the module.
    await page.click('text=Empty');
    await expectCart(page, [], '0 items');
    await expectTexts(page, '.in-cart', []);
    await expectTexts(page, '#log li:nth-child(-n + 4) b', [
      'cart:changed',
      'cart:clear',
      'cart:changed',
      'cart:remove',
    ]);
  });
}

it('keeps the cart in step across tabs, one opened later included', async ({ serve, tabs }) => {
  const url = `${await serve(mounts)}/shop`;
  const [first, second] = [await tabs.visit(url), await tabs.visit(url)];
  await press(first, 'Add Wild honey');
  await expectCart(second, ['1 × Wild honey'], '1 item');

  const later = await tabs.visit(url);
  await expectCart(later, ['1 × Wild honey'], '1 item');
  await press(later, 'Add Wild honey');
  for (const page of [first, second, later]) await expectCart(page, ['2 × Wild honey'], '2 items');
});

it('keeps the cart through a reload, and when the inspector is added', async ({ serve, tabs }) => {
  const page = await tabs.visit(`${await serve(mounts)}/shop/`);
  await press(page, 'Add Lemons');
  await reload(page);
  await expectCart(page, ['1 × Lemons'], '1 item');
  await page.navigateBy(() => page.click('text=add the inspector'));
  await expectCart(page, ['1 × Lemons'], '1 item');
  await expectTexts(page, '.total', [expect.stringContaining('€2.40')]);
});

it('keeps every item when two tabs add at the same moments', async ({ serve, tabs }) => {
  const url = `${await serve(mounts)}/shop/`;
  const pages = [await tabs.visit(url), await tabs.visit(url)];
  async function addOnTheClock(start) {
    for (let index = 0; index < 10; index++) {
      await new Promise((resolve) => setTimeout(resolve, start + index * 20 - Date.now()));
      document.querySelector('[aria-label="Add Lemons"]').click();
    }
  }
  const start = Date.now() + 300;
  for (const page of pages) await page.evaluate(`() => void (${addOnTheClock})(${start})`);
  for (const page of pages) await expectCart(page, ['20 × Lemons'], '20 items');
});

it('finds nothing for a number', async ({ serve, tabs }) => {
  const page = await tabs.visit(`${await serve(mounts)}/shop/`);
  await page.click('#search');
  await page.keyboard.type('123');
  await expectTexts(page, '#found, .product', ['0 found']);
});

it('opens the inspector, which finds no problem', async ({ serve, tabs }) => {
  const page = await tabs.visit(`${await serve(mounts)}/shop/`);
  await page.navigateBy(() => page.click('text=add the inspector'));
  for (const name of ['Add Sourdough', 'Add Lemons', 'Remove Sourdough']) await press(page, name);
  await page.click('text=Empty');
  await page.click('.opener');
  const changed = (type) => [type, 'cart:changed'];
  await expectTexts(
    page,
    '.event .name',
    ['cart:add', 'cart:add', 'cart:remove', 'cart:clear'].flatMap(changed),
  );
  await page.click('.event:nth-child(3) summary');
  await expectUsable(page, 'shop-inspector', 'window');
  await page.click('text=Problems');
  await expectTexts(page, '#view-3 b', ['No problems found']);
});

it('searches in a worker, and aborts the last search when the user types on', async ({
  serve,
  tabs,
}) => {
  const page = await tabs.visit(`${await serve(mounts)}/shop/?inspect`);
  await page.click('#search');
  await page.keyboard.type('jar');
  await expectTexts(page, '.product h3', ['Wild honey', 'Green olives']);
  await expectTexts(page, '#found', ['2 found']);

  // In one task, so that no answer can come between the two.
  await page.$eval('#search', (field) => {
    for (field.value of ['fruit', 'sweet']) field.dispatchEvent(new Event('input'));
  });
  await expectTexts(page, '.product h3', ['Croissant', 'Wild honey']);
  await page.click('.opener');
  await expectTexts(page, '.event:nth-last-child(-n + 3) .outcome .badge:last-child', [
    expect.stringMatching(/^aborted, [\d.]+ ms$/),
    expect.stringMatching(/^answered, [\d.]+ ms$/),
    '7 heard',
  ]);
  await page.click('.event:nth-last-child(2) summary');
  await expectTexts(page, '.event[open] dt', [
    'Question',
    'Source',
    'Taken by',
    'Outcome',
    'Answer',
    'Sent to',
    'Not sent to',
    'Actions',
  ]);
  await expectUsable(page, 'shop-search', 'window');
});
