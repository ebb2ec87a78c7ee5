// Tests the MQTT link's wire format: topics, messages and payloads. See docs/formats.md.
import { EventBus } from '@bellwire/bus';
import { connectMqtt } from '@bellwire/bus/mqtt';
import { request, respond } from '@bellwire/bus/request';
import * as devalue from 'devalue';
import fc from 'fast-check';
import mqtt from 'mqtt';
import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished, vi } from 'vitest';
import { reactive } from 'vue';
import { z } from 'zod';
import { mosquittoPub } from '../../../scripts/mosquitto.js';
import { pageOf } from '../../../test/support/manual.js';
import { seeded } from '../../../test/support/property.js';
import exchange from './mqtt-exchange-v1.json';
import { messageOf, messagesOf, onEachVersion, settleAll, until } from './mqtt-support.js';
import * as released from './second-release.js';

const containing = (texts) => texts.map((text) => expect.stringContaining(text));

onEachVersion((start, version) => {
  it("talks with the manual's mosquitto_pub and mosquitto_sub", async () => {
    const { broker, join } = await start();
    const party = await join({ topic: 'shop/room-1', retain: ['cart:total'] });
    party.bus.emit('cart:total', 450);
    await party.settle();

    const page = pageOf('formats');
    const run = (program, more = '') => {
      const [command] = new RegExp(`^${program} .*?'$`, 'ms').exec(page);
      const protocol = version === 5 ? 'mqttv5' : 'mqttv311';
      return promisify(execFile)(
        'sh',
        ['-c', `${command} -h 127.0.0.1 -p ${broker.port} -V ${protocol} ${more}`],
        {
          env: { PATH: `${dirname(mosquittoPub)}:${process.env.PATH}` },
        },
      );
    };
    const [, topic, text] = /(\S+) (.*)/.exec((await run('mosquitto_sub', '-C 1')).stdout);
    expect([topic, JSON.parse(text).payload]).toEqual(['shop/room-1/cart/total', 450]);

    await run('mosquitto_pub');
    await run('mosquitto_pub');
    await party.settle();
    const added = ['cart:add', { id: 'a1', qty: 1 }];
    expect([party.heard.slice(1), party.errors]).toEqual([[added, added], []]);
  });

  it('reports junk, oversized and wrongly shaped messages, and goes on', async () => {
    const { join, createClient } = await start();
    const hearer = await join({ events: { note: z.string() }, maxBytes: 300, codec: devalue });
    const { client } = await createClient();
    const junk = [
      ...['{', 'null', '[]', '"text"', '{}', Buffer.from([0xff, 0, 0xfe])].map((text) => [
        text,
        'malformed',
      ]),
      ...[{ kind: 'hello' }, { type: 1 }, { origin: 1 }, { sequence: 0 }, { time: 'now' }].map(
        (changes) => [messageOf('note', 'text', changes), 'malformed message on "room/note"'],
      ),
      [messageOf('note', 'text', { bellwire: 2 }), 'format version 2'],
      [messageOf('note', 'text', { time: 8e15 }), '100 years'],
      [messageOf('note', 'é'.repeat(120)), 'but maxBytes is 300'],
      [messageOf('note', 1), 'bad payload for "note"'],
      [messageOf('note', 1, { encoded: true }), 'an encoded payload must be a string'],
      [messageOf('note', '{', { encoded: true }), 'JSON'],
    ];
    // The link must ignore an empty message (a deletion) and topics that the app subscribed to.
    await hearer.client.subscribeAsync('room/other', { qos: 1 });
    client.publish('room/other', 'junk', { qos: 1 });
    for (const text of ['', ...junk.map(([text]) => text), messageOf('note', 'good')]) {
      client.publish('room/note', text, { qos: 1 });
    }
    await until(() => hearer.heard.length);
    expect(hearer.heard).toEqual([['note', 'good']]);
    expect(messagesOf(hearer.errors)).toEqual(containing(junk.map(([, text]) => text)));
  });

  it('carries every name unchanged, and subscribes to nothing else for it', async () => {
    const odd = [
      '+',
      '#',
      'a/b',
      'a:b',
      'a%2Fb',
      '$SYS',
      'a b',
      '🔔',
      '',
      ':',
      'a::b',
      'a:',
      '%',
      '\0',
      '\ud83d',
      '\ufffd',
      '\uffff',
      '__proto__',
      'a*b',
      'a:+',
      'a:#',
    ];
    const random = fc.sample(fc.string({ unit: 'binary', minLength: 2 }), seeded(60));
    const names = [...new Set([...odd, ...random])].filter((name) => !name.endsWith('*'));
    const { join } = await start();
    const [sender, all] = [await join(), await join({ events: names })];
    const singles = await Promise.all(odd.map((name) => join({ events: [name] })));
    const topics = singles.map(() => []);
    singles.forEach(({ client }, index) =>
      client.on('message', (topic) => topics[index].push(topic)),
    );

    for (const name of names) sender.bus.emit(name, name);
    await settleAll(sender, all, ...singles);
    expect([all.heard, sender.errors]).toEqual([names.map((name) => [name, name]), []]);
    expect(singles.map(({ heard }) => heard)).toEqual(odd.map((name) => [[name, name]]));
    expect(topics.map(({ length }) => length)).toEqual(odd.map(() => 1));
  });

  it.each([
    [
      ['cart:add', 'a b'],
      ['room/cart/add', 'room/a%20b'],
    ],
    [
      ['cart:*', 'cart:add', 'cart', 'cart:item:*', 'carts'],
      ['room/cart/#', 'room/cart', 'room/carts'],
    ],
    [
      ['cart:a*', '+:*'],
      ['room/cart/#', 'room/%2B/#'],
    ],
    [['cart*', 'other'], ['room/#']],
    [[], []],
  ])('subscribes for %j to %j', async (events, filters) => {
    const { sent } = await (await start()).join({ events });
    expect(
      sent.flatMap(({ subscriptions = [] }) => subscriptions.map(({ topic }) => topic)),
    ).toEqual(filters);
  });

  it('lets in only the listed names of those that a filter brings', async () => {
    const { join } = await start();
    const [sender, hearer] = [await join(), await join({ events: ['cart:a*'] })];
    for (const type of ['cart', 'cart:clear', 'cart:add', Symbol()]) sender.bus.emit(type);
    await settleAll(sender, hearer);
    expect([hearer.heard, hearer.errors, sender.errors]).toEqual([
      [['cart:add', undefined]],
      [],
      [],
    ]);
  });

  it('reports what JSON would change, and what is too large, and sends the rest', async () => {
    const { join } = await start();
    const [sender, hearer] = [await join({ maxBytes: 1000 }), await join()];
    const cycle = {};
    cycle.self = [cycle];
    const changed = [
      new Date(),
      new Map(),
      new Set(),
      NaN,
      -Infinity,
      1n,
      new Uint8Array(1),
      () => {},
      Symbol(),
      [undefined],
      new Array(1),
      { toJSON: () => 1 },
      new Error(),
      cycle,
    ];
    for (const value of changed) sender.bus.emit('bad', { deep: [value] });
    sender.bus.emit('large', '🔔'.repeat(250));
    sender.bus.emit(':'.repeat(200));
    sender.bus.emit('é'.repeat(11_000));
    const shared = { text: 'twice' };
    const good = [
      undefined,
      null,
      { missing: undefined },
      [shared, shared],
      reactive({ list: [1] }),
      'x'.repeat(800),
    ];
    for (const payload of good) sender.bus.emit('good', payload);
    await settleAll(sender, hearer);

    expect(hearer.heard).toEqual(good.map((payload) => ['good', payload]));
    expect(messagesOf(sender.errors)).toEqual(
      containing([
        ...changed.map(() => 'or a codec option'),
        'maxBytes is 1000',
        '100 levels',
        '65535 bytes',
      ]),
    );
  });

  it("carries a codec's payloads, which a party without it reports and does not hear", async () => {
    const { join } = await start();
    const [sender, hearer, plain] = [
      await join({ codec: devalue }),
      await join({ codec: devalue }),
      await join(),
    ];
    const payload = { when: new Date(0), prices: new Map([['a1', 450n]]) };
    payload.self = payload;
    sender.bus.emit('rich', payload);
    await sender.settle();
    plain.bus.emit('plain', '[1]');
    await settleAll(plain, sender, hearer);
    expect([hearer.heard, plain.heard]).toEqual([
      [
        ['rich', payload],
        ['plain', '[1]'],
      ],
      [['plain', '[1]']],
    ]);
    expect(messagesOf(plain.errors)).toEqual(containing(['the same codec option']));
  });

  it('carries a request, to a responder that joins late and through a cut', async () => {
    const { join } = await start();
    const asker = await join();
    const answer = request(asker.bus, 'double', 21);
    const far = await join();
    const double = vi.fn(async (number) => (far.line.cut(), number * 2));
    respond(far.bus, 'double', double);
    expect([await answer, double.mock.calls.length, asker.errors]).toEqual([42, 1, []]);
  });

  it("keeps a waiting request's probes out of the buffer", async () => {
    const { join } = await start();
    const [asker, far] = [await join({ buffer: 2 }), await join()];
    respond(far.bus, 'double', (number) => number * 2);
    await asker.goOffline();
    const answer = request(asker.bus, 'double', 21);
    await until(() => asker.heard.length > 3);
    asker.bus.emit('note');
    await asker.goOnline();
    expect([await answer, asker.errors]).toEqual([42, []]);
  });

  it('takes a request that has ended out of the queue, and keeps the other events', async () => {
    const { join } = await start();
    const [asker, far] = [await join(), await join()];
    const paid = [];
    respond(far.bus, 'pay', (amount) => paid.push(amount));
    await asker.goOffline();
    await expect(request(asker.bus, 'pay', 1, { timeout: 1 })).rejects.toThrow('no link was open');
    const answer = request(asker.bus, 'pay', 2);
    await asker.goOnline();
    expect([await answer, paid, asker.errors]).toEqual([1, [2], []]);
  });

  it("does not have a waiting request's probes queued for a client that is offline", async () => {
    const { join } = await start();
    const [asker, away] = [await join(), await join()];
    await away.goOffline();
    await expect(request(asker.bus, 'double', 21, { timeout: 500 })).rejects.toThrow();
    asker.bus.emit('note');
    await asker.settle();
    await away.goOnline();
    const probes = asker.sent.filter(({ cmd, qos }) => cmd === 'publish' && qos === 0);
    expect(probes.length).toBeGreaterThan(0);
    expect(away.heard).toEqual(asker.heard.filter(([, payload]) => payload?.kind !== 'probe'));
  });

  it('works beside the release that brought version 1', async () => {
    const { join, createClient } = await start();
    const current = await join({ retain: ['cart:total'] });
    current.bus.emit('cart:total', 450);
    const answer = request(current.bus, 'double', 21);
    await current.settle();

    const [old, onError] = [await createClient(), vi.fn()];
    const bus = new released.EventBus({ retain: ['cart:total'], onError });
    released.connectMqtt(bus, old.client, { topic: 'room', events: ['*'] });
    released.respond(bus, 'double', (number) => number * 2);
    respond(current.bus, 'half', (number) => number / 2);
    bus.emit('user.saved:a*b', 'Ada');
    expect([await answer, await released.request(bus, 'half', 42)]).toEqual([42, 21]);
    expect(current.heard).toContainEqual(['user.saved:a*b', 'Ada']);
    expect([bus.latest('cart:total'), current.errors, onError.mock.calls]).toEqual([450, [], []]);
  });

  it('writes version 1 as recorded', async () => {
    const { join } = await start();
    const early = await join({
      topic: 'shop',
      retain: ['auth:user'],
      before: (bus) => bus.emit('auth:user', 'Ada'),
    });
    const retain = ['cart:total'];
    const plain = await join({ topic: 'shop', retain });
    plain.bus.emit('cart:add', { id: 'a1', qty: 1 });
    plain.bus.emit('cart:clear');
    plain.bus.emit('cart:total', 450);
    plain.bus.emit('a/b +#$%é🔔\ud83d', null);
    const rich = await join({ topic: 'shop', codec: devalue });
    rich.bus.emit('order:placed', new Date(0));

    const withoutStamp = ({ topic, qos, retain, payload }) => {
      const message = JSON.parse(payload);
      return {
        topic,
        qos,
        retain,
        message: { ...message, origin: typeof message.origin, time: typeof message.time },
      };
    };
    const written = [early, plain, rich].flatMap(({ sent }) =>
      sent.filter(({ cmd }) => cmd === 'publish'),
    );
    expect(written.map(withoutStamp)).toEqual(exchange.packets.map(withoutStamp));
  });

  it('reads version 1 as recorded, live and stored', async () => {
    const { join, createClient } = await start();
    const options = { topic: 'shop', retain: ['auth:user', 'cart:total'], codec: devalue };
    const [live, { client }] = [await join(options), await createClient()];
    for (const { topic, payload, qos, retain } of exchange.packets) {
      await client.publishAsync(topic, payload, { qos, retain });
    }
    await live.settle();
    expect(live.heard).toEqual([
      ['auth:user', 'Ada'],
      ['cart:add', { id: 'a1', qty: 1 }],
      ['cart:clear', undefined],
      ['cart:total', 450],
      ['a/b +#$%é🔔\ud83d', null],
      ['order:placed', new Date(0)],
    ]);
    expect((await join(options)).heard.sort()).toEqual([
      ['auth:user', 'Ada'],
      ['cart:total', 450],
    ]);
  });
});

it('throws for a wrong argument, and for a prefix under another', () => {
  const client = mqtt.connect('mqtt://127.0.0.1', {
    manualConnect: true,
    clean: false,
    clientId: 'a',
  });
  const link = (options, given = client) =>
    connectMqtt(new EventBus(), given, { topic: 'shop/room', events: ['*'], ...options });
  const mistakes = [
    ...[undefined, '', 'a/', '$share/a', 'a/+', 'a#', 'a\0'].map((topic) => [
      { topic },
      /topic must be a prefix/,
    ]),
    [{ events: undefined }, /events must be/],
    [{ events: [Symbol()] }, /a name on MQTT must be a string/],
    [{ codec: null }, /codec.stringify must be/],
    [{ codec: { stringify: String } }, /codec.parse must be/],
    ...[['.'], 'a', '.:', 'é'].map((escape) => [{ escape }, /escape must be a string of ASCII/]),
    [{ maxBytes: 0 }, /maxBytes must be/],
    [{ buffer: -1 }, /buffer must be/],
  ];
  for (const [options, message] of mistakes) expect(() => link(options)).toThrow(message);
  for (const other of [null, {}, Promise.resolve(client)]) {
    expect(() => link({}, other)).toThrow(/client must be/);
  }

  const stop = link();
  onTestFinished(link({ topic: 'shop/room-2' }));
  for (const topic of ['shop/room/cart', 'shop']) {
    expect(() => link({ topic })).toThrow(/neither under nor over/);
  }
  stop();
  onTestFinished(link({ topic: 'shop/room/cart' }));
});
