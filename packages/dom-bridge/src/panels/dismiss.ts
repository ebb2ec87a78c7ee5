import { addListener, stopAll } from '../dom/events.js';
import { call, member } from '../dom/members.js';
import { documentOf, isElement } from '../dom/nodes.js';
import { closest, contains, tagOf } from '../dom/tree.js';
import { createKeyTest } from '../listen/keys.js';
import { listenOutside } from '../listen/outside.js';
import { findPanelsOf } from './controls.js';

import { controlOf } from './records.js';
import { hide } from './show-hide.js';

/** The dismissible panels that are shown, in the order that they were. */
const shown = new Set<Element>();

/** Hides a shown panel on a click outside it and its controls, or on Escape. Returns how to stop. */
export function awaitDismissal(panel: Element): () => void {
  const document = documentOf(panel)!;
  const isInside = (event: Event) =>
    !isOnBackdrop(panel, event as MouseEvent) &&
    event.composedPath().some((node) => node === panel || findPanelsOf(node as Element).has(panel));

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
  if (tagOf(panel) !== 'dialog' || !event.isTrusted || event.composedPath()[0] !== panel)
    return false;
  const { left, right, top, bottom } = panel.getBoundingClientRect();
  const { clientX, clientY } = event;
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

function dismissInnermost(event: Event): void {
  if (event.defaultPrevented || !createKeyTest(['escape'])(event)) return;
  // Inside a dialog, Escape is for that dialog and what it holds, not for the page behind it.
  const dialog = isElement(event.target) ? closest(event.target, 'dialog[open]') : null;
  const candidates = [...shown].filter(
    (panel) =>
      documentOf(panel) === event.currentTarget &&
      (!dialog || contains(dialog, panel)) &&
      isOnScreen(panel),
  );
  const panel = candidates
    .filter((outer) => !candidates.some((inner) => inner !== outer && contains(outer, inner)))
    .pop();
  if (!panel) return;

  event.preventDefault();
  const control = controlOf(panel);
  hide(panel);
  if (control) call(control as HTMLElement, 'focus');
}

/** A panel can be shown inside one that is hidden. */
function isOnScreen(panel: Element): boolean {
  return member(panel, 'checkVisibility')?.call(panel) ?? !closest(panel, '[hidden]');
}
