import { serveStatic } from '../static-server.js';
import { createMounts } from './mounts.js';

const mounts = createMounts(
  process.env.FIRESTORE_EMULATOR_HOST,
  process.env.FIREBASE_AUTH_EMULATOR_HOST,
);
const { url } = await serveStatic(mounts, Number(process.env.PORT ?? 5171));
console.log(`\nFirebase notes: ${url}\n`);
