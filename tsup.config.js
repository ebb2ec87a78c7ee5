// Builds `bellwire`, the single package that a git URL installs: every entry, in shared chunks.
import { entryTypes, inspectorFile, library, singleFiles } from './scripts/build-options.js';

const entry = {
  index: 'packages/bus/src/index.ts',
  channel: 'packages/bus/src/channel.ts',
  mitt: 'packages/bus/src/mitt.ts',
  request: 'packages/bus/src/request.ts',
  mqtt: 'packages/bus/src/mqtt.ts',
  dom: 'packages/dom-bridge/src/index.ts',
  actions: 'packages/dom-bridge/src/actions.ts',
  react: 'packages/react/src/index.ts',
  'react-dom': 'packages/react/src/dom.ts',
  'inspector-trace': 'packages/inspector/src/index.ts',
  'inspector-panel': 'packages/inspector/src/panel.ts',
};

export default [
  library(entry, {
    dts: { entry: { ...entry, ...entryTypes('packages/dom-bridge/src') } },
    clientEntries: ['react', 'react-dom'],
  }),
  ...singleFiles('packages/dom-bridge/src'),
  inspectorFile('packages/inspector/src'),
];
