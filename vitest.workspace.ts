import { fileURLToPath } from 'node:url';
import { chooseEngines } from './scripts/engines.js';

const BROWSER = '**/*.browser.test.ts';
const exclude = ['**/node_modules/**', BROWSER];

const react18 = (name) =>
  fileURLToPath(new URL(`packages/react/test/react-18/node_modules/${name}`, import.meta.url));

const react = { include: ['packages/react/test/*.test.tsx'], environment: 'jsdom' };

/** The packages' own tests in Node and jsdom, which need no browser. */
const inNode = [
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
  {
    test: {
      name: 'inspector',
      include: ['packages/inspector/test/*.test.ts'],
      exclude,
      execArgv: ['--expose-gc'],
    },
  },
  { test: { name: 'react-19', ...react } },
  {
    resolve: { alias: { 'react-dom': react18('react-dom'), react: react18('react') } },
    test: { name: 'react-18', ...react, env: { REACT_MAJOR: '18' } },
  },
];

const others = [
  ...chooseEngines().map((engine, index) => ({
    test: {
      name: engine,
      env: { TESTED_ENGINE: engine },
      include: [BROWSER],
      // The tutorials' test spends its time installing, which is the same for every engine.
      exclude: ['**/node_modules/**', ...(index ? ['test/getting-started.*'] : [])],
      // So that the files of a worker share its browser.
      isolate: false,
      hookTimeout: 60_000,
      expect: { poll: { timeout: 10_000, interval: 20 } },
    },
  })),
  { test: { name: 'check', include: ['packages/check/test/*.test.ts'], exclude } },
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

// Five seconds is too little for a property test that shares the machine with a browser.
const withTimeout = (project) => ({ ...project, test: { testTimeout: 60_000, ...project.test } });

export const nodeProjects = inNode.map(withTimeout);

/** Tests import the packages by name, so they run on what `npm run build` made. */
export default [...nodeProjects, ...others.map(withTimeout)];
