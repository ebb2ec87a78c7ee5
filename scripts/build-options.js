// The tsup options that the packages and the single `bellwire` package share.
import { rmSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';

// Not tsup's `clean`: a package's builds run side by side, and would delete each other's files.
rmSync('dist', { recursive: true, force: true });

const common = { target: 'es2022', sourcemap: true };

/**
 * ES modules, CommonJS and declarations. Entries share chunks, since they share state.
 * `clientEntries` are those that must start with 'use client'.
 */
export function library(entry, { clientEntries = [], ...overrides } = {}) {
  return {
    ...common,
    entry,
    format: ['esm', 'cjs'],
    dts: true,
    splitting: true,
    // Without this, tsup splits CommonJS with a compiler that turns `?.` into slow helper calls.
    // The option drops imports of chunks that an entry does not use, which esbuild warns of.
    treeshake: { moduleSideEffects: false },
    onSuccess: async () => {
      for (const name of clientEntries) {
        await markAsClient(`dist/${name}.js`);
        await markAsClient(`dist/${name}.cjs`);
      }
    },
    ...overrides,
  };
}

/** Added last, because tree shaking strips directives. */
async function markAsClient(file) {
  await writeFile(file, `'use client';\n${await readFile(file, 'utf8')}`);
  const map = JSON.parse(await readFile(`${file}.map`, 'utf8'));
  await writeFile(`${file}.map`, JSON.stringify({ ...map, mappings: `;${map.mappings}` }));
}

/**
 * The declarations that `exports` names for the single files. They pass on the packages' own types,
 * so that a bus from one fits a function from the other.
 */
export const entryTypes = (sourceFolder) => ({
  'standalone-entry': `${sourceFolder}/standalone.ts`,
  'auto-entry': `${sourceFolder}/auto.ts`,
});

const single = { ...common, noExternal: [/./], splitting: false, minify: true };

/** `inspector.js`, which is copied as the two below are. */
export const inspectorFile = (sourceFolder) => ({
  ...single,
  entry: [`${sourceFolder}/inspector.ts`],
  format: 'esm',
});

/** `standalone.js` and `auto.js`: each is one file with no imports, to be copied into a site. */
export function singleFiles(sourceFolder) {
  return [
    { ...single, entry: [`${sourceFolder}/standalone.ts`], format: ['esm', 'cjs'] },
    {
      ...single,
      entry: [`${sourceFolder}/auto.ts`],
      format: 'iife',
      outExtension: () => ({ js: '.js' }),
    },
  ];
}
