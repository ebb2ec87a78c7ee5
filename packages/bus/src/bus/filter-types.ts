// The type of a filter. It is stricter than that of `onAny`, which released programs are written against.
import type { NamesMatching } from './types.js';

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

/** TypeScript does not reduce `doc:${string}` & `shop:${string}` to `never`, so this does. */
type Possible<Name, Filter> = Filter extends `${infer Prefix}*`
  ? Name extends `${Prefix}${string}` & infer Own
    ? Differs<Own, Prefix> extends true
      ? never
      : Name
    : Name
  : Name;

/** The names that a filter matches, also in a map that has names such as `doc:${string}`. */
export type CoveredNames<Events, Filter> = Filter extends '*'
  ? keyof Events
  : Extract<Possible<NamesMatching<Events, Filter>, Filter>, keyof Events>;

type Unmatched<Events, Filter> = Filter extends unknown
  ? [CoveredNames<Events, Filter>] extends [never]
    ? Filter
    : never
  : never;

/** A filter or a list, if each part matches a name. This is quick where listing every `NameFilter` is not. */
export type Covering<Events, Filter> = [Unmatched<Events, Filter>] extends [never]
  ? Filter | readonly Filter[]
  : never;
