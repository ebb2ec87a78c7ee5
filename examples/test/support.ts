import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'vitest';
import { chooseEngines } from '../../scripts/engines.js';
import { engine } from '../../test/support/browser.js';

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');

/** axe-core is slow, and judges the page's markup and colours, which every engine gets alike. */
const runsAxe = engine === chooseEngines()[0];

/** Checks that a page is no wider than its window and, on one engine, that axe-core finds nothing. */
export async function expectUsable(page, name, extent = 'page') {
  await screenshot(page, name, extent);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
  ).toBeLessThanOrEqual(0);
  if (!runsAxe) return;
  await page.evaluate(`() => { ${axe}\n }`);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** The same check in dark mode, where the driver can switch to it. */
export async function expectUsableInTheDark(page, name, extent = 'page') {
  if (!page.setScheme) return;
  await page.setScheme('dark');
  await expectUsable(page, `${name}-dark`, extent);
  await page.setScheme('light');
}

export const reload = (page) =>
  page.navigateBy(() => page.evaluate(() => void setTimeout(() => location.reload())));

export const expectFocus = (page, label) =>
  expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe(label);

/** With `SCREENSHOTS` set, saves the whole `page`, or what is in its `window`. */
export async function screenshot(page, name, extent = 'page') {
  if (!process.env.SCREENSHOTS) return;
  const width = await page.evaluate(() => innerWidth);
  await page.screenshot(`screenshots/${name}-${width}-${engine}.png`, extent === 'page');
}

/** Waits for the texts of a selector's visible matches. */
export function expectTexts(page, selector, texts) {
  return expect.poll(() => page.visibleTexts(selector)).toEqual(texts);
}
