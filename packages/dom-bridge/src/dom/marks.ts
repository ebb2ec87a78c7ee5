// Marks that code puts on an element or an event to tell listeners how to treat it. Whoever sets a
// mark may be another copy or release of this library, so the key and the attribute never change.
import { realmOf } from './nodes.js';

/**
 * The attribute of a disclosure button, which shows and hides what its `aria-controls` names. ARIA
 * alone cannot tell such a button from a combobox, which owns the list that it controls.
 */
export const DISCLOSURE_STATE = 'data-panel-state';

/** The key on the shadow host of an overlay: a tool that is drawn over the page, but is no part of it. */
const IS_OVERLAY = /* @__PURE__ */ Symbol.for('bellwire.inspector');

/** An event from an overlay is not outside anything, and matches no delegated listener. */
export const isFromOverlay = (path: EventTarget[]): boolean =>
  path.some((node) => IS_OVERLAY in node);

const nonActivatingClicks = /* @__PURE__ */ new WeakSet<Event>();

/**
 * Fires a click that only reports a change. It is a plain `Event`, so the browser runs no activation
 * behaviour for it, such as ticking a checkbox.
 */
export function clickWithoutActivation(element: Element): void {
  const click = new (realmOf(element).Event)('click', { bubbles: true });
  nonActivatingClicks.add(click);
  element.dispatchEvent(click);
}

/** Whether an event came from `clickWithoutActivation`, and so nobody pressed anything. */
export const isNonActivating = (event: Event): boolean => nonActivatingClicks.has(event);
