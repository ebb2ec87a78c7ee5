// Limits that docs/react.md states, each with the remedy that it gives.
import { EventBus } from '@bellwire/bus';
import { useEventValue } from '@bellwire/react';
import { act, startTransition, useDeferredValue } from 'react';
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
