import { entriesOf, PACKAGES } from '../../scripts/entries.js';

export { PACKAGES };

const imported = PACKAGES.flatMap(entriesOf).filter(({ single }) => single);

/** Every entry that users may import. */
export const ENTRIES = imported.map(({ specifier }) => specifier);

/** The single package's name for one of those. Any other module keeps its name. */
export function singleNameOf(specifier) {
  const entry = imported.find((each) => each.specifier === specifier);
  return entry ? `bellwire${entry.single.slice(1)}` : specifier;
}
