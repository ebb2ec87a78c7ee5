// Runs a real Mosquitto on loopback, for the tests and the benchmark.
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { machine, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findProgram, findServer } from './engines.js';
import { findFreePort, superviseProcesses } from './processes.js';

const path = findServer('MOSQUITTO_PATH', 'mosquitto');

export const mosquittoPub = findProgram('MOSQUITTO_PUB_PATH', 'mosquitto_pub');
export const mosquittoSub = findProgram('MOSQUITTO_SUB_PATH', 'mosquitto_sub');
/** The plug-in that can refuse a subscription. Debian's path depends on the CPU architecture. */
export const dynamicSecurityPath = [`/usr/lib/${machine()}-linux-gnu`, '/usr/lib', '/usr/local/lib']
  .map((folder) => join(folder, 'mosquitto_dynamic_security.so'))
  .find(existsSync);
export const hasMosquitto = !!(path && mosquittoPub && mosquittoSub);
export const HOW_TO_GET_MOSQUITTO =
  'Install Mosquitto and its clients (on Debian: apt-get install mosquitto mosquitto-clients), or set MOSQUITTO_PATH.';

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!!socket.destroy()));
    socket.on('error', () => resolve(false));
  });

/** `settings` is extra mosquitto.conf text, and `files` go in the broker's working directory. */
export async function startMosquitto({ settings = '', files = {}, webSockets = false } = {}) {
  if (!hasMosquitto) throw new Error(`Mosquitto was not found. ${HOW_TO_GET_MOSQUITTO}`);
  const processes = superviseProcesses();
  const { folder } = processes;
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  let child;

  async function launch(ports) {
    const [port, webSocketPort] = ports;
    const lines = [
      `user ${userInfo().username}`,
      'persistence true',
      `persistence_location ${folder}/`,
      'max_queued_messages 100000',
      'set_tcp_nodelay true',
      'allow_anonymous true',
      'log_type error',
      settings,
      `listener ${port} 127.0.0.1`,
      webSockets && `listener ${webSocketPort} 127.0.0.1\nprotocol websockets\nsocket_domain ipv4`,
    ];
    writeFileSync(join(folder, 'mosquitto.conf'), `${lines.filter(Boolean).join('\n')}\n`);
    const stdio = ['ignore', 'ignore', 'pipe'];
    let log = '';
    child = processes.spawn(path, ['-c', 'mosquitto.conf'], { cwd: folder, stdio });
    child.stderr.on('data', (text) => (log += text));
    for (const each of ports) {
      while (child.exitCode === null && !(await isListening(each))) await setTimeout(10);
    }
    if (child.exitCode !== null) {
      throw new Error(`Mosquitto ended with code ${child.exitCode}: ${log}`);
    }
  }

  async function launchOnFreePorts() {
    const ports = await Promise.all((webSockets ? [0, 1] : [0]).map(findFreePort));
    await launch(ports);
    return ports;
  }

  // Retry once, because another test may take a free port before Mosquitto binds to it.
  const ports = await launchOnFreePorts()
    .catch(launchOnFreePorts)
    .catch(async (error) => {
      await processes.end();
      throw error;
    });

  return {
    port: ports[0],
    url: `mqtt://127.0.0.1:${ports[0]}`,
    webSocketUrl: webSockets ? `ws://127.0.0.1:${ports[1]}` : undefined,
    /** Mosquitto saves its sessions and stored messages on `SIGTERM`, but not on `SIGKILL`. */
    async restart(signal = 'SIGTERM') {
      child.kill(signal);
      await once(child, 'exit');
      await launch(ports);
    },
    stop: () => processes.end(),
  };
}
