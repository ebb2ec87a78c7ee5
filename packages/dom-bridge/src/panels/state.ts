// What was last read from the page about each panel, so that a change can be told and passed on.
import { hasAttribute, isProtected, styleOf } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { openers } from '../listen/inside.js';
import { isIgnored, ownerOf } from '../markup/roots.js';
import type { Control } from './controls.js';
import { groupOf, leaveGroup, type Group } from './groups.js';
import { followHidden, isShown } from './visibility.js';

export type PanelState = 'active' | 'inactive' | 'contrast';

interface Panel {
  state: PanelState;
  controls: Set<Control>;
  group?: Group | undefined;
  /** The id that its controls name. */
  id?: string;
  /** How its own markup hid it at first, if it did. No stylesheet alone can be showing it then. */
  writtenHidden: 'attribute' | 'style' | false;
}

export const panels = new WeakMap<Element, Panel>();

/** Called for each panel that has been read again. */
export const stateListeners = new Set<(element: Element) => void>();

export const wasShown = (element: Element): boolean => panels.get(element)?.state === 'active';

/** Whether its `data-panel-…` attributes count. */
export const obeysMarkup = (element: Element): boolean =>
  !isIgnored(element) && !isProtected(element);

export const isBound = (element: Element): boolean =>
  !isProtected(element) && !!ownerOf(element, 'data-do');

export const panelOf = (element: Element): Panel =>
  ensure(panels, element, () => ({
    state: 'inactive',
    controls: new Set(),
    writtenHidden: hasAttribute(element, 'hidden')
      ? 'attribute'
      : styleOf(element).display === 'none' && 'style',
  }));

/** The control that showed a panel, or else its first. */
export function controlOf(element: Element): Element | undefined {
  const [first] = panelOf(element).controls;
  return openers.get(element) ?? first?.element;
}

/** Reads these panels from the page, and passes on what has changed to their groups and controls. */
export function readPanels(elements: Element[]): void {
  elements.forEach(panelOf);
  followHidden(elements);
  const shown = new Map(elements.map((element) => [element, isShown(element)]));

  /** Whether each group that this touches had a shown panel before. */
  const groups = new Map<Group, boolean>();
  for (const [element, isActive] of shown) {
    const panel = panelOf(element);
    // Only controls show a group's state, and only a bound root tells when a panel leaves it.
    const counts = panel.controls.size ? obeysMarkup(element) : isBound(element);
    const group = counts ? groupOf(element) : undefined;
    for (const each of [panel.group, group]) {
      if (each) ensure(groups, each, () => each.shown.size > 0);
    }
    if (panel.group && panel.group !== group) leaveGroup(panel.group, element);
    panel.group = group;
    group?.members.add(element);
    group?.shown[isActive ? 'add' : 'delete'](element);
  }
  // The rest of a group changes only with its first shown panel, and its last.
  for (const [group, hadShown] of groups) {
    if (hadShown === group.shown.size > 0) continue;
    for (const member of group.members) shown.set(member, group.shown.has(member));
  }

  const changedControls = new Set<Control>();
  for (const [element, isActive] of shown) {
    const panel = panelOf(element);
    const state = isActive ? 'active' : panel.group?.shown.size ? 'contrast' : 'inactive';
    if (state === panel.state) continue;
    if (!isActive) openers.delete(element);
    for (const control of panel.controls) {
      control.counts[panel.state]--;
      control.counts[state]++;
      changedControls.add(control);
    }
    panel.state = state;
  }
  for (const control of changedControls) control.writeState();
  for (const listener of stateListeners) elements.forEach((element) => listener(element));
}
