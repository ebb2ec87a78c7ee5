import { fail, toText } from '../markup/syntax.js';

/** An argument: text as written, or a reference to the payload. */
export type Value = string | { path: string[]; isNegated: boolean };

const REFERENCE = /^(!?)\$([\p{L}_][\p{L}\d_-]*(?:\.[\p{L}\d_-]+)*)?$/u;

export function parseValue(argument: string): Value {
  const [isReference, negation, path] = REFERENCE.exec(argument) ?? [];
  return isReference ? { path: path?.split('.') ?? [], isNegated: !!negation } : toText(argument);
}

export function parseCondition(argument: string): Value | boolean {
  const value = parseValue(argument);
  if (typeof value !== 'string') return value;
  if (!/^(true|false)$/i.test(value)) fail(`expected true, false or a $field, but got "${value}"`);
  return value.toLowerCase() === 'true';
}

export function resolveValue(value: Value | boolean, payload: unknown): unknown {
  if (typeof value !== 'object') return value;
  const found = value.path.reduce(readField, payload);
  return value.isNegated ? !found : found;
}

/** Inherited getters count, as a file's `name` does; methods and `__proto__` are missing. */
function readField(owner: unknown, field: string): unknown {
  const object = Object(owner) as Record<string, unknown>;
  const value = field === '__proto__' && !Object.hasOwn(object, field) ? undefined : object[field];
  return typeof value === 'function' ? undefined : value;
}

export const asText = (value: unknown): string => String(value ?? '');
