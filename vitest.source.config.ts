// npm run test:watch: the packages' tests in Node and jsdom, run on the source with no build.
import { join } from 'node:path';
import { defineConfig, mergeConfig } from 'vitest/config';
import { entriesOf, PACKAGES, repository } from './scripts/entries.js';
import { nodeProjects } from './vitest.workspace.js';

const alias = PACKAGES.flatMap(entriesOf)
  .filter(({ specifier }) => specifier)
  .map(({ specifier, source }) => ({
    find: new RegExp(`^${specifier}$`),
    replacement: join(repository, source),
  }));

// A test imports by path from a package that its own does not depend on.
alias.push({ find: /^(\.\.\/.*)dist\/(\w+)\.js$/, replacement: '$1src/$2.ts' });

const onSource = { resolve: { alias }, test: { env: { TESTS_SOURCE: '1' } } };

export default defineConfig({
  test: {
    projects: nodeProjects.map((project) => mergeConfig(project, onSource)),
    maxWorkers: '100%',
  },
});
