// `data-panel-place="row"`: a panel stands under the visual row of its control.
import { activeElementNear, innermostOf } from '../dom/focus.js';
import { call, member } from '../dom/members.js';
import { attributeOf, realmOf } from '../dom/nodes.js';
import { onResize } from '../dom/resize.js';
import {
  contains,
  dropEmptyStyle,
  findWithin,
  parentOf,
  styleOf,
  tagOf,
  treeOf,
} from '../dom/tree.js';
import { markHome } from './as-written.js';
import { controlOf, obeysMarkup } from './state.js';

export const isPlacedByRow = (panel: Element): boolean =>
  attributeOf(panel, 'data-panel-place')?.trim().toLowerCase() === 'row' && obeysMarkup(panel);

/** Moves a panel behind the last item of the visual row that holds its control. */
export function placeUnderRow(panel: Element): void {
  const control = controlOf(panel);
  const item = control && !contains(panel, control) && gridItemHolding(control, panel);
  if (!item) return;

  const restoreScroll = noteScrollWithin(panel);
  const grid = parentOf(item)!;
  const last = withoutPanels(grid, (items) => {
    const { bottom } = call(item, 'getBoundingClientRect');
    let lastInRow = item;
    for (const other of items.slice(items.indexOf(item) + 1)) {
      const box = call(other, 'getBoundingClientRect');
      // Half a pixel of slack, for rows that touch at a fractional position.
      if (box.top >= bottom - 0.5) break;
      if (box.width || box.height) lastInRow = other;
    }
    return lastInRow;
  });

  // Moving it needlessly would cost it its focus and scroll position.
  let follower = member(last, 'nextElementSibling');
  while (follower && follower !== panel && isPlacedByRow(follower)) {
    follower = member(follower, 'nextElementSibling');
  }
  if (follower !== panel) move(panel, grid, member(last, 'nextSibling'));
  restoreScroll();
}

function move(panel: Element, grid: Element, before: Node | null): void {
  markHome(panel);
  const focused = innermostOf(treeOf(panel) as Document, (tree) => member(tree, 'activeElement'));
  const hadFocus = contains(panel, activeElementNear(panel));
  const parent = grid as Element & { moveBefore?: Element['insertBefore'] };
  (member(parent, 'moveBefore') ?? member(parent, 'insertBefore')).call(grid, panel, before);
  // Only `moveBefore` keeps the focus.
  if (hadFocus) call(focused as HTMLElement, 'focus', { preventScroll: true });
}

/** Measuring a panel, and moving it, can both reset its scroll positions. Returns how to restore them. */
function noteScrollWithin(panel: Element): () => void {
  const positions = findWithin(panel, '*')
    .map((element) => ({
      element,
      top: member(element, 'scrollTop'),
      left: member(element, 'scrollLeft'),
    }))
    .filter(({ top, left }) => top || left);
  return () => {
    for (const { element, top, left } of positions) {
      member(element, 'scrollTo').bind(element)({ top, left, behavior: 'instant' });
    }
  };
}

/** Measures a grid's items with its panels out of the flow, since a panel breaks the row it is in. */
function withoutPanels<Result>(grid: Element, measure: (items: Element[]) => Result): Result {
  const children = Array.from(member(grid, 'children'));
  const panels = children.filter(isPlacedByRow);
  const styles = panels.map(styleOf);
  const positions = styles.map(({ position }) => position);
  // The grid keeps its height meanwhile, or the page would shrink and lose its scroll position.
  const gridStyle = styleOf(grid);
  const { minHeight } = gridStyle;
  gridStyle.minHeight = `${call(grid, 'getBoundingClientRect').height}px`;
  for (const style of styles) style.position = 'absolute';
  const result = measure(children.filter((child) => !isPlacedByRow(child)));
  styles.forEach((style, index) => (style.position = positions[index]!));
  gridStyle.minHeight = minHeight;
  [grid, ...panels].forEach(dropEmptyStyle);
  return result;
}

/** The control's ancestor that is one of a run of like items in a wrapping grid. */
function gridItemHolding(control: Element, panel: Element): Element | undefined {
  const chain: Element[] = [];
  for (let item = control; parentOf(item); item = parentOf(item)!) chain.push(item);
  const isBesidePanel = (item: Element) => parentOf(item) === parentOf(panel);

  const inGrids = chain.filter((item) => {
    const grid = parentOf(item)!;
    const { display, flexWrap } = realmOf(grid).getComputedStyle(grid);
    return (
      (display.endsWith('grid') || (display.endsWith('flex') && flexWrap !== 'nowrap')) &&
      Array.from(member(grid, 'children')).some(
        (other) => other !== item && !isPlacedByRow(other) && tagOf(other) === tagOf(item),
      )
    );
  });
  // Floats and inline blocks wrap too, with nothing in their parent's style to show it.
  return inGrids.find(isBesidePanel) ?? inGrids[0] ?? chain.find(isBesidePanel) ?? chain[0];
}

/** Keeps a panel under its row as the window or the grid is resized. Returns how to stop. */
export function followRow(panel: Element): () => void {
  return onResize(panel, () => placeUnderRow(panel), parentOf(panel));
}
