import { EventBus } from '@bellwire/bus';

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
