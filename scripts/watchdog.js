// Ends the process groups named on its input, and removes a folder, once that input closes. The
// system closes it however the tests' process ends, so this also works after a SIGKILL.
import { rmSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

/** Returns whether the group was still there. */
function signal(group, name) {
  try {
    return process.kill(-group, name);
  } catch {
    return false;
  }
}

const groups = (await text(process.stdin)).split('\n').filter(Boolean).map(Number);
// Asked politely first, since Xvfb removes its socket only then.
let alive = groups.filter((group) => signal(group, 'SIGTERM'));
for (let turn = 0; alive.length && turn < 20; turn++) {
  await setTimeout(25);
  alive = alive.filter((group) => signal(group, 0));
}
for (const group of alive) signal(group, 'SIGKILL');
rmSync(process.argv[2], { recursive: true, force: true, maxRetries: 10 });
