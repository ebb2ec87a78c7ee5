/** One item for each key: the last, in the place of the first. */
export const distinctBy = <Item>(items: Item[], partsOf: (item: Item) => unknown[]): Item[] => [
  ...new Map(items.map((item) => [partsOf(item).join('\0'), item])).values(),
];
