// A press can change a panel before its click arrives: the browser closes a popover, or a rule on
// `focusin` or `focusout` runs. A toggle would undo that, so it uses the state before the press.
import { forwardedFrom } from '../dom/labels.js';
import { ensure } from '../ensure.js';
import { panelsSetBy } from './change.js';
import { findPanelsAt } from './controls.js';
import { isShown } from './visibility.js';

interface Press {
  isTrusted: boolean;
  /**
   * Whether each of the pressed controls' panels was shown when the press began. A WeakMap, so that
   * a press with no click does not keep panels from being garbage-collected.
   */
  shown: WeakMap<Element, boolean>;
}

/** Keyed by the `pointerdown` event, and also by the click that follows it. */
const presses = new WeakMap<Event, Press>();

/** The last press, until its click arrives. */
let pending: Press | undefined;

/** For each click, the panels that changed between the start of its press and the click. */
const changedBefore = new WeakMap<Event, Set<Element>>();

/** Records panel states on `pointerdown`. Every bound root calls this, and the first read wins. */
export function notePress(event: Event): void {
  pending = ensure(presses, event, () => ({ isTrusted: event.isTrusted, shown: new WeakMap() }));
  for (const panel of findPanelsAt(event)) ensure(pending.shown, panel, () => isShown(panel));
}

/** Links the pending press to its click, and to the second click that a label forwards. */
export function noteClick(click: MouseEvent): void {
  // A `detail` of 0 means a keyboard click or `click()`, which can happen during a pointer press.
  const original = forwardedFrom(click);
  if (!original && click.detail > 0 && click.isTrusted === pending?.isTrusted) {
    presses.set(click, pending);
    pending = undefined;
  }
  const press = presses.get(original ?? click);
  if (!press) return;
  ensure(changedBefore, click, () => {
    const hasChanged = (panel: Element) => press.shown.get(panel) === !isShown(panel);
    return new Set(findPanelsAt(click).filter(hasChanged));
  });
}

/**
 * The state that a toggle should reverse. That is the current state, unless the press changed the
 * panel and the click has not set it since: then it is the state before the press.
 */
export function countsAsShown(panel: Element, event: Event | undefined): boolean {
  if (!event || !changedBefore.get(event)?.has(panel)) return isShown(panel);
  const original = forwardedFrom(event) ?? event;
  const isSetByClick = [original, event].some((click) => panelsSetBy.get(click)?.has(panel));
  return isSetByClick ? isShown(panel) : presses.get(original)!.shown.get(panel)!;
}
