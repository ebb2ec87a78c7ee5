import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { repository } from './compile.js';

/** The third release as one module that a page can import, with mitt inside it. */
export const bundleThirdRelease = () =>
  buildSync({
    entryPoints: [join(repository, 'packages/bus/test/third-release.js')],
    bundle: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  }).outputFiles[0].text;
