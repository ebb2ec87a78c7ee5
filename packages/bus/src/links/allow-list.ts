import { createNameTest, isPattern, type Name } from '../bus/names.js';
import { describe, isObject, wrongArgument } from '../errors/arguments.js';
import type { Schema } from './types.js';

/** An `events` option, ready to use. */
export interface ParsedAllowList {
  /** The names and patterns as given. */
  listed: readonly Name[];
  allows(type: Name): boolean;
  schemas: ReadonlyMap<Name, Schema>;
}

export function parseAllowList(events: unknown): ParsedAllowList {
  const schemas = new Map<Name, Schema>();
  if (Array.isArray(events)) return { listed: events, allows: createNameTest(events), schemas };
  if (!isObject(events) || Symbol.iterator in events) {
    wrongArgument('events', 'an array of names or a map from name to true or a schema', events);
  }

  const listed = Reflect.ownKeys(events);
  for (const type of listed) {
    const schema = events[type] as Schema | true;
    if (isPattern(type)) {
      wrongArgument('a key of events', 'a whole name (patterns go in an array)', type);
    }
    if (schema === true) continue;
    if (!schema?.['~standard']) {
      wrongArgument(`events[${describe(type)}]`, 'true or a Standard Schema', schema);
    }
    schemas.set(type, schema);
  }
  return { listed, allows: createNameTest(listed), schemas };
}

/** The payload to emit for one that came in. Throws if the name's schema refuses it. */
export function admit({ schemas }: ParsedAllowList, type: Name, payload: unknown): unknown {
  const result = schemas.get(type)?.['~standard'].validate(payload) ?? { value: payload };
  if ('then' in result) {
    // Its outcome is unused, and must not surface as an unhandled rejection.
    result.then(undefined, () => {});
    throw new TypeError(
      `Bellwire: the schema of ${describe(type)} must be synchronous, but returned a promise: it is asynchronous, or a transform or check in it threw`,
    );
  }
  if (!result.issues) return result.value;

  const problems = result.issues.map(({ path = [], message }) =>
    [...path.map((step) => String(isObject(step) ? step.key : step)), message].join(': '),
  );
  throw new TypeError(`Bellwire: bad payload for ${describe(type)}: ${problems.join('; ')}`, {
    cause: result.issues,
  });
}
