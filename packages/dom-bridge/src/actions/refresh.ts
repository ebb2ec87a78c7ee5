import { findWithin, toRoot } from '../dom/tree.js';
import { boundRulesOf, synchronizeTree } from '../markup/attributes.js';
import { inStage } from '../markup/stages.js';

/**
 * Applies retained payloads again to the `@name` rules at or below `root`, without emitting them.
 * Call it after a morph, which puts the server's text back.
 *
 * @example
 * document.addEventListener('turbo:morph', () => refresh());
 */
export function refresh(root: Document | Element | ShadowRoot = globalThis.document): void {
  toRoot(root);
  inStage('rules', () => {
    // Rules that the morph has only just added get their payloads by being bound.
    const rules = findWithin(root, '[data-do]').flatMap(boundRulesOf);
    synchronizeTree(root);
    inStage('subscriptions', () => rules.forEach((rule) => rule.replay()));
  });
}
