import { EventBus } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { bridge } from '@bellwire/dom-bridge';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../../../test/support/property.js';
import { record } from '../../bus/test/support.js';

const BUSES = 5;
const bus = fc.nat(BUSES - 1);
const names = fc.constantFrom(['a'], ['b'], ['a', 'b'], ['a', 'b']);
const emits = fc.array(fc.record({ from: bus, name: fc.constantFrom('a', 'b') }), {
  minLength: 1,
  maxLength: 8,
});

function createBuses() {
  const errors = [];
  const buses = Array.from(
    { length: BUSES },
    () => new EventBus({ onError: (error) => errors.push(error) }),
  );
  const heard = buses.map(() => []);
  buses.forEach((each, index) => each.onAny(({ payload }) => heard[index].push(payload)));
  return { buses, heard, errors };
}

/** For each bus, the emits that some chain of `[from, to, names]` edges brings to it. */
function expectedOf(edges, sent) {
  const reach = sent.map(({ from, name }) => {
    const reached = new Set([from]);
    for (const at of reached) {
      for (const [start, end, allowed] of edges) {
        if (start === at && allowed.includes(name)) reached.add(end);
      }
    }
    return reached;
  });
  return Array.from({ length: BUSES }, (_, index) =>
    [...sent.keys()].filter((emit) => reach[emit].has(index)),
  );
}

it('delivers exactly once over random arrangements of bridges', () => {
  const bridges = fc.array(
    fc.record({
      on: bus,
      target: fc.nat(3),
      events: names,
      direction: fc.constantFrom('both', 'both', 'to-dom', 'from-dom'),
    }),
    { minLength: 3, maxLength: 10 },
  );
  const parents = fc.tuple(fc.nat(1), fc.nat(2), fc.nat(3));
  fc.assert(
    fc.property(parents, bridges, emits, (parentOf, links, sent) => {
      const targets = [0, 1, 2, 3].map(() => document.createElement('div'));
      parentOf.forEach(
        (parent, index) => parent <= index && targets[parent].append(targets[index + 1]),
      );
      const { buses, heard, errors } = createBuses();
      for (const { on, target, ...options } of links) bridge(buses[on], targets[target], options);
      sent.forEach(({ from, name }, index) => buses[from].emit(name, index));

      const edges = links.flatMap((out) =>
        links
          .filter((back) => out.direction !== 'from-dom' && back.direction !== 'to-dom')
          .filter((back) => targets[back.target].contains(targets[out.target]))
          .map((back) => [
            out.on,
            back.on,
            out.events.filter((name) => back.events.includes(name)),
          ]),
      );
      // A bus does not send an event back through the bridge that brought it, and has no need to:
      // the event is bubbling from there already.
      expect([heard, errors]).toEqual([expectedOf(edges, sent), []]);
    }),
    seeded(600),
  );
});

/** Joins buses by real ports or by bridges, emits, and waits until no message is on its way. */
async function exchange(links, sent) {
  const { buses, heard, errors } = createBuses();
  const ports = [];
  let inFlight = 0;
  for (const { ends, isPort, events } of links) {
    const target = new EventTarget();
    const channel = isPort && new MessageChannel();
    ends.forEach((end, side) => {
      if (!channel) return bridge(buses[end], target, { events });
      const port = side ? channel.port1 : channel.port2;
      const post = port.postMessage.bind(port);
      port.postMessage = (message) => [inFlight++, post(message)];
      connect(buses[end], port, { events });
      port.addEventListener('message', () => inFlight--);
      ports.push(port);
    });
  }
  sent.forEach(({ from, name }, index) => buses[from].emit(name, index));
  while (inFlight) await new Promise(setImmediate);
  for (const port of ports) port.close();

  const edges = links.flatMap(({ ends, events }) => [
    [...ends, events],
    [ends[1], ends[0], events],
  ]);
  expect(errors).toEqual([]);
  expect(heard.map((each) => each.toSorted())).toEqual(expectedOf(edges, sent));
  return heard;
}

it("delivers once, in its sender's order, over random ports and bridges", async () => {
  const link = fc.record({ ends: fc.tuple(bus, bus), isPort: fc.boolean(), events: names });
  await fc.assert(
    fc.asyncProperty(fc.array(link, { minLength: 3, maxLength: 9 }), emits, async (links, sent) => {
      // Names with different allow-lists take different routes, so order holds for each name.
      for (const payloads of await exchange(links, sent)) {
        for (const { from, name } of sent) {
          const alike = payloads.filter(
            (index) => sent[index].from === from && sent[index].name === name,
          );
          expect(alike).toEqual(alike.toSorted());
        }
      }
    }),
    seeded(200),
  );
});

it('hears a slow event by channel after a later, fast one by bridge', async () => {
  const links = [
    { ends: [0, 1], isPort: true, events: ['slow'] },
    { ends: [0, 1], isPort: false, events: ['fast'] },
  ];
  const heard = await exchange(links, [
    { from: 0, name: 'slow' },
    { from: 0, name: 'fast' },
  ]);
  expect(heard[1]).toEqual([1, 0]);
});

it('serves channels first, so that a DOM listener cannot make a reply overtake there', async () => {
  const [one, other] = [new EventBus(), new EventBus()];
  const target = new EventTarget();
  const { port1, port2 } = new MessageChannel();
  bridge(one, target, { events: ['ping'] });
  connect(one, port1, { events: ['ping'] });
  connect(other, port2, { events: ['ping'] });
  target.addEventListener('ping', () => one.emit('ping', 2), { once: true });
  const payloads = record(other, 'ping');
  one.emit('ping', 1);
  await expect.poll(() => payloads).toEqual([1, 2]);
  port1.close();
});
