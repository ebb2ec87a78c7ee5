import { activeElementNear } from '../dom/focus.js';
import { call } from '../dom/members.js';
import { contains, hasAttribute } from '../dom/tree.js';
import { dispatch } from '../listen/dispatch.js';
import { groupOf } from './groups.js';
import { isPlacedByRow, placeUnderRow } from './place.js';
import { isSettled, recordOf, wasShown } from './records.js';
import { scrollBack, scrollToPanel } from './scroll.js';
import { settlePanels } from './settle.js';
import { isShown, setClasses, setVisibility } from './visibility.js';

export const PANEL_SELECTOR =
  '[data-panel-group], [data-panel-dismiss], [data-panel-slug], [data-panel-place], [data-panel-scroll]';

/** What made panels change. */
export interface Cause {
  control?: Element | undefined;
  isModal?: boolean;
  isAddress?: boolean;
  /** The browser or other code has changed them already, and only the consequences are left. */
  isDone?: boolean;
}

/** Shows and hides panels, with all that follows: groups, controls, place, scroll, focus, events. */
export function changePanels(asked: Map<Element, boolean>, cause: Cause): void {
  const wanted = withGroups(asked);
  const changed = [...wanted].filter(
    ([panel, shown]) => isShown(panel) !== shown || (isSettled(panel) && wasShown(panel) !== shown),
  );
  const focused = changed.find(([panel, shown]) => !shown && holdsFocus(panel))?.[0];

  // Hidden first: one dialog gives up focus before the next takes it.
  const writes = [...wanted].filter(
    ([panel, shown]) => !cause.isDone || asked.get(panel) !== shown,
  );
  for (const [panel, shown] of wanted) setClasses(panel, shown);
  setVisibility(writes.sort(hiddenFirst), cause.isModal);
  settlePanels(wanted.keys());

  const opener = focused && recordOf(focused).opener;
  if (opener) call(opener as HTMLElement, 'focus', { preventScroll: true });

  for (const [panel, shown] of changed.sort(hiddenFirst)) {
    // One that makes way for another of its group leaves the scrolling to that one.
    if (!shown && asked.has(panel)) scrollBack(panel);
    recordOf(panel).opener = undefined;
  }
  const opened = new Set(changed.map(([panel]) => panel));
  for (const [panel, shown] of wanted) {
    if (!shown) continue;
    if (cause.control && cause.control !== panel) recordOf(panel).opener = cause.control;
    if (isPlacedByRow(panel)) placeUnderRow(panel);
    const isAskedFor = opened.has(panel) || cause.control || cause.isAddress;
    if (isAskedFor) scrollToPanel(panel, cause.isAddress);
  }
  for (const [panel, shown] of changed) {
    dispatch(panel, shown ? 'bellwire:show' : 'bellwire:hide', undefined, { cancelable: false });
  }
}

const hiddenFirst = ([, one]: [Element, boolean], [, other]: [Element, boolean]) => +one - +other;

const holdsFocus = (panel: Element) => contains(panel, activeElementNear(panel));

/** Spares the styles of a large group's hidden panels from being worked out on every click. */
const mayBeShown = (panel: Element) =>
  (wasShown(panel) || !hasAttribute(panel, 'hidden')) && isShown(panel);

/** Adds the hiding of each shown panel's group. Of several in one group, the last is shown. */
function withGroups(asked: Map<Element, boolean>): Map<Element, boolean> {
  const wanted = new Map(asked);
  const winners = new Map<Element[] | undefined, Element>();
  for (const [panel, shown] of asked) if (shown) winners.set(groupOf(panel), panel);
  for (const [group = [], winner] of winners) {
    for (const panel of group) {
      if (panel !== winner && (asked.has(panel) || mayBeShown(panel))) wanted.set(panel, false);
    }
  }
  return wanted;
}
