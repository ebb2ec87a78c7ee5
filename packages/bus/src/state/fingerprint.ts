import { isObject } from '../errors/arguments.js';

/** The limits keep the cost constant, whatever the value's size, and even if it has a cycle. */
const MOST_PARTS = 100;
const MOST_CHARACTERS = 64;

let hash: number;
let partsLeft: number;

/** A hash of the start of a value. Equal values have the same one, and others seldom do. */
export function fingerprintOf(value: unknown): number {
  hash = 0;
  partsLeft = MOST_PARTS;
  addPart(value);
  // Engines look up a small integer fastest.
  return hash >> 2;
}

function add(number: number): void {
  hash = Math.imul(hash ^ number, 0x9e3779b1) ^ (hash >>> 15);
}

function addPart(value: unknown): void {
  partsLeft--;
  if (typeof value === 'number' && value === (value | 0)) return add(value);
  if (typeof value === 'boolean') return add(+value);
  if (!isObject(value)) return addText(String(value));

  add(partsLeft);
  // Only collections have a size. Iterating anything else, such as a generator, could use it up.
  if (Array.isArray(value) || (Symbol.iterator in value && 'size' in value)) {
    for (const item of value as unknown as Iterable<unknown>) {
      if (partsLeft <= 0) return;
      addPart(item);
    }
  } else if (typeof value.getTime === 'function') {
    addPart(Number(value));
  } else {
    for (const key in value) {
      if (partsLeft <= 0) return;
      addPart(value[key]);
    }
  }
}

function addText(text: string): void {
  const step = Math.ceil(text.length / MOST_CHARACTERS);
  add(text.length);
  for (let index = text.length - 1; index >= 0; index -= step) add(text.charCodeAt(index));
}
