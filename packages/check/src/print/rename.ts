// The output of `rename`.
import type { Plan } from '../rename/plan.js';
import { excerpt, paint, printable, type Terminal } from './terminal.js';
import { count, placeToText } from './text.js';

export function planToLines(
  { edits, left }: Plan,
  [old, name]: string[],
  isDryRun: boolean,
  terminal: Terminal,
): string[] {
  const files = new Set(edits.map(({ place }) => place.file));
  const lines = [
    ...edits.map(({ place }) => printable(placeToText(place, terminal.cwd))),
    printable(
      `${isDryRun ? 'Would rename' : 'Renamed'} "${old}" to "${name}" in ${count(edits.length, 'place')} in ${count(files.size, 'file')}.`,
    ),
  ];
  if (!left.length) return lines;
  return [
    ...lines,
    '',
    'Left for you:',
    ...left.flatMap(({ place, message }) => [
      `${paint(terminal, 'bold', placeToText(place, terminal.cwd))} ${printable(message)}`,
      ...excerpt(terminal, place, 'yellow'),
    ]),
  ];
}
