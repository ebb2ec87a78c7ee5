import { library } from '../../scripts/build-options.js';

export default library([
  'src/index.ts',
  'src/channel.ts',
  'src/mitt.ts',
  'src/request.ts',
  'src/mqtt.ts',
  'src/internal.ts',
]);
