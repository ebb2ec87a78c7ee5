import { addListener, stopAll } from '../dom/events.js';
import { focusAndReveal } from '../dom/focus.js';
import { call, member } from '../dom/members.js';
import { documentOf, isElement, matches } from '../dom/nodes.js';
import { closest, contains, findAll, parentOf, tagOf } from '../dom/tree.js';
import { createKeyTest } from '../listen/keys.js';
import { listenOutside } from '../listen/outside.js';
import { findPanelsOf } from './controls.js';
import { controlOf, records } from './records.js';
import { hide } from './show-hide.js';
import { isShown } from './visibility.js';

const isEscape = /* @__PURE__ */ createKeyTest(['escape']);

/** The dismissible panels that are shown, in the order that they were. */
const shown = new Set<Element>();

/** Hides a shown panel on a click outside it and its controls, or on Escape. Returns how to stop. */
export function awaitDismissal(panel: Element): () => void {
  const document = documentOf(panel)!;
  // What was opened from inside the panel counts as part of it, wherever that is in the page.
  const isPart = (node: Element) =>
    node === panel ||
    findPanelsOf(node).has(panel) ||
    contains(panel, records.get(node)?.opener ?? null);
  const isInside = (event: Event) =>
    !isOnBackdrop(panel, event as MouseEvent) && (event.composedPath() as Element[]).some(isPart);

  shown.add(panel);
  // The same function for every panel, so the document has it once and one key hides one panel.
  const stopEscape = addListener(document, 'keydown', dismissInnermost);
  return stopAll([
    listenOutside(document, 'click', isInside, () => hide(panel), undefined),
    () => {
      shown.delete(panel);
      if (![...shown].some((other) => documentOf(other) === document)) stopEscape();
    },
  ]);
}

/** A click on a modal dialog's backdrop has the dialog as its target. */
function isOnBackdrop(panel: Element, event: MouseEvent): boolean {
  const [target] = event.composedPath();
  if (tagOf(panel) !== 'dialog' || !event.isTrusted || target !== panel) return false;
  const { left, right, top, bottom } = panel.getBoundingClientRect();
  const { clientX, clientY } = event;
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

function dismissInnermost(event: Event): void {
  if (event.defaultPrevented || !isEscape(event)) return;
  // Inside a dialog, Escape is for that dialog and what it holds, not for the page behind it.
  const dialog = event
    .composedPath()
    .filter(isElement)
    .find((element) => matches(element, 'dialog[open]'));
  const candidates = [...shown].filter(
    (panel) =>
      documentOf(panel) === event.currentTarget &&
      (!dialog || contains(dialog, panel)) &&
      isOnScreen(panel),
  );
  const panel = candidates
    .filter((outer) => !candidates.some((inner) => inner !== outer && contains(outer, inner)))
    .pop();
  // A popover that is open inside it comes first, and the browser closes that.
  if (!panel || findAll(panel, '[popover]:not([popover="manual" i])').some(isShown)) return;

  event.preventDefault();
  const summary = tagOf(panel) === 'details' ? panel.querySelector('summary') : null;
  const control = controlOf(panel) ?? summary;
  hide(panel);
  if (control) focusAndReveal(control);
}

/** A panel can be shown inside one that is hidden. */
function isOnScreen(panel: Element): boolean {
  return (
    member(panel, 'checkVisibility')?.call(panel) ??
    (call(panel, 'getClientRects').length > 0 &&
      !closest(parentOf(panel) ?? panel, 'details:not([open])'))
  );
}
