import type { EventBus } from '@bellwire/bus';
import { useEvent, useEventValue } from '@bellwire/react';
import type { Line, Product, ShopEvents } from './events.js';
import { formatPrice } from './money.js';

/** Owns the cart: it turns commands into the retained `cart:changed`, and draws that. */
export function Cart({ bus }: { bus: EventBus<ShopEvents> }) {
  const lines = useEventValue(bus, 'cart:changed')!;

  // From the bus rather than from `lines`: two commands may come before the next render.
  const change = (edit: (lines: Line[]) => Line[]) =>
    bus.emit('cart:changed', edit(bus.latest('cart:changed')!));

  useEvent(bus, 'cart:add', (product) => change((lines) => withOneMore(lines, product)));
  useEvent(bus, 'cart:remove', ({ id }) =>
    change((lines) => lines.filter((line) => line.id !== id)),
  );
  useEvent(bus, 'cart:clear', () => change(() => []));

  if (!lines.length) return <p className="soft">Your cart is empty.</p>;

  const total = lines.reduce((sum, line) => sum + line.cents * line.quantity, 0);
  return (
    <>
      <ul className="list">
        {lines.map(({ id, name, cents, quantity }) => (
          <li key={id} className="row">
            <span className="grow">
              {quantity} × {name}
            </span>
            {formatPrice(cents * quantity)}
            <button aria-label={`Remove ${name}`} onClick={() => bus.emit('cart:remove', { id })}>
              ✕
            </button>
          </li>
        ))}
      </ul>
      <p className="row total">
        <span className="grow">Total</span> {formatPrice(total)}
      </p>
    </>
  );
}

function withOneMore(lines: Line[], product: Product): Line[] {
  return lines.some(({ id }) => id === product.id)
    ? lines.map((line) =>
        line.id === product.id ? { ...line, quantity: line.quantity + 1 } : line,
      )
    : [...lines, { ...product, quantity: 1 }];
}
