// `data-panel-slug`: the address's hash shows the panel that it names.
import { attributeOf, isElement, matches, realmOf } from '../dom/nodes.js';
import { findWithin, parentOf, type Root } from '../dom/tree.js';
import { changePanels, panelsSetBy } from './change.js';
import { findPanelsAt } from './controls.js';
import { isBound, panels } from './state.js';
import { isShown } from './visibility.js';

export const sluggedPanelsIn = (root: Root): Element[] =>
  findWithin(root, '[data-panel-slug]').filter(isBound);

/** Of these panels, shows the one that the address names, and the panels that it is inside. */
export function showAddressed(candidates: Element[]): void {
  for (const panel of candidates) {
    const slug = attributeOf(panel, 'data-panel-slug')?.trim().replace(/^#/, '');
    if (!slug || !slugsOf(realmOf(panel).location?.hash.slice(1)).includes(slug)) continue;

    const chain = [panel];
    for (let outer = parentOf(panel); outer; outer = parentOf(outer)) {
      if (panels.has(outer) && !isShown(outer)) chain.unshift(outer);
    }
    changePanels(new Map(chain.map((each) => [each, true])), { isAddress: true });
  }
}

/** Following a link to the address that the page has already fires no `hashchange`. */
export function followLinkToSameAddress(click: MouseEvent, root: Root): void {
  const link = click
    .composedPath()
    .find((node): node is HTMLAnchorElement => isElement(node) && matches(node, ':any-link'));
  if (link?.href !== realmOf(root).location.href || click.defaultPrevented) return;
  const opensElsewhere = !/^(_self)?$/.test(link.target) || matches(link, '[download]');
  if (opensElsewhere || click.ctrlKey || click.metaKey || click.shiftKey || click.altKey) return;

  // A link that toggles or hides the panel has the last word.
  const spokenFor = new Set([...findPanelsAt(click), ...(panelsSetBy.get(click) ?? [])]);
  showAddressed(sluggedPanelsIn(root).filter((panel) => !spokenFor.has(panel)));
}

function slugsOf(hash: string): string[] {
  try {
    return [hash, decodeURIComponent(hash)];
  } catch {
    return [hash];
  }
}
