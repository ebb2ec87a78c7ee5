import type { EventBus } from '../bus/event-bus.js';
import type { Untyped } from '../bus/types.js';
import { describe, isObject, wrongArgument } from '../errors/arguments.js';
import { stringsOf } from '../links/allow-list.js';
import { checkCodec, type Codec } from '../links/json.js';
import { openLink } from '../links/link.js';
import type { LinkOptions } from '../links/types.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { checkKey } from './keys.js';
import { GuardedStorage, type StorageOption } from './storage.js';
import { openTransport } from './transport.js';

export interface PersistOptions<Events> extends LinkOptions<Events> {
  /** Which storage to use. The default is `'local'`. */
  storage?: StorageOption | undefined;
  /** For payloads that JSON would change, such as dates and maps. */
  codec?: Codec | undefined;
  /**
   * For each name, a storage key where the application used to keep it as plain JSON. The value is
   * migrated, and the old key removed.
   */
  adopt?: { readonly [Type in keyof Events]?: string } | undefined;
  /**
   * Returns the names to their defaults on this bus when `persist` stops, and leaves the storage as
   * it is. Use it when the key belongs to one user.
   */
  resetOnStop?: boolean | undefined;
}

/**
 * Saves the listed names in Web Storage, and syncs them between the tabs that share it. The names
 * become retained, and their stored values are on the bus by the time `persist` returns.
 *
 * @example
 * persist(bus, 'todo-app', { events: ['todos'] });
 */
export function persist<Events extends object>(
  bus: EventBus<Events>,
  key: string,
  options: PersistOptions<NoInfer<Events>>,
): Unsubscribe {
  return openLink(bus, options as LinkOptions<Untyped>, 'persist', (link) => {
    const { storage: option = 'local', codec, adopt = {} } = options;
    checkKey(key);
    const storage = new GuardedStorage(option, `${describe(key)} is not being saved`, link.report);
    checkCodec(codec);
    if (!isObject(adopt)) wrongArgument('adopt', 'a map from name to storage key', adopt);
    const oldKeys = new Map(Object.entries(adopt) as [string, string][]);
    for (const [type, oldKey] of oldKeys) {
      if (!link.allowList.allows(type)) wrongArgument('a name in adopt', 'one in events', type);
      if (typeof oldKey !== 'string') wrongArgument('a key in adopt', 'a string', oldKey);
    }
    const resetOnStop = !!options.resetOnStop;
    const listed = stringsOf(link.allowList, 'a storage');
    return () => openTransport(link, { key, storage, codec, listed, oldKeys, resetOnStop });
  });
}
