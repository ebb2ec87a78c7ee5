import { entriesOf, PACKAGES } from '../../scripts/entries.js';

export { PACKAGES };

const imported = PACKAGES.flatMap(entriesOf).filter(({ single }) => single);

/** Every entry that users may import. */
export const ENTRIES = imported.map(({ specifier }) => specifier);

/** Maps an entry's specifier to its name in the `bellwire` package. Others are unchanged. */
export function singleNameOf(specifier) {
  const entry = imported.find((each) => each.specifier === specifier);
  return entry ? `bellwire${entry.single.slice(1)}` : specifier;
}
