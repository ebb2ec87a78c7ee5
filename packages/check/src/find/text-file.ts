// Files as text, in a way that can be written back with no other byte changed.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { Refusal, reasonOf } from '../refusal.js';

interface Encoding {
  /** The byte order mark, which is not part of the text. */
  mark: number[];
  name: 'utf8' | 'utf16le' | 'latin1';
  isSwapped?: true;
}

export interface TextFile {
  path: string;
  text: string;
  encoding: Encoding;
  /** False for a file that is only imported from the folder. It is read, and never reported or changed. */
  isInFolder: boolean;
  lineStarts?: number[];
}

export interface Place {
  file: TextFile;
  start: number;
  end: number;
}

const MARKED: Encoding[] = [
  { mark: [0xef, 0xbb, 0xbf], name: 'utf8' },
  { mark: [0xff, 0xfe], name: 'utf16le' },
  { mark: [0xfe, 0xff], name: 'utf16le', isSwapped: true },
];

export function readTextFile(path: string, isInFolder: boolean): TextFile {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new Refusal(`Cannot read ${path}: ${reasonOf(error)}.`);
  }
  const marked = MARKED.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  const body = bytes.subarray(marked?.mark.length);
  const isValid = marked?.name === 'utf16le' ? body.length % 2 === 0 : isUtf8(body);
  // Latin-1 gives every byte back as it was, whatever the real encoding is.
  const encoding: Encoding = isValid
    ? (marked ?? { mark: [], name: 'utf8' })
    : { mark: marked?.mark ?? [], name: 'latin1' };
  const text = (encoding.isSwapped ? body.swap16() : body).toString(encoding.name);
  return { path, text, encoding, isInFolder };
}

export function encode(text: string, { mark, name, isSwapped }: Encoding): Buffer {
  const body = Buffer.from(text, name);
  return Buffer.concat([Buffer.from(mark), isSwapped ? body.swap16() : body]);
}

const lineStartsOf = (file: TextFile) =>
  (file.lineStarts ??= [
    0,
    ...Array.from(file.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
  ]);

/** Both count from 1, as an editor does. */
export function positionOf({ file, start }: Place): { line: number; column: number } {
  const starts = lineStartsOf(file);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (starts[middle]! <= start) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: start - starts[low]! + 1 };
}

export function lineOf(file: TextFile, line: number): string {
  const starts = lineStartsOf(file);
  return line < 1 ? '' : file.text.slice(starts[line - 1], starts[line]).replace(/[\r\n]+$/, '');
}

export const compareText = (one: string, other: string): number =>
  one < other ? -1 : one > other ? 1 : 0;

export const byPlace = ({ place: one }: { place: Place }, { place: other }: { place: Place }) =>
  compareText(one.file.path, other.file.path) || one.start - other.start;
