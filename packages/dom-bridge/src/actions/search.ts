import { matches } from '../dom/nodes.js';
import { keysOfElement, keysOfSelector, type KeyKind } from '../dom/selector-keys.js';
import { findAll, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import type { Search } from './steps.js';

/** So few selectors are cheaper to look up one by one than it is to index the root. */
const FEW_SELECTORS = 4;
/** With more candidates than this, as for `#faq-7 .answer`, the browser's own search is faster. */
const FEW_CANDIDATES = 32;

/**
 * A search for many selectors at once, while the page stands still. It indexes the root's elements
 * by key, so that a thousand controls do not each search the whole page.
 */
export function createSearch(root: Root): Search {
  const results = new Map<string, Element[]>();
  const indexes = new Map<KeyKind, Map<string, Element[]>>();

  const indexBy = (kind: KeyKind) => {
    const index = new Map<string, Element[]>();
    for (const element of findAll(root, '*')) {
      for (const key of new Set(keysOfElement(element, kind))) {
        ensure(index, key, () => []).push(element);
      }
    }
    return index;
  };

  const lookUpByKey = (selector: string) => {
    const keys = keysOfSelector(selector);
    // `:scope` means the root to a search, but the element itself to `matches`.
    if (keys.length > 1 || /:scope|&/i.test(selector)) return undefined;
    const [kind, key] = keys[0]!;
    const candidates = ensure(indexes, kind, () => indexBy(kind)).get(key) ?? [];
    if (candidates.length > FEW_CANDIDATES) return undefined;
    return candidates.filter((element) => matches(element, selector));
  };

  return (selector) =>
    ensure(
      results,
      selector,
      () => (results.size >= FEW_SELECTORS && lookUpByKey(selector)) || findAll(root, selector),
    );
}
