// Writes the declarations that are copied beside standalone.js and auto.js, each with no imports.
import { readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'tsup';

const outDir = resolve('dist');
// From a package's own folder, tsup would leave that package's peers as imports.
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

await build({
  config: false,
  entry: ['packages/dom-bridge/src/standalone.ts'],
  format: 'esm',
  dts: { only: true },
  outDir,
  silent: true,
});

const GLOBAL = `
declare global {
  /** Set by auto.js: all that standalone.js exports, and the bus that the page is bound to. */
  const bellwire: typeof import('./auto.js') & { bus: EventBus };
}
`;
await writeFile(
  join(outDir, 'auto.d.ts'),
  (await readFile(join(outDir, 'standalone.d.ts'))) + GLOBAL,
);
