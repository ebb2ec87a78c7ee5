import { call } from '../dom/members.js';
import { attributeOf } from '../dom/nodes.js';
import { ensure } from '../ensure.js';
import { isSettled, recordOf } from './records.js';

const ATTRIBUTES = ['aria-expanded', 'aria-controls', 'data-panel-state'];

/** A rule that shows or toggles. Its element is the control. */
interface ControlRule {
  element: Element;
}

interface ControlRecord {
  rules: Map<ControlRule, { panels: Element[]; findAgain: () => void }>;
  /** The author's own values of our attributes, put back when it stops being a control. */
  authored: (string | null)[];
}

const controls = new WeakMap<Element, ControlRecord>();

export const panelsOfRule = (rule: ControlRule): Element[] =>
  controls.get(rule.element)?.rules.get(rule)?.panels ?? [];

function panelsOf(control: Element): Set<Element> {
  const rules = controls.get(control)?.rules.values() ?? [];
  return new Set([...rules].flatMap(({ panels }) => panels));
}

/** A control's panels as the page stands now, those added since it was bound included. */
export function findPanelsOf(control: Element): Set<Element> {
  controls.get(control)?.rules.forEach(({ findAgain }) => findAgain());
  return panelsOf(control);
}

/** Records a rule's panels, or with `undefined` that the rule has gone. */
export function setPanelsOfRule(
  rule: ControlRule,
  panels: Element[] | undefined,
  findAgain = () => {},
): void {
  const control = rule.element;
  const before = panelsOf(control);
  const { rules } = ensure(controls, control, () => ({
    rules: new Map(),
    authored: ATTRIBUTES.map((name) => attributeOf(control, name)),
  }));
  if (panels) rules.set(rule, { panels, findAgain });
  else rules.delete(rule);

  const after = panelsOf(control);
  for (const panel of after) recordOf(panel).controls.add(control);
  const lost = [...before].filter((panel) => !after.has(panel));
  for (const record of lost.map(recordOf)) {
    record.controls.delete(control);
    if (record.opener === control) record.opener = undefined;
  }
  // A panel that has not been looked at yet marks its controls when it is.
  if ([...after].every(isSettled)) markControl(control);
  if (!rules.size) controls.delete(control);
}

/** Takes a panel that has left the page from its controls. They find it again when used. */
export function detachFromControls(panel: Element): void {
  for (const control of [...recordOf(panel).controls]) {
    for (const [rule, { panels, findAgain }] of controls.get(control)!.rules) {
      setPanelsOfRule(
        rule,
        panels.filter((other) => other !== panel),
        findAgain,
      );
    }
  }
}

/** Writes the state of a control's panels on it, touching only the attributes that change. */
export function markControl(control: Element): void {
  const panels = [...panelsOf(control)];
  const states = panels.map((panel) => recordOf(panel).state);
  const state = (['active', 'contrast'] as const).find((each) => states.includes(each));
  const values = panels.length
    ? [String(state === 'active'), panels.map(idOf).join(' '), state ?? 'inactive']
    : controls.get(control)!.authored;

  values.forEach((value, index) => {
    const name = ATTRIBUTES[index]!;
    if (value === null) call(control, 'removeAttribute', name);
    else if (attributeOf(control, name) !== value) call(control, 'setAttribute', name, value);
  });
}

/** Random, so that it meets no id from another copy of this library or from saved markup. */
function idOf(panel: Element): string {
  const id = attributeOf(panel, 'id') || `panel-${Math.random().toString(36).slice(2)}`;
  if (attributeOf(panel, 'id') !== id) call(panel, 'setAttribute', 'id', id);
  return id;
}
