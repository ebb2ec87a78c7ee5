import { EventBus } from './vendor/standalone.js';

/**
 * @typedef {{ id: string, name: string, essential: boolean }} Item
 * @typedef {{
 *   'item:add': { name: string, essential: boolean },
 *   'item:remove': { id: string },
 *   'list:changed': Item[],
 *   'summary:ask': void,
 * }} Events
 */

/** @type {EventBus<Events>} */
export const bus = new EventBus();

// Before any module subscribes, so that the inspector knows where each listener was added.
if (location.search === '?inspect') (await import('./vendor/inspector.js')).inspect(bus);
