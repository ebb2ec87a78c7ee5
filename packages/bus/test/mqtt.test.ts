// The promises of docs/mqtt.md, against a real Mosquitto.
import { EventBus, Scope } from '@bellwire/bus';
import { connectMqtt } from '@bellwire/bus/mqtt';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { dynamicSecurityPath } from '../../../scripts/mosquitto.js';
import { seeded } from '../../../test/support/property.js';
import { messageOf, messagesOf, numbers, onEachVersion, settleAll, until } from './mqtt-support.js';
import { join as joinByPorts, record, setUp } from './support.js';

onEachVersion((start, version) => {
  describe('1. once, in order, and none lost', () => {
    it("carries 3,000 events through cuts at both ends, and the broker's restart", async () => {
      const { broker, join } = await start();
      const [sender, hearer] = [await join(), await join()];
      const heard = record(hearer.bus, 'count');
      let restarted;
      hearer.bus.on('count', (count) => {
        if (count % 300 === 50) hearer.line.cut();
        if (count === 1400) restarted = broker.restart();
      });
      // By packets, so that some cuts fall in the client's replay of what was in flight.
      let packets = 0;
      sender.client.on('packetsend', ({ cmd }) => {
        if (cmd === 'publish' && [100, 130].includes(++packets % 400)) sender.line.cut();
      });

      for (const count of numbers(3000)) {
        sender.bus.emit('count', count);
        if (count % 25 === 0) await new Promise((resolve) => setTimeout(resolve, 1));
      }
      await until(() => heard.includes(2999));
      await restarted;
      await settleAll(sender, hearer);

      expect(heard).toEqual(numbers(3000));
      expect([sender.heard.length, sender.errors, hearer.errors]).toEqual([3000, [], []]);
      for (const { sent } of [sender, hearer]) {
        expect(sent.filter(({ cmd }) => cmd === 'connect').length).toBeGreaterThan(5);
      }
      expect(sender.published().length).toBeGreaterThan(3000);
    });

    it('sends again what `reconnect` makes the client forget', async () => {
      const { join } = await start();
      const [sender, hearer] = [await join(), await join()];
      sender.line.setDown(true);
      for (const count of numbers(50)) sender.bus.emit('count', count);
      await sender.goOffline();
      sender.line.setDown(false);
      sender.client.reconnect();
      await until(() => hearer.heard.length === 50);
      expect([hearer.heard.map(([, count]) => count), sender.errors]).toEqual([numbers(50), []]);
    });

    it('keeps the order of names, where a waiting retained one has only its latest', async () => {
      const { join } = await start();
      const [sender, hearer] = [await join({ retain: ['state'], buffer: 2 }), await join()];
      await sender.goOffline();
      for (const count of numbers(3)) {
        sender.bus.emit('state', count);
        sender.bus.emit('count', count);
      }
      await sender.goOnline();
      await hearer.settle();
      expect(hearer.heard.join(' ')).toBe('count,0 count,1 state,2');
      expect(sender.errors).toMatchObject([
        {
          type: 'count',
          payload: 2,
          error: { message: expect.stringMatching(/buffer of 2 events is full/) },
        },
      ]);
    });

    it('drops nothing from a burst while the broker is there', async () => {
      const { join } = await start();
      const [sender, hearer] = [await join({ retain: ['state'], buffer: 2 }), await join()];
      for (const count of numbers(200)) sender.bus.emit(count % 2 ? 'state' : 'count', count);
      await settleAll(sender, hearer);
      expect([hearer.heard, sender.published().length]).toEqual([sender.heard, 200]);
    });

    it("gives a new bus the queue of the old one's session", async () => {
      const { join } = await start();
      const [sender, old] = [await join(), await join({ client: { clientId: 'phone' } })];
      await old.client.endAsync();
      sender.bus.emit('note', 'while away');
      await sender.settle();
      const reloaded = await join({ client: { clientId: 'phone' } });
      expect([reloaded.heard, old.errors]).toEqual([[['note', 'while away']], []]);
    });

    it('hears once what comes both through the broker and from a tab', async () => {
      const { join } = await start();
      const parties = [await join(), await join(), await join()];
      joinByPorts(parties[0].bus, parties[1].bus);
      for (const count of numbers(30)) parties[count % 3].bus.emit('count', count);
      await settleAll(...parties);
      expect(parties.map(({ heard }) => heard.length)).toEqual([30, 30, 30]);
    });
  });

  describe('2. a loss that the link can know of is reported', () => {
    it('warns once of client options that keep no session', async () => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      const { createClient } = await start();
      const warningsFor = async (clientOptions) => {
        // A warning is given once for each copy of the library.
        vi.resetModules();
        const { connectMqtt } = await import('../dist/mqtt.js');
        for (let turn = 0; turn < 2; turn++) {
          const { client } = await createClient(clientOptions);
          connectMqtt(new EventBus(), client, { topic: 'room', events: ['*'] });
        }
        return warn.mock.calls.splice(0).map(([text]) => /keeps no session/.test(text));
      };
      expect(await warningsFor({})).toEqual([]);
      expect(await warningsFor({ clean: true })).toEqual([true]);
      expect(await warningsFor({ properties: {} })).toEqual(version === 5 ? [true] : []);
    });

    it('reports a session that the broker has lost, and goes on', async () => {
      const { broker, join } = await start();
      const [sender, hearer] = [await join(), await join()];
      await hearer.goOffline();
      sender.line.setDown(true);
      for (const count of numbers(30)) sender.bus.emit('count', count);
      await broker.restart('SIGKILL');
      await hearer.goOnline();
      await sender.goOnline();
      await hearer.settle();
      expect(hearer.heard).toEqual(sender.heard);
      for (const { errors } of [sender, hearer]) {
        expect(messagesOf(errors)).toEqual([expect.stringMatching(/lost this client's session/)]);
      }
    });

    it('reports a refused publish where the protocol tells of it, and goes on', async () => {
      const files = { acl: 'topic read room/#\ntopic write room/open' };
      const { join } = await start({ settings: 'acl_file acl', files });
      const [sender, hearer] = [await join(), await join()];
      sender.bus.emit('closed', 1);
      sender.bus.emit('open', 2);
      await settleAll(sender, hearer);
      expect(hearer.heard).toEqual([['open', 2]]);
      const refusal = {
        type: 'closed',
        payload: 1,
        error: { message: expect.stringMatching(/Not authorized/) },
      };
      expect(sender.errors).toMatchObject(version === 5 ? [refusal] : []);
    });

    it('reports a refused subscription, and keeps the others', async ({ skip }) => {
      skip(!dynamicSecurityPath, "only Mosquitto's dynamic security plug-in refuses one");
      const acls = [{ acltype: 'subscribeLiteral', topic: 'room/closed/#', allow: false }];
      const rules = {
        defaultACLAccess: {
          publishClientSend: true,
          publishClientReceive: true,
          subscribe: true,
          unsubscribe: true,
        },
        roles: [{ rolename: 'guest', acls }],
        groups: [{ groupname: 'guests', roles: [{ rolename: 'guest' }] }],
        anonymousGroup: 'guests',
      };
      const { join } = await start({
        settings: `plugin ${dynamicSecurityPath}\nplugin_opt_config_file rules.json`,
        files: { 'rules.json': JSON.stringify(rules) },
      });
      const [sender, hearer] = [await join(), await join({ events: ['closed:*', 'open'] })];
      sender.bus.emit('open', 1);
      await settleAll(sender, hearer);
      expect([hearer.heard, messagesOf(hearer.errors)]).toEqual([
        [['open', 1]],
        [expect.stringContaining('could not subscribe to "room/closed/#"')],
      ]);
    });

    it.each([
      ['its link was stopped', ({ stop }) => stop()],
      ['the client has ended', ({ client }) => client.endAsync(true)],
    ])('reports each event that still waits when %s', async (why, end) => {
      const sender = await (await start()).join();
      sender.line.setDown(true);
      sender.bus.emit('note', 'in flight');
      await sender.goOffline();
      sender.bus.emit('note', 'waiting');
      await end(sender);
      await until(() => sender.errors.length);
      expect(sender.errors.map(({ payload, error }) => [payload, error.message])).toEqual([
        ['in flight', `Bellwire: "note" may not have reached the broker: ${why}`],
        ['waiting', `Bellwire: "note" was not published: ${why}`],
      ]);
    });

    it.each([
      ['the link stops', ({ stop }) => stop()],
      ['the client ends', ({ client }) => client.endAsync()],
      ['both happen', ({ client, stop }) => (stop(), client.endAsync())],
    ])('delivers or reports each event of a burst during which %s', async (_, end) => {
      const { join } = await start();
      const [sender, hearer] = [await join(), await join()];
      for (const count of numbers(100)) sender.bus.emit('count', count);
      await end(sender);
      await until(() => hearer.heard.length + sender.errors.length >= 100);
      const [heard, reported] = [
        hearer.heard.map(([, count]) => count),
        sender.errors.map(({ payload }) => payload),
      ];
      expect([...heard, ...reported]).toEqual(numbers(100));
    });

    it('reports what is in flight when the link stops and the connection then ends', async () => {
      const sender = await (await start()).join();
      sender.line.deafen();
      const listeners = sender.client.listenerCount('close');
      for (const count of numbers(30)) sender.bus.emit('count', count);
      sender.stop();
      await sender.client.endAsync(true);
      const reported = sender.errors
        .map(({ payload }) => payload)
        .sort((one, other) => one - other);
      expect([reported, sender.client.listenerCount('close')]).toEqual([
        numbers(30),
        listeners - 1,
      ]);
    });

    it('reports what waits at the next emit, if the client was ended offline and hangs', async () => {
      const sender = await (await start()).join();
      sender.line.setDown(true);
      sender.bus.emit('note', 1);
      await sender.goOffline();
      sender.client.end();
      sender.bus.emit('note', 2);
      expect(sender.errors.map(({ payload }) => payload)).toEqual([1, 2]);
    });

    it.each(['max_packet_size 1000', ...(version === 5 ? ['message_size_limit 1000'] : [])])(
      'reports a message that a broker with %s will not take',
      async (settings) => {
        const sender = await (await start({ settings })).join();
        sender.bus.emit('large', 'x'.repeat(2000));
        await until(() => sender.errors.length);
        const isTold = version === 5 && settings.startsWith('max_packet_size');
        expect(messagesOf(sender.errors)).toEqual([
          expect.stringMatching(isTold ? /"large" was not published/ : /10 connections.*"large"/),
        ]);
      },
    );

    it('reports an event that is emitted after the client has ended', async () => {
      const sender = await (await start()).join();
      await sender.client.endAsync();
      sender.bus.emit('note', 'late');
      sender.stop();
      expect(sender.errors).toMatchObject([
        { payload: 'late', error: { message: expect.stringMatching(/has ended/) } },
      ]);
    });
  });

  describe('3. retained names converge', () => {
    const retain = ['state'];
    const lateJoinerOf = async (join, ...parties) => {
      await settleAll(...parties);
      const held = parties.map(({ bus }) => bus.latest('state'));
      for (const { client } of parties) await client.endAsync();
      return [...held, (await join({ retain })).bus.latest('state')];
    };

    it('gives a late joiner the payload with no peer online, if it retains the name', async () => {
      const { join } = await start();
      const writer = await join({ retain });
      writer.bus.emit('state', 'kept');
      writer.bus.emit('note', 'not kept');
      expect(await lateJoinerOf(join, writer)).toEqual(['kept', 'kept']);
      expect((await join({ retain: ['note'] })).heard).toEqual([]);
    });

    it('gives a reloaded page the payload, though its session has the subscription', async () => {
      const { join } = await start();
      const [writer, page] = [
        await join({ retain }),
        await join({ retain, client: { clientId: 'page' } }),
      ];
      writer.bus.emit('state', 'kept');
      await settleAll(writer, page);
      await page.client.endAsync();
      expect((await join({ retain, client: { clientId: 'page' } })).heard).toEqual([
        ['state', 'kept'],
      ]);
    });

    it('stores the winner of offline writers, who come back winner first and leave', async () => {
      const { join } = await start();
      const writers = [await join({ retain }), await join({ retain }), await join({ retain })];
      for (const [index, writer] of writers.entries()) {
        await writer.goOffline();
        writer.bus.emit('state', index);
      }
      for (const writer of writers.toReversed()) {
        await writer.goOnline();
        await writer.client.endAsync();
      }
      const parties = [...writers, await join({ retain })];
      expect(parties.map(({ bus }) => bus.latest('state'))).toEqual([2, 2, 2, 2]);
    });

    it('is repaired by the winner alone when the loser is gone, and by no bystander', async () => {
      const { join, createClient } = await start();
      const [winner, bystander] = [await join({ retain }), await join({ retain })];
      const [listener, other] = [await join(), await createClient()];
      winner.bus.emit('state', 'new');
      await winner.settle();
      await other.client.publishAsync('room/state', messageOf('state', 'old', { time: 1 }), {
        qos: 1,
        retain: true,
      });
      expect(await lateJoinerOf(join, winner, bystander)).toEqual(['new', 'new', 'new']);
      await listener.settle();
      expect(winner.published().map(({ kind }) => kind)).toEqual(['event', 'retained']);
      expect([bystander.published(), listener.heard.join(' ')]).toEqual([
        [],
        'state,new state,old',
      ]);
    });

    it('converges after random races and cuts', async () => {
      const { join } = await start();
      const step = fc.tuple(
        fc.nat(2),
        fc.constantFrom('emit', 'emit', 'cut', 'down', 'up', 'deafen', 'wait'),
      );
      let run = 0;
      const property = fc.asyncProperty(
        fc.array(step, { minLength: 8, maxLength: 30 }),
        async (steps) => {
          const topic = `run-${++run}`;
          const joinRun = (options) => join({ ...options, topic });
          const parties = await Promise.all(numbers(3).map(() => joinRun({ retain })));
          let last;
          for (const [turn, [index, action]] of steps.entries()) {
            const { bus, line } = parties[index];
            if (action === 'emit') bus.emit('state', (last = turn));
            if (action === 'cut' || action === 'deafen') line[action]();
            if (action === 'down' || action === 'up') line.setDown(action === 'down');
            // Two emits in one millisecond, on different buses, may rank either way.
            if (action === 'wait' || action === 'emit') {
              await new Promise((resolve) => setTimeout(resolve, 2));
            }
          }
          for (const { line } of parties) line.setDown(false);
          expect(await lateJoinerOf(joinRun, ...parties)).toEqual([last, last, last, last]);
          expect(parties.flatMap(({ errors }) => errors)).toEqual([]);
        },
      );
      await fc.assert(property, { ...seeded(15), endOnFailure: true });
    });

    it('converges after connected writers race, and the winner arrives first', async () => {
      const { join } = await start();
      const writers = await Promise.all(numbers(5).map(() => join({ retain })));
      for (const [index, { bus, client }] of writers.entries()) {
        client.stream.cork();
        bus.emit('state', index);
      }
      for (const { client } of writers.toReversed()) {
        client.stream.uncork();
        await client.unsubscribeAsync('unused');
      }
      expect(await lateJoinerOf(join, ...writers)).toEqual([4, 4, 4, 4, 4, 4]);
    });

    it.each([
      ['a codec', { encoded: true }],
      ['its size', { padding: 'x'.repeat(500) }],
      ['its version', { bellwire: 2 }],
    ])('leaves a stored winner alone that it cannot read for %s', async (_, changes) => {
      const { join, createClient } = await start();
      const [writer, other] = [await join({ retain, maxBytes: 400 }), await createClient()];
      writer.bus.emit('state', 'old');
      await writer.settle();
      const winner = messageOf('state', '"new"', { time: Date.now() + 1000, ...changes });
      await other.client.publishAsync('room/state', winner, { qos: 1, retain: true });
      await writer.goOffline();
      await writer.goOnline();
      expect([writer.published().length, writer.errors.length > 0]).toEqual([1, true]);
    });

    it('stores what a relay retains', async () => {
      const { join } = await start();
      const tab = new EventBus({ retain });
      tab.emit('state', 'from a tab');
      const relay = await join({ retain, before: (bus) => joinByPorts(bus, tab) });
      await until(() => relay.published().length);
      expect(await lateJoinerOf(join, relay)).toEqual(['from a tab', 'from a tab']);
    });
  });

  describe('4. joining publishes only what the broker lacks', () => {
    const retain = numbers(100).map((index) => `state:${index}`);
    const emitAll = (bus) => retain.forEach((type) => bus.emit(type, 'first'));

    it('publishes nothing for joiners, and nothing again on reconnecting', async () => {
      const { join } = await start();
      const writer = await join({ retain, before: emitAll });
      expect(writer.published()).toHaveLength(100);
      const joiner = await join({ retain });
      for (const party of [writer, joiner]) {
        await party.goOffline();
        await party.goOnline();
      }
      expect([writer.published().length, joiner.published(), joiner.heard.length]).toEqual([
        100,
        [],
        100,
      ]);
    });

    it('publishes a payload from before the link only if it is newer than the stored one', async () => {
      const { join } = await start();
      const writer = await join({ retain });
      const early = setUp({ retain });
      emitAll(early.bus);
      await new Promise((resolve) => setTimeout(resolve, 2));
      retain.forEach((type) => writer.bus.emit(type, 'second'));
      await writer.settle();
      await new Promise((resolve) => setTimeout(resolve, 2));
      const joiner = await join({
        retain,
        before: (bus) => [joinByPorts(bus, early.bus), bus.emit('state:99', 'third')],
      });
      await settleAll(joiner, writer);
      expect(joiner.published()).toMatchObject([{ kind: 'retained', payload: 'third' }]);
      expect([joiner.bus.latest('state:98'), writer.bus.latest('state:99')]).toEqual([
        'second',
        'third',
      ]);
    });

    it('has only the writer restore what a broker has lost', async () => {
      const { broker, join } = await start();
      const [writer, reader] = [await join({ retain }), await join({ retain })];
      writer.bus.emit('state:1', 'kept');
      await settleAll(writer, reader);
      await broker.restart('SIGKILL');
      await until(() => writer.published().length === 2);
      await settleAll(writer, reader);
      expect([(await join({ retain })).heard, reader.published()]).toEqual([
        [['state:1', 'kept']],
        [],
      ]);
    });
  });

  describe("5. the broker's access control holds", () => {
    it('refuses a forbidden name on a topic that its sender may write', async () => {
      const acl = 'user guest\ntopic readwrite room/chat/#\nuser server\ntopic readwrite room/#';
      const { join, createClient } = await start({ settings: 'acl_file acl', files: { acl } });
      const server = await join({ retain: ['admin:ban'], client: { username: 'server' } });
      const guest = await createClient({ username: 'guest' });
      const attempts = [
        ['room/admin/ban', 'admin:ban'],
        ['room/chat/say', 'admin:ban'],
        ['room/chat/../admin/ban', 'admin:ban'],
        ['room/chat/say', 'chat/say'],
        ['room/chat/%73ay', 'chat:say'],
        ['room/chat/say', 'chat:say'],
      ];
      for (const [topic, type] of attempts) {
        guest.client.publish(topic, messageOf(type, topic), { qos: 1, retain: true }, () => {});
      }
      await until(() => server.heard.length);
      expect(server.heard).toEqual([['chat:say', 'room/chat/say']]);
      expect(messagesOf(server.errors)).toEqual(
        attempts
          .slice(1, -1)
          .map(([topic, type]) => expect.stringContaining(`refusing "${type}" on "${topic}"`)),
      );
    });
  });

  describe('6. links can share a client', () => {
    it('unsubscribes only from what no other link needs, and leaves the client open', async () => {
      const { join, createClient } = await start();
      const [sender, shared] = [await join(), await createClient()];
      const listenerCount = () =>
        shared.client.eventNames().flatMap((name) => shared.client.listeners(name)).length;
      await shared.settle();
      const before = listenerCount();
      const [scope, controller] = [new Scope(), new AbortController()];
      const [one, other] = [
        { events: ['both', 'cart:*'], scope },
        { events: ['both', 'cart:add'], signal: controller.signal },
      ].map((options) => {
        const { bus, errors } = setUp();
        const heard = [];
        bus.onAny(({ type }) => void heard.push(type));
        connectMqtt(bus, shared.client, { topic: 'room', ...options });
        return { bus, errors, heard };
      });
      const emitAll = async () => {
        await shared.settle();
        for (const type of ['both', 'cart:add', 'cart:clear']) sender.bus.emit(type);
        await settleAll(sender, shared);
        return [one, other].map(({ heard }) => heard.splice(0).join(' '));
      };
      const dropped = () =>
        shared.sent
          .flatMap(({ unsubscriptions = [] }) => unsubscriptions)
          .filter((topic) => topic !== 'unused');

      expect(await emitAll()).toEqual(['both cart:add cart:clear', 'both cart:add']);
      one.bus.emit('both');
      await until(() => other.heard.pop() && one.heard.pop());
      scope.dispose();
      expect([await emitAll(), dropped()]).toEqual([['', 'both cart:add'], ['room/cart/#']]);
      controller.abort();
      expect([await emitAll(), dropped()]).toEqual([
        ['', ''],
        ['room/cart/#', 'room/both', 'room/cart/add'],
      ]);
      expect([listenerCount(), one.errors, other.errors]).toEqual([before, [], []]);
    });

    it("keeps one order, and the broker's limit of messages in flight, for all its links", async () => {
      const { join } = await start({ settings: 'max_inflight_messages 5' });
      const [sender, hearer] = [await join({ events: ['0'] }), await join()];
      for (const index of numbers(15)) {
        connectMqtt(sender.bus, sender.client, { topic: 'room', events: [`${index + 1}`] });
      }
      for (const count of numbers(160)) sender.bus.emit(`${count % 16}`, count);
      expect(sender.published()).toHaveLength(version === 5 ? 5 : 20);
      await settleAll(sender, hearer);
      expect(hearer.heard).toEqual(sender.heard);
    });
  });
});
