// Owns the cart: it turns commands into the stored `cart:changed`.
import { derive, persist, state } from '@bellwire/bus/state';
import { bus } from './bus.js';
import type { Line, Product } from './events.js';

export const lines = state(bus, 'cart:changed', []);

export const total = derive([lines], (all) =>
  all.reduce((sum, { cents, quantity }) => sum + cents * quantity, 0),
);

// Tabs share the cart through the storage, and not the commands: each would carry them out again.
persist(bus, 'corner-shop', { events: ['cart:changed'] });

// With `update`, the changes that two open tabs make at the same moment are both kept.
bus.on('cart:add', (product) => lines.update((all) => withMore(all, product)));
bus.on('cart:lower', ({ id }) => lines.update((all) => withChange(all, id, -1)));
bus.on('cart:remove', ({ id }) => lines.update((all) => all.filter((line) => line.id !== id)));
bus.on('cart:clear', () => lines.set([]));

function withMore(all: Line[], product: Product): Line[] {
  const isNew = !all.some(({ id }) => id === product.id);
  return isNew ? [...all, { ...product, quantity: 1 }] : withChange(all, product.id, 1);
}

function withChange(all: Line[], id: string, change: number): Line[] {
  return all
    .map((line) => (line.id === id ? { ...line, quantity: line.quantity + change } : line))
    .filter(({ quantity }) => quantity > 0);
}
