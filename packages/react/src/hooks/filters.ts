// How a filter is read. These types mirror those in the bus's bus/types.ts and demand/hold.ts.

type Prefixes<
  Text,
  Start extends string = '',
  Found = '',
> = Text extends `${infer Head}${infer Rest}`
  ? Prefixes<Rest, `${Start}${Head}`, Found | `${Start}${Head}`>
  : string extends Text
    ? Found | `${Start}${string}`
    : Found;

export type NameFilter<Events> = keyof Events | '*' | `${Prefixes<keyof Events> & string}*`;

type NamesMatching<Events, Filter> = Filter extends '*'
  ? keyof Events
  : Filter extends `${infer Prefix}*`
    ? keyof Events & `${Prefix}${string}`
    : keyof Events & Filter;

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
