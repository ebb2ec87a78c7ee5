// Model-based testing: generates random programs whose listeners call back into the bus, and runs
// them on the real bus or on a simple reference model of its guarantees.
import { EventBus, hold, Scope, source } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import fc from 'fast-check';
import { vi } from 'vitest';
import { createDemand, matches } from './demand-model.js';

const RETAINED = ['state', 'a:state'];
const MAX_DEPTH = 4;

/** The reference model. It searches and copies plain arrays on every emit, with no caching. */
export function createModel(onError) {
  let subscriptions = [];
  const held = new Map();
  const lastEmits = new Map();
  let depth = 0;
  let isHalted = false;
  const remove = (gone) => (subscriptions = subscriptions.filter((each) => each !== gone));
  const demand = createDemand({ listenersOf, deliverAt });
  const live = () =>
    subscriptions.filter(({ signal, scope }) => !signal?.aborted && !scope?.signal.aborted);
  const ofKind = (kind) =>
    live()
      .filter((each) => each.kind === kind)
      .sort((one, other) => other.priority - one.priority);

  /** The listeners that count for a hold or a source. */
  function listenersOf(type) {
    return [
      ...ofKind('wildcard').filter(({ filter }) => filter !== '*'),
      ...ofKind('named'),
    ].filter(({ filter }) => matches(filter, type));
  }

  function deliverAt(from, ...delivery) {
    const atDepth = () => ((depth = from), deliver(...delivery), (depth = 1));
    subscriptions.push({ listener: atDepth, once: true, kind: 'release' });
    deliver([subscriptions.at(-1)]);
  }

  /** Returns true unless the depth limit halted the delivery. */
  function deliver(audience, type, payload, isCurrent = () => true, onHeard = undefined) {
    isHalted ||= depth >= MAX_DEPTH;
    depth++;
    for (const each of audience) {
      if (isHalted || !isCurrent() || !live().includes(each)) continue;
      onHeard?.(each);
      if (each.scope?.paused) continue;
      if (each.once) remove(each);
      demand.updateTimers();
      each.listener(each.kind === 'named' ? payload : { type, payload });
    }
    if (--depth || !isHalted) return !isHalted;
    isHalted = false;
    onError();
  }

  function add(kind, filter, listener, options) {
    const added = { kind, filter, listener, priority: 0, replay: kind === 'named', ...options };
    subscriptions.push(added);
    demand.noteAdded(added);
    demand.updateTimers();
    const before = new Map(lastEmits);
    for (const type of RETAINED.filter((each) => added.replay && matches(filter, each))) {
      // Skip the replay if the name was emitted again meanwhile: the listener has that payload.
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
      const deliverTo = (isLeftOut = () => false, onHeard = undefined) =>
        deliver(
          audience.filter((each) => matches(each.filter, type) && !isLeftOut(each)),
          type,
          payload,
          () => !isRetained || lastEmits.get(type) === payload,
          onHeard,
        );
      if (RETAINED.includes(type) || isHalted || depth >= MAX_DEPTH) deliverTo();
      else demand.emit({ type, payload, depth }, deliverTo);
    },
    hold: demand.hold,
    source: (filter, start) =>
      demand.source(
        filter,
        start,
        live().filter((each) => each.kind !== 'link' && each.filter !== '*'),
      ),
    noteResume: demand.noteResume,
    updateTimers: demand.updateTimers,
  };
}

export function createBus(onError) {
  const bus = new EventBus({ retain: RETAINED, maxDepth: MAX_DEPTH, onError });
  /** Connects a channel that calls `listener` synchronously for each event posted to it. */
  const link = (filter, listener) => {
    const channel = Object.assign(new EventTarget(), {
      postMessage: (message) => message.kind === 'event' && listener(message),
    });
    return connect(bus, channel, { events: [filter] });
  };
  return Object.assign(bus, {
    link,
    hold: (filter, options) => hold(bus, filter, options),
    source: (filter, start) => source(bus, filter, start),
  });
}

const KINDS =
  `on on once onAny link off unsubscribe unsubscribe emit emit emit emit emit clear forget
  pause resume dispose abort`.split(/\s+/);

const stepOf = (kinds) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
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

const programsOf = (kinds, minLength, maxLength) =>
  fc.record({
    bodies: fc.array(fc.array(stepOf(kinds), { maxLength: 3 }), { minLength: 1, maxLength: 4 }),
    main: fc.array(stepOf(kinds), { minLength, maxLength, size: 'max' }),
  });

export const programs = programsOf(KINDS, 15, 40);

/** Programs that also use `hold` and `source`. They need `runOverTime` and fake timers. */
export const programsWithDemand = programsOf(
  [...KINDS, ...'hold hold hold source emit emit tick tick tick wait'.split(' ')],
  0,
  80,
);

/** Runs a program on a bus or the model, and returns everything observable. */
export function run(create, { bodies, main }) {
  const { perform, observe } = prepare(create, bodies);
  main.forEach(perform);
  return observe();
}

/**
 * Like `run`, but a `tick` step flushes microtasks and a `wait` step advances the clock by a
 * second. Everything is stopped at the end.
 */
export async function runOverTime(create, { bodies, main }) {
  const { perform, observe, stops, log } = prepare(create, bodies);
  const tick = async () => {
    for (let turn = 0; turn < 10; turn++) await undefined;
  };
  // Sources that stop at the same time may do so in any order, so their log entries are sorted.
  const wait = () => {
    const { length } = log;
    vi.advanceTimersByTime(1000);
    log.push(...log.splice(length).sort());
  };
  for (const step of main) {
    if (step.kind === 'tick') await tick();
    else if (step.kind === 'wait') wait();
    else perform(step);
  }
  await tick();
  for (const stop of stops) stop();
  await tick();
  return observe();
}

function prepare(create, bodies) {
  const log = [];
  const bus = create(() => log.push('overflow'));
  const stops = [];
  let emits = 0;
  let scope = new Scope();

  /** The signal's first `abort` listener emits, so the emit runs before the bus sees the abort. */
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
      hold: () => stops.push(bus.hold(filter, { buffer: 1 + index, onError: logDrop })),
      source: () => stops.push(bus.source(filter, (name) => startSource(name, listener))),
      off: () => bus.off(type, listener),
      unsubscribe: () => stops[index % stops.length]?.(),
      emit: () => bus.emit(type, ++emits),
      clear: () => bus.clear(type),
      forget: () => bus.forget(type),
      pause: () => scope.pause(),
      resume: () => [scope.resume(), bus.noteResume?.(scope)],
      dispose: () => [scope, (scope = new Scope())][0].dispose(),
      abort: () => [controller, (controller = createController())][0].abort(),
    };
    acts[kind]?.();
    bus.updateTimers?.();
  };
  const logDrop = (error, { payload }) => log.push(`${error.name}:${payload}`);
  const startSource = (type, listener) => {
    listener({ type, payload: 'start' });
    return () => void log.push(`${type}:stop`);
  };
  const listeners = bodies.map((body, index) => (heard) => {
    log.push(`${index}:${heard.type ?? ''}:${heard.payload ?? heard}`);
    body.forEach(perform);
  });

  const observe = () => [log, bus.listenerCount(), RETAINED.map((type) => bus.latest(type))];
  return { perform, observe, stops, log };
}
