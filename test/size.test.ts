import { build } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { describeVersions } from '../bench/comparison/compare.js';
import { bundle, measureSizes } from '../bench/size.js';
import { createProgram, errorsOf, RESOLUTIONS } from './support/compile.js';
import { pageOf } from './support/manual.js';

const measured = await measureSizes();
const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');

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

it("has the figures that the README's comparison states", async () => {
  const section = readme.split('## How it compares')[1].split('\n## ')[0];
  const versions = await describeVersions();
  const lines = [...section.matchAll(/\| (\d+) +\| [\d.]+ kB/g)].map(([, count]) => Number(count));
  expect(lines).toEqual(versions.map((version) => version.lines));

  const sizeOf = (title) => measured.find((each) => each.title === title);
  const titles = ['`EventBus`', 'mitt', '`EventBus`, `bindHtml` and `bindActions`', 'Stimulus'];
  const sizes = [...versions, ...titles.map(sizeOf)].map(({ bytes }) => bytes / 1000);
  const stated = section.match(/[\d.]+(?=\skB)/g).map(Number);
  expect(
    sizes.map((size, index) => (Math.abs(size - stated[index]) < 0.1 ? stated[index] : size)),
  ).toEqual(stated);
});

it("has the size that the README's sample states for the copied file", () => {
  const { bytes } = measured.find(({ title }) => title.startsWith('`standalone.js`'));
  expect(readme).toContain(`one file that you copy: ${Math.round(bytes / 1000)} kB gzipped`);
});

it("compiles each version of the comparison's app", () => {
  const folder = fileURLToPath(new URL('../bench/comparison', import.meta.url));
  const files = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  const paths = files.map((name) => join(folder, name));
  expect(errorsOf(createProgram(paths, RESOLUTIONS.Bundler))).toEqual([]);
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
