// Defines what counts as inside an element, for everything that reacts to outside events.
import { labelledBy } from '../dom/labels.js';
import { DISCLOSURE_STATE } from '../dom/marks.js';
import { member } from '../dom/members.js';
import { attributeOf, documentOf, isElement, matches } from '../dom/nodes.js';
import { contains, findAll, treeOf, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';

/** Maps an element shown by script to the control that showed it, like a popover's invoker. */
export const openers = new WeakMap<Element, Element>();

/**
 * For each dialog or popover, the last press's path and the focused element when it opened. A
 * document has an entry only while its presses are tracked, because the data would go stale.
 */
export const openedFromIn = new WeakMap<Document, WeakMap<Element, (EventTarget | null)[]>>();

const idsIn = (element: Element, name: string) => attributeOf(element, name)?.split(/\s+/) ?? [];

/** Maps each id to the elements that own it through ARIA, as a combobox owns a list in a portal. */
function findOwners(tree: Root): Map<string | null, Element[]> {
  const owners = new Map<string | null, Element[]>();
  const expanded = `[aria-expanded=true]:not([${DISCLOSURE_STATE}])`;
  for (const owner of findAll(tree, `[aria-owns],${expanded}`)) {
    const claimed = matches(owner, expanded) ? idsIn(owner, 'aria-controls') : [];
    for (const id of [...idsIn(owner, 'aria-owns'), ...claimed]) {
      ensure(owners, id, () => []).push(owner);
    }
  }
  return owners;
}

/**
 * The elements that a control shows and hides. Its own descendants are excluded: a page-wide
 * shortcut sits on the body, and that must not make the whole body count as inside its target.
 */
function controlledBy(element: Element): unknown[] {
  const tree = treeOf(element) as Partial<Document>;
  const names = ['popovertarget', 'commandfor'];
  if (attributeOf(element, DISCLOSURE_STATE)) names.push('aria-controls');
  return names
    .flatMap((name) => idsIn(element, name))
    .map((id) => member(tree, 'getElementById')?.call(tree, id))
    .filter((target) => target && !contains(element, target));
}

/**
 * Everything that these nodes count as inside: their ancestors, a label's control, and whatever
 * owns or opened any of those, recursively. With `countsControls`, a control also counts as inside
 * its target, though not inside the target's ancestors.
 */
export function containersOf(nodes: unknown[], countsControls = true): Set<unknown> {
  const reached = new Set<unknown>(nodes);
  const ownersByTree = new Map<Root, ReturnType<typeof findOwners>>();
  const controlled = [];
  for (const node of reached) {
    if (!isElement(node)) continue;
    const [id, parent, tree] = [attributeOf(node, 'id'), member(node, 'parentNode'), treeOf(node)];
    const containers = [
      isElement(parent) ? parent : (parent as ShadowRoot | null)?.host,
      labelledBy(node),
      openers.get(node),
      openedFromIn.get(documentOf(node)!)?.get(node),
      id && ensure(ownersByTree, tree, () => findOwners(tree)).get(id),
    ];
    for (const container of containers.flat()) reached.add(container);
    if (countsControls) controlled.push(controlledBy(node));
  }
  return new Set([...reached, ...controlled.flat()].filter(Boolean));
}
