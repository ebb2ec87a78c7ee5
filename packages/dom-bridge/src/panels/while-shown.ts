import { stopAll } from '../dom/events.js';
import { hasAttribute } from '../dom/tree.js';
import { awaitDismissal } from './dismiss.js';
import { followRow, isPlacedByRow } from './place.js';
import { wasShown } from './records.js';

/** How to stop what each shown panel keeps going: its dismissal, and its following of a row. */
const running = new Map<Element, () => void>();

export const runningPanels = (): Element[] => [...running.keys()];

/** Starts or stops what a panel keeps going while it is bound and shown. */
export function updateWhileShown(panel: Element, isBound: (panel: Element) => boolean): void {
  const starts = [
    hasAttribute(panel, 'data-panel-dismiss') ? awaitDismissal : [],
    isPlacedByRow(panel) ? followRow : [],
  ].flat();
  if (!(starts.length && wasShown(panel) && isBound(panel))) {
    running.get(panel)?.();
    running.delete(panel);
  } else if (!running.has(panel)) {
    running.set(panel, stopAll(starts.map((start) => start(panel))));
  }
}
