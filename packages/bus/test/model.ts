// Random nested programs, and the guarantees in their plainest form to run them against.
import { EventBus, Scope } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import fc from 'fast-check';

const RETAINED = ['state', 'a:state'];
const MAX_DEPTH = 4;

const matches = (filter, type) =>
  filter.endsWith('*') ? type.startsWith(filter.slice(0, -1)) : filter === type;

/** Arrays, searched and copied for every emit, with nothing worked out ahead. */
export function createModel(onError) {
  let subscriptions = [];
  const held = new Map();
  const lastEmits = new Map();
  let depth = 0;
  let isHalted = false;
  const remove = (gone) => (subscriptions = subscriptions.filter((each) => each !== gone));
  const live = () =>
    subscriptions.filter(({ signal, scope }) => !signal?.aborted && !scope?.signal.aborted);
  const ofKind = (kind) =>
    live()
      .filter((each) => each.kind === kind)
      .sort((one, other) => other.priority - one.priority);

  function deliver(audience, type, payload, isCurrent = () => true) {
    isHalted ||= depth >= MAX_DEPTH;
    depth++;
    for (const each of audience) {
      if (isHalted || !isCurrent() || !live().includes(each) || each.scope?.paused) continue;
      if (each.once) remove(each);
      each.listener(each.kind === 'named' ? payload : { type, payload });
    }
    if (--depth || !isHalted) return;
    isHalted = false;
    onError();
  }

  function add(kind, filter, listener, options) {
    const added = { kind, filter, listener, priority: 0, replay: kind === 'named', ...options };
    subscriptions.push(added);
    const before = new Map(lastEmits);
    for (const type of RETAINED.filter((each) => added.replay && matches(filter, each))) {
      // A payload that was emitted since has reached it already.
      if (held.has(type) && lastEmits.get(type) === before.get(type)) {
        deliver([added], type, held.get(type));
      }
    }
    return () => remove(added);
  }

  return {
    on: (type, listener, options) => add('named', type, listener, options),
    once: (type, listener, options) => add('named', type, listener, { ...options, once: true }),
    onAny: (filter, listener, options) => add('wildcard', filter, listener, options),
    link: (filter, listener) => add('link', filter, listener),
    off: (type, listener) =>
      remove(
        live().find(
          (each) => each.kind === 'named' && each.filter === type && each.listener === listener,
        ),
      ),
    clear: (type) =>
      ofKind('named')
        .filter(({ filter }) => filter === type)
        .forEach(remove),
    forget: (type) => held.delete(type),
    latest: (type) => held.get(type),
    listenerCount: () => live().filter(({ kind }) => kind !== 'link').length,
    emit(type, payload) {
      const isRetained = RETAINED.includes(type) && !isHalted && depth < MAX_DEPTH;
      if (isRetained) for (const map of [held, lastEmits]) map.set(type, payload);
      const audience = [...ofKind('link').reverse(), ...ofKind('wildcard'), ...ofKind('named')];
      deliver(
        audience.filter(({ filter }) => matches(filter, type)),
        type,
        payload,
        () => !isRetained || lastEmits.get(type) === payload,
      );
    },
  };
}

export function createBus(onError) {
  const bus = new EventBus({ retain: RETAINED, maxDepth: MAX_DEPTH, onError });
  /** A channel that runs the program's code as it is posted to. */
  const link = (filter, listener) => {
    const channel = Object.assign(new EventTarget(), {
      postMessage: (message) => message.kind === 'event' && listener(message),
    });
    return connect(bus, channel, { events: [filter] });
  };
  return Object.assign(bus, { link });
}

const KINDS =
  `on on once onAny link off unsubscribe unsubscribe emit emit emit emit emit clear forget
  pause resume dispose abort`.split(/\s+/);

const step = fc.record({
  kind: fc.constantFrom(...KINDS),
  type: fc.constantFrom('a', 'a:b', 'b', ...RETAINED),
  filter: fc.constantFrom('*', 'a*', 'a:*', 'b', 'state'),
  index: fc.nat(11),
  options: fc.constantFrom(
    undefined,
    undefined,
    { priority: 1 },
    { priority: -1 },
    { replay: true },
    { once: true },
  ),
  group: fc.constantFrom('', '', 'scope', 'signal'),
});

export const programs = fc.record({
  bodies: fc.array(fc.array(step, { maxLength: 3 }), { minLength: 1, maxLength: 4 }),
  main: fc.array(step, { minLength: 15, maxLength: 40 }),
});

/** Runs a program on a bus or the model, and gives all that could be observed. */
export function run(create, { bodies, main }) {
  const log = [];
  const bus = create(() => log.push('overflow'));
  const stops = [];
  let emits = 0;
  let scope = new Scope();

  /** Its first `abort` listener emits, before the bus has been told of the abort. */
  const createController = () => {
    const fresh = new AbortController();
    fresh.signal.addEventListener('abort', () => bus.emit('a', ++emits));
    return fresh;
  };
  let controller = createController();

  const perform = ({ kind, type, filter, index, options, group }) => {
    const listener = listeners[index % listeners.length];
    if (log.length > 300) return;
    if (group) options = { ...options, [group]: group === 'scope' ? scope : controller.signal };
    const acts = {
      on: () => stops.push(bus.on(type, listener, options)),
      once: () => stops.push(bus.once(type, listener, options)),
      onAny: () => stops.push(bus.onAny(filter, listener, options)),
      link: () => stops.push(bus.link(filter, listener)),
      off: () => bus.off(type, listener),
      unsubscribe: () => stops[index % stops.length]?.(),
      emit: () => bus.emit(type, ++emits),
      clear: () => bus.clear(type),
      forget: () => bus.forget(type),
      pause: () => scope.pause(),
      resume: () => scope.resume(),
      dispose: () => [scope, (scope = new Scope())][0].dispose(),
      abort: () => [controller, (controller = createController())][0].abort(),
    };
    acts[kind]();
  };
  const listeners = bodies.map((body, index) => (heard) => {
    log.push(`${index}:${heard.type ?? ''}:${heard.payload ?? heard}`);
    body.forEach(perform);
  });

  main.forEach(perform);
  return [log, bus.listenerCount(), RETAINED.map((type) => bus.latest(type))];
}
