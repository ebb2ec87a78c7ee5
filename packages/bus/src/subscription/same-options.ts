/** Whether two option values are the same, comparing arrays by item. */
export function isSameOption(first: unknown, second: unknown): boolean {
  return Array.isArray(first) && Array.isArray(second)
    ? first.length === second.length &&
        first.every((item, index) => isSameOption(item, second[index]))
    : Object.is(first, second);
}
