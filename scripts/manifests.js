// npm run manifests: regenerates the package.json fields that are derived from entries.js.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { entriesOf, folderOf, PACKAGES, SINGLE, typesFileOf } from './entries.js';

export const manifestPathOf = (name) =>
  new URL(`../${folderOf(name)}/package.json`, import.meta.url);

function conditionsOf(entry) {
  const [file, types] = [`./dist/${entry.file}`, `./dist/${typesFileOf(entry)}`];
  const asModule = { types: `${types}.d.ts`, default: `${file}.js` };
  if (entry.copy === 'script') return asModule;
  return { import: asModule, require: { types: `${types}.d.cts`, default: `${file}.cjs` } };
}

export function entryFieldsOf(name) {
  const entries = entriesOf(name).filter(({ path }) => path);
  const exports = entries.map((entry) => [entry.path, conditionsOf(entry)]);
  const subpaths = exports.filter(([path]) => path !== '.');
  const scripts = entries.filter(({ copy }) => copy === 'script');
  return {
    sideEffects: scripts.length > 0 && scripts.map(({ file }) => `./dist/${file}.js`),
    // Metro 0.81 ignores `exports`, but reads `browser`.
    browser: Object.fromEntries(
      subpaths.flatMap(([path, { require }]) => (require ? [[path, require.default]] : [])),
    ),
    exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
    // TypeScript ignores `exports` under `"moduleResolution": "node10"`, but reads this.
    typesVersions: {
      '*': Object.fromEntries(
        subpaths.map(([path, { require, types }]) => [path.slice(2), [require?.types ?? types]]),
      ),
    },
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const name of [...PACKAGES, SINGLE]) {
    const manifest = JSON.parse(readFileSync(manifestPathOf(name), 'utf8'));
    const text = JSON.stringify({ ...manifest, ...entryFieldsOf(name) }, undefined, 2);
    writeFileSync(manifestPathOf(name), `${text}\n`);
  }
}
