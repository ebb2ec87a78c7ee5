import type { Stamp } from '../replica/types.js';

type Numbered = Pick<Stamp, 'origin' | 'sequence'>;

const MOST_SENDERS = 1000;
const MOST_GAPS = 10_000;

/** The sequence numbers not yet seen, as rising ranges. The last one has no end. */
type Unseen = [first: number, last: number][];

/**
 * Remembers which stamps have been seen. A highest-number mark would lose events: routes differ in
 * speed and in allow-list, so a sender's numbers arrive out of order and with holes.
 */
export class SeenStamps {
  /** In order of last use. */
  readonly #senders = new Map<string, Unseen>();

  has({ origin, sequence }: Numbered): boolean {
    const unseen = this.#senders.get(origin);
    return !!unseen && rangeHolding(unseen, sequence) < 0;
  }

  add({ origin, sequence }: Numbered): void {
    const senders = this.#senders;
    const unseen = senders.get(origin) ?? [[1, Infinity]];
    senders.delete(origin);
    senders.set(origin, unseen);
    if (senders.size > MOST_SENDERS) senders.delete(senders.keys().next().value!);

    const index = rangeHolding(unseen, sequence);
    if (index < 0) return;
    const [first, last] = unseen[index]!;
    // Nearly every number is the next one.
    if (sequence === first && first < last) return void unseen[index]![0]++;
    const sides: Unseen = [
      [first, sequence - 1],
      [sequence + 1, last],
    ];
    unseen.splice(index, 1, ...sides.filter(([from, to]) => from <= to));
    if (unseen.length > MOST_GAPS + 1) unseen.shift();
  }
}

/** Searches from the newest range, where nearly every arrival falls. */
function rangeHolding(unseen: Unseen, sequence: number): number {
  let index = unseen.length - 1;
  while (index >= 0 && unseen[index]![0] > sequence) index--;
  return index >= 0 && sequence <= unseen[index]![1] ? index : -1;
}
