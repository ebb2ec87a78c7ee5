import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const tools = process.env.FIREBASE_TOOLS;

/** Starts Google's Auth emulator on loopback. Gives `undefined` if it is not installed. */
export async function startAuthEmulator() {
  if (!tools) return undefined;
  const { createApp } = createRequire(import.meta.url)(join(tools, 'lib/emulator/auth/server'));
  const server = (await createApp('demo-notes')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    host: `127.0.0.1:${server.address().port}`,
    end: () => void server.close().closeAllConnections(),
  };
}
