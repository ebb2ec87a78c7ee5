import { hasAttribute } from '../dom/tree.js';
import { findPanelsOf } from './controls.js';
import { isShown } from './visibility.js';

/**
 * The browser closes a popover when its control is pressed, before the click. A toggle would then
 * open it again, so it goes by how things stood when the press began.
 */
let shownAtPress: WeakSet<Element> | undefined;

export function notePress(event: Event): void {
  const panels = (event.composedPath() as Element[]).flatMap((node) => [...findPanelsOf(node)]);
  shownAtPress = new WeakSet(
    panels.filter((panel) => hasAttribute(panel, 'popover') && isShown(panel)),
  );
}

export function wasShownAtPress(panel: Element, event: Event | undefined): boolean {
  return event?.type === 'click' && (event as UIEvent).detail > 0 && !!shownAtPress?.has(panel);
}
