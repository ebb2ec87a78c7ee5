import { fileURLToPath } from 'node:url';

const CHROMIUM = '**/*.chromium.test.ts';
const exclude = ['**/node_modules/**', CHROMIUM];

const react18 = (name) =>
  fileURLToPath(new URL(`packages/react/test/react-18/node_modules/${name}`, import.meta.url));

const react = { include: ['packages/react/test/*.test.tsx'], environment: 'jsdom' };

/** Tests import the packages by name, so they run on what `npm run build` made. */
export default [
  {
    test: {
      name: 'bus',
      include: ['packages/bus/test/*.test.ts'],
      exclude,
      execArgv: ['--expose-gc'],
    },
  },
  {
    test: {
      name: 'dom',
      include: ['packages/dom-bridge/test/*.test.ts'],
      exclude,
      environment: 'jsdom',
    },
  },
  { test: { name: 'react-19', ...react } },
  {
    resolve: { alias: { 'react-dom': react18('react-dom'), react: react18('react') } },
    test: { name: 'react-18', ...react, env: { REACT_MAJOR: '18' } },
  },
  {
    test: {
      name: 'chromium',
      include: [CHROMIUM],
      exclude: ['**/node_modules/**'],
      globalSetup: ['test/support/announce-chromium.ts'],
      testTimeout: 30_000,
      expect: { poll: { timeout: 5000 } },
    },
  },
  {
    test: {
      name: 'project',
      include: ['test/*.test.ts'],
      exclude,
      testTimeout: 300_000,
      hookTimeout: 600_000,
    },
  },
];
