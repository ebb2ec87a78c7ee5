import { inspectorFile, library } from '../../scripts/build-options.js';

export default [library(['src/index.ts', 'src/panel.ts']), inspectorFile('src')];
