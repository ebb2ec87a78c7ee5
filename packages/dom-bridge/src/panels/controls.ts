// The elements that show or toggle panels, and the attributes that say how those stand.
import { labelledBy } from '../dom/labels.js';
import { DISCLOSURE_STATE } from '../dom/marks.js';
import { call } from '../dom/members.js';
import { attributeOf } from '../dom/nodes.js';
import { ensure } from '../ensure.js';
import { openers } from '../listen/inside.js';
import type { StageQueue } from '../markup/stages.js';
import { isBound, panelOf, panels, readPanels } from './state.js';

export const CONTROL_ATTRIBUTES = ['aria-expanded', DISCLOSURE_STATE, 'aria-controls'];

/** A rule that shows or toggles. Its element is the control. */
export interface ControlRule {
  element: Element;
  /** Looks for its panels as the page stands, now or in the `targets` stage. */
  findPanels(): void;
  findPanelsSoon(queue: StageQueue): void;
}

export class Control {
  readonly rules = new Map<ControlRule, Element[]>();
  panels = new Set<Element>();
  /** Kept up as panels change, since looking at all of them for each change takes square time. */
  counts = { active: 0, contrast: 0, inactive: 0 };
  #ids = '';
  /** The author's own values, put back when it has no panel. */
  readonly #own: (string | null)[];

  constructor(readonly element: Element) {
    // Those of a clone or a snapshot are ours, not the author's.
    const isCopy = attributeOf(element, DISCLOSURE_STATE);
    this.#own = CONTROL_ATTRIBUTES.map((name) => (isCopy ? null : attributeOf(element, name)));
  }

  /** Takes its panels from its rules. Returns those that it has gained or lost. */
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

  /** The values of `CONTROL_ATTRIBUTES` that it should have. */
  #values(): (string | null)[] {
    const { active, contrast } = this.counts;
    const state = active ? 'active' : contrast ? 'contrast' : 'inactive';
    return this.panels.size ? [String(active > 0), state, this.#ids] : this.#own;
  }

  /** Leaves `aria-controls` alone, which may name thousands of panels. */
  writeState(): void {
    this.write(this.#values().slice(0, 2));
  }

  /** Touches only the attributes that change. */
  write(values = this.#values()): void {
    values.forEach((value, index) => {
      const name = CONTROL_ATTRIBUTES[index]!;
      if (value === null) call(this.element, 'removeAttribute', name);
      else if (attributeOf(this.element, name) !== value) {
        call(this.element, 'setAttribute', name, value);
      }
    });
  }

  /** Whether other code has changed its attributes. */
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

/** Records the panels of some rules, or with `undefined` that a rule has gone. */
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
      // With its first control it may join a group, and without its last it may leave one.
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

/** Gives an id to a panel that has none, or that is a copy and has the one given to its original. */
function idOf(element: Element): string {
  const panel = panelOf(element);
  let id = attributeOf(element, 'id');
  if (!id || (!panel.id && id.startsWith(GIVEN_ID))) {
    // Random, so that it meets no id from another copy of this library.
    id = panel.id?.startsWith(GIVEN_ID) ? panel.id : GIVEN_ID + Math.random().toString(36).slice(2);
    call(element, 'setAttribute', 'id', id);
  }
  return (panel.id = id);
}

/** The panels of the controls that an event is on, those added since they were bound included. */
export function findPanelsAt(event: Event): Element[] {
  return event.composedPath().flatMap((node) => {
    const control = controls.get(labelledBy(node) || node) ?? controls.get(node);
    for (const rule of [...(control?.rules.keys() ?? [])]) rule.findPanels();
    return [...(control?.panels ?? [])];
  });
}
