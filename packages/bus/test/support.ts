import { EventBus } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { onTestFinished } from 'vitest';

/** A bus that logs its errors, and `log(name)`, which makes a listener that logs its calls. */
export function setUp(options = {}) {
  const errors = [];
  const calls = [];
  const bus = new EventBus({
    onError: (error, context) => errors.push({ error, ...context }),
    ...options,
  });
  return { bus, errors, calls, log: (name) => () => void calls.push(name) };
}

/** Subscribes, and gives the payloads as they come. */
export function record(bus, type, options) {
  const payloads = [];
  bus.on(type, (payload) => void payloads.push(payload), options);
  return payloads;
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export function createPorts() {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  return [port1, port2];
}

export function join(one, other, events = ['*']) {
  const [port1, port2] = createPorts();
  connect(one, port1, { events });
  connect(other, port2, { events });
}

/** A channel that the test speaks for: `receive` delivers at once, and `sent` is what was posted. */
export function createWire() {
  const sent = [];
  const wire = Object.assign(new EventTarget(), { postMessage: (message) => sent.push(message) });
  return {
    wire,
    sent,
    receive: (data) => wire.dispatchEvent(new MessageEvent('message', { data })),
  };
}
