// Brokers that refuse a subscription, or deliver less than the MQTT specification promises.
import { state } from '@bellwire/bus/state';
import { describe, expect, it } from 'vitest';
import { messagesOf, numbers } from './mqtt-support.js';
import { pass, startScriptedBroker } from './scripted-broker.js';

const REFUSED = 0x80;

describe.each([
  ['MQTT 5', 5],
  ['MQTT 3.1.1', 4],
])('%s', (_, version) => {
  const start = (script) => startScriptedBroker(version, script);

  describe('a subscription that is slower than a later publish', () => {
    async function joinAfterAWriter(changes) {
      const { script, join } = start();
      const writer = await join();
      state(writer.bus, 'list', []).set(['stored']);
      await pass(250);
      writer.stop();
      Object.assign(script, { subscribeDelay: 500 }, changes);
      const joiner = await join({ before: (bus) => state(bus, 'list', []) });
      state(joiner.bus, 'list', []).update((list) => [...list, 'added']);
      joiner.bus.emit('note', 'later');
      return { join, joiner };
    }

    it('does not let an update replace the stored value unread', async () => {
      const { join, joiner } = await joinAfterAWriter();
      await pass(1000);
      const reader = await join({ retain: ['list'] });
      await pass(1000);
      expect([reader.bus.latest('list'), joiner.errors]).toEqual([['stored', 'added'], []]);
    });

    it('holds the queue, in order, only until it is refused', async () => {
      const { joiner } = await joinAfterAWriter({ subscribe: () => REFUSED });
      await pass(750);
      expect(joiner.published()).toEqual([['added'], 'later']);
    });

    it('has the held events reported if the link stops', async () => {
      const { joiner } = await joinAfterAWriter();
      joiner.stop();
      await pass(1000);
      expect(joiner.published()).toEqual([]);
      expect(messagesOf(joiner.errors)).toEqual(
        Array(2).fill(expect.stringContaining('its link was stopped')),
      );
    });
  });

  describe('a refused subscription', () => {
    it('is reported once, and tried again with a growing pause', async () => {
      const { script, join } = start();
      const sender = await join();
      script.subscribe = () => REFUSED;
      const hearer = await join();
      const attempts = [];
      for (const pause of [1000, 1000, 1000, 3000, 1000]) {
        await pass(pause);
        attempts.push(hearer.packetsOf('subscribe').length);
      }
      expect(attempts).toEqual([2, 2, 3, 3, 4]);
      script.subscribe = () => 1;
      await pass(8000);
      sender.bus.emit('note', 'a');
      await pass(60_000);
      expect([hearer.heard, hearer.packetsOf('subscribe').length]).toEqual([['a'], 5]);
      expect(messagesOf(hearer.errors)).toEqual([expect.stringContaining('"room/#"')]);
    });

    it('is not confused with a connection that ends before the answer', async () => {
      const { script, join } = start();
      const party = await join({ retain: ['user'] });
      script.delay = 500;
      party.cut();
      await pass(1750);
      expect(party.client.connected).toBe(true);
      party.cut();
      await pass(5000);
      expect([party.errors, party.client.outgoing]).toEqual([[], {}]);
    });

    it('is not tried again after the link has stopped', async () => {
      const party = await start({ subscribe: () => REFUSED }).join();
      party.stop();
      await pass(5000);
      expect(party.packetsOf('subscribe')).toHaveLength(1);
    });

    it('does not pass for an empty store, while the granted filters go on', async () => {
      const { script, join } = start();
      const options = { events: ['cart:*', 'user'], retain: ['cart:total', 'user'] };
      const writer = await join(options);
      script.subscribe = (filter) => (filter.includes('cart') ? REFUSED : 1);
      const joiner = await join({
        ...options,
        before(bus) {
          bus.emit('cart:total', 'old');
          bus.emit('user', 'ada');
          for (const time = Date.now(); Date.now() <= time + 1;);
          writer.bus.emit('cart:total', 'new');
        },
      });
      await pass(2000);
      expect(joiner.published()).toEqual(['ada']);
      script.subscribe = () => 1;
      await pass(2000);
      expect([joiner.published(), joiner.bus.latest('cart:total')]).toEqual([['ada'], 'new']);
    });
  });

  it('reports once that the broker grants only QoS 0', async () => {
    const { join } = start({ subscribe: () => 0 });
    const [sender, hearer] = [await join(), await join({ events: ['note', 'cart:*'] })];
    hearer.cut();
    await pass(2000);
    sender.bus.emit('note', 'a');
    await pass();
    expect([hearer.heard, messagesOf(hearer.errors)]).toEqual([
      ['a'],
      [expect.stringMatching(/only QoS 0.*events can be lost/)],
    ]);
  });

  describe('a broker that sends no stored message to a wildcard', () => {
    const retain = numbers(25).map((index) => `cart:${index}`);
    const options = { events: ['cart:*'], retain };

    it('still has retained names catch up, and is left with the wildcard alone', async () => {
      const { join } = start({ sendsStoredToWildcards: false });
      const writer = await join(options);
      for (const type of retain.slice(1)) writer.bus.emit(type, type);
      await pass(500);
      const joiner = await join(options);
      await pass(500);
      expect([joiner.heard, [...joiner.filters]]).toEqual([retain.slice(1), ['room/cart/#']]);
      writer.cut();
      await pass(2000);
      expect([writer.published().length, joiner.published()]).toEqual([24, []]);
    });

    it('has a name catch up that is retained only later', async () => {
      const { join } = start({ sendsStoredToWildcards: false });
      const [writer, joiner] = [await join(options), await join({ events: ['cart:*'] })];
      writer.bus.emit('cart:1', 'stored');
      await pass(500);
      const value = state(joiner.bus, 'cart:1', 'default');
      await pass(500);
      expect(value.get()).toBe('stored');
    });

    it("does not cost the application its own subscription to a name's topic", async () => {
      const party = await start().join({ events: ['cart:*'] });
      party.client.subscribe('room/cart/1');
      state(party.bus, 'cart:1', 'default');
      await pass(500);
      party.stop();
      await pass();
      expect([...party.filters]).toEqual(['room/cart/1']);
    });

    it('is not assumed: where the wildcard brings them, no more is asked', async () => {
      const { join } = start();
      const writer = await join(options);
      writer.bus.emit('cart:1', 'stored');
      await pass(500);
      const joiner = await join(options);
      await pass(500);
      expect([joiner.heard, joiner.packetsOf('subscribe').length]).toEqual([['stored'], 1]);
    });
  });

  it('hears `cart` and `cart:*` where `cart/#` does not match `cart`', async () => {
    const { join } = start();
    const [sender, hearer] = [await join(), await join({ events: ['cart', 'cart:*'] })];
    for (const type of ['cart', 'cart:add']) sender.bus.emit(type, type);
    await pass();
    expect(hearer.heard).toEqual(['cart', 'cart:add']);
  });
});
