// Writes the declarations that are copied beside the single files, each with no imports.
// Its arguments say which: `standalone`, which brings `auto` with it, and `inspector`.
import { readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'tsup';

const SOURCES = {
  standalone: 'packages/dom-bridge/src/standalone.ts',
  inspector: 'packages/inspector/src/inspector.ts',
};

const names = process.argv.slice(2);
const outDir = resolve('dist');
// From a package's own folder, tsup would leave that package's peers as imports.
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// One at a time, or they would share a chunk.
for (const name of names) {
  await build({
    config: false,
    entry: [SOURCES[name]],
    format: 'esm',
    dts: { only: true },
    outDir,
    silent: true,
  });
}

const GLOBAL = `
declare global {
  /** Set by auto.js: all that standalone.js exports, and the bus that the page is bound to. */
  const bellwire: typeof import('./auto.js') & { bus: EventBus };
}
`;
if (names.includes('standalone')) {
  await writeFile(
    join(outDir, 'auto.d.ts'),
    (await readFile(join(outDir, 'standalone.d.ts'))) + GLOBAL,
  );
}
