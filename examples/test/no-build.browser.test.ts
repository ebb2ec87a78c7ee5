import { expect } from 'vitest';
import { it, WIDTHS } from '../../test/support/chromium.js';
import { mounts } from '../mounts.js';
import { expectTexts, expectUsable } from './support.js';

for (const width of WIDTHS) {
  it(`runs under default-src 'self', at ${width} pixels`, async ({ serve, tabs }) => {
    const page = await tabs.visit(`${await serve(mounts)}/no-build/`, width);
    expect((await page.reload()).headers()['content-security-policy']).toBe("default-src 'self'");

    await page.keyboard.type('/Socks and/or <b>boots</b>\n');
    await page.getByLabel('Essential').check();
    await page.keyboard.type('/Passport\n');
    await page.keyboard.type('Hat\n');
    await page.getByRole('button', { name: 'Remove Hat' }).click();
    await expectTexts(page, '#items span', ['Socks and/or <b>boots</b>', 'Passport (essential)']);
    await expectTexts(page, 'section p', []);

    const hasSummary = () =>
      page.evaluate(() => performance.getEntries().some(({ name }) => name.endsWith('summary.js')));
    expect(await hasSummary()).toBe(false);
    await page.getByRole('button', { name: 'Summarise' }).click();
    await expectTexts(page, '#summary', ['2 to pack, 1 essential.']);
    expect(await hasSummary()).toBe(true);
    await expectUsable(page, 'no-build');
  });
}
