// Serves the manual and the examples' source as pages, so that each example can link to them.
// The paths are those of the repository, so the manual's relative links work unchanged.
import { join } from 'node:path';
import { repository } from '../../scripts/entries.js';
import { toManualPage } from './manual.js';
import { toSourcePage } from './source.js';

export const readingMounts = [
  { path: '/docs/', folder: join(repository, 'docs'), toPage: toManualPage },
  { path: '/examples/', folder: join(repository, 'examples'), toPage: toSourcePage },
  { path: '/bench/', folder: join(repository, 'bench'), toPage: toSourcePage },
];
