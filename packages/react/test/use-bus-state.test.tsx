import { EventBus } from '@bellwire/bus';
import { derive, persist, state } from '@bellwire/bus/state';
import { useBusState, useEvent, useEventValue } from '@bellwire/react';
import * as React from 'react';
import { act, memo, startTransition, StrictMode, Suspense, useEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { join } from '../../bus/test/support.js';
import { emit, mount, Suspendable } from './support.js';

afterEach(() => localStorage.clear());

function Selected({ handle, select, isEqual, renders = [], children }) {
  const selected = useBusState(handle, select, isEqual);
  renders.push(selected);
  return (
    <>
      {JSON.stringify(selected)}
      {children}
    </>
  );
}

function createState(initial) {
  const bus = new EventBus();
  return { bus, handle: state(bus, 'value', initial), renders: [] };
}

/** Persists a bus to localStorage until the test ends. */
function persisted(bus, events = ['value']) {
  onTestFinished(persist(bus, 'app', { events }));
  return bus;
}

/** Leaves a value in localStorage, as an earlier visit would have. */
function store(type, value) {
  const bus = new EventBus();
  const stop = persist(bus, 'app', { events: [type] });
  bus.emit(type, value);
  stop();
}

const haveSameItems = (one, other) => one.join() === other.join();
const flushMicrotasks = () => act(async () => {});

describe('rendering', () => {
  it('follows set, update and emit', () => {
    const { bus, handle, renders } = createState(0);
    mount(<Selected handle={handle} renders={renders} />);
    act(() => handle.set(1));
    act(() => handle.update((count) => count + 1));
    emit(bus, 'value', undefined);
    expect(renders).toEqual([0, 1, 2, undefined]);
  });

  it('happens only when the selected part changes', () => {
    const { handle, renders } = createState({ name: 'Ada', age: 36 });
    mount(<Selected handle={handle} select={({ name }) => name} renders={renders} />);
    for (const change of [{ age: 37 }, { name: 'Grace' }, { age: 38 }]) {
      act(() => handle.update((user) => ({ ...user, ...change })));
    }
    expect(renders).toEqual(['Ada', 'Grace']);
  });

  it('does not loop with an inline selector that makes a new object', () => {
    const { handle, renders } = createState(1);
    function Boxed() {
      renders.push(useBusState(handle, (count) => ({ count })));
    }
    const { render } = mount(<Boxed />);
    act(() => handle.set(2));
    act(() => handle.set(2));
    render(<Boxed />);
    expect(renders).toEqual([{ count: 1 }, { count: 2 }, { count: 2 }]);
  });

  it('runs a stable selector once for each value', () => {
    const { handle, renders } = createState(1);
    const select = vi.fn((count) => ({ count }));
    const app = () => <Selected handle={handle} select={select} renders={renders} />;
    const { render } = mount(app());
    act(() => handle.set(2));
    render(app());
    expect(select.mock.calls).toEqual([[1], [2]]);
    expect(renders[2]).toBe(renders[1]);
  });

  it("shows what a child's effect sets before the parent has subscribed", () => {
    const { handle } = createState(0);
    function Child() {
      useEffect(() => handle.set(1), []);
    }
    const { container } = mount(
      <Selected handle={handle}>
        <Child />
      </Selected>,
    );
    expect(container.textContent).toBe('1');
  });

  it('removes a child whose selector throws because its item is gone', () => {
    const { handle } = createState({ a: { title: 'A' }, b: { title: 'B' } });
    function List() {
      return useBusState(handle, Object.keys).map((id) => (
        <Selected key={id} handle={handle} select={(all) => all[id].title} />
      ));
    }
    const { container } = mount(<List />);
    act(() => handle.update(({ b }) => ({ b })));
    expect(container.textContent).toBe('"B"');
  });

  it('goes back to the default after forget', () => {
    const { bus, handle, renders } = createState([]);
    mount(<Selected handle={handle} select={(list) => list.length} renders={renders} />);
    for (const forget of [() => bus.forget('value'), () => bus.forget()]) {
      act(() => handle.set(['a']));
      act(forget);
    }
    expect(renders).toEqual([0, 1, 0, 1, 0]);
  });
});

describe('isEqual', () => {
  it('skips the render for an equal selection, and keeps the earlier object', () => {
    const { handle, renders } = createState({ a: 1 });
    function Keys() {
      renders.push(useBusState(handle, (value) => Object.keys(value), haveSameItems));
    }
    const { render } = mount(<Keys />);
    act(() => handle.set({ a: 2 }));
    render(<Keys />);
    act(() => handle.set({ a: 2, b: 3 }));
    expect(renders).toEqual([['a'], ['a'], ['a', 'b']]);
    expect(renders[1]).toBe(renders[0]);
  });

  it('compares with what is shown, and needs no selector', () => {
    const { handle, renders } = createState(0);
    const isNear = (one, other) => Math.abs(one - other) < 10;
    mount(<Selected handle={handle} isEqual={isNear} renders={renders} />);
    for (const value of [4, 8, 12]) act(() => handle.set(value));
    expect(renders).toEqual([0, 12]);
  });
});

describe('arguments that change between renders', () => {
  it('uses a new selector at once, without subscribing again', () => {
    const { bus, handle, renders } = createState({ a: 1, b: 2 });
    const app = (key) => <Selected handle={handle} select={(all) => all[key]} renders={renders} />;
    const { render } = mount(app('a'));
    const on = vi.spyOn(bus, 'on');
    render(app('b'));
    act(() => handle.set({ a: 3, b: 2 }));
    act(() => handle.set({ a: 3, b: 4 }));
    expect([renders, on.mock.calls]).toEqual([[1, 2, 4], []]);
  });

  it('uses a new isEqual at once', () => {
    const { handle, renders } = createState(0);
    const app = (isEqual) => <Selected handle={handle} isEqual={isEqual} renders={renders} />;
    const { render } = mount(app(() => true));
    act(() => handle.set(1));
    render(app(Object.is));
    expect(renders).toEqual([0, 1]);
  });

  it("moves to a new handle, and never shows the old one's value", () => {
    const [bus, renders] = [new EventBus(), []];
    const [one, other] = [state(bus, 'one', 'one'), state(bus, 'other', 'other')];
    const app = (handle) => <Selected handle={handle} renders={renders} />;
    const { render } = mount(app(one));
    render(app(other));
    act(() => one.set('unseen'));
    act(() => other.set('seen'));
    expect([renders, bus.listenerCount('one')]).toEqual([['one', 'other', 'seen'], 0]);
  });

  it.each(['selector', 'handle'])(
    'keeps to the committed %s while a transition to another is suspended',
    (changed) => {
      const { bus, handle } = createState({ a: 1, b: 2 });
      const next =
        changed === 'handle'
          ? { handle: state(bus, 'other', { a: 0 }) }
          : { select: (all) => all.b };
      let setPending;
      function App() {
        const [isPending, set] = useState(false);
        setPending = set;
        return (
          <Suspendable isSuspended={isPending}>
            <Selected handle={handle} select={(all) => all.a} {...(isPending && next)} />
          </Suspendable>
        );
      }
      const { container } = mount(<App />);
      act(() => startTransition(() => setPending(true)));
      act(() => handle.set({ a: 3, b: 2 }));
      act(() => handle.set({ a: 4, b: 2 }));
      expect([container.textContent, bus.listenerCount()]).toEqual(['4', 1]);
    },
  );
});

describe('the subscription', () => {
  it('is single in StrictMode, and ends on unmount', () => {
    const { bus, handle } = createState(0);
    const { container, render } = mount(
      <StrictMode>
        <Selected handle={handle} select={(count) => [count]} />
      </StrictMode>,
    );
    act(() => handle.update((count) => count + 1));
    expect([container.textContent, bus.listenerCount()]).toEqual(['[1]', 1]);
    render(null);
    expect(bus.listenerCount()).toBe(0);
  });

  it.runIf(React.Activity)('stops in a hidden Activity, and catches up when it returns', () => {
    const { bus, handle } = createState(0);
    const child = <Selected handle={handle} select={(count) => [count]} />;
    const { container, render } = mount(<React.Activity mode="visible">{child}</React.Activity>);
    for (const [change, shown] of [
      [() => handle.set(1), '[1]'],
      [() => bus.forget(), '[0]'],
    ]) {
      render(<React.Activity mode="hidden">{child}</React.Activity>);
      expect(bus.listenerCount()).toBe(0);
      act(change);
      render(<React.Activity mode="visible">{child}</React.Activity>);
      expect([container.textContent, bus.listenerCount()]).toEqual([shown, 1]);
    }
  });
});

it.each([
  ['no handle', { handle: undefined }, /handle must be what state\(/],
  ['null as the handle', { handle: null }, /handle must be what state\(/],
  ['a name as the handle', { handle: 'value' }, /handle must be what state\(/],
  ['a bus as the handle', { handle: new EventBus() }, /handle must be what state\(/],
  ['a bus and a name', { handle: new EventBus(), select: 'value' }, /handle must be what state\(/],
  ['a key as the selector', { select: 'length' }, /select must be a function/],
  ['true as isEqual', { isEqual: true }, /isEqual must be a function/],
])('throws a TypeError for %s', (_what, props, message) => {
  const render = () => renderToString(<Selected handle={createState([]).handle} {...props} />);
  expect(render).toThrow(TypeError);
  expect(render).toThrow(message);
});

describe('server rendering', () => {
  function hydrate(html, element) {
    const [container, onRecoverableError] = [document.createElement('div'), vi.fn()];
    container.innerHTML = html;
    act(() => {
      const root = hydrateRoot(container, element, { onRecoverableError });
      onTestFinished(() => act(() => root.unmount()));
    });
    expect(onRecoverableError.mock.calls).toEqual([]);
    return container;
  }

  it('hydrates a derived value from the defaults, and then renders once for each change', () => {
    const { bus, handle, renders } = createState([]);
    const seen = state(bus, 'seen', []);
    const unread = derive([handle, seen], (all, read) => all.filter((id) => !read.includes(id)));
    const count = derive([unread, handle], ({ length }, all) => `${length} of ${all.length}`);
    handle.set([1, 2]);
    const element = <Selected handle={count} renders={renders} />;
    const container = hydrate(renderToString(element), element);
    act(() => seen.set([1]));
    act(() => seen.set([2]));
    act(() => bus.forget());
    expect(renders).toEqual(['0 of 0', '0 of 0', '2 of 2', '1 of 2', '0 of 0']);
    expect(container.textContent).toBe('"0 of 0"');
  });

  it('renders the default whatever the value is, and subscribes nothing', () => {
    const { bus, handle } = createState([]);
    handle.set(["another request's"]);
    const html = renderToString(<Selected handle={handle} select={(list) => list.length} />);
    expect([html, bus.listenerCount()]).toEqual(['0', 0]);
  });

  it.each([
    ['no selector', undefined, [[], ['stored']]],
    ['a selector that makes a new object', (list) => [list.length], [[0], [1]]],
  ])('hydrates the default, and then shows the stored value, with %s', (_how, select, shown) => {
    store('value', ['stored']);
    const app = (props) => (
      <Suspense>
        <Selected {...props} select={select} />
      </Suspense>
    );
    const { bus, handle, renders } = createState([]);
    persisted(bus);
    const html = renderToString(app({ handle: createState([]).handle }));
    const container = hydrate(html, app({ handle, renders }));
    expect([renders, container.textContent]).toEqual([shown, JSON.stringify(shown[1])]);
  });

  it('hydrates in one render when nothing is stored', () => {
    const { bus, handle, renders } = createState(0);
    persisted(bus);
    hydrate('[0]', <Selected handle={handle} select={(count) => [count]} renders={renders} />);
    expect(renders).toEqual([[0]]);
  });

  it('has the stored value on the first render when there is nothing to hydrate', () => {
    store('value', 'stored');
    const { bus, handle, renders } = createState('default');
    persisted(bus);
    mount(<Selected handle={handle} renders={renders} />);
    expect(renders).toEqual(['stored']);
  });
});

describe('a list of 500 rows', () => {
  const TODOS = Array.from({ length: 500 }, (_, id) => ({ id, tags: ['home'], done: false }));

  /** Each returns a function that runs an updater, on a second linked bus where it needs one. */
  const WRITERS = {
    'this tab': (bus) => state(bus, 'value', []).update,

    'another tab, over a MessageChannel'(bus) {
      const other = createState([]);
      join(bus, other.bus);
      return (updater) => {
        other.handle.update(updater);
        return expect.poll(() => bus.latest('value'), { interval: 5 }).toEqual(other.handle.get());
      };
    },

    'another tab, over localStorage'(bus) {
      persisted(bus);
      const other = createState([]);
      persisted(other.bus);
      return (updater) => {
        other.handle.update(updater);
        const [key, storageArea] = ['app:value', localStorage];
        const newValue = localStorage.getItem(key);
        window.dispatchEvent(new StorageEvent('storage', { key, newValue, storageArea }));
      };
    },
  };

  const Item = ({ todo }) => <li>{`${todo.id} ${todo.done}`}</li>;

  const RowFromProps = memo(({ todo, renders }) => {
    renders.push(todo.id);
    return <Item todo={todo} />;
  });

  const RowFromHook = memo(({ handle, id, renders }) => {
    const todo = useBusState(handle, (list) => list.find((each) => each.id === id));
    renders.push(id);
    return <Item todo={todo} />;
  });

  const LISTS = {
    'memoized rows': function List({ handle, renders }) {
      const todos = useBusState(handle);
      return todos.map((todo) => <RowFromProps key={todo.id} todo={todo} renders={renders} />);
    },
    'a hook in each row': function List(props) {
      const ids = useBusState(props.handle, (list) => list.map(({ id }) => id), haveSameItems);
      return ids.map((id) => <RowFromHook key={id} id={id} {...props} />);
    },
  };

  const tick = (list) => list.map((todo) => (todo.id === 250 ? { ...todo, done: true } : todo));
  const insert = (list) => list.toSpliced(3, 0, { id: 500, tags: ['home'], done: false });
  const remove = (list) => list.toSpliced(7, 1);

  describe.each(Object.entries(LISTS))('with %s', (_shape, List) => {
    it.each(Object.entries(WRITERS))('renders only the row that %s changed', async (_who, open) => {
      const { bus, handle, renders } = createState([]);
      const update = open(bus);
      const { container } = mount(<List handle={handle} renders={renders} />);
      let expected = [];
      for (const [updater, rendered] of [
        [() => TODOS, TODOS.map(({ id }) => id)],
        [tick, [250]],
        [insert, [500]],
        [remove, []],
      ]) {
        await act(async () => update(updater));
        expected = updater(expected);
        expect(renders.splice(0)).toEqual(rendered);
        expect(container.textContent).toBe(
          expected.map(({ id, done }) => `${id} ${done}`).join(''),
        );
      }
    });
  });
});

describe('state, called during a render', () => {
  function User({ bus, id, renders }) {
    return <Selected handle={state(bus, `user:${id}`, 'nobody')} renders={renders} />;
  }

  it('gives each name its own value, also in StrictMode', async () => {
    const bus = new EventBus();
    const app = (id) => (
      <StrictMode>
        <User bus={bus} id={id} />
      </StrictMode>
    );
    const { container, render } = mount(app(1));
    emit(bus, 'user:1', 'Ada');
    const shown = [2, 1].map((id) => (render(app(id)), container.textContent));
    await flushMicrotasks();
    expect([shown, bus.listenerCount()]).toEqual([['"nobody"', '"Ada"'], 1]);
  });

  it.each(['before', 'after'])(
    'has, on the first render, a value that was stored %s persist was given a pattern',
    async (when) => {
      const [bus, renders] = [new EventBus(), []];
      if (when === 'before') store('user:7', 'Ada');
      persisted(bus, ['user:*']);
      if (when === 'after') store('user:7', 'Ada');
      mount(<User bus={bus} id={7} renders={renders} />);
      await flushMicrotasks();
      expect(renders).toEqual(['Ada']);
    },
  );

  // Any React warning fails the test, and React warns if one component's render updates another in
  // the same root.
  it.each([
    ['useEventValue', (bus) => useEventValue(bus, 'user:7', 'nobody')],
    [
      'useEvent',
      function useHeard(bus) {
        const [name, setName] = useState('nobody');
        useEvent(bus, 'user:7', setName);
        return name;
      },
    ],
  ])('brings a stored value to a mounted %s only after that render', async (_hook, useName) => {
    const bus = persisted(new EventBus(), ['user:*']);
    const Name = () => useName(bus);
    const name = <Name key="name" />;
    const { container, render } = mount([name]);
    store('user:7', 'Ada');
    render([name, <User key="user" bus={bus} id={7} />]);
    await flushMicrotasks();
    expect(container.textContent).toBe('Ada"Ada"');
  });
});

it('has a mounted useEventValue follow a name that state retains later, and after forget', async () => {
  const bus = new EventBus();
  const Value = () => useEventValue(bus, 'value', 'its own initial');
  const { container } = mount(<Value />);
  const shown = [container.textContent];
  for (const step of [
    () => state(bus, 'value', 'default'),
    () => state(bus, 'value', 'default').set('set'),
    () => bus.forget('value'),
    () => state(bus, 'value', 'default').update((value) => `${value}, updated`),
  ]) {
    await act(async () => void step());
    shown.push(container.textContent);
  }
  expect(shown).toEqual(['its own initial', 'default', 'set', 'default', 'default, updated']);
});

describe("state in a module, with the manual's clean-up between tests", () => {
  const { bus, handle } = createState([]);
  const count = derive([handle], ({ length }) => length);
  bus.on('add', (item) => handle.update((list) => [...list, item]));
  afterEach(() => act(() => bus.forget()));

  it.each([1, 2])('starts from the default, and still has its listeners: test %i', () => {
    const { container } = mount(<Selected handle={count} />);
    emit(bus, 'add', 'item');
    expect(container.textContent).toBe('1');
  });
});
