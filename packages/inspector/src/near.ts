/** How many letters must be added, dropped, changed or swapped with the next to make one the other. */
function distance(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= one.length; row++) {
    const [above, cells] = [rows[row - 1]!, [row]];
    for (let column = 1; column <= other.length; column++) {
      const change = above[column - 1]! + (one[row - 1] === other[column - 1] ? 0 : 1);
      const isSwap =
        row > 1 && one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      const swap = isSwap ? rows[row - 2]![column - 2]! + 1 : Infinity;
      cells.push(Math.min(above[column]! + 1, cells[column - 1]! + 1, change, swap));
    }
    rows.push(cells);
  }
  return rows[one.length]![other.length]!;
}

const LONGEST = 100;

/** The candidate that a word is most likely a slip for, if any is near enough. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  most = word.length > 7 ? 2 : 1,
): string | undefined {
  let best: string | undefined;
  for (const candidate of word.length > LONGEST ? [] : candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > most) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits <= most) [best, most] = [candidate, edits - 1];
  }
  return best;
}
