import { entryTypes, library, singleFiles } from '../../scripts/build-options.js';

const entry = { index: 'src/index.ts', actions: 'src/actions.ts' };

export default [
  library(entry, { dts: { entry: { ...entry, ...entryTypes('src') } } }),
  ...singleFiles('src'),
];
