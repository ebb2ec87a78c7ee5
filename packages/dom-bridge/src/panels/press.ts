// A press can change a panel before its click arrives: the browser closes a popover, or a rule on
// `focusin` or `focusout` runs. A toggle would undo that, so it goes by the state before the press.
import { forwardedFrom } from '../dom/labels.js';
import { ensure } from '../ensure.js';
import { panelsSetBy } from './change.js';
import { findPanelsAt } from './controls.js';
import { isShown } from './visibility.js';

interface Press {
  isTrusted: boolean;
  /** Whether each panel of the pressed controls was shown. Weak, as some presses get no click. */
  shown: WeakMap<Element, boolean>;
}

/** By `pointerdown`, and by the click that came of it. */
const presses = new WeakMap<Event, Press>();

/** The last press, until its click arrives. */
let pending: Press | undefined;

/** For each click, the panels that changed between the start of its press and the click. */
const changedBefore = new WeakMap<Event, Set<Element>>();

/** Each bound root on the event's path calls this, and the first reading of a panel counts. */
export function notePress(event: Event): void {
  pending = ensure(presses, event, () => ({ isTrusted: event.isTrusted, shown: new WeakMap() }));
  for (const panel of findPanelsAt(event)) ensure(pending.shown, panel, () => isShown(panel));
}

/** Gives a press to its own click, and to the one that a label forwards from that. */
export function noteClick(click: MouseEvent): void {
  // A `detail` of 0 is a keyboard's click or `click()`, which can come in the middle of a press.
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

/** The state that a toggle reverses: the present one, unless only the click's press changed it. */
export function countsAsShown(panel: Element, event: Event | undefined): boolean {
  if (!event || !changedBefore.get(event)?.has(panel)) return isShown(panel);
  const original = forwardedFrom(event) ?? event;
  const isSetByClick = [original, event].some((click) => panelsSetBy.get(click)?.has(panel));
  return isSetByClick ? isShown(panel) : presses.get(original)!.shown.get(panel)!;
}
