import { EventBus } from '@bellwire/bus';
import { connectMqtt } from '@bellwire/bus/mqtt';
import { respond } from '@bellwire/bus/request';
import { build } from 'esbuild';
import mqtt from 'mqtt';
import { expect, onTestFinished } from 'vitest';
import { hasMosquitto, startMosquitto } from '../../../scripts/mosquitto.js';
import { it } from '../../../test/support/browser.js';
import { numbers } from './mqtt-support.js';
import { record } from './support.js';

const bundleOf = async (contents) => {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, tsconfigRaw: {} });
  return outputFiles[0].text;
};

for (const [name, protocolVersion] of [
  ['MQTT 5', 5],
  ['MQTT 3.1.1', 4],
]) {
  it.skipIf(!hasMosquitto)(
    `shares a bus with Node over WebSocket, on ${name}`,
    async ({ site, tabs }) => {
      const broker = await startMosquitto({ webSockets: true });
      onTestFinished(broker.stop);
      const properties = protocolVersion === 5 ? { sessionExpiryInterval: 60 } : undefined;
      const options = { protocolVersion, properties, clean: false, reconnectPeriod: 20 };
      const link = { topic: 'room', events: ['*'] };

      const bus = new EventBus({ retain: ['state'] });
      const client = mqtt.connect(broker.url, { ...options, clientId: 'node' });
      onTestFinished(() => void client.end(true));
      connectMqtt(bus, client, link);
      bus.emit('state', 'stored 🔔');
      respond(bus, 'double', async (number) => number * 2);
      const heard = record(bus, 'up');

      const script = await bundleOf(`
      import { EventBus } from '@bellwire/bus';
      import { connectMqtt } from '@bellwire/bus/mqtt';
      import { request } from '@bellwire/bus/request';
      import mqtt from 'mqtt';
      const bus = new EventBus({ retain: ['state'], onError });
      const client = mqtt.connect('${broker.webSocketUrl}', ${JSON.stringify({ ...options, clientId: 'page' })});
      connectMqtt(bus, client, ${JSON.stringify(link)});
      bus.on('down', (count) => {
        calls.push(count);
        bus.emit('up', count);
        if (count === 100) client.stream.destroy();
      });
      window.ask = async () => [await request(bus, 'double', 21), bus.latest('state')];`);
      const page = await tabs.visit(
        await site({
          'index.html': '<script type="module" src="page.js"></script>',
          'page.js': script,
        }),
      );
      expect(await page.evaluate(() => window.ask())).toEqual([42, 'stored 🔔']);

      for (const count of numbers(300)) bus.emit('down', count);
      await expect.poll(() => heard).toEqual(numbers(300));
      expect(await page.evaluate(() => [calls, errors])).toEqual([numbers(300), []]);
      await page.goto('about:blank');
    },
  );
}
