import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'vitest';
import { engine } from '../../test/support/browser.js';

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');

/** Checks a page as it stands: axe-core finds nothing, and it is no wider than its window. */
export async function expectUsable(page, name, extent = 'page') {
  await screenshot(page, name, extent);
  await page.evaluate(`() => { ${axe}\n }`);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
  ).toBeLessThanOrEqual(0);
}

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
