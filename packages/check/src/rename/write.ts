// Writes a rename to the disk, so that a failure changes no file, or else says which.
import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { encode, type TextFile } from '../find/text-file.js';
import { pathFrom } from '../print/text.js';
import { ensure } from '../product.js';
import { Refusal, reasonOf } from '../refusal.js';
import type { Edit } from './plan.js';

const temporaryFor = ({ path }: TextFile) => `${path}.${process.pid}.bellwire`;

/** Writes the new text beside the file. The edits are in the order of their places. */
function prepare(file: TextFile, edits: Edit[]): void {
  accessSync(file.path, constants.W_OK);
  if (!readFileSync(file.path).equals(encode(file.text, file.encoding))) {
    throw new Error('it has changed since it was read');
  }
  const text = edits.reduceRight(
    (rest, { place, text }) => rest.slice(0, place.start) + text + rest.slice(place.end),
    file.text,
  );
  writeFileSync(temporaryFor(file), encode(text, file.encoding), { flag: 'wx' });
  chmodSync(temporaryFor(file), statSync(file.path).mode);
}

export function writeEdits(edits: Edit[], cwd: string): void {
  const byFile = new Map<TextFile, Edit[]>();
  for (const edit of edits) ensure(byFile, edit.place.file, () => []).push(edit);
  const files = [...byFile.keys()];
  const replaced: TextFile[] = [];
  const list = (some: TextFile[]) => some.map(({ path }) => pathFrom(cwd, path)).join(', ');

  let current = files[0]!;
  try {
    // A full disk or a read-only file shows up here, before any file has been replaced.
    for (current of files) prepare(current, byFile.get(current)!);
    for (current of files) {
      renameSync(temporaryFor(current), current.path);
      replaced.push(current);
    }
  } catch (error) {
    const rest = files.slice(replaced.length);
    for (const file of rest) rmSync(temporaryFor(file), { force: true });
    const outcome = replaced.length
      ? `These files have the new name: ${list(replaced)}. These still have the old one: ${list(rest)}.`
      : 'No file was changed.';
    throw new Refusal(`Cannot write ${list([current])}: ${reasonOf(error)}. ${outcome}`);
  }
}
