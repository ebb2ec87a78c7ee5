// node scripts/build.js <package> [--for-browsers]: builds one package, or `bellwire`, into its
// `dist`. With the flag, it leaves out the declarations and CommonJS, which take most of the time.
import { readFileSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'tsup';
import { entriesOf, folderOf, repository, typesFileOf } from './entries.js';
import { buildEsModules } from './es-modules.js';

const [name, ...flags] = process.argv.slice(2);
const isForBrowsers = flags.includes('--for-browsers');
const folder = join(repository, folderOf(name));
const outDir = join(folder, 'dist');

const entries = entriesOf(name);
const libraries = entries.filter(({ copy }) => !copy);
const copies = entries.filter(({ copy }) => copy);

const tsup = (chosen, options, fileOf = ({ file }) => file) =>
  build({
    config: false,
    silent: true,
    target: 'es2022',
    sourcemap: true,
    outDir,
    entry: Object.fromEntries(chosen.map((each) => [fileOf(each), join(repository, each.source)])),
    ...options,
  });

/** Uses code splitting, because the entries must share one copy of their module-level state. */
async function buildCommonJs() {
  await tsup(libraries, {
    format: 'cjs',
    splitting: true,
    // Without `treeshake`, tsup splits CommonJS with a compiler that turns `?.` into slow helper
    // calls. `moduleSideEffects` drops imports of unused chunks, which esbuild would warn about.
    treeshake: { moduleSideEffects: false },
  });
  for (const { file } of libraries.filter(({ isClient }) => isClient)) {
    await markAsClient(join(outDir, `${file}.cjs`));
  }
}

/** Prepends 'use client' after the build, because tree shaking strips directives. */
async function markAsClient(file) {
  await writeFile(file, `'use client';\n${await readFile(file, 'utf8')}`);
  const map = JSON.parse(await readFile(`${file}.map`, 'utf8'));
  await writeFile(`${file}.map`, JSON.stringify({ ...map, mappings: `;${map.mappings}` }));
}

/** The inspector recognises Bellwire's files by this first line, and skips their stack frames. */
const BANNER = '//Bellwire';

function bannerOf({ source }) {
  if (!source.includes('inspector')) return BANNER;
  // The inspector's file also contains the source-map reader, whose licence has to go with it.
  const reader = createRequire(import.meta.url).resolve('@jridgewell/trace-mapping/package.json');
  const licence = readFileSync(join(reader, '../LICENSE'), 'utf8');
  const names = '@jridgewell/trace-mapping, sourcemap-codec and resolve-uri (Copyright 2019)';
  return `${BANNER}\n/* This file includes ${names}:\n\n${licence}*/`;
}

const buildCopy = (entry) =>
  tsup([entry], {
    noExternal: [/./],
    splitting: false,
    minify: 'terser',
    terserOptions: {
      // Statements gzip better than the comma expressions that terser would join them into.
      compress: { passes: 2, sequences: false },
      format: entry.isInlined ? {} : { preamble: bannerOf(entry) },
      // Otherwise terser unwraps a classic script's function, and its variables become globals.
      toplevel: entry.copy !== 'script',
    },
    sourcemap: !entry.isInlined,
    // A site that copies this file has no separate development build, so keep the warnings.
    define: { 'process.env.NODE_ENV': '"development"' },
    ...(entry.copy === 'script'
      ? { format: 'iife', outExtension: () => ({ js: '.js' }) }
      : { format: entry.path && !isForBrowsers ? ['esm', 'cjs'] : 'esm' }),
  });

/** `npm run typecheck` checks the types. Checking them here too would nearly double the build's time. */
const dts = { only: true, compilerOptions: { noCheck: true } };

const buildTypes = () =>
  tsup(
    entries.filter(({ path }) => path),
    { format: ['esm', 'cjs'], dts },
    typesFileOf,
  );

const GLOBAL = `
declare global {
  /** Set by auto.js: all that standalone.js exports, and the bus that the page is bound to. */
  const bellwire: typeof import('./auto.js') & { bus: EventBus };
}
`;

/** Builds the self-contained `.d.ts` files that users copy along with the single-file builds. */
async function buildCopiedTypes() {
  // From a package's own folder, tsup would leave that package's peers as imports.
  process.chdir(repository);
  // Build one entry at a time, or the declarations would import a shared chunk.
  for (const entry of copies.filter(({ copy }) => copy === 'module')) {
    await tsup([entry], { format: 'esm', dts });
  }
  if (copies.some(({ file }) => file === 'auto')) {
    const declarations = await readFile(join(outDir, 'standalone.d.ts'), 'utf8');
    await writeFile(join(outDir, 'auto.d.ts'), declarations + GLOBAL);
  }
}

// tsup reads the external dependencies and the tsconfig from the working directory.
process.chdir(folder);
const buildForBrowsers = () => [buildEsModules(name, libraries), ...copies.map(buildCopy)];
if (isForBrowsers) {
  // `dist` is not emptied, because an editor may be using the declarations of an earlier build.
  await Promise.all(buildForBrowsers());
} else {
  await rm(outDir, { recursive: true, force: true });
  await Promise.all([...buildForBrowsers(), buildCommonJs(), buildTypes()]);
  await buildCopiedTypes();
}
