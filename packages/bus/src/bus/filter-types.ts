// Types for name filters. They are stricter than those of `onAny`, which cannot be tightened
// without breaking existing programs.
import type { NameFilter, NamesMatching } from './types.js';

/** True if no name of this shape, such as `doc:${string}`, can start with the prefix. */
type Differs<Name, Prefix> = Prefix extends `${infer Next}${infer RestOfPrefix}`
  ? Name extends `${Next}${infer RestOfName}`
    ? Differs<RestOfName, RestOfPrefix>
    : Name extends `${infer First}${string}`
      ? Next extends First
        ? false
        : true
      : false
  : false;

/**
 * Reduces an impossible intersection, such as `doc:${string}` & `shop:${string}`, to `never`, which
 * TypeScript does not do by itself.
 */
type Possible<Name, Filter> = Filter extends `${infer Prefix}*`
  ? Name extends `${Prefix}${string}` & infer Own
    ? Differs<Own, Prefix> extends true
      ? never
      : Name
    : Name
  : Name;

/** The names that a filter matches. Supports template literal names such as `doc:${string}`. */
export type CoveredNames<Events, Filter> = Filter extends '*'
  ? keyof Events
  : Extract<Possible<NamesMatching<Events, Filter>, Filter>, keyof Events>;

type Unmatched<Events, Filter> = Filter extends unknown
  ? [CoveredNames<Events, Filter>] extends [never]
    ? Filter
    : never
  : never;

/**
 * Accepts a filter, or a list of filters, only if each matches at least one name. Listing every
 * `NameFilter` is slow on a large map, so that is left to generic code and to unfinished or wrong
 * calls.
 */
export type Covering<Events, Filter> = [Unmatched<Events, Filter>] extends [never]
  ? Filter | readonly Filter[]
  : AnyFilter<Events, Filter>;

/** A property that is looked up by `Filter`, so that TypeScript works it out only when needed. */
type AnyFilter<Events, Filter> = {
  filter: NameFilter<Events> | readonly NameFilter<Events>[];
}[[Filter] extends [unknown] ? 'filter' : never];
