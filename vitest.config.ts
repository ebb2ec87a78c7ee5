import { defineConfig } from 'vitest/config';
import { EngineReporter } from './test/support/engine-reporter.js';
import { MosquittoReporter } from './test/support/mosquitto-reporter.js';
import projects from './vitest.workspace.js';

export default defineConfig({
  test: {
    projects,
    maxWorkers: '100%',
    reporters: ['default', new MosquittoReporter(), new EngineReporter()],
  },
});
