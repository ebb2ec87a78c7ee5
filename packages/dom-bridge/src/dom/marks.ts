// Markers on elements and events that tell listeners how to treat them. Another copy or release of
// this library may set them, so the symbol and the attribute name must never change.
import { realmOf } from './nodes.js';

/**
 * Marks a disclosure button, which shows and hides the elements named in its `aria-controls`. ARIA
 * alone cannot distinguish such a button from a combobox, which owns the list that it controls.
 */
export const DISCLOSURE_STATE = 'data-panel-state';

/**
 * Marks the shadow host of an overlay: a debugging tool that is drawn over the page
 * but is not part of it.
 */
const IS_OVERLAY = /* @__PURE__ */ Symbol.for('bellwire.inspector');

/** Events from an overlay are ignored by `outside` listeners and by delegated listeners. */
export const isFromOverlay = (path: EventTarget[]): boolean =>
  path.some((node) => IS_OVERLAY in node);

const nonActivatingClicks = /* @__PURE__ */ new WeakSet<Event>();

/**
 * Fires a click that only notifies listeners of a change. It is a plain `Event`, so the browser
 * runs no activation behaviour for it, such as ticking a checkbox.
 */
export function clickWithoutActivation(element: Element): void {
  const click = new (realmOf(element).Event)('click', { bubbles: true });
  nonActivatingClicks.add(click);
  element.dispatchEvent(click);
}

/** True for a synthetic click from `clickWithoutActivation`, which is not a user's press. */
export const isNonActivating = (event: Event): boolean => nonActivatingClicks.has(event);
