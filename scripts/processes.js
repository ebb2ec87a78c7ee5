import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const WATCHDOG = fileURLToPath(new URL('watchdog.js', import.meta.url));

/** A temporary folder and a set of programs, which all go on `end()` or when this process dies. */
export function superviseProcesses() {
  const folder = mkdtempSync(join(tmpdir(), 'bellwire-run-'));
  const watchdog = spawn(process.execPath, [WATCHDOG, folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  /** Takes charge of a child that leads a process group. */
  const adopt = (child) => void watchdog.stdin.write(`${child.pid}\n`);

  return {
    folder,
    adopt,
    spawn(command, parameters, options) {
      const child = spawn(command, parameters, { ...options, detached: true });
      adopt(child);
      return child;
    },
    async end() {
      watchdog.stdin.end();
      await once(watchdog, 'exit');
    },
  };
}

/**
 * For a program that cannot choose a port itself. It lies below the range that the system hands out,
 * where any new socket could take it before the program has started.
 */
export async function findFreePort() {
  const port = randomInt(11_000, 32_768);
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch (error) {
    if (error.code === 'EADDRINUSE') return findFreePort();
    throw error;
  }
  await once(server.close(), 'close');
  return port;
}
