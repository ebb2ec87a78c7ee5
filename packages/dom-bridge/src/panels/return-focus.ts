// Gives focus back to a control when the panel that it showed is hidden.
import { activeElementNear } from '../dom/focus.js';
import { call } from '../dom/members.js';
import { matches, matchesIfKnown, realmOf } from '../dom/nodes.js';
import { contains, isRendered, lineageOf, tagOf } from '../dom/tree.js';
import { containersOf, openers } from '../listen/inside.js';

/** Unlike `openers`, this outlasts the hiding of a panel. */
const lastOpeners = new WeakMap<Element, Element>();

export function setOpener(panel: Element, control: Element): void {
  openers.set(panel, control);
  lastOpeners.set(panel, control);
}

/** The control itself or, if it is in a menu that has closed, the control that showed the menu. */
export function visibleOpenerFor(control: Element): Element {
  // A set visits each control once, even if two panels have opened each other.
  const chain = new Set([control]);
  for (const each of chain) {
    if (isRendered(each)) return each;
    const panel = lineageOf(each).find((outer) => lastOpeners.has(outer));
    if (panel) chain.add(lastOpeners.get(panel)!);
  }
  return control;
}

/**
 * Call before hiding panels, because a hidden one loses both its focus and its opener. Call the
 * result once they are hidden.
 */
export function prepareFocusReturn(closing: Element[], cause: Event | undefined): () => void {
  if (!closing.length) return () => {};
  const event = cause ?? realmOf(closing[0]!).event;
  const path = event?.type === 'click' ? event.composedPath() : [];
  const holder = closing.find((panel) => holdsFocus(panel, path));
  const panel = holder ?? findAffected(closing, path);
  const opener = panel && openers.get(panel);

  return () => {
    if (!opener || !(holder || isFocusLost(opener))) return;
    const control = visibleOpenerFor(opener);
    // A closing dialog may already have restored focus to a field inside its opener. Leave it there.
    if (contains(control, activeElementNear(control))) return;
    call(control as HTMLElement, 'focus', { preventScroll: true });
  };
}

function holdsFocus(panel: Element, path: EventTarget[]): boolean {
  const active = activeElementNear(panel);
  if (contains(panel, active)) return true;
  // Safari does not focus a clicked button, and leaves focus on an ancestor. So a click on a
  // button, link or input in the panel counts as focus too.
  const isClicked = path
    .slice(0, path.indexOf(panel) + 1)
    .some((node) => matchesIfKnown(node, 'button, a[href], input'));
  return isClicked && (!active || contains(active, panel));
}

/**
 * A panel whose hiding may lose the focus, although that is not inside it: a menu whose submenu has
 * the focus, or a dialog that the browser has closed and could not return the focus from.
 */
function findAffected(closing: Element[], path: EventTarget[]): Element | undefined {
  const opened = closing.filter((panel) => openers.has(panel));
  if (!opened.length) return undefined;
  const containers = containersOf([activeElementNear(opened[0]!), path[0]], false);
  return opened.find((panel) =>
    tagOf(panel) === 'dialog'
      ? !isRendered(openers.get(panel)!)
      : containers.has(panel) && !path.includes(panel),
  );
}

function isFocusLost(near: Element): boolean {
  const active = activeElementNear(near);
  return !active || matches(active, 'body') || !isRendered(active);
}
