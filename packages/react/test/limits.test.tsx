// Limits that docs/react.md and docs/faq.md state, each with the fix that they give.
import { EventBus, hold } from '@bellwire/bus';
import { useEvent, useEventValue } from '@bellwire/react';
import { act, startTransition, useDeferredValue, useEffect, useLayoutEffect } from 'react';
import { expect, it } from 'vitest';
import { emit, mount, Suspendable } from './support.js';

it('renders a changed object only when a copy of it is emitted', () => {
  const cart = ['tea'];
  const bus = new EventBus({ initial: { cart } });
  const Cart = () => useEventValue(bus, 'cart').join();
  const { container } = mount(<Cart />);
  cart.push('jam');
  emit(bus, 'cart', cart);
  expect(container.textContent).toBe('tea');
  emit(bus, 'cart', [...cart]);
  expect(container.textContent).toBe('tea,jam');
});

it.each([
  ['shows the fallback for an emit in a transition', (value) => value, 'Loading'],
  ['keeps the old screen with useDeferredValue', useDeferredValue, 'home'],
])('%s', async (_, useValue, expected) => {
  const bus = new EventBus({ initial: { page: 'home' } });
  function Page() {
    const page = useValue(useEventValue(bus, 'page'));
    return (
      <Suspendable isSuspended={page === 'slow'}>
        <p>{page}</p>
      </Suspendable>
    );
  }
  const { container } = mount(<Page />);
  await act(async () => startTransition(() => bus.emit('page', 'slow')));
  expect(container.lastChild.textContent).toBe(expected);
});

it.each([
  ['misses it from a layout effect', useLayoutEffect, () => new EventBus(), []],
  ['gets it from useEffect', useEffect, () => new EventBus(), [40]],
  ['gets it if it is retained', useLayoutEffect, () => new EventBus({ retain: ['row'] }), [40]],
  [
    'gets it if it is held',
    useLayoutEffect,
    () => {
      const bus = new EventBus();
      hold(bus, 'row');
      return bus;
    },
    [40],
  ],
])(
  'a parent that mounts with an emitting child %s',
  async (_, useSomeEffect, createBus, expected) => {
    const [bus, heard] = [createBus(), []];
    function Child() {
      useSomeEffect(() => bus.emit('row', 40), []);
      return null;
    }
    function Parent() {
      useEvent(bus, 'row', (height) => heard.push(height));
      return <Child />;
    }
    mount(<Parent />);
    await act(async () => {});
    expect(heard).toEqual(expected);
  },
);
