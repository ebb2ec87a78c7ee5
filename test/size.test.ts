import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { bundle, measureSizes } from '../bench/size.js';
import { pageOf } from './support/manual.js';

const measured = await measureSizes();

it.each(measured.filter(({ budget }) => budget))('keeps $title within $budget bytes', (each) => {
  expect(each.bytes).toBeLessThanOrEqual(each.budget);
});

it('has the sizes that docs/performance.md states (to update: npm run bench -- size --write)', () => {
  const page = pageOf('performance');
  const rows = page
    .split('<!-- size -->')[1]
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));
  for (const { title, bytes } of measured) {
    const stated = Number(rows.find((cells) => cells[1] === title)[2].replaceAll(',', ''));
    // Versions of zlib differ by a few bytes.
    expect(Math.abs(bytes - stated), `${title} is ${bytes} bytes`).toBeLessThanOrEqual(
      stated / 200 + 2,
    );
  }
});

it("has the sizes that the README's comparison states", () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
  const stated = readme.split('## Is it for you?')[1].match(/[\d.]+(?= kB)/g);
  const sizes = new Map(measured.map(({ title, bytes }) => [title, bytes / 1000]));
  const titles = [
    'mitt',
    "nanostores' `atom`",
    'emittery',
    'Stimulus',
    '`EventBus`',
    '`EventBus`, `bindHtml` and `bindActions`',
  ];
  const isNear = (title, index) => Math.abs(sizes.get(title) - stated[index]) < 0.1;
  expect(titles.filter(isNear)).toEqual(titles);
});

it.each([
  ['EventBus', '@bellwire/bus', ['~standard', 'setTimeout', 'BroadcastChannel', 'bellwire.mitt']],
  ['connect', '@bellwire/bus/channel', ['bellwireRequest', 'timed out']],
  ['bridge', '@bellwire/dom-bridge', ['data-emit', 'pointerdown']],
  ['listen', '@bellwire/dom-bridge', ['data-emit', '~standard', 'nested deeper']],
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

it.each([
  ['development', true],
  ['production', false],
])("has the inspector in the shop's %s build: %s", async (mode, expected) => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../examples/shop/src/main.tsx', import.meta.url))],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
  });
  const marks = [
    'bellwire-inspector',
    'nothing listens to it',
    'another copy of the inspector',
    'prefers-color-scheme',
    'fractionalSecondDigits',
    'scroll-media',
  ];
  expect(marks.map((mark) => outputFiles[0].text.includes(mark))).toEqual(
    marks.map(() => expected),
  );
});
