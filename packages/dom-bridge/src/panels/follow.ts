// Keeps a bound root's panels in sync with changes made by the browser, the URL and other code.
import { addListener, stopAll } from '../dom/events.js';
import { attributeOf, documentOf, matches, realmOf } from '../dom/nodes.js';
import { onResize } from '../dom/resize.js';
import { findWithin, hasAttribute, type Root } from '../dom/tree.js';
import { describeProblem, ownerOf, reportTo } from '../markup/roots.js';
import type { StageQueue } from '../markup/stages.js';
import { checkSelector } from '../markup/trigger.js';
import type { Changes, Follower } from '../markup/types.js';
import { followLinkToSameAddress, showAddressed, sluggedPanelsIn } from './address.js';
import { findHomes } from './as-written.js';
import { changePanels } from './change.js';
import { CONTROL_ATTRIBUTES, controls } from './controls.js';
import { awaitDismissal, EXCEPT } from './dismiss.js';
import { followRow, isPlacedByRow } from './place.js';
import { noteClick, notePress } from './press.js';
import { isBound, panels, readPanels, stateListeners, wasShown } from './state.js';
import { dropNeedlessForce, followHidden, FORCED, isShown } from './visibility.js';

const PANEL_ATTRIBUTES = ['group', 'dismiss', 'except', 'slug', 'place', 'scroll'].map(
  (name) => `data-panel-${name}`,
);

/** Matches elements that are panels by their own markup. Others become panels as rule targets. */
export const PANEL_SELECTOR = `[${PANEL_ATTRIBUTES.join('],[')}],[style*="${FORCED}"]`;

const isPanel = (element: Element) => panels.has(element) || matches(element, PANEL_SELECTOR);

/**
 * Finds the panels at or below a node. Any that matters but does not match `PANEL_SELECTOR` is
 * either hidden, or has an id for its controls' `aria-controls`.
 */
const panelsWithin = (node: Node) =>
  findWithin(node, `${PANEL_SELECTOR},[id],[hidden]`).filter(isPanel);

export function followPanels(root: Root, queue: StageQueue): Follower {
  stateListeners.add(updateWhileShown);
  /** Panels already checked against the URL hash, so that moving one does not show it again. */
  const introduced = new WeakSet<Element>();

  const takeIn = ({ trees, attributes }: Changes) => {
    const moved = trees.flatMap(panelsWithin);
    for (const element of attributes.keys()) {
      if ((panels.has(element) || controls.has(element)) && isContested(element)) {
        attributes.delete(element);
      }
    }
    const edited = [...attributes.keys()].filter(
      (element) =>
        panels.has(element) || (!isOnlyRestyled(attributes.get(element)!) && isPanel(element)),
    );
    findHomes(trees);
    noticeChanges(edited);

    const all = [...new Set([...moved, ...edited])].filter(
      (each) => panels.has(each) || isBound(each),
    );
    // A class change on an ancestor can change whether the stylesheet shows a panel.
    const restyled = [...attributes].flatMap(([element, names]) =>
      names.has('class') ? panelsWithin(element) : [],
    );
    readPanels([...all, ...restyled.filter((each) => panels.has(each))]);
    all.forEach(checkExcept);

    const renamed = edited.filter((each) => attributeOf(each, 'id') !== panels.get(each)?.id);
    const unsure = new Set(
      [...moved, ...renamed].flatMap((each) => [...(panels.get(each)?.controls ?? [])]),
    );
    for (const element of attributes.keys()) {
      const control = controls.get(element);
      if (control?.isOverwritten()) unsure.add(control);
    }
    for (const control of unsure) control.findPanelsSoon(queue);

    const fresh = all.filter(
      (each) => isBound(each) && !introduced.has(each) && introduced.add(each),
    );
    // Runs last, so that the URL hash overrides what `ready` rules and retained payloads showed.
    if (fresh.length) queue.add('settled', () => showAddressed(fresh));
  };

  const capture = { capture: true };
  const window = realmOf(root);
  return {
    attributes: [
      'hidden',
      'open',
      'class',
      'style',
      'id',
      ...CONTROL_ATTRIBUTES,
      ...PANEL_ATTRIBUTES,
    ],
    onChanges: takeIn,
    stop: stopAll([
      // No attribute reflects a popover's state, so the MutationObserver cannot see it change.
      addListener(root, 'toggle', ({ target }) => noticeChanges([target as Element]), capture),
      // The window gets a press before any document listener can hide a panel, but cannot see into
      // a closed shadow root, so listen on both. The wrapper gives each root its own window
      // listener.
      addListener(window, 'pointerdown', (event) => notePress(event), capture),
      addListener(root, 'pointerdown', notePress, capture),
      addListener(root, 'click', noteClick, capture),
      addListener(window, 'hashchange', () => showAddressed(sluggedPanelsIn(root))),
      addListener<MouseEvent>(window, 'click', (click) => followLinkToSameAddress(click, root)),
      // A media query can hide a panel, or show it.
      onResize(root, () => {
        const all = panelsWithin(root).filter((each) => panels.has(each));
        dropNeedlessForce(all);
        readPanels(all);
      }),
    ]),
  };
}

const MOST_ROUNDS = 100;
const roundsByElement = new WeakMap<Element, number>();

/**
 * Detects a mutation loop: the element has changed so often within one task that other code must be
 * undoing Bellwire's writes. Writing again would hang the page.
 */
function isContested(element: Element): boolean {
  const rounds = (roundsByElement.get(element) ?? 0) + 1;
  roundsByElement.set(element, rounds);
  if (rounds === MOST_ROUNDS / 2) setTimeout(() => roundsByElement.delete(element));
  return rounds > MOST_ROUNDS;
}

/** Animations change `style` and `class` constantly, so such changes on non-panels are skipped. */
const isOnlyRestyled = (names: Set<string>) =>
  [...names].every((name) => name === 'style' || name === 'class');

/** Runs the side effects for panels that the browser or other code has shown or hidden. */
function noticeChanges(elements: Element[]): void {
  const known = elements.filter((element) => panels.has(element));
  followHidden(known);
  const changed = known.filter((panel) => wasShown(panel) !== isShown(panel));
  if (!changed.length) return;
  changePanels(new Map(changed.map((panel) => [panel, !wasShown(panel)])), { isDone: true });
}

const checkedExceptions = new WeakMap<Element, string>();

function checkExcept(panel: Element): void {
  const selector = attributeOf(panel, EXCEPT);
  if (selector === null || selector === checkedExceptions.get(panel) || !isBound(panel)) return;
  checkedExceptions.set(panel, selector);
  try {
    checkSelector(selector, documentOf(panel)!);
  } catch (problem) {
    const bindings = ownerOf(panel, 'data-do')!.bindings.get('data-do')!;
    reportTo(bindings, describeProblem(EXCEPT, selector, problem), panel);
  }
}

/** Features that run only while a panel is bound and shown, with each panel's stop function. */
const WHILE_SHOWN = [
  {
    isWanted: (panel: Element) => hasAttribute(panel, 'data-panel-dismiss'),
    start: awaitDismissal,
    stops: new WeakMap<Element, () => void>(),
  },
  { isWanted: isPlacedByRow, start: followRow, stops: new WeakMap<Element, () => void>() },
];

function updateWhileShown(panel: Element): void {
  for (const { isWanted, start, stops } of WHILE_SHOWN) {
    if (!(wasShown(panel) && isWanted(panel) && isBound(panel))) {
      stops.get(panel)?.();
      stops.delete(panel);
    } else if (!stops.has(panel)) {
      stops.set(panel, start(panel));
    }
  }
}
