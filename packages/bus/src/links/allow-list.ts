import { createNameTest, isPattern, type Name } from '../bus/names.js';
import { describe, isObject, wrongArgument } from '../errors/arguments.js';
import { checkSchema, validate, type Schema } from './schema.js';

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
    checkSchema(`events[${describe(type)}]`, schema, 'true or a Standard Schema');
    schemas.set(type, schema);
  }
  return { listed, allows: createNameTest(listed), schemas };
}

/** The names and patterns, for a link that no symbol can cross. Throws for a symbol. */
export const stringsOf = ({ listed }: ParsedAllowList, link: string): string[] =>
  listed.map((type) =>
    typeof type === 'string' ? type : wrongArgument(`a name on ${link}`, 'a string', type),
  );

/** The payload to emit for one that came in. Throws if the name's schema refuses it. */
export const admit = ({ schemas }: ParsedAllowList, type: Name, payload: unknown): unknown =>
  validate(schemas.get(type), 'payload', type, payload);
