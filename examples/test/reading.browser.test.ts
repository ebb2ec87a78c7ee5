import { expect } from 'vitest';
import { it } from '../../test/support/browser.js';
import { mounts } from '../mounts.js';
import { expectUsable } from './support.js';

it.for([
  ['source', '/examples/todos/', 'h2', 'src/todos.ts'],
  ['manual', '/docs/state.md', '#shipping-a-new-shape', 'Shipping a new shape'],
])('leads from an example to its %s', async ([name, path, selector, text], { serve, tabs }) => {
  const page = await tabs.visit(`${await serve(mounts)}/todos/`, 375);
  await page.navigateBy(() => page.click(`a[href="${path}"]`));
  expect(await page.visibleTexts(selector)).toContain(text);
  // The example's own HTML is shown as text.
  expect(await page.count('script')).toBe(0);
  await expectUsable(page, `reading-${name}`, 'window');
});
