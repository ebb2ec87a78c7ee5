import type { EventBus } from '../bus/event-bus.js';
import type { Untyped } from '../bus/types.js';
import type { Codec } from '../links/json.js';
import { openLink } from '../links/link.js';
import type { LinkOptions } from '../links/types.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { toSettings } from './settings.js';
import type { StorageOption } from './storage.js';
import { openTransport } from './transport.js';

/**
 * `'failing'` while any name is unsaved. Otherwise `'outdated'`, once a newer `version` has written
 * while this page was open.
 */
export type PersistStatus = 'saved' | 'failing' | 'outdated';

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
  /** Raise this whole number when the shape of the stored data changes. The default is 0. */
  version?: number | undefined;
  /** Converts what an earlier `version` has stored, before any schema sees it. */
  migrate?:
    | ((value: Untyped, stored: { type: keyof Events & string; from: number }) => unknown)
    | undefined;
  /** Called when `persist` starts, and each time the status changes. */
  onStatus?: ((status: PersistStatus) => unknown) | undefined;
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
    const settings = toSettings(link, key, options as PersistOptions<Untyped>);
    return () => openTransport(settings);
  });
}
