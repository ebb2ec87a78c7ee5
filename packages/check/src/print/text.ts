// How names, places and types are written, in every kind of output.
import { relative, sep } from 'node:path';
import ts from 'typescript';
import { positionOf, type Place } from '../find/text-file.js';

export const pathFrom = (folder: string, path: string): string =>
  relative(folder, path).replaceAll(sep, '/');

export function toJsonPlace(
  place: Place,
  cwd: string,
): { file: string; line: number; column: number } {
  return { file: pathFrom(cwd, place.file.path), ...positionOf(place) };
}

/** In the form that editors and terminals can open. */
export function placeToText(place: Place, cwd: string): string {
  const { file, line, column } = toJsonPlace(place, cwd);
  return `${file}:${line}:${column}`;
}

export function typeToText(checker: ts.TypeChecker, type: ts.Type): string {
  const { NoTruncation, UseAliasDefinedOutsideCurrentScope, UseSingleQuotesForStringLiteralType } =
    ts.TypeFormatFlags;
  const flags =
    NoTruncation | UseAliasDefinedOutsideCurrentScope | UseSingleQuotesForStringLiteralType;
  return checker.typeToString(type, undefined, flags).replaceAll('; }', ' }');
}

export const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;
