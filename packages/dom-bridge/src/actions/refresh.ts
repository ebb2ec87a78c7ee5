import { findWithin, toRoot } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { boundRulesOf, synchronizeTree } from '../markup/attributes.js';
import { nearestRoot } from '../markup/roots.js';
import { createStageQueue, type StageQueue } from '../markup/stages.js';

/**
 * For a node that is under no bound root, but may have some below it. Its queue is kept so that a
 * `refresh` that a replay causes waits for its turn, and does not recurse once for every rule.
 */
const queuesOfUnbound = new WeakMap<Node, StageQueue>();

/**
 * Applies retained payloads again to the `@name` rules at or below `root`, without emitting them.
 * Call it after a morph, which puts the server's text back.
 *
 * @example
 * document.addEventListener('turbo:morph', () => refresh());
 */
export function refresh(root: Document | Element | ShadowRoot = globalThis.document): void {
  const queue = nearestRoot(toRoot(root))?.queue ?? ensure(queuesOfUnbound, root, createStageQueue);
  queue.add('rules', () => {
    // Rules that the morph has only just added get their payloads by being bound.
    const rules = findWithin(root, '[data-do]').flatMap(boundRulesOf);
    synchronizeTree(root, queue);
    queue.add('subscriptions', () => rules.forEach((rule) => rule.replay(queue)));
  });
}
