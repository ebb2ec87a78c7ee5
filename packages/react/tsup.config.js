import { library } from '../../scripts/build-options.js';

export default library(['src/index.ts', 'src/dom.ts'], {
  clientEntries: ['index', 'dom'],
});
