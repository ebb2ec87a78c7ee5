// Records the `$field`s of a rule that no payload has had, so that the inspector can suggest the
// right spelling. A missing field is not an error in itself, so nothing is reported from here.
import type { Dialect, RuleInPlace } from '../markup/types.js';
import type { Command } from './command.js';

const MOST_KEYS = 200;

/** By path, such as `user.name`: true once a payload has had it, or else the keys seen instead. */
type Notes = Map<string, Set<string> | true>;

/** Tells the inspector to refresh, since a rule can fire without causing any DOM mutation. */
function countChange(): void {
  const counters = globalThis as unknown as Record<symbol, number | undefined>;
  const key = Symbol.for('bellwire.fieldChanges');
  counters[key] = (counters[key] ?? 0) + 1;
}

function noteKeys(value: unknown, keys: Set<string>): void {
  const { size } = keys;
  if (size >= MOST_KEYS) return;
  if (Array.isArray(value) || typeof value === 'string') keys.add('length');
  // Inherited keys count, because rules can read getters such as a file's `name`.
  else for (const key in Object(value)) if (keys.add(key).size >= MOST_KEYS) break;
  if (keys.size > size) countChange();
}

function notePath(path: string[], payload: unknown, notes: Notes): void {
  let value = payload;
  for (const [index, field] of path.entries()) {
    if (value === undefined || value === null) return;
    const object = Object(value) as Record<string, unknown>;
    const name = path.slice(0, index + 1).join('.');
    const keys = notes.get(name) ?? new Set<string>();
    if (!(field in object)) {
      notes.set(name, keys);
      if (keys !== true) noteKeys(value, keys);
      return;
    }
    notes.set(name, true);
    if (index < path.length - 1) value = object[field];
  }
}

/** Adds the tracking by wrapping the dialect, so that production bundles can drop this file. */
export function noteMissingFields(dialect: Dialect<Command>): void {
  const notesByRule = new WeakMap<RuleInPlace, Notes>();
  const { perform, describe } = dialect;
  dialect.perform = (rule, firing) => {
    for (const value of rule.effect.values) {
      if (typeof value !== 'object' || !value.path.length) continue;
      if (!notesByRule.has(rule)) notesByRule.set(rule, new Map());
      notePath(value.path, firing.payload, notesByRule.get(rule)!);
    }
    perform(rule, firing);
  };
  dialect.describe = (rule) => ({
    ...describe(rule),
    missingFields: [...(notesByRule.get(rule) ?? [])].filter(([, keys]) => keys !== true),
  });
}
