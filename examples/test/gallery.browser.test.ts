import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { it, WIDTHS } from '../../test/support/browser.js';
import { mounts } from '../mounts.js';
import { expectTexts, expectUsable, screenshot } from './support.js';

for (const width of WIDTHS) {
  it(`works by keyboard alone, and passes axe-core, at ${width} pixels`, async ({
    serve,
    tabs,
  }) => {
    const page = await tabs.visit(`${await serve(mounts)}/gallery/`, width);
    const focused = () =>
      page.evaluate(() => document.activeElement.closest('label, a, button')?.innerText.trim());
    const use = async (name, key = 'Enter', tab = 'Tab') => {
      for (let tabbed = 0; tabbed < 40 && (await focused()) !== name; tabbed++) {
        await page.keyboard.press(tab);
      }
      expect(await focused()).toBe(name);
      await page.keyboard.press(key);
    };
    expect(
      await page.$$eval('script', (all) => all.map((script) => script.getAttribute('src'))),
    ).toEqual(['vendor/auto.js', 'vendor/flatpickr.min.js', 'date-picker.js']);

    await use('Account');
    await expectTexts(page, '.menu a', ['Shipping', 'Returns']);
    await expectUsable(page, 'gallery-start');
    await use('Returns', 'Escape');
    await expectTexts(page, '.menu a', []);
    expect(await focused()).toBe('Account');

    await use('#returns');
    await expectTexts(page, '#accordion .demo p', ['Yes, for thirty days.']);
    await use('When does it ship?', 'Space');
    await expectTexts(page, '#accordion .demo p', ['Within two working days.']);

    await use('Yearly');
    await expectTexts(page, '#tabs .demo p', ['€60 a year.']);

    await use('Read the terms');
    await expectTexts(page, 'dialog:modal button', ['Agreed']);
    await expectUsable(page, 'gallery-modal');
    await use('Agreed');
    expect(await focused()).toBe('Read the terms');

    await use('Dismiss');
    await expectTexts(page, '.notice span', []);
    expect(await focused()).toBe('Show the notice');
    await use('Show the notice');
    await expectTexts(page, '.notice span', ['We are closed on Sunday.']);

    await use('Mint');
    await use('Basil', 'Enter', 'Shift+Tab');
    await expectTexts(page, '.tiles p', ['Likes sun.']);

    await use('Your name', 'A');
    await page.keyboard.type('<b>');
    await expectTexts(page, '#follow .demo p', ['Hello, A<b>!']);
    await expectUsable(page, 'gallery');
  });

  it(`keeps menus and dialogs right beside CSS, popovers and flatpickr, at ${width} pixels`, async ({
    serve,
    tabs,
  }) => {
    const page = await tabs.visit(`${await serve(mounts)}/gallery/`, width);
    const escape = () => page.keyboard.press('Escape');

    if (width < 800) await page.click('.burger');
    await expectTexts(page, '.links a', ['Plans', 'Herbs', 'Greeting']);
    await screenshot(page, 'gallery-responsive', 'window');
    await page.click('h1');
    expect(await page.isVisible('.links')).toBe(width > 800);

    await page.click('text=File');
    await page.press('#file button', 'Enter');
    await expectTexts(page, '[popover] button', ['Export…', 'Print', 'As PDF', 'As text']);
    await screenshot(page, 'gallery-submenu', 'window');
    await escape();
    await expectTexts(page, '[popover] button', ['Export…', 'Print']);
    await escape();

    for (const selector of ['text=Delivery', '#day']) await page.click(selector);
    await page.$eval('.flatpickr-calendar', (calendar) =>
      calendar.getAnimations().forEach((each) => each.finish()),
    );
    await screenshot(page, 'gallery-picker', 'window');
    await page.click('.flatpickr-day.today');
    expect([await page.isVisible('#day'), await page.$eval('#day', ({ value }) => value)]).toEqual([
      true,
      expect.stringMatching(/^\d{4}-/),
    ]);

    await page.click('text=Write a note');
    await expectTexts(page, 'dialog:modal button', ['Save']);
    await page.keyboard.type('Milk');
    await escape();
    await expectTexts(page, 'dialog:modal button', ['Save', 'Keep writing', 'Discard']);
    await screenshot(page, 'gallery-discard', 'window');
    await page.click('text=Keep writing');
    expect(await page.evaluate(() => document.activeElement.value)).toBe('Milk');
    await page.mouse.click(3, 3);
    await page.click('text=Keep writing');
    await expect.poll(() => page.evaluate(() => document.activeElement.value)).toBe('Milk');
    await page.mouse.click(3, 3);
    await page.click('text=Discard');
    expect([
      await page.count('dialog[open]'),
      await page.$eval('#note input', ({ value }) => value),
    ]).toEqual([0, '']);
  });
}

it('closes a menu after its link is followed, and when Tab leaves it', async ({ serve, tabs }) => {
  const page = await tabs.visit(`${await serve(mounts)}/gallery/`, 375);
  await page.click('text=Account');
  await page.click('.menu [href="#returns"]');
  await expectTexts(page, '.menu a', []);
  await expectTexts(page, '#accordion .demo p', ['Yes, for thirty days.']);

  for (const [button, last] of [
    ['text=Account', '.menu [href="#returns"]'],
    ['.burger', '.links [href="#follow"]'],
    ['text=File', '#file button:last-child'],
  ]) {
    await page.click(button);
    await expect.poll(() => page.isVisible(last)).toBe(true);
    await page.press(last, 'Tab');
    await expect.poll(() => page.isVisible(last), { message: button }).toBe(false);
  }
});

it.for(WIDTHS)(
  'shows the whole date picker, also in dark mode, at %i pixels',
  async (width, { serve, tabs }) => {
    const page = await tabs.visit(`${await serve(mounts)}/gallery/`, width);
    await page.setScheme?.('dark');
    for (const selector of ['text=Delivery', '#day']) await page.click(selector);
    const findFaults = (calendar) => {
      calendar.getAnimations().forEach((each) => each.finish());
      const month = calendar.querySelector('.flatpickr-month').getBoundingClientRect();
      return [...calendar.querySelectorAll('select, input')]
        .filter((field) => {
          const { top, bottom } = field.getBoundingClientRect();
          return (
            top < month.top ||
            bottom > month.bottom ||
            getComputedStyle(field).colorScheme !== 'light'
          );
        })
        .map((field) => `${field.localName}, ${field.offsetHeight} high in ${month.height}`);
    };
    expect(await page.$eval('.flatpickr-calendar', findFaults)).toEqual([]);
    await screenshot(page, 'gallery-picker-dark', 'window');
    await page.setScheme?.('light');
  },
);

it('shows beside each sample the HTML that it is made of', async ({ serve, tabs }) => {
  const page = await tabs.visit(`${await serve(mounts)}/gallery/`);
  const source = readFileSync(new URL('../gallery/index.html', import.meta.url), 'utf8');
  const squeeze = (html) => html.replace(/\s+/g, ' ').trim();
  const samples = [...source.matchAll(/<div class="demo">(.*?)<\/div>\s*<pre>/gs)].map(([, html]) =>
    squeeze(html),
  );
  expect(samples).toHaveLength(11);
  expect(
    (await page.$$eval('pre', (all) => all.map((each) => each.textContent))).map(squeeze),
  ).toEqual(samples);
});
