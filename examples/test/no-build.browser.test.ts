import { expect } from 'vitest';
import { it, WIDTHS } from '../../test/support/browser.js';
import { mounts } from '../mounts.js';
import { expectTexts, expectUsable, reload } from './support.js';

for (const width of WIDTHS) {
  it(`runs under default-src 'self', at ${width} pixels`, async ({ serve, tabs }) => {
    const page = await tabs.visit(`${await serve(mounts)}/no-build/`, width);
    const policyOf = async () => (await fetch('.')).headers.get('content-security-policy');
    expect(await page.evaluate(policyOf)).toBe("default-src 'self'");

    await page.keyboard.type('/Socks and/or <b>boots</b>\n');
    await page.click('[name=essential]');
    await page.keyboard.type('/Passport\n');
    await page.keyboard.type('Hat\n');
    await page.click('button[aria-label="Remove Hat"]');
    await expectTexts(page, '#items span', ['Socks and/or <b>boots</b>', 'Passport (essential)']);
    await expectTexts(page, 'section p', []);

    const hasSummary = () =>
      page.evaluate(() => performance.getEntries().some(({ name }) => name.endsWith('summary.js')));
    expect(await hasSummary()).toBe(false);
    await page.click('text=Summarise');
    await expectTexts(page, '#summary', ['2 to pack, 1 essential.']);
    expect(await hasSummary()).toBe(true);
    await expectUsable(page, 'no-build');
  });
}

it('keeps the summary current, refuses a blank name, and survives a reload', async ({
  serve,
  tabs,
}) => {
  const page = await tabs.visit(`${await serve(mounts)}/no-build/`);
  await page.keyboard.type('/  Hat \n');
  await reload(page);
  await page.click('text=Summarise');
  await expectTexts(page, '#summary', ['1 to pack, 0 essential.']);
  const countListeners = `async () => (await import('/no-build/bus.js')).bus.listenerCount('list:changed')`;
  const before = await page.evaluate(countListeners);
  await page.click('text=Summarise');
  expect(await page.evaluate(countListeners)).toBe(before);
  await page.click('[aria-label="Remove Hat"]');
  await expectTexts(page, '#summary', ['0 to pack, 0 essential.']);
  await page.keyboard.type('   \n');
  await page.nextFrames();
  expect([
    await page.count('#items li'),
    await page.$eval('#new-item', ({ value }) => value),
  ]).toEqual([0, '   ']);
});

it('opens the inspector, which finds no problem', async ({ serve, tabs }) => {
  const page = await tabs.visit(`${await serve(mounts)}/no-build/?inspect`);
  await page.click('.opener');
  await page.focus('#new-item');
  await page.keyboard.type('Hat\n');
  for (const selector of ['[aria-label="Remove Hat"]', 'text=Summarise']) {
    await page.click(selector);
  }
  await expectTexts(page, '.event .name', [
    'item:add',
    'list:changed',
    'item:remove',
    'list:changed',
    'summary:ask',
  ]);
  await page.click('text=Problems');
  await expectTexts(page, '#view-3 b', ['No problems found']);
});
