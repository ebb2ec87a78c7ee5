import { lineOf, positionOf, type Place } from '../find/text-file.js';
import type { SyntaxProblem } from '../find/project.js';
import { placeToText } from './text.js';

const CODES = { bold: 1, dim: 2, red: 31, yellow: 33 };
const WIDEST_EXCERPT = 120;

/** Where the command runs. */
export interface Terminal {
  cwd: string;
  hasColour: boolean;
}

/** The user's text must not be able to move the cursor or start a line of its own. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\t]/gu, '\uFFFD');

export const paint = ({ hasColour }: Terminal, style: keyof typeof CODES, text: string): string =>
  hasColour ? `\x1b[${CODES[style]}m${printable(text)}\x1b[0m` : printable(text);

/** The source line, with the place underlined. */
export function excerpt(terminal: Terminal, place: Place, style: keyof typeof CODES): string[] {
  const { line, column } = positionOf(place);
  const whole = lineOf(place.file, line).replaceAll('\t', ' ');
  const from = Math.max(whole.search(/\S|$/), column - WIDEST_EXCERPT / 2, 0);
  const start = Math.min(from, column - 1);
  const shown = whole.slice(start, start + WIDEST_EXCERPT);
  const offset = column - 1 - start;
  const length = Math.max(1, Math.min(place.end - place.start, shown.length - offset));
  return [
    `  ${paint(terminal, 'dim', shown)}`,
    `  ${' '.repeat(offset)}${paint(terminal, style, '~'.repeat(length))}`,
  ];
}

export const describeSyntaxErrors = (errors: SyntaxProblem[], { cwd }: Terminal): string[] =>
  errors.map(({ place, message }) =>
    printable(
      `${placeToText(place, cwd)} has a syntax error, so its code was not followed: ${message}`,
    ),
  );
