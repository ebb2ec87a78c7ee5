import { defineConfig } from 'vitest/config';
import { entriesOf, PACKAGES } from './scripts/entries.js';
import { EngineReporter } from './test/support/engine-reporter.js';
import { BrokerReporter } from './test/support/broker-reporter.js';
import projects from './vitest.workspace.js';

export default defineConfig({
  test: {
    projects,
    maxWorkers: '100%',
    coverage: {
      // Tests run the built modules, and source maps translate their coverage back to `src`.
      include: ['packages/*/dist/**/*.js'],
      exclude: PACKAGES.flatMap(entriesOf)
        .filter(({ copy }) => copy)
        .map(({ file }) => `packages/*/dist/${file}.js`),
      reporter: ['text', 'html'],
    },
    reporters: ['default', new BrokerReporter(), new EngineReporter()],
  },
});
