import type { BusRequest } from '@bellwire/bus/request';
import type { DomEvents } from '@bellwire/dom-bridge';

export interface Product {
  id: string;
  name: string;
  cents: number;
}

export interface Line extends Product {
  quantity: number;
}

/** All that the parts of the shop know of each other. */
export interface ShopEvents {
  'cart:add': Product;
  'cart:remove': { id: string };
  'cart:clear': void;
  'cart:changed': Line[];
  /** From what was typed, to the ids of the products that match. */
  'catalogue:search': BusRequest<string, string[]>;
  'catalogue:found': string[];
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into the DOM's own
  interface DocumentEventMap extends DomEvents<ShopEvents> {}
}
