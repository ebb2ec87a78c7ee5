import { debounce, delay, EventBus, throttle } from '@bellwire/bus';
import { useEvent } from '@bellwire/react';
import * as React from 'react';
import { forwardRef, memo, StrictMode, useEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { DuringCommit, emit, mount, Suspendable } from './support.js';

const isReact18 = React.version.startsWith('18');

function Listener({ bus, type = 'ping', handler, children, ...options }) {
  useEvent(bus, type, handler, options);
  return children;
}

function setUp(retained) {
  const bus = new EventBus({ retain: retained ? ['ping'] : [] });
  if (retained) bus.emit('ping', retained);
  const calls = [];
  return { bus, calls, props: { bus, handler: (payload) => calls.push(payload) } };
}

it('runs on the React that its project names', () => {
  expect(React.version.split('.')[0]).toBe(process.env.REACT_MAJOR ?? '19');
});

describe('1. the latest committed handler is called', () => {
  it.each([
    ['plain', Listener],
    ['memo', memo(Listener)],
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- React warns without a second parameter
    ['forwardRef', forwardRef((props, ref) => Listener(props))],
  ])("in a %s component, even from a child's layout effect", (_kind, Component) => {
    const { bus, calls } = setUp();
    const { render } = mount(<Component bus={bus} handler={() => calls.push('old')} />);
    render(
      <Component bus={bus} handler={() => calls.push('new')}>
        <DuringCommit run={() => bus.emit('ping')} />
      </Component>,
    );
    expect(calls).toEqual(['new']);
  });

  it('and not that of a render which was not committed', () => {
    const { bus, calls } = setUp();
    const app = (name, isSuspended) => (
      <Suspendable isSuspended={isSuspended}>
        <Listener bus={bus} handler={() => calls.push(name)} />
      </Suspendable>
    );
    mount(app('committed', false)).render(app('thrown away', true));
    emit(bus, 'ping');
    expect(calls).toEqual(['committed']);
  });
});

describe('2. a render does not resubscribe', () => {
  it('keeps a pending debounce, and uses the latest filter', () => {
    vi.useFakeTimers();
    const { bus, calls, props } = setUp();
    const app = (least) => (
      <Listener {...props} schedule={debounce(200)} filter={(number) => number >= least} />
    );
    const { render } = mount(app(1));
    emit(bus, 'ping', 1);
    render(app(5));
    emit(bus, 'ping', 2);
    vi.runAllTimers();
    expect(calls).toEqual([1]);
  });

  it('keeps its place in the order, and a spent once', () => {
    const { bus, calls, props } = setUp();
    const { render } = mount(<Listener {...props} once />);
    bus.on('ping', () => calls.push('later'));
    for (const payload of [1, 2]) {
      render(<Listener {...props} once signal={undefined} enabled />);
      emit(bus, 'ping', payload);
    }
    expect(calls).toEqual([1, 'later', 'later']);
  });

  it.each([
    { bus: new EventBus() },
    { type: 'pong' },
    { priority: 1 },
    { schedule: delay(1) },
    { schedule: throttle(2) },
  ])('but does for a new bus, name or option value (%#)', (change) => {
    const { bus, calls, props } = setUp();
    vi.useFakeTimers();
    const { render } = mount(<Listener {...props} once schedule={throttle(1)} />);
    emit(bus, 'ping', 1);
    render(<Listener {...props} once schedule={throttle(1)} {...change} />);
    emit(change.bus ?? bus, change.type ?? 'ping', 2);
    vi.runAllTimers();
    expect(calls).toEqual([1, 2]);
  });

  it("never gives a new name's handler the old name's payload", () => {
    const { bus, calls, props } = setUp();
    const { render } = mount(<Listener {...props} />);
    render(
      <Listener {...props} type="pong">
        <DuringCommit run={() => bus.emit('ping', 'old')} />
      </Listener>,
    );
    expect([calls, bus.eventNames()]).toEqual([[], ['pong']]);
  });

  it('subscribes only while enabled', () => {
    const { bus, props } = setUp();
    const { render } = mount(null);
    const counts = [false, true, false].map(
      (enabled) => render(<Listener {...props} enabled={enabled} />) && bus.listenerCount(),
    );
    expect(counts).toEqual([0, 1, 0]);
  });
});

it('3. a parent hears what its children emit from useEffect as they mount', () => {
  const { bus, calls, props } = setUp();
  function Child() {
    useEffect(() => bus.emit('ping', 'mounted'), []);
  }
  mount(
    <Listener {...props}>
      <Child />
    </Listener>,
  );
  expect(calls).toEqual(['mounted']);
});

describe('4. StrictMode calls the handler once', () => {
  it.each([undefined, debounce(9), delay(9), throttle(9)])(
    'for a retained payload and for an emit (%#)',
    (schedule) => {
      vi.useFakeTimers();
      const { bus, calls, props } = setUp({ retained: true });
      mount(
        <StrictMode>
          <Listener {...props} schedule={schedule} times={2} />
        </StrictMode>,
      );
      for (const payload of ['emitted', 'spent']) {
        vi.runAllTimers();
        emit(bus, 'ping', payload);
      }
      vi.runAllTimers();
      expect(calls).toEqual([{ retained: true }, 'emitted']);
    },
  );
});

describe('5. suspending, unmounting and hiding', () => {
  const app = (props, isSuspended) => (
    <Suspendable isSuspended={isSuspended}>
      <Listener {...props} />
    </Suspendable>
  );

  it('keeps hearing while suspended again, and leaves no listener if unmounted then', () => {
    const { bus, calls, props } = setUp();
    const { render, container } = mount(app(props, false));
    render(app(props, true));
    emit(bus, 'ping', container.textContent);
    render(null);
    expect([calls, bus.listenerCount()]).toEqual([['Loading'], 0]);
  });

  it('leaves no listener from a render that was thrown away', () => {
    const { bus, props } = setUp();
    mount(app(props, true));
    expect(bus.listenerCount()).toBe(0);
  });

  // React 18 runs no clean-up during the commit that removes a suspended tree: see docs/react.md.
  it.each(isReact18 ? [false] : [false, true])(
    'is not called after the commit that unmounts it (suspended: %o)',
    (isSuspended) => {
      const { bus, calls, props } = setUp();
      const { render } = mount(app(props, false));
      render(app(props, isSuspended));
      render(<DuringCommit run={() => bus.emit('ping')} />);
      expect(calls).toEqual([]);
    },
  );

  it.runIf(React.Activity)(
    'hears nothing in a hidden Activity, and on return only a changed payload',
    () => {
      const { bus, calls, props } = setUp('first');
      const activity = (mode) => (
        <React.Activity mode={mode}>
          <Listener {...props} />
        </React.Activity>
      );
      const { render } = mount(activity('visible'));
      for (const meanwhile of [[], ['first'], ['missed', 'second']]) {
        render(activity('hidden'));
        for (const payload of meanwhile) emit(bus, 'ping', payload);
        expect(bus.listenerCount()).toBe(0);
        render(activity('visible'));
      }
      expect(calls).toEqual(['first', 'second']);
    },
  );
});

it('6. useEvent causes no render', () => {
  const { bus, calls, props } = setUp('retained');
  const Counted = vi.fn(Listener);
  mount(React.createElement((given) => Counted(given), props));
  emit(bus, 'ping', 'emitted');
  expect([calls.length, Counted.mock.calls.length]).toEqual([2, 1]);
});

it("4. StrictMode keeps a child's one emit that is waiting in a scheduler", async () => {
  vi.useFakeTimers();
  const { bus, calls, props } = setUp();
  const unsent = ['mounted'];
  function Child() {
    useEffect(() => unsent.splice(0).forEach((payload) => bus.emit('ping', payload)), []);
  }
  mount(
    <StrictMode>
      <Listener {...props} schedule={debounce(9)}>
        <Child />
      </Listener>
    </StrictMode>,
  );
  await vi.runAllTimersAsync();
  expect(calls).toEqual(['mounted']);
});

it.runIf(React.Activity)('5. a hidden Activity cancels a scheduled call', async () => {
  vi.useFakeTimers();
  const { bus, calls, props } = setUp();
  const child = <Listener {...props} schedule={debounce(9)} />;
  const { render } = mount(<React.Activity mode="visible">{child}</React.Activity>);
  emit(bus, 'ping');
  render(<React.Activity mode="hidden">{child}</React.Activity>);
  await Promise.resolve();
  expect(bus.listenerCount()).toBe(0);
  vi.runAllTimers();
  expect(calls).toEqual([]);
});
