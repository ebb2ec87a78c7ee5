import type { EventBus } from '@bellwire/bus';
import { listen } from '@bellwire/dom-bridge';
import type { ShopEvents } from './events.js';
import { formatPrice } from './money.js';

const CATALOGUE = [
  { id: 'bread', name: 'Sourdough', cents: 450, picture: '🍞' },
  { id: 'cheese', name: 'Aged cheese', cents: 720, picture: '🧀' },
  { id: 'croissant', name: 'Croissant', cents: 190, picture: '🥐' },
  { id: 'honey', name: 'Wild honey', cents: 680, picture: '🍯' },
  { id: 'lemons', name: 'Lemons', cents: 240, picture: '🍋' },
  { id: 'olives', name: 'Green olives', cents: 390, picture: '🫒' },
];

/** A plain module: it emits `cart:add`, and shows how many of each product the cart holds. */
export function showProducts(bus: EventBus<ShopEvents>, list: Element): void {
  const template = document.querySelector<HTMLTemplateElement>('#product')!;

  for (const { picture, ...product } of CATALOGUE) {
    const card = document.importNode(template.content, true);
    card.querySelector('.picture')!.textContent = picture;
    card.querySelector('h3')!.textContent = product.name;
    card.querySelector('.price')!.textContent = formatPrice(product.cents);

    const button = card.querySelector('button')!;
    button.ariaLabel = `Add ${product.name}`;
    listen(button, 'click', () => bus.emit('cart:add', product));

    const inCart = card.querySelector('.in-cart')!;
    bus.on('cart:changed', (lines) => {
      const line = lines.find(({ id }) => id === product.id);
      inCart.textContent = line ? `· ${line.quantity} in cart` : '';
    });

    list.append(card);
  }
}
