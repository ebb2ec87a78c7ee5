import { wrongArgument } from '../errors/arguments.js';

export type Name = string | symbol;

export function isName(type: unknown): type is Name {
  return typeof type === 'string' || typeof type === 'symbol';
}

export function checkName(type: unknown): asserts type is Name {
  if (!isName(type)) wrongArgument('an event name', 'a string or a symbol', type);
}

export function isPattern(filter: Name): filter is `${string}*` {
  return typeof filter === 'string' && filter.endsWith('*');
}

export interface NameTest {
  (type: Name): boolean;
  /** The names and patterns that the test was built from. */
  filters: readonly Name[];
}

/** Builds a predicate from names and prefix patterns. `'*'` matches symbols too. */
export function createNameTest(filters: readonly unknown[]): NameTest {
  filters.forEach(checkName);
  const names = new Set(filters);
  const prefixes = (filters as Name[]).filter(isPattern).map((pattern) => pattern.slice(0, -1));
  const test = (type: Name) =>
    names.has(type) ||
    prefixes.some((prefix) => (typeof type === 'string' ? type.startsWith(prefix) : !prefix));
  test.filters = filters as Name[];
  return test;
}

export const matchesEverything = (test: NameTest | undefined): boolean =>
  !!test?.filters.includes('*');
