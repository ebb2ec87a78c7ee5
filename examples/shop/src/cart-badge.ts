import type { Line } from './events.js';

/** A web component that has never heard of Bellwire: it asks for a context, and dispatches an event. */
export class CartBadge extends HTMLElement {
  readonly #count = document.createElement('output');
  readonly #empty = document.createElement('button');
  #unsubscribe: (() => void) | undefined;

  constructor() {
    super();
    this.#empty.textContent = 'Empty';
    this.#empty.addEventListener('click', () => {
      this.dispatchEvent(new CustomEvent('cart:clear', { bubbles: true }));
    });
  }

  connectedCallback(): void {
    this.replaceChildren(this.#count, this.#empty);
    const event = new Event('context-request', { bubbles: true, composed: true });
    const request = {
      context: 'cart:changed',
      contextTarget: this,
      callback: this.#show,
      subscribe: true,
    };
    this.dispatchEvent(Object.assign(event, request));
  }

  disconnectedCallback(): void {
    this.#unsubscribe?.();
  }

  readonly #show = (lines: Line[], unsubscribe: () => void) => {
    this.#unsubscribe = unsubscribe;
    const count = lines.reduce((sum, line) => sum + line.quantity, 0);
    this.#count.textContent = count === 1 ? '1 item' : `${count} items`;
  };
}
