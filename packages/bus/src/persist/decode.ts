// Turns what is stored into a value that this version of the application can use.
import { checkSynchronous, describe } from '../errors/arguments.js';
import { admit } from '../links/allow-list.js';
import { payloadOf } from '../links/json.js';
import { parseRecord } from './record.js';
import type { Settings } from './settings.js';

/** Runs `migrate`, if the value is from an earlier version, and then the schema. Either may throw. */
export function upgrade(settings: Settings, type: string, value: unknown, from: number): unknown {
  const { link, migrate, version } = settings;
  if (migrate && from < version) {
    const migrated: unknown = migrate(value, { type, from });
    checkSynchronous('migrate', migrated);
    if (migrated === undefined && value !== undefined) {
      throw new TypeError(
        `migrate returned undefined; expected the new value of ${describe(type)}`,
      );
    }
    value = migrated;
  }
  return admit(link.allowList, type, value);
}

export const decode = (settings: Settings, type: string, text: string, from: number): unknown =>
  upgrade(settings, type, payloadOf(parseRecord(type, text), settings.codec), from);

/** Reports a stored value, which the error carries as `lost`. Returns whether it could be read. */
export function reportLost(
  settings: Settings,
  problem: string,
  { type, text, version }: { type: string; text: string; version: number },
): boolean {
  const error = new Error(`Bellwire: ${problem}`);
  try {
    Object.assign(error, { lost: decode(settings, type, text, version) });
  } catch (cause) {
    error.cause = cause;
  }
  settings.link.report(error, type, text);
  return 'lost' in error;
}
