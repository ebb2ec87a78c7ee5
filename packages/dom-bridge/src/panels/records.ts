import { isProtected } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { isIgnored } from '../markup/roots.js';

type PanelState = 'active' | 'inactive' | 'contrast';

/** What is known of a panel. */
interface PanelRecord {
  /** As its controls were last told. Missing until it has been looked at. */
  state?: PanelState;
  controls: Set<Element>;
  /** The control that showed it. */
  opener?: Element | undefined;
}

export const records = new WeakMap<Element, PanelRecord>();

export const recordOf = (panel: Element): PanelRecord =>
  ensure(records, panel, () => ({ controls: new Set() }));

/** Whether a panel's state has ever been noted. */
export const isSettled = (panel: Element): boolean => !!records.get(panel)?.state;

export const wasShown = (panel: Element): boolean => records.get(panel)?.state === 'active';

/** The control that showed a panel, or else its first. */
export function controlOf(panel: Element): Element | undefined {
  const { opener, controls } = recordOf(panel);
  const [first] = controls;
  return opener ?? first;
}

/** Whether an element's `data-panel-…` attributes count. */
export const obeysMarkup = (panel: Element): boolean => !isIgnored(panel) && !isProtected(panel);
