import { serveStatic } from '../static-server.js';
import { mounts } from './mounts.js';

const { url } = await serveStatic(mounts, Number(process.env.PORT ?? 5171));
console.log(`\nFirebase notes: ${url}\n`);
