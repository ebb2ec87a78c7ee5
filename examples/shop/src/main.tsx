import { EventBus } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { bridge } from '@bellwire/dom-bridge';
import { inspect } from '@bellwire/inspector/panel';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { CartBadge } from './cart-badge.js';
import { Cart } from './cart.js';
import { showEventLog } from './event-log.js';
import type { ShopEvents } from './events.js';
import { showProducts } from './product-list.js';
import { startSearch } from './search.js';

// A default, not an emit: a new tab must not send its empty cart to the others.
const bus = new EventBus<ShopEvents>({ initial: { 'cart:changed': [] } });

declare const process: { env: { NODE_ENV: string } };

// A production build drops this call, and with it all of the inspector.
if (process.env.NODE_ENV !== 'production' && location.search === '?inspect') inspect(bus);

// The badge knows only DOM events.
bridge(bus, document, { events: ['cart:changed', 'cart:clear'] });

// Tabs share the cart, not the commands: each tab would carry a command out again.
// Being retained, the cart also reaches a tab that opens later.
connect(bus, 'corner-shop', { events: ['cart:changed'] });

const worker = new Worker(new URL('search-worker.js', import.meta.url), { type: 'module' });
connect(bus, worker, { events: ['catalogue:search'] });

customElements.define('cart-badge', CartBadge);
showProducts(bus, document.querySelector('#products')!);
startSearch(bus, document.querySelector('#search')!, document.querySelector('#found')!);
showEventLog(bus, document.querySelector('#log')!);
createRoot(document.querySelector('#cart')!).render(
  <StrictMode>
    <Cart bus={bus} />
  </StrictMode>,
);
