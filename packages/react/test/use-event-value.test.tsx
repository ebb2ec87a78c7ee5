import { EventBus } from '@bellwire/bus';
import { createBusContext, useEvent, useEventValue } from '@bellwire/react';
import * as React from 'react';
import { act, StrictMode, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { emit, mount } from './support.js';

function Value({ bus, type = 'state', renders = [], children }) {
  const value = useEventValue(bus, type, ['initial']);
  renders.push(`${type}: ${value}`);
  return (
    <>
      [{String(value)}]{children}
    </>
  );
}

function createBus(payload) {
  const bus = new EventBus({ retain: ['state'] });
  if (payload) bus.emit('state', payload);
  return bus;
}

describe('6. useEventValue', () => {
  it("has a retained payload on the first render, and never another name's", () => {
    const [bus, renders] = [createBus('kept'), []];
    const { render } = mount(<Value bus={bus} renders={renders} />);
    render(<Value bus={bus} type="a" renders={renders} />);
    emit(bus, 'a', 1);
    render(<Value bus={bus} type="b" renders={renders} />);
    expect(renders).toEqual(['state: kept', 'a: initial', 'a: 1', 'b: initial']);
  });

  it('shows one retained payload everywhere, undefined included, and after forget too', () => {
    const bus = createBus();
    const values = (count) => (
      <StrictMode>
        {Array.from({ length: count }, (_, key) => (
          <Value key={key} bus={bus} />
        ))}
      </StrictMode>
    );
    const { container, render } = mount(values(1));
    emit(bus, 'state', undefined);
    render(values(2));
    expect(container.textContent).toBe('[undefined][undefined]');
    act(() => bus.forget('state'));
    expect(container.textContent).toBe('[initial][initial]');
    render(null);
    expect(bus.listenerCount()).toBe(0);
  });

  it('still follows forget after clear', () => {
    const bus = createBus('kept');
    const { container } = mount(<Value bus={bus} />);
    bus.clear();
    act(() => bus.forget());
    expect(container.textContent).toBe('[initial]');
  });

  it('shows the last payload that each component heard of another name, a function included', () => {
    const bus = createBus();
    const payload = Object.assign(() => 'called', { toString: () => 'function' });
    function Child() {
      useEffect(() => bus.emit('plain', payload), []);
    }
    const first = (
      <Value key="first" bus={bus} type="plain">
        <Child />
      </Value>
    );
    const { container, render } = mount([first]);
    render([first, <Value key="second" bus={bus} type="plain" />]);
    expect(container.textContent).toBe('[function][initial]');
  });

  it.runIf(React.Activity)('catches up when a hidden Activity returns', () => {
    const bus = createBus('first');
    const child = <Value bus={bus} />;
    const { container, render } = mount(<React.Activity mode="visible">{child}</React.Activity>);
    for (const [change, shown] of [
      [() => bus.emit('state', 'second'), '[second]'],
      [() => bus.forget(), '[initial]'],
    ]) {
      render(<React.Activity mode="hidden">{child}</React.Activity>);
      act(change);
      render(<React.Activity mode="visible">{child}</React.Activity>);
      expect(container.textContent).toBe(shown);
    }
  });
});

it('7. the server subscribes nothing and gives initial; hydration matches, then shows the payload', () => {
  const [handler, onRecoverableError] = [vi.fn(), vi.fn()];
  function App({ bus }) {
    useEvent(bus, 'state', handler);
    return <Value bus={bus} />;
  }
  const [server, container] = [createBus('server'), document.createElement('div')];
  container.innerHTML = renderToString(<App bus={server} />);
  expect([container.textContent, server.listenerCount()]).toEqual(['[initial]', 0]);

  act(() => void hydrateRoot(container, <App bus={createBus('client')} />, { onRecoverableError }));
  expect([container.textContent, handler.mock.calls, onRecoverableError.mock.calls]).toEqual([
    '[client]',
    [['client']],
    [],
  ]);
});

describe('createBusContext', () => {
  const { BusProvider, useBus, ...hooks } = createBusContext({ retain: ['state'] });

  function Consumer({ buses }) {
    buses.add(useBus());
    const { emit } = useBus();
    hooks.useEvent('set', (value) => emit('state', value));
    return hooks.useEventValue('state', 'initial');
  }

  it('gives each provider a lasting bus of its own, made with the options', () => {
    const buses = new Set();
    const app = () =>
      [0, 1].map((key) => (
        <BusProvider key={key}>
          <Consumer buses={buses} />
        </BusProvider>
      ));
    const { container, render } = mount(app());
    render(app());
    const [first] = buses;
    emit(first, 'set', 'set ');
    expect([buses.size, container.textContent, first.latest('state')]).toEqual([
      2,
      'set initial',
      'set ',
    ]);
  });

  it('follows its bus prop', () => {
    const app = (bus) => (
      <BusProvider bus={bus}>
        <Consumer buses={new Set()} />
      </BusProvider>
    );
    const one = createBus('one');
    const { container, render } = mount(app(one));
    render(app(createBus('other')));
    expect([container.textContent, one.listenerCount()]).toEqual(['other', 0]);
  });

  it('says so when there is no provider', () => {
    expect(() => renderToString(<Consumer buses={new Set()} />)).toThrow(/<BusProvider>/);
  });
});

describe("the bus's initial option", () => {
  it('is rendered on the server and during hydration, and then the live value is', () => {
    const createLive = (payload) => {
      const bus = new EventBus({ initial: { state: 'default' } });
      bus.emit('state', payload);
      return bus;
    };
    const [container, onRecoverableError, renders] = [document.createElement('div'), vi.fn(), []];
    container.innerHTML = renderToString(<Value bus={createLive('server')} />);
    expect(container.textContent).toBe('[default]');
    act(
      () =>
        void hydrateRoot(container, <Value bus={createLive('live')} renders={renders} />, {
          onRecoverableError,
        }),
    );
    expect([renders, onRecoverableError.mock.calls]).toEqual([
      ['state: default', 'state: live'],
      [],
    ]);
  });

  it('is copied for each provider, whose own defaults go over it', () => {
    const cart = {
      lines: [{ id: 1 }],
      tags: new Set(['a']),
      since: new Date(5),
      byId: new Map([[1, {}]]),
      url: new URL('a:b'),
    };
    const { BusProvider, useBus } = createBusContext({ initial: { cart, user: 'nobody' } });
    const buses = [];
    const Consumer = () => void buses.push(useBus());
    for (const initial of [undefined, { user: 'Ada' }]) {
      renderToString(
        <BusProvider initial={initial}>
          <Consumer />
        </BusProvider>,
      );
    }
    const [one, other] = buses.map((bus) => bus.latest('cart'));
    one.lines[0].id = 2;
    one.tags.clear();
    one.since.setTime(6);
    one.byId.get(1).isChanged = true;
    expect([other, other.lines[0].id, other.tags.size, +other.since, other.byId.get(1)]).toEqual([
      cart,
      1,
      1,
      5,
      {},
    ]);
    expect([other.url === cart.url, buses.map((bus) => bus.latest('user'))]).toEqual([
      true,
      ['nobody', 'Ada'],
    ]);
  });
});

it("settles when a child's effect emits the same object on every render", () => {
  const [bus, same, renders] = [createBus(), { toString: () => 'same' }, []];
  function Child() {
    useEffect(() => bus.emit('plain', same));
  }
  function Parent() {
    renders.push(String(useEventValue(bus, 'plain', 'none')));
    return <Child />;
  }
  mount(<Parent />);
  // React may call a component once more before it sees that nothing has changed.
  expect([renders.at(-1), renders.length <= 3]).toEqual(['same', true]);
});
