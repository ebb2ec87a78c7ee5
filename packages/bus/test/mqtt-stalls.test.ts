// Brokers that refuse a connection, or stay connected but do not accept a message.
import { describe, expect, it } from 'vitest';
import { messagesOf, numbers } from './mqtt-support.js';
import { pass, startScriptedBroker } from './scripted-broker.js';

const reportsOf = ({ errors }) =>
  errors.map(({ payload, error }) => [
    payload,
    /is late|given up|is full/.exec(error.message)?.[0],
  ]);

describe.each([
  ['MQTT 5', 5, 0x87],
  ['MQTT 3.1.1', 4, 5],
])('%s', (_, version, notAuthorized) => {
  const start = (script) => startScriptedBroker(version, script);

  describe('a refused connection', () => {
    it('is reported, with the option that makes MQTT.js try again', async () => {
      const party = await start({ connect: () => notAuthorized }).join();
      await pass(5000);
      expect(party.packetsOf('connect')).toHaveLength(1);
      expect(messagesOf(party.errors)).toEqual([
        expect.stringMatching(`code ${notAuthorized}.*unless .* reconnectOnConnackError`),
      ]);
    });

    it('is reported once for each outage, and what waited is sent afterwards', async () => {
      const { script, join } = start();
      const hearer = await join();
      const sender = await join({ client: { reconnectOnConnackError: true } });
      for (const outage of [1, 2]) {
        script.connect = () => notAuthorized;
        sender.cut();
        await pass(5000);
        sender.bus.emit('note', outage);
        expect(sender.errors).toHaveLength(outage);
        script.connect = () => 0;
        await pass(2000);
      }
      expect(sender.packetsOf('connect').length).toBeGreaterThan(6);
      expect(hearer.heard).toEqual([1, 2]);
    });
  });

  describe('a publish that is not acknowledged', () => {
    it('is reported after 10 s, and sent again', async () => {
      const { script, join } = start({ publish: () => undefined });
      const [sender, hearer] = [await join(), await join()];
      sender.bus.emit('note', 'a');
      await pass(9500);
      expect([sender.errors, sender.published()]).toEqual([[], ['a']]);
      script.publish = () => 0;
      await pass(500);
      expect([reportsOf(sender), hearer.heard]).toEqual([[['a', 'is late']], ['a']]);
      await pass(70_000);
      expect([sender.errors.length, sender.published()]).toEqual([1, ['a', 'a']]);
      expect(sender.client.outgoing).toEqual({});
    });

    it('is given up after 60 s, so that later events go on', async () => {
      const { join } = start({ publish: ({ payload }) => (payload < 20 ? undefined : 0) });
      const [sender, hearer] = [await join(), await join()];
      for (const count of numbers(23)) sender.bus.emit('count', count);
      await pass(59_500);
      expect(reportsOf(sender)).toEqual(numbers(20).map((count) => [count, 'is late']));
      await pass(500);
      expect(reportsOf(sender).slice(20)).toEqual(numbers(20).map((count) => [count, 'given up']));
      expect([hearer.heard, sender.client.outgoing]).toEqual([[20, 21, 22], {}]);
    });

    it('is given up also while the client replays it on a new connection', async () => {
      const { join } = start({ publish: ({ payload }) => (payload < 2 ? undefined : 0) });
      const [sender, hearer] = [await join(), await join()];
      for (const count of numbers(2)) sender.bus.emit('count', count);
      await pass(25_000);
      sender.cut();
      await pass();
      sender.bus.emit('count', 2);
      await pass(50_000);
      expect(reportsOf(sender).join(' ')).toBe('0,is late 1,is late 0,given up 1,given up');
      expect([hearer.heard, sender.client.outgoing]).toEqual([[2], {}]);
    });

    it('is given up also after its link has stopped', async () => {
      const sender = await start({ publish: () => undefined }).join();
      sender.bus.emit('note', 'a');
      sender.stop();
      await pass(60_000);
      expect(reportsOf(sender).join(' ')).toBe('a,is late a,given up');
      expect(sender.client.listenerCount('packetreceive')).toBe(0);
    });

    it('leaves nothing behind that holds up the next link', async () => {
      const { join } = start({ publish: ({ payload }) => (payload ? 0 : undefined) });
      const [sender, hearer] = [await join({ buffer: 0 }), await join()];
      sender.bus.emit('count', 0);
      await pass(15_000);
      sender.stop();
      sender.cut();
      await pass(2000);
      sender.link();
      sender.bus.emit('count', 1);
      await pass();
      expect([hearer.heard, sender.client.outgoing]).toEqual([[1], {}]);
    });

    it("is reported if it is the application's own, and holds up a reconnection", async () => {
      const party = await start({ publish: () => undefined }).join();
      party.client.publish('elsewhere', '{}', { qos: 1 });
      party.cut();
      await pass(130_000);
      expect(messagesOf(party.errors)).toEqual([expect.stringContaining('events are waiting')]);
    });

    it('has all that waits reported, if the client is ended meanwhile', async () => {
      const sender = await start({ publish: () => undefined }).join();
      for (const count of numbers(25)) sender.bus.emit('count', count);
      sender.client.end();
      await pass(60_000);
      expect(sender.errors.slice(20).map(({ payload }) => payload)).toEqual(numbers(25));
    });

    it('makes the buffer the limit of what waits behind it', async () => {
      const { script, join } = start({ publish: () => undefined });
      const [sender, hearer] = [await join({ buffer: 21 }), await join()];
      for (const count of numbers(20)) sender.bus.emit('count', count);
      await pass(10_000);
      sender.bus.emit('count', 20);
      sender.bus.emit('count', 21);
      expect(reportsOf(sender).slice(20)).toEqual([[21, 'is full']]);
      script.publish = () => 0;
      await pass(10_000);
      expect(hearer.heard).toEqual(numbers(21));
    });

    it('is no fault on a slow line', async () => {
      const { script, join } = start();
      const [sender, hearer] = [await join(), await join()];
      script.delay = 70_000;
      sender.bus.emit('note', 'a');
      await pass(80_000);
      expect([hearer.heard, sender.errors, sender.published()]).toEqual([['a'], [], ['a']]);
      expect(sender.packetsOf('pingreq')).toHaveLength(1);
    });

    it('is no fault while the client replays slowly, one message at a time', async () => {
      const { script, join } = start();
      const [sender, hearer] = [await join(), await join()];
      script.delay = 2000;
      for (const count of numbers(20)) sender.bus.emit('count', count);
      sender.cut();
      await pass(60_000);
      expect([hearer.heard, sender.errors]).toEqual([numbers(20), []]);
    });
  });
});

it("sends nothing again beyond the broker's Receive Maximum", async () => {
  const script = { publish: () => undefined, properties: { receiveMaximum: 3 } };
  const sender = await startScriptedBroker(5, script).join();
  for (const count of numbers(2)) sender.bus.emit('count', count);
  await pass(30_000);
  expect([sender.published(), sender.errors.length]).toEqual([[0, 1, 0], 2]);
});

describe('"quota exceeded"', () => {
  it('has events sent again after a pause, in order', async () => {
    let quota = 5;
    const { join } = startScriptedBroker(5, { publish: () => (quota-- > 0 ? 0 : 0x97) });
    const [sender, hearer] = [await join(), await join()];
    for (const count of numbers(40)) sender.bus.emit('count', count);
    await pass();
    const attempts = sender.published().length;
    await pass(500);
    expect([hearer.heard, sender.published().length]).toEqual([numbers(5), attempts]);
    for (let second = 0; second < 8; second++) {
      quota = 7;
      await pass(1000);
    }
    expect([hearer.heard, sender.errors]).toEqual([numbers(40), []]);
  });

  it('is reported after 10 s and given up after 60 s, and later events go on', async () => {
    const { join } = startScriptedBroker(5, { publish: ({ payload }) => (payload ? 0 : 0x97) });
    const [sender, hearer] = [await join(), await join()];
    sender.bus.emit('count', 0);
    await pass(500);
    sender.bus.emit('count', 1);
    await pass(59_000);
    expect([reportsOf(sender), hearer.heard]).toEqual([[[0, 'is late']], []]);
    await pass(1000);
    expect([reportsOf(sender)[1], hearer.heard]).toEqual([[0, 'given up'], [1]]);
    expect(messagesOf(sender.errors)[1]).toMatch(/was not published.*quota exceeded/);
  });
});
