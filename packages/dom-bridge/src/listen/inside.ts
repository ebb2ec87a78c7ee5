// The one answer to "is this inside?", for `outside` in all its forms and for dismissal.
import { labelledBy } from '../dom/labels.js';
import { member } from '../dom/members.js';
import { attributeOf, documentOf, isElement, matches } from '../dom/nodes.js';
import { contains, findAll, treeOf, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';

/** The control that showed a panel. */
export const openers = new WeakMap<Element, Element>();

/**
 * Where the last press and the focus were when a dialog or popover opened. A document has this only
 * while its presses are followed, since it would go stale otherwise.
 */
export const openedFromIn = new WeakMap<Document, WeakMap<Element, (EventTarget | null)[]>>();

/** Only Bellwire's own controls have this attribute. */
const OWN_CONTROL = 'data-panel-state';

const idsIn = (element: Element, name: string) => attributeOf(element, name)?.split(/\s+/) ?? [];

/** By id, the elements that claim another as theirs, as a combobox does a list in the body. */
function findOwners(tree: Root): Map<string | null, Element[]> {
  const owners = new Map<string | null, Element[]>();
  const expanded = `[aria-expanded=true]:not([${OWN_CONTROL}])`;
  for (const owner of findAll(tree, `[aria-owns],${expanded}`)) {
    const claimed = matches(owner, expanded) ? idsIn(owner, 'aria-controls') : [];
    for (const id of [...idsIn(owner, 'aria-owns'), ...claimed]) {
      ensure(owners, id, () => []).push(owner);
    }
  }
  return owners;
}

/** An element around its panel, as with a shortcut for the whole page, is not part of that panel. */
function controlledBy(element: Element): unknown[] {
  const tree = treeOf(element) as Partial<Document>;
  const names = ['popovertarget', 'commandfor'];
  if (attributeOf(element, OWN_CONTROL)) names.push('aria-controls');
  return names
    .flatMap((name) => idsIn(element, name))
    .map((id) => member(tree, 'getElementById')?.call(tree, id))
    .filter((panel) => panel && !contains(element, panel));
}

/**
 * All that counts these nodes as inside it: their ancestors, a label's control, whatever owns or
 * opened one of those, and so on. With `countsControls`, a control is also inside its panel, though
 * not inside the panel's ancestors.
 */
export function containersOf(nodes: unknown[], countsControls = true): Set<unknown> {
  const reached = new Set<unknown>(nodes);
  const ownersByTree = new Map<Root, ReturnType<typeof findOwners>>();
  const panels = [];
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
    if (countsControls) panels.push(controlledBy(node));
  }
  return new Set([...reached, ...panels.flat()].filter(Boolean));
}
