import { expect } from 'vitest';
import { it } from '../../test/support/browser.js';
import { mounts } from '../mounts.js';
import { expectUsable, expectUsableInTheDark, screenshot } from './support.js';

it.for([
  ['source', '/examples/todos/', 'h2', 'src/todos.ts'],
  ['manual', '/docs/state.md', '#shipping-a-new-shape', 'Shipping a new shape'],
])('leads from an example to its %s', async ([name, path, selector, text], { serve, tabs }) => {
  const page = await tabs.visit(`${await serve(mounts)}/todos/`, 375);
  await page.navigateBy(() => page.click(`a[href="${path}"]`));
  expect(await page.visibleTexts(selector)).toContain(text);
  // The example's own HTML is shown as text.
  expect(await page.count('script')).toBe(0);
  expect(await page.count('.code[data-lines] .hljs-keyword')).toBeGreaterThan(0);
  await expectUsable(page, `reading-${name}`, 'window');

  await page.click('.contents li:nth-child(2) a');
  await expect
    .poll(() => page.$eval(':target', (heading) => Math.round(heading.getBoundingClientRect().top)))
    .toBe(0);
  await expectUsableInTheDark(page, `reading-${name}`, 'window');
  await page.resize(1100);
  await screenshot(page, `reading-${name}`, 'window');
  await page.navigateBy(() => page.click('text=Home'));
  expect(await page.visibleTexts('h1')).toEqual(['Bellwire']);
});
