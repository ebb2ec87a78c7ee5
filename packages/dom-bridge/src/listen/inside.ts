// The one answer to "is this inside?", for `outside` in all its forms and for dismissal.
import { labelledBy } from '../dom/labels.js';
import { member } from '../dom/members.js';
import { attributeOf, isElement } from '../dom/nodes.js';
import { findAll, treeOf } from '../dom/tree.js';

/** The control that showed a panel. */
export const openers = new WeakMap<Element, Element>();

/** Where the last press and the focus were when a dialog or popover opened. */
export const openedFrom = new WeakMap<Element, (EventTarget | null)[]>();

/** Only Bellwire's own controls have this attribute. */
const OWN_CONTROL = 'data-panel-state';

/** The elements that claim this one as theirs, as a combobox does a list at the end of the body. */
function ownersOf(element: Element): Element[] {
  const id = attributeOf(element, 'id');
  const names = `~=${JSON.stringify(id)}]`;
  const selector = `[aria-owns${names},[aria-controls${names}[aria-expanded=true]:not([${OWN_CONTROL}])`;
  return id ? findAll(treeOf(element), selector) : [];
}

function controlledBy(element: Element): (Element | null | undefined)[] {
  const tree = treeOf(element) as Partial<Document>;
  const names = ['popovertarget', 'commandfor'];
  if (attributeOf(element, OWN_CONTROL)) names.push('aria-controls');
  return names.flatMap((name) =>
    (attributeOf(element, name)?.split(' ') ?? []).map((id) =>
      member(tree, 'getElementById')?.call(tree, id),
    ),
  );
}

/**
 * All that counts these nodes as inside it: their ancestors, a label's control, whatever owns or
 * opened one of those, and so on. A control is also inside its panel, but not the panel's ancestors.
 */
export function containersOf(nodes: (EventTarget | null | undefined)[]): Set<unknown> {
  const reached = new Set<unknown>(nodes);
  const panels = [];
  for (const node of reached) {
    if (!isElement(node)) continue;
    const parent = member(node, 'parentNode');
    const containers = [
      isElement(parent) ? parent : (parent as ShadowRoot | null)?.host,
      labelledBy(node),
      openers.get(node),
      openedFrom.get(node),
      ownersOf(node),
    ];
    for (const container of containers.flat()) reached.add(container);
    panels.push(controlledBy(node));
  }
  return new Set([...reached, ...panels.flat()].filter(Boolean));
}
