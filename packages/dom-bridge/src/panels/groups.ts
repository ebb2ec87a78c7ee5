// `data-panel-group`: of the panels with one name in a document or shadow root, one is shown.
import { attributeOf } from '../dom/nodes.js';
import { findWithin, treeOf, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { nearestRoot } from '../markup/roots.js';

/** The members that have been read, for `contrast`. */
export interface Group {
  members: Set<Element>;
  shown: Set<Element>;
  discard(): void;
}

const groupsByTree = new WeakMap<Root, Map<string, Group>>();

export const groupNameOf = (panel: Element): string | undefined =>
  attributeOf(panel, 'data-panel-group')?.trim();

export function groupOf(panel: Element): Group | undefined {
  const name = groupNameOf(panel);
  if (!name) return undefined;
  const groups = ensure(groupsByTree, treeOf(panel), () => new Map());
  return ensure(groups, name, () => ({
    members: new Set(),
    shown: new Set(),
    discard: () => groups.delete(name),
  }));
}

export function leaveGroup(group: Group, panel: Element): void {
  group.shown.delete(panel);
  group.members.delete(panel);
  if (!group.members.size) group.discard();
}

/** By group, the panels that may be shown. It lasts until the next microtask. */
const candidatesByTree = new Map<Root, Map<string | undefined, Set<Element>>>();

/**
 * The panels that may have to make way for this one. One event that shows many panels searches the
 * tree once, and after that only where the root's observer has seen a change.
 */
export function takeRivalsOf(panel: Element): Element[] {
  const tree = treeOf(panel);
  const changed = nearestRoot(panel, 'data-do')?.peekAtChanges();
  const places = (candidatesByTree.has(tree) && changed) || [tree];
  const candidates = ensure(candidatesByTree, tree, () => {
    queueMicrotask(() => candidatesByTree.delete(tree));
    return new Map();
  });
  for (const place of places) {
    for (const found of findWithin(place, '[data-panel-group]:not([hidden])')) {
      ensure(candidates, groupNameOf(found), () => new Set()).add(found);
    }
  }

  const name = groupNameOf(panel);
  const rivals = [...(candidates.get(name) ?? [])];
  candidates.set(name, new Set([panel]));
  return rivals.filter((rival) => groupNameOf(rival) === name && treeOf(rival) === tree);
}
