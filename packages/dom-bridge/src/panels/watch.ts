import { addListener, stopAll } from '../dom/events.js';
import { isElement, matches, realmOf } from '../dom/nodes.js';
import { findWithin, hasAttribute, type Root } from '../dom/tree.js';
import { afterBatch } from '../markup/batch.js';
import { IGNORE, ownerOf } from '../markup/roots.js';
import type { Dialect } from '../markup/types.js';
import { showAddressed } from './address.js';
import { detachFromControls } from './controls.js';
import { awaitDismissal } from './dismiss.js';
import { groupNameOf } from './groups.js';
import { changePanels, PANEL_SELECTOR } from './panels.js';
import { followRow, isPlacedByRow } from './place.js';
import { notePress } from './press.js';
import { obeysMarkup, records, wasShown } from './records.js';
import { onResize } from './resize.js';
import { settlePanels } from './settle.js';
import { followHiddenAttribute, isShown } from './visibility.js';

/** How to stop what each shown panel keeps going: its dismissal, and its following of a row. */
const whileShown = new Map<Element, () => void>();

/** Follows a root's panels through what the browser, the address and other code do to them. */
export function watchPanels(root: Root, dialect: Dialect): () => void {
  const isBound = (panel: Element) => obeysMarkup(panel) && !!ownerOf(panel, dialect);
  /** Panels that have had their chance at the address, so that moving one does not show it again. */
  const introduced = new WeakSet<Element>();

  const updateWhileShown = (panel: Element) => {
    const starts = [
      hasAttribute(panel, 'data-panel-dismiss') ? awaitDismissal : [],
      isPlacedByRow(panel) ? followRow : [],
    ].flat();
    if (!(starts.length && wasShown(panel) && isBound(panel))) {
      whileShown.get(panel)?.();
      whileShown.delete(panel);
    } else if (!whileShown.has(panel)) {
      whileShown.set(panel, stopAll(starts.map((start) => start(panel))));
    }
  };

  /** Takes in trees that have come, gone or moved. */
  const review = (nodes: Node[]) => {
    const panels = nodes.flatMap(panelsWithin);
    const bound = panels.filter(isBound);
    for (const panel of panels) if (!ownerOf(panel, dialect)) detachFromControls(panel);
    const groupsLeft = new Set(
      panels
        .filter((panel) => wasShown(panel) && !isBound(panel))
        .flatMap((panel) => groupNameOf(panel) ?? []),
    );
    const leftBehind = groupsLeft.size
      ? findWithin(root, PANEL_SELECTOR).filter((panel) => groupsLeft.has(groupNameOf(panel)!))
      : [];
    settlePanels([...bound, ...leftBehind]);
    panels.forEach(updateWhileShown);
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
  const attributeFilter = [
    'hidden',
    'open',
    'class',
    'data-panel-dismiss',
    'data-panel-group',
    IGNORE,
  ];
  observer.observe(root, { subtree: true, childList: true, attributeFilter });
  // Behind the controls and the `ready` rules, so that the address has the last word.
  afterBatch(() => afterBatch(() => review([root])));

  const capture = { capture: true };
  const onPanelEvent = ({ target }: Event) => isElement(target) && updateWhileShown(target);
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
      panels.forEach(updateWhileShown);
    }),
    () => observer.disconnect(),
    () => [...whileShown.keys()].forEach(updateWhileShown),
  ]);
}

/** A panel with no attribute of ours has an id at least, for its controls' `aria-controls`. */
const panelsWithin = (node: Node) =>
  findWithin(node, `${PANEL_SELECTOR}, [id]`).filter(
    (element) => records.has(element) || matches(element, PANEL_SELECTOR),
  );

/** Does what follows from a change that Bellwire did not make. */
function noticeChanges(targets: (EventTarget | null)[]): void {
  const changed = (targets as Element[]).filter(
    (panel) => records.get(panel)?.state && wasShown(panel) !== isShown(panel),
  );
  changePanels(new Map(changed.map((panel) => [panel, !wasShown(panel)])), { isDone: true });
}
