import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { findProgram } from '../../scripts/engines.js';
import { findFreePort, superviseProcesses } from '../../scripts/processes.js';

const gcloud = findProgram('GCLOUD_PATH', 'gcloud');
const java = findProgram('JAVA_PATH', 'java');
const jar =
  process.env.FIRESTORE_EMULATOR_JAR ??
  (gcloud &&
    join(
      realpathSync(gcloud),
      '../../platform/cloud-firestore-emulator/cloud-firestore-emulator.jar',
    ));

export const hasEmulator = !!java && !!jar && existsSync(jar);

/** Starts Google's emulator on loopback, and gives its `host` and how to `end` it. */
export async function startEmulator() {
  const processes = superviseProcesses();
  const port = await findFreePort();
  const main = 'com.google.cloud.datastore.emulator.firestore.CloudFirestore';
  const address = ['--host', '127.0.0.1', '--port', String(port), '--project_id', 'demo-notes'];
  address.push('--websocket_port', String(await findFreePort()));
  address.push('--rules', fileURLToPath(new URL('../firebase/firestore.rules', import.meta.url)));
  const emulator = processes.spawn(java, ['-Duser.language=en', '-cp', jar, main, ...address], {
    cwd: processes.folder,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const log = [];
  await new Promise((resolve, reject) => {
    emulator.once('close', (code, signal) =>
      reject(new Error(`The Firestore emulator ended with ${signal ?? code}:\n${log.join('\n')}`)),
    );
    for (const stream of [emulator.stdout, emulator.stderr]) {
      createInterface(stream).on('line', (line) => {
        log.push(line);
        if (line.includes('now running')) resolve();
      });
    }
  });
  return { host: `127.0.0.1:${port}`, end: processes.end };
}
