import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { entriesOf, folderOf, PACKAGES, SINGLE } from '../scripts/entries.js';
import { entryFieldsOf, manifestPathOf } from '../scripts/manifests.js';
import { repository } from './support/compile.js';
import { ENTRIES } from './support/entries.js';

const examples = join(repository, 'examples');
const runNode = (...given) =>
  String(execFileSync(process.execPath, given, { cwd: examples })).trim();

it.each([...PACKAGES, SINGLE])('lists the entries in the manifest of %s', (name) => {
  const manifest = JSON.parse(readFileSync(manifestPathOf(name), 'utf8'));
  const fields = entryFieldsOf(name);
  expect(manifest, 'To update it, run npm run manifests').toEqual({ ...manifest, ...fields });
});

it.each(PACKAGES)(
  'builds each ES module of %s from one source file, copied files aside',
  (name) => {
    const dist = join(repository, folderOf(name), 'dist');
    const copied = entriesOf(name).flatMap(({ copy, file }) => (copy ? `${file}.js` : []));
    const modules = readdirSync(dist, { recursive: true }).filter(
      (file) => file.endsWith('.js') && !copied.includes(file),
    );
    const sourcesOf = (file) =>
      JSON.parse(readFileSync(join(dist, `${file}.map`), 'utf8')).sources.map((source) =>
        join(dist, file, '..', source),
      );
    expect(modules).toContain('index.js');
    expect(modules.map(sourcesOf)).toEqual(
      modules.map((file) => [join(dist, '../src', file.replace(/js$/, 'ts'))]),
    );
  },
);

it.each(PACKAGES)('has no lookbehind in %s, which Safari 16.0 cannot parse', (name) => {
  const dist = join(repository, folderOf(name), 'dist');
  const files = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.js'));
  expect(files.filter((file) => /\(\?<[=!]/.test(readFileSync(join(dist, file), 'utf8')))).toEqual(
    [],
  );
});

it('runs the version of pnpm that the manifest pins', () => {
  const { packageManager, scripts } = JSON.parse(readFileSync(manifestPathOf(SINGLE), 'utf8'));
  expect(scripts.pnpm).toBe(`npx -y ${packageManager}`);
});

it('loads every entry with no window and no eval, and defines no global', () => {
  const script = `
    const before = Object.keys(globalThis).length;
    for (const entry of ${JSON.stringify(ENTRIES)}) await import(entry);
    const bus = new (await import('@bellwire/bus')).EventBus();
    bus.on('added', console.log);
    bus.emit('added', String(Object.keys(globalThis).length - before));`;
  expect(
    runNode('--disallow-code-generation-from-strings', '--input-type=module', '-e', script),
  ).toBe('0');
});

it("reports a listener's error to Node as uncaught, after the emit has returned", () => {
  const script = `
    const bus = new (require('@bellwire/bus').EventBus)();
    process.on('uncaughtException', ({ name }) => console.log(name));
    bus.on('parse', JSON.parse);
    bus.emit('parse', '{');
    console.log('returned');`;
  expect(runNode('--input-type=commonjs', '-e', script)).toBe('returned\nSyntaxError');
});

it.each(['index.js', 'index.cjs', 'dom.js', 'dom.cjs'])(
  "starts React's %s with 'use client'",
  (file) => {
    expect(readFileSync(join(repository, 'packages/react/dist', file), 'utf8')).toMatch(
      /^'use client';/,
    );
  },
);

it.each([
  ['react/dist/index.js', ['@bellwire/bus', '@bellwire/bus/internal', 'react']],
  ['bus/dist/index.js', []],
  ['bus/dist/bus.js', []],
  ['bus/dist/channel.js', []],
  ['bus/dist/request.js', []],
  ['bus/dist/mqtt.js', []],
  ['bus/dist/mitt.js', ['mitt']],
  ['dom-bridge/dist/standalone.js', []],
])('has %s import only %j', async (file, expected) => {
  const entryPoints = [join(repository, 'packages', file)];
  const { metafile } = await build({
    entryPoints,
    bundle: true,
    packages: 'external',
    format: 'esm',
    write: false,
    metafile: true,
    tsconfigRaw: {},
    logLevel: 'error',
  });
  const [{ imports }] = Object.values(metafile.outputs);
  expect([...new Set(imports.map(({ path }) => path))].sort()).toEqual(expected);
});
