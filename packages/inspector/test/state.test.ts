// @vitest-environment jsdom
import { EventBus } from '@bellwire/bus';
import { persist, state } from '@bellwire/bus/state';
import { trace } from '@bellwire/inspector';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { join } from '../../bus/test/support.js';
// Imported by path, because the inspector's package does not depend on @bellwire/react.
import { useBusState } from '../../react/dist/index.js';
import { lineAt } from './support.js';

afterEach(() => void [localStorage.clear(), vi.restoreAllMocks()]);

function setUp(traceOptions = {}) {
  const bus = new EventBus();
  const recording = trace(bus, traceOptions);
  const save = (options) =>
    onTestFinished(persist(bus, 'todo-app', { events: ['todos'], ...options }));
  return { bus, recording, save, todos: state(bus, 'todos', []) };
}

function mount(Component) {
  const root = createRoot(document.createElement('div'));
  flushSync(() => root.render(createElement(Component)));
  onTestFinished(() => root.unmount());
}

const add = (item) => (list) => [...list, item];

describe('persist', () => {
  it('is the source of a stored value, which it does not carry out again', () => {
    const [earlier, { recording, save }] = [setUp(), setUp()];
    earlier.save();
    earlier.todos.set(['stored']);
    save();
    expect(recording.events).toMatchObject([
      { type: 'todos', payload: ['stored'], source: { kind: 'link', link: 'persist' }, sent: [] },
    ]);
  });

  it('is among the links that an emit was sent to, and is described with its key', () => {
    const [log] = ['log', 'groupCollapsed', 'groupEnd'].map((name) =>
      vi.spyOn(console, name).mockImplementation(() => {}),
    );
    const { bus, recording, save, todos } = setUp({ log: true });
    save();
    join(bus, new EventBus());
    todos.update(add('a'));
    state(bus, 'draft', '').set('not stored');
    expect(recording.events.map(({ sent }) => sent)).toEqual([['connect', 'persist'], ['connect']]);
    expect(log).toHaveBeenCalledWith(
      'Sent to',
      expect.stringContaining('persist (key "todo-app")'),
    );
  });

  it('is not said to have carried an emit that the storage refused', () => {
    const { recording, save, todos } = setUp();
    const onError = vi.fn();
    save({ onError });
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new DOMException('The storage is full', 'QuotaExceededError');
    });
    todos.set(['a']);
    expect([recording.events[0].sent, onError.mock.calls.length]).toEqual([[], 1]);
  });
});

describe("the user's own line", () => {
  it('is the site of set and update, also when they are taken off the handle', () => {
    const { recording, todos } = setUp();
    const { set, update } = todos;
    todos.set(['a']);
    todos.update(add('b'));
    set(['c']);
    update(add('d'));
    expect(recording.events.map(({ source }) => lineAt(source.site))).toEqual([
      "todos.set(['a']);",
      "todos.update(add('b'));",
      "set(['c']);",
      "update(add('d'));",
    ]);
  });

  it('is the site of an update that first finds a newer value in the storage', () => {
    const [other, { recording, save, todos }] = [setUp(), setUp()];
    other.save();
    save();
    other.todos.set(['theirs']);
    todos.update(add('ours'));
    const [arrival, own] = recording.events.map(({ source }) => source);
    expect([arrival.link, lineAt(own.site)]).toEqual(['persist', "todos.update(add('ours'));"]);
  });

  it('is the site of subscribe and useBusState, which have names', () => {
    const { recording, todos } = setUp();
    todos.subscribe(function render() {});
    todos.subscribe(() => {});
    mount(() => {
      useBusState(todos, (list) => list.length);
    });
    todos.set([]);
    for (const listeners of [recording.listeners(), recording.events[0].heard]) {
      expect(listeners.map(({ name, site }) => [name, lineAt(site)])).toEqual([
        ['render', 'todos.subscribe(function render() {});'],
        ['subscribe', 'todos.subscribe(() => {});'],
        ['useBusState', 'useBusState(todos, (list) => list.length);'],
      ]);
    }
  });
});

describe('problems', () => {
  it('has none for ordinary use', async () => {
    const [one, other] = [setUp(), setUp()];
    // Nothing listens yet.
    one.todos.set(['first']);
    state(one.bus, 'user:7', null).set({ name: 'Ada' });
    for (const { save, todos } of [one, other]) {
      save({ events: ['todos', 'user:*'] });
      for (let row = 0; row < 30; row++) mount(() => void useBusState(todos));
    }
    join(one.bus, other.bus);
    one.todos.update(add('one'));
    other.todos.update(add('other'));
    await expect.poll(() => one.todos.get()).toEqual(['first', 'one', 'other']);
    one.todos.set([]);
    one.bus.forget('todos');
    one.todos.update(add('again'));
    await expect.poll(() => other.todos.get()).toEqual(['again']);
    expect([one.recording.problems(), other.recording.problems()]).toEqual([[], []]);
  });

  it('still has one for a value that was changed in place', () => {
    const { recording, todos } = setUp();
    todos.set([]);
    todos.get().push('a');
    todos.set(todos.get());
    expect(recording.problems().map(({ kind, site }) => [kind, lineAt(site)])).toEqual([
      ['mutated', 'todos.set(todos.get());'],
    ]);
  });
});
