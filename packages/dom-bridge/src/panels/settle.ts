import { hasAttribute } from '../dom/tree.js';
import { markControl } from './controls.js';
import { groupOf } from './groups.js';
import { isSettled, recordOf, wasShown } from './records.js';
import { followHiddenAttribute, isShown } from './visibility.js';

/** Notes the state of panels and their groups, and marks the controls of those that it changes. */
export function settlePanels(panels: Iterable<Element>): void {
  const asked = new Set(panels);
  const groups = new Set([...asked].map((panel) => groupOf(panel) ?? [panel]));
  // A panel written as `hidden` starts out hidden, though a stylesheet gives it a `display`.
  const unseen = [...groups].flat().filter((panel) => !isSettled(panel));
  unseen
    .filter((panel) => hasAttribute(panel, 'hidden') && isShown(panel))
    .forEach(followHiddenAttribute);

  const stale = new Set<Element>();
  for (const group of groups) {
    // The rest keep the state last noted, so a change by other code is still there to be noticed.
    const shown = group.map((panel) =>
      asked.has(panel) || !isSettled(panel) ? isShown(panel) : wasShown(panel),
    );
    const otherwise = shown.includes(true) ? 'contrast' : 'inactive';
    group.forEach((panel, index) => {
      const record = recordOf(panel);
      const state = shown[index] ? 'active' : otherwise;
      if (record.state !== state) for (const control of record.controls) stale.add(control);
      record.state = state;
    });
  }
  stale.forEach(markControl);
}
