// Decides what `rename` changes, and what it has to leave to the user.
import ts from 'typescript';
import type { Collection } from '../collect/collect.js';
import type { BusEvent } from '../collect/events.js';
import { covers, isAnyName, isWhole, textOf } from '../collect/name.js';
import { calleeOf, isCall, memberOf, outermost } from '../collect/syntax.js';
import type { Spelling, Use } from '../collect/types.js';
import { byPlace, type Place } from '../find/text-file.js';
import { didYouMean } from '../judge/kinds.js';
import { placeToText } from '../print/text.js';
import { nearest } from '../product.js';
import { Refusal } from '../refusal.js';
import { findDependents } from './dependents.js';
import { findReferences, nodesWithText } from './references.js';

export interface Edit {
  place: Place;
  text: string;
}

export interface Leftover {
  place: Place;
  message: string;
}

export interface Plan {
  edits: Edit[];
  left: Leftover[];
}

/** A name with one of these would need an escape in a string or a rule, or would be a pattern. */
const NEEDS_ESCAPE = /[\s\p{C}'"`\\;,()[\]{}<>&*]|^@/u;

export function checkNewName(name: string): void {
  if (name && !NEEDS_ESCAPE.test(name)) return;
  throw new Refusal(
    `${JSON.stringify(name)} is not a valid new name. It must not be empty, start with @, or contain a space, a quote, a bracket or one of \\ ; , & *`,
  );
}

function chooseEvent({ events }: Collection, old: string, name: string, cwd: string): BusEvent {
  const whole = events.filter(({ isFamily }) => !isFamily);
  const firstPlaceOf = ({ uses }: BusEvent) =>
    placeToText(uses.find((use) => isWhole(use.name))!.place, cwd);
  const found = whole.filter((event) => event.name === old);
  if (!found.length) {
    throw new Refusal(
      `There is no event "${old}".${didYouMean(
        nearest(
          old,
          whole.map((event) => event.name),
        ),
      )}`,
    );
  }
  if (found.length > 1) {
    throw new Refusal(
      `"${old}" is ambiguous: it has different payload types at ${found.map(firstPlaceOf).join(' and ')}. Give a folder that holds only one of them.`,
    );
  }
  const taken = whole.find((event) => event.name === name);
  if (taken) throw new Refusal(`"${name}" is taken, by the event at ${firstPlaceOf(taken)}.`);
  return found[0]!;
}

const keyOf = ({ file, start }: Place) => `${file.path}:${start}`;

export function planRename(collection: Collection, old: string, name: string, cwd: string): Plan {
  const { reader, mentions, uses } = collection;
  const { code } = reader;
  const event = chooseEvent(collection, old, name, cwd);
  const edits = new Map<string, Edit>();
  const left = new Map<string, Leftover>();
  const leave = (place: Place, message: string) =>
    left.set(keyOf(place) + message, { place, message });
  const unfollowed = `"${old}" cannot be followed here. Change it if it is the event.`;

  function rename(spelling: Spelling) {
    const edit = spelling.file.isInFolder ? toEdit(spelling, name) : undefined;
    if (edit) edits.set(keyOf(edit.place), edit);
    else {
      leave(
        spelling,
        spelling.file.isInFolder
          ? `"${name}" cannot be written here as it is.`
          : `"${old}" is outside the folder, or in a file that is skipped.`,
      );
    }
  }

  const own = event.uses.filter((use) => isWhole(use.name) && !use.isGuess);
  for (const { spelling, place } of own) {
    if (spelling) rename(spelling);
    else leave(place, `"${old}" is computed here, escaped, or declared in a library.`);
  }

  const written = new Set(own.flatMap(({ spelling }) => spelling?.node ?? []));
  const references = findReferences(reader, old, written);
  const mayFlow = event.uses.some(
    (use) => use.isGuess || (use.role === 'carries' && use.ends?.length),
  );
  const others = new Set(nodesWithText(reader, old).filter((node) => !written.has(node)));
  // Renaming an object's key makes each read of that key a reference too.
  for (let count = 0; count !== written.size;) {
    count = written.size;
    for (const node of [...others].filter(references.isReference)) {
      rename({ ...code.placeOf(node)!, node });
      written.add(node);
      others.delete(node);
    }
  }
  for (const node of others) {
    if (ts.isStringLiteralLike(node) && mayBeTheEvent(node, mayFlow)) {
      leave(code.placeOf(node)!, unfollowed);
    }
  }
  for (const { node, message } of findDependents(reader, references, written, [old, name])) {
    leave(code.placeOf(node)!, message);
  }

  const accounted = new Set(
    own.filter(({ spelling }) => spelling).map(({ place }) => keyOf(place)),
  );
  for (const place of mentions.exactly(old)) {
    const isThisText = place.file.text.slice(place.start, place.end) === old;
    if (isThisText && !edits.has(keyOf(place)) && !accounted.has(keyOf(place))) {
      leave(place, unfollowed);
    }
  }
  for (const use of uses) {
    const message = describeEffect(use, event, name, written);
    if (message) leave(use.place, message);
  }
  return { edits: [...edits.values()].sort(byPlace), left: [...left.values()].sort(byPlace) };
}

/** What the rename does to a use that is not renamed, or to what lies beyond it. */
function describeEffect(
  use: Use,
  event: BusEvent,
  name: string,
  written: Set<ts.Node>,
): string | undefined {
  const old = event.name;
  const hadOld = covers(use.name, old) && event.uses.includes(use);
  if (use.pieces?.some((piece) => written.has(piece))) {
    return `"${textOf(use.name)}" is made from the same constant, so it changes too.`;
  }
  if (!isWhole(use.name) && !isAnyName(use.name) && hadOld !== covers(use.name, name)) {
    const isOnAnotherBus =
      !hadOld && use.map && !event.uses.some(({ map }) => !map || map === use.map);
    if (hadOld) return `"${textOf(use.name)}" matched "${old}", and does not match "${name}".`;
    if (!isOnAnotherBus && !covers(use.name, old)) {
      return `"${textOf(use.name)}" did not match "${old}", and matches "${name}".`;
    }
  }
  if (!hadOld || use.role !== 'carries') return undefined;
  return use.via === 'persist'
    ? `"${old}" is stored. What users have stored under it will not be loaded as "${name}".`
    : `"${old}" crosses a link (${use.via}). The other side must use "${name}" too, and pages that are open do not.`;
}

/** A test's matcher, or a search in a collection, which may have been filled with names. */
const COMPARING_CALL = /^(to[A-Z]\w+|\w*[eE]qual|has|get|includes|indexOf)$/;

/** False for a string that has a meaning of its own. With `mayFlow`, it could still reach the bus. */
function mayBeTheEvent(node: ts.StringLiteralLike, mayFlow: boolean): boolean {
  const { parent } = outermost(node);
  if (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isTypeElement(parent)
  ) {
    return false;
  }
  if (isCall(parent)) return mayFlow || COMPARING_CALL.test(memberOf(calleeOf(parent)) ?? '');
  if (ts.isJsxAttribute(parent)) return mayFlow;
  return true;
}

const isIdentifier = (text: string) => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

/** A key with no quotes may need them. Undefined if the name cannot be written in this place. */
function toEdit({ node, ...place }: Spelling, name: string): Edit | undefined {
  if (place.file.encoding.name === 'latin1' && /[^\0-\x7f]/u.test(name)) return undefined;
  if (!node || !ts.isIdentifier(node)) return { place, text: name };

  const { parent } = node;
  const quote = /\bfrom\s*(["'])/.exec(place.file.text)?.[1] ?? "'";
  const key = isIdentifier(name) ? name : quote + name + quote;
  const isShorthand =
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isBindingElement(parent) && !parent.propertyName);
  if (isShorthand) return { place, text: `${key}: ${node.text}` };
  if (key === name) return { place, text: key };
  if (ts.isJSDocPropertyLikeTag(parent)) return undefined;
  if (!ts.isPropertyAccessExpression(parent)) return { place, text: key };
  if (parent.questionDotToken) return { place, text: `[${key}]` };
  return place.file.text[place.start - 1] === '.'
    ? { place: { ...place, start: place.start - 1 }, text: `[${key}]` }
    : undefined;
}
