// Bundled into a blank page with production React. Contenders share the page and take turns, since
// these figures are steady only when warm and interleaved.
import { EventBus } from '@bellwire/bus';
import { state } from '@bellwire/bus/state';
import { useBusState, useEvent, useEventValue } from '@bellwire/react';
import { useStore } from '@nanostores/react';
import mitt from 'mitt';
import { atom } from 'nanostores';
import { createElement, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createStore, useStore as useZustand } from 'zustand';
import { checkCalls } from '../timing.js';

const COMPONENTS = 2000;
const NAMES = Array.from({ length: 50 }, (_, index) => `name:${index}`);

let calls = 0;

/** The usual hand-written hook: the latest handler in a ref, and one subscription in an effect. */
function useMitt(emitter, type, handler) {
  const latest = useRef(handler);
  useEffect(() => {
    latest.current = handler;
  });
  useEffect(() => {
    const listener = (payload) => latest.current(payload);
    emitter.on(type, listener);
    return () => emitter.off(type, listener);
  }, [emitter, type]);
}

function withHandlers(emitter, useHook) {
  return {
    Item({ index }) {
      useHook(emitter, NAMES[index % 50], () => void calls++);
      return null;
    },
    emitAll: (value) => NAMES.forEach((name) => emitter.emit(name, value)),
  };
}

function withValues(useValue, set) {
  return {
    Item({ index }) {
      if (useValue(index % 50)) calls++;
      return null;
    },
    emitAll: (value) => NAMES.forEach((_name, index) => set(index, value)),
  };
}

const HOOKS = {
  useEvent: {
    Bellwire: () => withHandlers(new EventBus(), useEvent),
    peer: () => withHandlers(mitt(), useMitt),
  },
  useEventValue: {
    Bellwire() {
      const bus = new EventBus({ retain: NAMES });
      return withValues(
        (index) => useEventValue(bus, NAMES[index], 0),
        (index, value) => bus.emit(NAMES[index], value),
      );
    },
    peer() {
      const atoms = NAMES.map(() => atom(0));
      return withValues(
        (index) => useStore(atoms[index]),
        (index, value) => atoms[index].set(value),
      );
    },
  },
  useBusState: {
    Bellwire() {
      const bus = new EventBus();
      const handles = NAMES.map((name) => state(bus, name, { count: 0 }));
      return withValues(
        (index) => useBusState(handles[index], ({ count }) => count),
        (index, count) => handles[index].set({ count }),
      );
    },
    peer() {
      const stores = NAMES.map(() => createStore(() => ({ count: 0 })));
      return withValues(
        (index) => useZustand(stores[index], ({ count }) => count),
        (index, count) => stores[index].setState({ count }, true),
      );
    },
  },
};

/** Gives a function that does the step once. */
function prepare({ Item, emitAll }, step) {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  // Inside one parent element: at the root, React looks for each child's place among all the others.
  const list = () =>
    createElement(
      'div',
      null,
      Array.from({ length: COMPONENTS }, (_, index) => createElement(Item, { key: index, index })),
    );
  const render = (element) => flushSync(() => root.render(element));
  let value = 0;
  const update = () => {
    calls = 0;
    flushSync(() => emitAll(++value));
    checkCalls(calls, COMPONENTS);
  };

  render(list());
  update();
  if (step === 'mount') render(null);
  return { mount: () => [render(list()), render(null)], render: () => render(list()), update }[
    step
  ];
}

const median = (figures) => figures.toSorted((one, other) => one - other)[figures.length >> 1];

/** Nanoseconds for each component. `control` is the peer again, and shows the noise. */
globalThis.timeHooks = async (hook, step, rotation) => {
  const { Bellwire, peer } = HOOKS[hook];
  // Whichever is made first is slower throughout, so each page starts with another.
  const all = Object.entries({ Bellwire, peer, control: peer });
  const contenders = all
    .map((_, index) => all[(index + rotation) % all.length])
    .map(([name, create]) => ({
      name,
      act: prepare(create(), step),
      samples: [],
    }));
  const REPEATS = 10;
  for (let round = -10; round < 30; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const { act, samples } = contenders.at((round + turn) % contenders.length);
      const start = performance.now();
      for (let repeat = 0; repeat < REPEATS; repeat++) act();
      if (round >= 0) samples.push(((performance.now() - start) * 1e6) / REPEATS / COMPONENTS);
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  return Object.fromEntries(contenders.map(({ name, samples }) => [name, median(samples)]));
};
