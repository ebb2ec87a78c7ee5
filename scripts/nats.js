// Runs a real cluster of three NATS servers on loopback, with MQTT, for the tests.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findServer } from './engines.js';
import { findFreePort, superviseProcesses } from './processes.js';

const path = findServer('NATS_PATH', 'nats-server');

export const hasNats = !!path;
export const HOW_TO_GET_NATS =
  'Install it (on Debian: apt-get install nats-server), or set NATS_PATH.';

const configurationOf = ({ name, clientPort, routePort, mqttPort }, nodes) => `
  server_name: ${name}
  listen: "127.0.0.1:${clientPort}"
  jetstream { store_dir: "${name}" }
  cluster {
    name: bellwire
    listen: "127.0.0.1:${routePort}"
    routes: [${nodes.map((node) => `"nats://127.0.0.1:${node.routePort}"`).join(', ')}]
  }
  mqtt { listen: "127.0.0.1:${mqttPort}", stream_replicas: 3, max_ack_pending: 1, ack_wait: "2s" }
`;

export async function startNatsCluster() {
  if (!hasNats) throw new Error(`NATS was not found. ${HOW_TO_GET_NATS}`);
  const processes = superviseProcesses();
  const ports = new Set();
  while (ports.size < 9) ports.add(await findFreePort());
  const nodes = [0, 1, 2].map((index) => {
    const [clientPort, routePort, mqttPort] = [...ports].slice(index * 3);
    return { name: `node-${index}`, clientPort, routePort, mqttPort };
  });

  let log = '';
  function launch(node) {
    writeFileSync(join(processes.folder, `${node.name}.conf`), configurationOf(node, nodes));
    const options = { cwd: processes.folder, stdio: ['ignore', 'ignore', 'pipe'] };
    const child = processes.spawn(path, ['-c', `${node.name}.conf`], options);
    child.stderr.on('data', (text) => (log += text));
    return child;
  }

  const children = nodes.map(launch);
  // Wait for JetStream to elect a leader, because NATS's MQTT support depends on JetStream.
  while (!/JetStream cluster (new )?metadata leader/.test(log)) {
    if (children.some(({ exitCode }) => exitCode !== null)) {
      await processes.end();
      throw new Error(`A NATS server has ended: ${log}`);
    }
    await setTimeout(20);
  }

  return {
    servers: nodes.map(({ mqttPort }) => ({ host: '127.0.0.1', port: mqttPort })),
    async kill(index) {
      children[index].kill('SIGKILL');
      await once(children[index], 'exit');
    },
    restart: (index) => void (children[index] = launch(nodes[index])),
    stop: () => processes.end(),
  };
}
