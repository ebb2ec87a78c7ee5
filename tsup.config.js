// Builds `bellwire`, the single package that a git URL installs: every entry, in shared chunks.
import { library, singleFiles } from './scripts/build-options.js';

const entry = {
  index: 'packages/bus/src/index.ts',
  channel: 'packages/bus/src/channel.ts',
  mitt: 'packages/bus/src/mitt.ts',
  dom: 'packages/dom-bridge/src/index.ts',
  actions: 'packages/dom-bridge/src/actions.ts',
  react: 'packages/react/src/index.ts',
  'react-dom': 'packages/react/src/dom.ts',
};

const typesOnly = {
  standalone: 'packages/dom-bridge/src/standalone.ts',
  auto: 'packages/dom-bridge/src/auto.ts',
};

export default [
  library(entry, {
    dts: { entry: { ...entry, ...typesOnly } },
    clientEntries: ['react', 'react-dom'],
  }),
  ...singleFiles('packages/dom-bridge/src'),
];
