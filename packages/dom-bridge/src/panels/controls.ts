// Controls are the elements that show or toggle panels. This module keeps their ARIA and state
// attributes in sync with those panels.
import { labelledBy } from '../dom/labels.js';
import { DISCLOSURE_STATE } from '../dom/marks.js';
import { call } from '../dom/members.js';
import { attributeOf } from '../dom/nodes.js';
import { ensure } from '../ensure.js';
import { openers } from '../listen/inside.js';
import type { StageQueue } from '../markup/stages.js';
import { isBound, panelOf, panels, readPanels } from './state.js';

export const CONTROL_ATTRIBUTES = ['aria-expanded', DISCLOSURE_STATE, 'aria-controls'];

/** A `show` or `toggle` rule. Its element is the control. */
export interface ControlRule {
  element: Element;
  /** Looks up the rule's panels now. `findPanelsSoon` defers that to the `targets` stage. */
  findPanels(): void;
  findPanelsSoon(queue: StageQueue): void;
}

export class Control {
  readonly rules = new Map<ControlRule, Element[]>();
  panels = new Set<Element>();
  /** Panels per state. Updated incrementally, as recounting on each change takes quadratic time. */
  counts = { active: 0, contrast: 0, inactive: 0 };
  #ids = '';
  /** The author's original attribute values, restored when the control has no panels. */
  readonly #own: (string | null)[];

  constructor(readonly element: Element) {
    // On a clone or an HTML snapshot of a control, the values are Bellwire's, not the author's.
    const isCopy = attributeOf(element, DISCLOSURE_STATE);
    this.#own = CONTROL_ATTRIBUTES.map((name) => (isCopy ? null : attributeOf(element, name)));
  }

  /** Rebuilds the set of panels from the rules. Returns the panels that were added or removed. */
  relink(): Element[] {
    const [before, after] = [this.panels, new Set([...this.rules.values()].flat())];
    const lost = [...before].filter((element) => !after.has(element));
    const gained = [...after].filter((element) => !before.has(element));
    for (const element of lost) {
      const { controls, state } = panelOf(element);
      controls.delete(this);
      this.counts[state]--;
      if (openers.get(element) === this.element) openers.delete(element);
    }
    for (const element of gained) {
      const { controls, state } = panelOf(element);
      controls.add(this);
      this.counts[state]++;
    }
    this.panels = after;
    this.#ids = [...after].map(idOf).join(' ');
    return [...lost, ...gained];
  }

  /** The values that the control should have for `CONTROL_ATTRIBUTES`, in the same order. */
  #values(): (string | null)[] {
    const { active, contrast } = this.counts;
    const state = active ? 'active' : contrast ? 'contrast' : 'inactive';
    return this.panels.size ? [String(active > 0), state, this.#ids] : this.#own;
  }

  /**
   * Writes only the state attributes, skipping `aria-controls`, which may list thousands of ids.
   */
  writeState(): void {
    this.write(this.#values().slice(0, 2));
  }

  /** Writes only the attributes whose values have changed. */
  write(values = this.#values()): void {
    values.forEach((value, index) => {
      const name = CONTROL_ATTRIBUTES[index]!;
      if (value === null) call(this.element, 'removeAttribute', name);
      else if (attributeOf(this.element, name) !== value) {
        call(this.element, 'setAttribute', name, value);
      }
    });
  }

  /** Whether other code has overwritten the attributes that Bellwire wrote. */
  isOverwritten(): boolean {
    const values = this.panels.size ? this.#values() : [];
    return values.some(
      (value, index) => attributeOf(this.element, CONTROL_ATTRIBUTES[index]!) !== value,
    );
  }

  findPanelsSoon(queue: StageQueue): void {
    for (const rule of this.rules.keys()) rule.findPanelsSoon(queue);
  }
}

export const controls = new WeakMap<EventTarget, Control>();

/** Records each rule's panels and updates its control. `undefined` means the rule was removed. */
export function setPanelsOfRules(found: [ControlRule, Element[] | undefined][]): void {
  const changed = new Set<Control>();
  const unread = new Set<Element>();
  for (const [rule, elements] of found) {
    const control = ensure(controls, rule.element, () => new Control(rule.element));
    if (elements) control.rules.set(rule, elements);
    else control.rules.delete(rule);
    for (const element of elements ?? []) if (!panels.has(element)) unread.add(element);
    changed.add(control);
  }
  for (const control of changed) {
    for (const element of control.relink()) {
      // An unbound panel is tracked in its group only while it has a control, so read it again.
      if (!isBound(element)) unread.add(element);
    }
  }
  readPanels([...unread]);
  for (const control of changed) {
    control.write();
    if (!control.rules.size) controls.delete(control.element);
  }
}

const GIVEN_ID = 'bellwire-panel-';

/**
 * Returns a panel's id. Generates one if it has none, or if it is a clone that copied the id
 * generated for its original.
 */
function idOf(element: Element): string {
  const panel = panelOf(element);
  let id = attributeOf(element, 'id');
  if (!id || (!panel.id && id.startsWith(GIVEN_ID))) {
    // Random, to avoid collisions with ids from another copy of this library.
    id = panel.id?.startsWith(GIVEN_ID) ? panel.id : GIVEN_ID + Math.random().toString(36).slice(2);
    call(element, 'setAttribute', 'id', id);
  }
  return (panel.id = id);
}

/** The panels of the controls on an event's path, looked up again to include newly added ones. */
export function findPanelsAt(event: Event): Element[] {
  return event.composedPath().flatMap((node) => {
    const control = controls.get(labelledBy(node) || node) ?? controls.get(node);
    for (const rule of [...(control?.rules.keys() ?? [])]) rule.findPanels();
    return [...(control?.panels ?? [])];
  });
}
