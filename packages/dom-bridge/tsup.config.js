import { library, singleFiles } from '../../scripts/build-options.js';

const entry = ['src/index.ts', 'src/actions.ts'];

export default [
  library(entry, { dts: { entry: [...entry, 'src/standalone.ts', 'src/auto.ts'] } }),
  ...singleFiles('src'),
];
