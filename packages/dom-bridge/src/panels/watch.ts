import { addListener, stopAll } from '../dom/events.js';
import { isElement, matches, realmOf } from '../dom/nodes.js';
import { findWithin, type Root } from '../dom/tree.js';
import { afterBatch } from '../markup/batch.js';
import { IGNORE, nearestRoot } from '../markup/roots.js';
import type { Dialect } from '../markup/types.js';
import { showAddressed } from './address.js';
import { detachFromControls } from './controls.js';
import { groupNameOf } from './groups.js';
import { changePanels, PANEL_SELECTOR } from './panels.js';
import { notePress } from './press.js';
import { isSettled, obeysMarkup, records, wasShown } from './records.js';
import { onResize } from './resize.js';
import { settlePanels } from './settle.js';
import { followHiddenAttribute, isShown } from './visibility.js';
import { runningPanels, updateWhileShown } from './while-shown.js';

const WATCHED = ['hidden', 'open', 'class', 'data-panel-dismiss', 'data-panel-group', IGNORE];

/** Follows a root's panels through what the browser, the address and other code do to them. */
export function watchPanels(root: Root, dialect: Dialect): () => void {
  const isBound = (panel: Element) => obeysMarkup(panel) && !!nearestRoot(panel, dialect);
  /** Those that have had their chance at the address, so that a move does not show one again. */
  const introduced = new WeakSet<Element>();

  const update = (panel: Element) => updateWhileShown(panel, isBound);

  /** Takes in trees that have come, gone or moved. */
  const review = (nodes: Node[]) => {
    const panels = nodes.flatMap(panelsWithin);
    const bound = panels.filter(isBound);
    const gone = panels.filter((panel) => !nearestRoot(panel, dialect));
    gone.forEach(detachFromControls);
    settlePanels([...bound, ...groupsLeftBy(gone, root)]);
    panels.forEach(update);
    showAddressed(bound.filter((panel) => !introduced.has(panel) && introduced.add(panel)));
  };

  const observer = new (realmOf(root).MutationObserver)((mutations) => {
    const known = mutations.filter(
      ({ target, attributeName }) => attributeName && records.has(target as Element),
    );
    for (const { target, attributeName } of known) {
      if (attributeName === 'hidden') followHiddenAttribute(target as Element);
    }
    noticeChanges(known.map(({ target }) => target));
    review(
      mutations.flatMap(({ target, attributeName, addedNodes, removedNodes }) =>
        attributeName?.startsWith('data-') ? [target] : [...removedNodes, ...addedNodes],
      ),
    );
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: WATCHED });
  // Behind the controls and the `ready` rules, so that the address has the last word.
  afterBatch(() => afterBatch(() => review([root])));

  const capture = { capture: true };
  const onPanelEvent = ({ target }: Event) => isElement(target) && update(target);
  return stopAll([
    addListener(root, 'bellwire:show', onPanelEvent, capture),
    addListener(root, 'bellwire:hide', onPanelEvent, capture),
    // A popover's state is in no attribute.
    addListener(root, 'toggle', ({ target }) => noticeChanges([target]), capture),
    addListener(root, 'pointerdown', notePress, capture),
    addListener(realmOf(root), 'hashchange', () =>
      showAddressed(findWithin(root, '[data-panel-slug]').filter(isBound)),
    ),
    // A media query can hide a panel, or show it.
    onResize(root, () => {
      const panels = panelsWithin(root);
      settlePanels(panels);
      panels.forEach(update);
    }),
    () => observer.disconnect(),
    () => runningPanels().forEach(update),
  ]);
}

/** A panel with no attribute of ours has an id at least, for its controls' `aria-controls`. */
const panelsWithin = (node: Node) =>
  findWithin(node, `${PANEL_SELECTOR}, [id]`).filter(
    (element) => records.has(element) || matches(element, PANEL_SELECTOR),
  );

/** The rest of the groups that have lost their shown panel. */
function groupsLeftBy(gone: Element[], root: Root): Element[] {
  const names = new Set(gone.filter(wasShown).map(groupNameOf).filter(Boolean));
  if (!names.size) return [];
  return findWithin(root, '[data-panel-group]').filter((panel) => names.has(groupNameOf(panel)));
}

/** Does what follows from a change that Bellwire did not make. */
function noticeChanges(targets: (EventTarget | null)[]): void {
  const changed = (targets as Element[]).filter(
    (panel) => isSettled(panel) && wasShown(panel) !== isShown(panel),
  );
  changePanels(new Map(changed.map((panel) => [panel, !wasShown(panel)])), { isDone: true });
}
