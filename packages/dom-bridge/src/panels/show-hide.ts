import { toElement } from '../dom/nodes.js';
import { changePanels } from './panels.js';
import { isShown } from './visibility.js';

/**
 * Shows an element if it is hidden, and hides it if it is shown. With `force`, `true` shows it and
 * `false` hides it.
 *
 * @example
 * toggle(spinner, isLoading);
 */
export function toggle(element: Element, force?: boolean): void {
  const panel = toElement(element);
  changePanels(new Map([[panel, force === undefined ? !isShown(panel) : !!force]]), {});
}

/** Makes an element appear, whatever the stylesheet says. Dialogs, details and popovers open. */
export function show(element: Element): void {
  toggle(element, true);
}

/** Makes an element disappear, whatever the stylesheet says. Dialogs, details and popovers close. */
export function hide(element: Element): void {
  toggle(element, false);
}
