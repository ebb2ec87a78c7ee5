import { debounce, delay, EventBus } from '@bellwire/bus';
import { createBusContext, useAnyEvent } from '@bellwire/react';
import * as React from 'react';
import { StrictMode, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { DuringCommit, emit, mount, Suspendable } from './support.js';

function Listener({ bus, names = ['cart:*', 'user'], listener, children, ...options }) {
  useAnyEvent(bus, names, listener, options);
  return children;
}

function setUp(initial = {}) {
  const bus = new EventBus({ initial });
  const calls = [];
  const listener = ({ type, payload }) => calls.push(`${type} ${payload}`);
  return { bus, calls, props: { bus, listener } };
}

it("hears its filter's names, also from a child's useEffect, and causes no render", () => {
  const { bus, calls, props } = setUp({ user: 'not replayed' });
  const Counted = vi.fn(Listener);
  function Child() {
    useEffect(() => bus.emit('cart:open', 0), []);
  }
  mount(
    <Counted {...props}>
      <Child />
    </Counted>,
  );
  for (const type of ['cart:add', 'other', 'user']) emit(bus, type, 1);
  expect(calls).toEqual(['cart:open 0', 'cart:add 1', 'user 1']);
  expect(Counted).toHaveBeenCalledOnce();
});

it('does not resubscribe for an inline list, and calls the latest listener and filter', () => {
  vi.useFakeTimers();
  const { bus, calls } = setUp();
  const onAny = vi.spyOn(bus, 'onAny');
  const app = (least) => (
    <Listener
      bus={bus}
      names={['a', 'b:*']}
      listener={({ payload }) => calls.push([least, payload])}
      filter={({ payload }) => payload >= least}
      schedule={debounce(9)}
    />
  );
  const { render } = mount(app(1));
  emit(bus, 'a', 1);
  render(app(5));
  emit(bus, 'a', 2);
  vi.runAllTimers();
  expect(calls).toEqual([[5, 1]]);
  expect(onAny).toHaveBeenCalledOnce();
});

it('follows a changed list at once, and listens only while enabled', () => {
  const { bus, calls, props } = setUp();
  const names = ['a'];
  const { render } = mount(<Listener {...props} names={names} />);
  names[0] = 'b';
  render(
    <Listener {...props} names={names}>
      <DuringCommit run={() => bus.emit('a', 1)} />
    </Listener>,
  );
  emit(bus, 'b', 2);
  render(<Listener {...props} names={names} enabled={false} />);
  expect([calls, bus.listenerCount()]).toEqual([['b 2'], 0]);
});

it('keeps hearing while suspended again, and not once it is unmounted', () => {
  const { bus, calls, props } = setUp();
  const app = (isSuspended) => (
    <Suspendable isSuspended={isSuspended}>
      <Listener {...props} />
    </Suspendable>
  );
  const { render } = mount(app(false));
  render(app(true));
  emit(bus, 'user', 1);
  render(app(false));
  render(<DuringCommit run={() => bus.emit('user', 2)} />);
  expect([calls, bus.listenerCount()]).toEqual([['user 1'], 0]);
});

describe('replay', () => {
  it.each([undefined, delay(9)])(
    'is not doubled by StrictMode, nor counted twice (%#)',
    (schedule) => {
      vi.useFakeTimers();
      const { bus, calls, props } = setUp({ 'cart:items': ['a1'], user: 'Ada' });
      mount(
        <StrictMode>
          <Listener {...props} replay schedule={schedule} times={3} />
        </StrictMode>,
      );
      for (const payload of ['Ada', 'spent']) emit(bus, 'user', payload);
      vi.runAllTimers();
      expect(calls).toEqual(['cart:items a1', 'user Ada', 'user Ada']);
    },
  );

  function hideWhile(props, meanwhile) {
    const app = (mode) => (
      <React.Activity mode={mode}>
        <Listener {...props} replay />
      </React.Activity>
    );
    const { render } = mount(app('visible'));
    render(app('hidden'));
    meanwhile();
    render(app('visible'));
  }

  it.runIf(React.Activity)('gives a returning Activity only the names that have changed', () => {
    const { bus, calls, props } = setUp({ 'cart:count': 0, user: 'Ada' });
    hideWhile({ ...props, filter: ({ payload }) => payload !== 'filtered' }, () => {
      for (const count of [1, 2]) emit(bus, 'cart:count', count);
      emit(bus, 'user', 'Ada');
    });
    emit(bus, 'user', 'filtered');
    expect(calls).toEqual(['cart:count 0', 'user Ada', 'cart:count 2']);
  });

  it.runIf(React.Activity)('does not take what the listener emits for a repeat', () => {
    const { bus, calls, props } = setUp({ 'cart:count': 0, user: 'Ada' });
    const listener = (event) => {
      props.listener(event);
      if (event.payload === 1) bus.emit('user', 'Ada');
    };
    hideWhile({ bus, listener }, () => emit(bus, 'cart:count', 1));
    expect(calls.slice(2)).toEqual(['cart:count 1', 'user Ada']);
  });
});

it("takes a provider's bus", () => {
  const { bus, calls, props } = setUp();
  const Context = createBusContext();
  function Child() {
    Context.useAnyEvent('cart:*', props.listener, { once: true });
  }
  mount(
    <Context.BusProvider bus={bus}>
      <Child />
    </Context.BusProvider>,
  );
  for (const payload of [1, 2]) emit(bus, 'cart:add', payload);
  expect(calls).toEqual(['cart:add 1']);
});

it('subscribes nothing on the server, but checks its arguments there', () => {
  const { bus, props } = setUp();
  renderToString(<Listener {...props} />);
  expect(bus.listenerCount()).toBe(0);
  expect(() => renderToString(<Listener {...props} names={['a', 7]} />)).toThrow(/event name/);
  expect(() => renderToString(<Listener bus={bus} />)).toThrow(/must be a function/);
});
