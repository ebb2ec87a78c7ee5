// Compares what an element sends, and what a rule reads, with the type in the event map.
import ts from 'typescript';
import { getDocument } from '../collect/document.js';
import { membersOf } from '../collect/naming.js';
import { TEMPLATE_TAG, type Markup } from '../find/page.js';
import { nearest, readFiring, type Rule } from '../product.js';
import { typeToText } from '../print/text.js';

const {
  Any,
  Unknown,
  VoidLike,
  Null,
  StringLike,
  NumberLike,
  BooleanLike,
  NonPrimitive,
  Instantiable,
} = ts.TypeFlags;

const isComputed = (text: string) => text.search(TEMPLATE_TAG) >= 0;

/** Leaves out what a template fills in. Undefined if the payload could then have another shape. */
function toElement({ tag, attributes, children }: Markup, isNested = false): Element | undefined {
  const decisive = ['name', 'type', 'multiple', 'data-payload'].map(
    (name) => attributes.get(name) ?? '',
  );
  if (decisive.some(isComputed) || !/^[a-z][\w-]*$/.test(tag)) return undefined;
  if (attributes.has('form') && isNested) return undefined;
  const element = getDocument().createElement(tag);
  for (const [name, value] of attributes) {
    if (
      /^(name|type|multiple|webkitdirectory|value|data-payload[\w-]*)$/.test(name) &&
      !isComputed(value)
    ) {
      element.setAttribute(name, value);
    }
  }
  // A field that is left empty would not show what kind of value it gives.
  if (tag === 'input') (element as HTMLInputElement).checked = true;
  if (tag === 'option') element.setAttribute('selected', '');
  // A disabled field sends nothing, and a script that enables it may convert it too.
  if (attributes.has('disabled')) element.setAttribute('disabled', '');
  element.append(...children.flatMap((child) => toElement(child, true) ?? []));
  return element;
}

/** The payload of a custom event is its `detail`, which could be anything. */
const isCustom = (type: string) =>
  type !== 'focusin' && type !== 'focusout' && !(`on${type}` in getDocument().body);

/** Says what is wrong with the payload that an element gives, if anything is. */
export function findWrongPayload(
  checker: ts.TypeChecker,
  markup: Markup,
  { trigger }: Rule,
  type: ts.Type,
): string | undefined {
  const element = trigger.types?.some(isCustom) ? undefined : toElement(markup);
  if (!element || type.flags & VoidLike) return undefined;

  // A bare element with the same attributes tells which values are written, and which are typed in.
  const bare = toElement({ ...markup, tag: 'div', children: [] })!;
  const submitters = element.querySelectorAll(
    'button[name]:not([type=button], [type=reset]), input[name][type=submit]',
  );
  try {
    const written = readFiring(bare).payload;
    for (const submitter of [undefined, ...submitters]) {
      const event = { type: 'submit', target: element, submitter } as unknown as Event;
      const problem = compare(checker, readFiring(element, event).payload, type, '', written);
      if (problem) return problem;
    }
  } catch (error) {
    return (error as Error).message;
  }
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function describe(value: unknown, isWritten: boolean): string {
  if (Array.isArray(value)) return 'an array';
  if (isObject(value)) return `{ ${Object.keys(value).join(', ')} }`;
  if (typeof value === 'string') {
    return isWritten && value ? `the text ${JSON.stringify(value)}` : 'text';
  }
  return isWritten ? JSON.stringify(value) : 'true or false';
}

/** `written` is the same part of the payload, if it comes from `data-payload` attributes. */
function compare(
  checker: ts.TypeChecker,
  value: unknown,
  type: ts.Type,
  path: string,
  written: unknown,
): string | undefined {
  // An unwritten `null` is a file or an option that has yet to be chosen.
  if (value === undefined || (value === null && written !== null)) return undefined;
  const members = membersOf(type);
  if (members.some(({ flags }) => flags & (Any | Unknown | (Instantiable & ~StringLike)))) {
    return undefined;
  }

  // A script or a template may add more fields of the same name, which makes an array.
  if (written === undefined && path && !isObject(value) && members.some(checker.isArrayLikeType)) {
    return undefined;
  }

  const fitting = members.filter((member) =>
    hasKindOf(checker, member, value, written !== undefined),
  );
  if (!fitting.length) {
    const subject = path ? `"${path}" is` : 'the payload is';
    return `${subject} ${describe(value, written !== undefined)}, but its type is ${typeToText(checker, type.getNonNullableType().flags & ts.TypeFlags.Never ? type : type.getNonNullableType())}`;
  }
  if (!isObject(value)) return undefined;
  const problems = fitting.map((member) => compareKeys(checker, value, member, path, written));
  return problems.includes(undefined) ? undefined : problems[0];
}

function hasKindOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  value: unknown,
  isWritten: boolean,
): boolean {
  if (type.isIntersection()) {
    const primitive = type.types.find(({ flags }) => !(flags & ts.TypeFlags.Object));
    if (primitive) return hasKindOf(checker, primitive, value, isWritten);
  }
  if (value === null) return !!(type.flags & Null);
  // An empty attribute is a placeholder, which a script fills in.
  if (type.isLiteral() && isWritten && value !== '') return type.value === value;
  if (typeof value === 'string') {
    return !!(type.flags & StringLike) || checker.isTypeAssignableTo(checker.getStringType(), type);
  }
  if (typeof value === 'number') {
    return !!(type.flags & NumberLike) || checker.isTypeAssignableTo(checker.getNumberType(), type);
  }
  if (typeof value === 'boolean') {
    return (
      !!(type.flags & BooleanLike) || checker.isTypeAssignableTo(checker.getBooleanType(), type)
    );
  }
  if (type.flags & NonPrimitive) return true;
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return false;
  return Array.isArray(value) || !checker.isArrayLikeType(type);
}

function compareKeys(
  checker: ts.TypeChecker,
  value: Record<string, unknown>,
  type: ts.Type,
  path: string,
  written: unknown,
): string | undefined {
  const missing = type
    .getProperties()
    .map(({ name }) => name)
    .filter((name) => !(name in value));
  for (const [key, item] of Object.entries(value)) {
    const expected = fieldOf(checker, type, key);
    const inner = Array.isArray(value) ? `${path}[]` : path ? `${path}.${key}` : key;
    const meant = expected || Array.isArray(value) ? undefined : nearest(key, missing);
    if (meant) return `"${inner}" is not in the type. Did you mean "${meant}"?`;
    const problem =
      expected &&
      compare(checker, item, expected, inner, isObject(written) ? written[key] : undefined);
    if (problem) return problem;
  }
}

function fieldOf(checker: ts.TypeChecker, owner: ts.Type, key: string): ts.Type | undefined {
  const type = checker.getApparentType(owner);
  const property = type.getProperty(key);
  if (property) return checker.getTypeOfSymbol(property);
  return (/^\d+$/.test(key) ? type.getNumberIndexType() : undefined) ?? type.getStringIndexType();
}

/** Says which part of a `$field` is in none of the types, if one is not. */
export function findMissingField(
  checker: ts.TypeChecker,
  path: string[],
  payloads: ts.Type[],
): { field: string; meant: string | undefined } | undefined {
  let types = payloads;
  for (const [index, key] of path.entries()) {
    const owners = types.flatMap(membersOf);
    const isOpen = (type: ts.Type) =>
      type.flags & (Any | Unknown | NonPrimitive | (Instantiable & ~StringLike)) ||
      (type.flags & ts.TypeFlags.Object && !type.getProperties().length);
    if (owners.some(isOpen)) return undefined;
    types = owners.flatMap((owner) => fieldOf(checker, owner, key) ?? []);
    if (types.length) continue;
    const keys = owners.flatMap((owner) => owner.getApparentProperties().map(({ name }) => name));
    const [before, meant] = [path.slice(0, index), nearest(key, keys)];
    return { field: [...before, key].join('.'), meant: meant && [...before, meant].join('.') };
  }
}
