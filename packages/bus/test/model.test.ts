import { EventBus } from '@bellwire/bus';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../../../test/support/property.js';

const RETAINED = 'state';
const MAX_DEPTH = 4;

/** The guarantees in their plainest form: an array, copied for every emit. */
function createModel(onError) {
  let subscriptions = [];
  let retained;
  let depth = 0;
  let isHalted = false;
  const remove = (gone) => (subscriptions = subscriptions.filter((each) => each !== gone));

  function deliver(audience, payload, isCurrent = () => true) {
    isHalted ||= depth >= MAX_DEPTH;
    depth++;
    for (const each of audience) {
      if (isHalted || !isCurrent() || !subscriptions.includes(each)) continue;
      if (each.once) remove(each);
      each.listener(payload);
    }
    if (--depth || !isHalted) return;
    isHalted = false;
    onError();
  }

  function on(type, listener, options) {
    const added = { type, listener, priority: 0, ...options };
    subscriptions.push(added);
    if (type === RETAINED && retained) deliver([added], retained.payload);
    return () => remove(added);
  }

  return {
    on,
    once: (type, listener, options) => on(type, listener, { ...options, once: true }),
    off: (type, listener) =>
      remove(subscriptions.find((each) => each.type === type && each.listener === listener)),
    clear: (type) => (subscriptions = subscriptions.filter((each) => each.type !== type)),
    listenerCount: () => subscriptions.length,
    emit(type, payload) {
      const mine = { payload };
      if (type === RETAINED && !isHalted && depth < MAX_DEPTH) retained = mine;
      const audience = subscriptions
        .filter((each) => each.type === type)
        .sort((a, b) => b.priority - a.priority);
      deliver(audience, payload, () => type !== RETAINED || retained === mine);
    },
  };
}

const step = fc.record({
  kind: fc.constantFrom('on', 'on', 'once', 'off', 'unsubscribe', 'emit', 'emit', 'emit', 'clear'),
  type: fc.constantFrom('a', 'b', RETAINED),
  index: fc.nat(11),
  options: fc.constantFrom(undefined, undefined, { priority: 1 }, { priority: -1 }),
});

function run(createBus, bodies, main) {
  const log = [];
  const bus = createBus(() => log.push('overflow'));
  const stops = [];
  let emits = 0;

  const perform = ({ kind, type, index, options }) => {
    const listener = listeners[index % listeners.length];
    if (log.length > 300) return;
    if (kind === 'emit') bus.emit(type, ++emits);
    else if (kind === 'unsubscribe') stops[index % stops.length]?.();
    else if (kind === 'clear') bus.clear(type);
    else if (kind === 'off') bus.off(type, listener);
    else stops.push(bus[kind](type, listener, options));
  };
  const listeners = bodies.map((body, index) => (payload) => {
    log.push(`${index}:${payload}`);
    body.forEach(perform);
  });

  main.forEach(perform);
  return [log, bus.listenerCount()];
}

it('runs random nested programs as a simple model does', () => {
  const bodies = fc.array(fc.array(step, { maxLength: 3 }), { minLength: 1, maxLength: 4 });
  const createBus = (onError) => new EventBus({ retain: [RETAINED], maxDepth: MAX_DEPTH, onError });
  fc.assert(
    fc.property(bodies, fc.array(step, { minLength: 10, maxLength: 30 }), (listeners, main) => {
      expect(run(createBus, listeners, main)).toEqual(run(createModel, listeners, main));
    }),
    seeded(1500),
  );
});
