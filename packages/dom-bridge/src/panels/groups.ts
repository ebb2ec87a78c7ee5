import { attributeOf } from '../dom/nodes.js';
import { findWithin, treeOf, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { obeysMarkup } from './records.js';

/** Gives all the panels of a panel's group, as the same array for each of them. */
export type GroupFinder = (panel: Element) => Element[] | undefined;

export const groupNameOf = (panel: Element): string | undefined =>
  attributeOf(panel, 'data-panel-group')?.trim();

/** For one change of the page: it searches each tree once, however many panels are asked about. */
export function createGroupFinder(): GroupFinder {
  const groupsByTree = new Map<Root, Map<string | undefined, Element[]>>();

  const groupsIn = (tree: Root) => {
    const groups = new Map<string | undefined, Element[]>();
    for (const panel of findWithin(tree, '[data-panel-group]')) {
      if (obeysMarkup(panel)) ensure(groups, groupNameOf(panel), () => []).push(panel);
    }
    return groups;
  };

  return (panel) => {
    const name = groupNameOf(panel);
    if (!name || !obeysMarkup(panel)) return undefined;
    const tree = treeOf(panel);
    return ensure(groupsByTree, tree, () => groupsIn(tree)).get(name);
  };
}
