import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { bundle, measureSizes } from '../bench/size.js';

it('has the sizes that docs/performance.md states (to update: npm run bench -- size --write)', async () => {
  const page = readFileSync(new URL('../docs/performance.md', import.meta.url), 'utf8');
  const rows = page
    .split('<!-- size -->')[1]
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));
  for (const { title, bytes } of await measureSizes()) {
    const stated = Number(rows.find((cells) => cells[1] === title)[2].replaceAll(',', ''));
    // Versions of zlib differ by a few bytes.
    expect(Math.abs(bytes - stated), `${title} is ${bytes} bytes`).toBeLessThanOrEqual(
      stated / 200 + 2,
    );
  }
});

it.each([
  ['EventBus', '@bellwire/bus', ['~standard', 'setTimeout', 'BroadcastChannel', 'mitt']],
  ['bridge', '@bellwire/dom-bridge', ['data-emit', 'pointerdown']],
  ['listen', '@bellwire/dom-bridge', ['data-emit', '~standard', 'maxDepth']],
  ['bindHtml', '@bellwire/dom-bridge', ['set-text', '--bellwire-display', 'data-panel-dismiss']],
])('makes %s pay only for what it uses', async (name, entry, unwanted) => {
  const everything = await bundle(
    "export * from '@bellwire/dom-bridge/standalone'; export * from '@bellwire/bus/mitt';",
  );
  const code = await bundle(`export { ${name} } from '${entry}';`);
  expect(unwanted.filter((text) => everything.includes(text) && !code.includes(text))).toEqual(
    unwanted,
  );
});
