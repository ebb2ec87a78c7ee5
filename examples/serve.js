import { mounts } from './mounts.js';
import { serveStatic } from './static-server.js';

const { url } = await serveStatic(mounts, Number(process.env.PORT ?? 5170));
console.log(`\nBellwire's examples: ${url}\n`);
