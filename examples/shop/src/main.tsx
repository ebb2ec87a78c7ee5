import { connect } from '@bellwire/bus/channel';
import { bridge, provide } from '@bellwire/dom-bridge';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { bus } from './bus.js';
import { CartBadge } from './cart-badge.js';
import { Cart } from './cart.js';
import { showEventLog } from './event-log.js';
import { showProducts } from './product-list.js';
import { startSearch } from './search.js';

// The badge knows only the DOM. It gets the cart whenever it is added to the page.
provide(bus, document, { events: ['cart:changed'] });
bridge(bus, document, { events: ['cart:clear'], direction: 'from-dom' });
customElements.define('cart-badge', CartBadge);

const worker = new Worker(new URL('search-worker.js', import.meta.url), { type: 'module' });
connect(bus, worker, { events: ['catalogue:search'] });

showProducts(document.querySelector('#products')!);
startSearch(document.querySelector('#search')!, document.querySelector('#found')!);
showEventLog(document.querySelector('#log')!);
createRoot(document.querySelector('#cart')!).render(
  <StrictMode>
    <Cart />
  </StrictMode>,
);
