import { attributeOf, realmOf } from '../dom/nodes.js';
import { findWithin, treeOf, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { IGNORE } from '../markup/roots.js';
import { obeysMarkup } from './records.js';

interface GroupIndex {
  groups: Map<string | undefined, Element[]>;
  /** Tells whether the tree has changed since. */
  observer: MutationObserver;
}

/** Lasts until the next microtask, so one event that changes many panels searches the tree once. */
const indexes = new Map<Root, GroupIndex>();

export const groupNameOf = (panel: Element): string | undefined =>
  attributeOf(panel, 'data-panel-group')?.trim();

/** All the panels of a panel's group, as the same array for each of them. */
export function groupOf(panel: Element): Element[] | undefined {
  const name = groupNameOf(panel);
  if (!name || !obeysMarkup(panel)) return undefined;
  const tree = treeOf(panel);
  if (indexes.get(tree)?.observer.takeRecords().length) dropIndex(tree);
  return ensure(indexes, tree, () => indexGroups(tree)).groups.get(name);
}

function indexGroups(tree: Root): GroupIndex {
  const groups: GroupIndex['groups'] = new Map();
  for (const panel of findWithin(tree, '[data-panel-group]').filter(obeysMarkup)) {
    ensure(groups, groupNameOf(panel), () => []).push(panel);
  }
  const observer = new (realmOf(tree).MutationObserver)(() => dropIndex(tree));
  observer.observe(tree, {
    subtree: true,
    childList: true,
    attributeFilter: ['data-panel-group', IGNORE],
  });
  queueMicrotask(() => dropIndex(tree));
  return { groups, observer };
}

function dropIndex(tree: Root): void {
  indexes.get(tree)?.observer.disconnect();
  indexes.delete(tree);
}
