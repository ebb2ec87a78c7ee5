import type { BusRequest } from '@bellwire/bus/request';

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
  /** One more of a product. */
  'cart:add': Product;
  /** One fewer. The last one takes its line with it. */
  'cart:lower': { id: string };
  'cart:remove': { id: string };
  'cart:clear': void;
  /** The whole cart, which is stored and shared between tabs. */
  'cart:changed': Line[];
  /** From what was typed, to the ids of the products that match. */
  'catalogue:search': BusRequest<string, string[]>;
  'catalogue:found': string[];
}
