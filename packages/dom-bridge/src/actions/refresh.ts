import { findWithin, toRoot } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { boundRulesOf, synchronizeTree } from '../markup/attributes.js';
import { nearestRoot } from '../markup/roots.js';
import { createStageQueue, type StageQueue } from '../markup/stages.js';

/**
 * Queues for nodes that are outside any bound root, but may contain one. Reusing the queue means
 * that a `refresh` called during a replay is queued, instead of recursing once for every rule.
 */
const queuesOfUnbound = new WeakMap<Node, StageQueue>();

/**
 * Applies retained payloads again to the `@name` rules at or below `root`, without emitting them.
 * Call it after a DOM morph (Turbo, htmx, morphdom), which restores the server's text.
 *
 * @example
 * document.addEventListener('turbo:morph', () => refresh());
 */
export function refresh(root: Document | Element | ShadowRoot = globalThis.document): void {
  const queue = nearestRoot(toRoot(root))?.queue ?? ensure(queuesOfUnbound, root, createStageQueue);
  queue.add('rules', () => {
    // Collected before syncing: rules that the morph has just added get their payloads when they
    // are bound, and must not get them twice.
    const rules = findWithin(root, '[data-do]').flatMap(boundRulesOf);
    synchronizeTree(root, queue);
    queue.add('subscriptions', () => rules.forEach((rule) => rule.replay(queue)));
  });
}
