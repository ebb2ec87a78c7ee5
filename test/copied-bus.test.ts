// `bus.js`, `standalone.js` and `inspector.js` each hold a copy of the bus's code.
import { expect, it, onTestFinished } from 'vitest';
import * as copied from '../packages/bus/dist/bus.js';
import * as packaged from '../packages/bus/dist/index.js';
import * as standalone from '../packages/dom-bridge/dist/standalone.js';
import { trace } from '../packages/inspector/dist/inspector.js';

it('has all of @bellwire/bus in bus.js', () => {
  expect(Object.keys(copied).sort()).toEqual(Object.keys(packaged).sort());
});

it("links a bus from bus.js, and asks across it, with standalone.js's functions", async () => {
  const { connect, request, respond, waitFor } = standalone;
  const [page, worker] = [copied, standalone].map(
    ({ EventBus }) => new EventBus({ retain: ['user'] }),
  );
  const [scope, { port1, port2 }] = [new copied.Scope(), new MessageChannel()];
  onTestFinished(() => scope.dispose());
  page.emit('user', 'Ada');
  connect(page, port1, { events: ['*'], scope });
  connect(worker, port2, { events: ['*'], scope });
  respond(worker, 'double', (number) => number * 2);
  expect([await waitFor(worker, 'user'), await request(page, 'double', 21)]).toEqual(['Ada', 42]);
});

it("lets inspector.js see that another copy's onAny listener hears a name", () => {
  const bus = new copied.EventBus();
  bus.onAny('cart:*', () => {});
  const recording = trace(bus);
  bus.emit('cart:add');
  bus.emit('other');
  expect(recording.problems().map(({ message }) => message)).toEqual([
    expect.stringContaining('"other" was emitted, but nothing listens'),
  ]);
});
