// Builds @bellwire/check. It is a command and not a library, so it is not in entries.js.
import { copyFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { repository } from './entries.js';

const folder = join(repository, 'packages/check');

if (!process.argv.includes('--for-browsers')) {
  await rm(join(folder, 'dist'), { recursive: true, force: true });
  await build({
    absWorkingDir: folder,
    entryPoints: ['src/cli.ts', 'src/run.ts'],
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    external: ['ignore', 'jsdom', 'parse5', 'typescript'],
    platform: 'node',
    target: 'node20',
    // Node takes twice as long to `import` TypeScript as to `require` it.
    format: 'cjs',
    define: { 'import.meta.dirname': '__dirname', 'process.env.NODE_ENV': '"production"' },
    sourcemap: true,
  });
  // The types for a site that has copied Bellwire without them.
  await copyFile(
    join(repository, 'packages/dom-bridge/dist/standalone.d.ts'),
    join(folder, 'dist/standalone.d.ts'),
  );
}
