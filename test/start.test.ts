import { execFile, spawn } from 'node:child_process';
import mqtt from 'mqtt';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { hasMosquitto, startMosquitto } from '../scripts/mosquitto.js';
import { repository } from './support/compile.js';

async function start(port, variables = undefined) {
  const server = spawn(process.execPath, ['examples/serve.js'], {
    cwd: repository,
    env: { ...process.env, PORT: port, MQTT_URL: '', ...variables },
  });
  onTestFinished(() => void server.kill());
  const [output] = await once(server.stdout, 'data');
  return new URL(/http:\/\/localhost:\d+/.exec(output)[0]);
}

it('serves the index of the examples, on another port if its own is taken', async () => {
  const first = await start('0');
  const second = await start(first.port);
  expect(second.port).not.toBe(first.port);
  expect(await (await fetch(second)).text()).toContain('href="shop/"');
});

it('serves nothing from outside the examples', async () => {
  const url = await start('0');
  const statusOf = async (path) => (await fetch(url + path)).status;
  expect([
    await statusOf('base.css'),
    await statusOf('..%2Fpackage.json'),
    await statusOf('%.js'),
  ]).toEqual([200, 404, 404]);
});

it.skipIf(!hasMosquitto)('puts the board on the broker that MQTT_URL names', async () => {
  const broker = await startMosquitto({ webSockets: true });
  onTestFinished(broker.stop);
  const url = await start('0', { MQTT_URL: broker.webSocketUrl });
  expect(await (await fetch(`${url}board/`)).text()).toContain(broker.webSocketUrl);

  const client = await mqtt.connectAsync(broker.url);
  onTestFinished(() => void client.end(true));
  await client.subscribeAsync('bellwire/board/tally');
  const stamp = { origin: 'test', sequence: 1, time: Date.now() };
  const cards = {
    bellwire: 1,
    kind: 'event',
    type: 'cards',
    payload: [{ id: '1', text: 'a', isDone: true }],
    ...stamp,
  };
  client.publish('bellwire/board/cards', JSON.stringify(cards), { retain: true });
  const [, tally] = await once(client, 'message');
  expect(JSON.parse(tally).payload).toEqual({ written: 1, done: 1 });
});

it('refuses an MQTT_URL that a browser cannot use', async () => {
  const env = { ...process.env, MQTT_URL: 'mqtt://127.0.0.1:1' };
  const run = promisify(execFile)(process.execPath, ['examples/serve.js'], {
    cwd: repository,
    env,
  });
  await expect(run).rejects.toThrow('MQTT_URL must start with ws://');
});
