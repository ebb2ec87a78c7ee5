// The one answer to "is this inside?", for `outside` in all its forms.
import { labelledBy } from '../dom/labels.js';
import { DISCLOSURE_STATE } from '../dom/marks.js';
import { member } from '../dom/members.js';
import { attributeOf, documentOf, isElement, matches } from '../dom/nodes.js';
import { contains, findAll, treeOf, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';

/** For an element that a script has shown, the control that did it, like a popover's invoker. */
export const openers = new WeakMap<Element, Element>();

/**
 * Where the last press and the focus were when a dialog or popover opened. A document has this only
 * while its presses are followed, since it would go stale otherwise.
 */
export const openedFromIn = new WeakMap<Document, WeakMap<Element, (EventTarget | null)[]>>();

const idsIn = (element: Element, name: string) => attributeOf(element, name)?.split(/\s+/) ?? [];

/** By id, the elements that claim another as theirs, as a combobox does a list in the body. */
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
 * What an element shows and hides. A target inside the element is left out: a page-wide shortcut
 * sits on the body, and that must not make the whole body count as inside its target.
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
 * All that counts these nodes as inside it: their ancestors, a label's control, whatever owns or
 * opened one of those, and so on. With `countsControls`, a control is also inside its target, though
 * not inside the target's ancestors.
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
