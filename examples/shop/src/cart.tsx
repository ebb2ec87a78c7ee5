import { useBusState } from '@bellwire/react';
import { bus } from './bus.js';
import { lines, total } from './cart-state.js';
import type { Line } from './events.js';
import { formatPrice } from './money.js';

export function Cart() {
  const all = useBusState(lines);
  const cents = useBusState(total);
  if (!all.length) return <p className="soft">Your cart is empty.</p>;
  return (
    <>
      <ul className="list">
        {all.map((line) => (
          <Row key={line.id} {...line} />
        ))}
      </ul>
      <p className="row total">
        <span className="grow">Total</span> {formatPrice(cents)}
      </p>
    </>
  );
}

function Row({ id, name, cents, quantity }: Line) {
  return (
    <li className="row">
      <span className="grow">
        {quantity} × {name}
      </span>
      {formatPrice(cents * quantity)}
      <button
        aria-label={`One fewer ${name}`}
        data-removes={quantity === 1 ? '#cart' : undefined}
        onClick={() => bus.emit('cart:lower', { id })}
      >
        −
      </button>
      <button
        aria-label={`Remove ${name}`}
        data-removes="#cart"
        onClick={() => bus.emit('cart:remove', { id })}
      >
        ✕
      </button>
    </li>
  );
}
