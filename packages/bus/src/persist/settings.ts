import type { Untyped } from '../bus/types.js';
import { checkFunction, describe, isObject, wrongArgument } from '../errors/arguments.js';
import { stringsOf } from '../links/allow-list.js';
import { checkCodec, type Codec } from '../links/json.js';
import type { Link } from '../links/link.js';
import { checkKey } from './keys.js';
import type { PersistOptions, PersistStatus } from './persist.js';
import { GuardedStorage } from './storage.js';

/** The arguments of `persist` after validation, with defaults applied. */
export interface Settings {
  link: Link;
  key: string;
  storage: GuardedStorage;
  codec: Codec | undefined;
  listed: string[];
  oldKeys: Map<string, string>;
  resetOnStop: boolean;
  version: number;
  migrate: PersistOptions<Untyped>['migrate'];
  onStatus: ((status: PersistStatus) => unknown) | undefined;
}

export function toSettings(link: Link, key: string, options: PersistOptions<Untyped>): Settings {
  const { storage: option = 'local', codec, adopt = {}, version = 0, migrate, onStatus } = options;
  checkKey(key);
  const storage = new GuardedStorage(option, `${describe(key)} is not being saved`, link.report);
  checkCodec(codec);

  if (!isObject(adopt)) wrongArgument('adopt', 'a map from name to storage key', adopt);
  const oldKeys = new Map(Object.entries(adopt) as [string, string][]);
  for (const [type, oldKey] of oldKeys) {
    if (!link.allowList.allows(type)) wrongArgument('a name in adopt', 'one in events', type);
    if (typeof oldKey !== 'string') wrongArgument('a key in adopt', 'a string', oldKey);
  }

  if (!Number.isSafeInteger(version) || version < 0) {
    wrongArgument('version', 'a whole number, 0 or above', version);
  }
  if (version) storage.checkListsKeys('version');
  if (migrate !== undefined) {
    checkFunction('migrate', migrate);
    if (options.version === undefined) wrongArgument('version', 'given with migrate', undefined);
  }
  if (onStatus !== undefined) checkFunction('onStatus', onStatus);

  const listed = stringsOf(link.allowList, 'a storage');
  const resetOnStop = !!options.resetOnStop;
  return { link, key, storage, codec, listed, oldKeys, resetOnStop, version, migrate, onStatus };
}
