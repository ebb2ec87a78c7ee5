import type { Line } from './events.js';

/** A web component that has never heard of Bellwire: it speaks only `CustomEvent`s. */
export class CartBadge extends HTMLElement {
  readonly #count = document.createElement('output');
  readonly #empty = document.createElement('button');

  constructor() {
    super();
    this.#count.textContent = '0 items';
    this.#empty.textContent = 'Empty';
    this.#empty.addEventListener('click', () => {
      this.dispatchEvent(new CustomEvent('cart:clear', { bubbles: true }));
    });
  }

  connectedCallback(): void {
    this.replaceChildren(this.#count, this.#empty);
    document.addEventListener('cart:changed', this.#showCount);
  }

  disconnectedCallback(): void {
    document.removeEventListener('cart:changed', this.#showCount);
  }

  readonly #showCount = ({ detail }: CustomEvent<Line[]>) => {
    const count = detail.reduce((sum, line) => sum + line.quantity, 0);
    this.#count.textContent = count === 1 ? '1 item' : `${count} items`;
  };
}
