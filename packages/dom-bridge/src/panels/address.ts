import { attributeOf, realmOf } from '../dom/nodes.js';
import { parentOf } from '../dom/tree.js';
import { changePanels } from './panels.js';
import { records } from './records.js';
import { isShown } from './visibility.js';

/** Of these panels, shows the one that the address names, and the panels that it is inside. */
export function showAddressed(panels: Element[]): void {
  for (const panel of panels) {
    const slug = attributeOf(panel, 'data-panel-slug')?.trim().replace(/^#/, '');
    if (!slug || !slugsOf(realmOf(panel).location?.hash.slice(1)).includes(slug)) continue;

    const chain = [panel];
    for (let outer = parentOf(panel); outer; outer = parentOf(outer)) {
      if (records.has(outer) && !isShown(outer)) chain.unshift(outer);
    }
    changePanels(new Map(chain.map((each) => [each, true])), { isAddress: true });
  }
}

function slugsOf(hash: string): string[] {
  try {
    return [hash, decodeURIComponent(hash)];
  } catch {
    return [hash];
  }
}
