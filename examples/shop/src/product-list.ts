import { listen } from '@bellwire/dom-bridge';
import { bus } from './bus.js';
import { CATALOGUE } from './catalogue.js';
import { formatPrice } from './money.js';

/** A plain module: it emits `cart:add`, and shows how many of each product the cart holds. */
export function showProducts(list: Element): void {
  const template = document.querySelector<HTMLTemplateElement>('#product')!;

  for (const { id, name, cents, picture } of CATALOGUE) {
    const product = { id, name, cents };
    const card = document.importNode(template.content, true);
    card.querySelector('.picture')!.textContent = picture;
    card.querySelector('h3')!.textContent = product.name;
    card.querySelector('.price')!.textContent = formatPrice(product.cents);

    const button = card.querySelector('button')!;
    button.ariaLabel = `Add ${product.name}`;
    listen(button, 'click', () => bus.emit('cart:add', product));

    const inCart = card.querySelector('.in-cart')!;
    bus.on('cart:changed', (lines) => {
      const line = lines.find((each) => each.id === id);
      inCart.textContent = line ? `· ${line.quantity} in cart` : '';
    });

    const item = card.querySelector('li')!;
    bus.on('catalogue:found', (ids) => (item.hidden = !ids.includes(id)));

    list.append(card);
  }
}
