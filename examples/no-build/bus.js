import { EventBus } from './vendor/standalone.js';

/**
 * @typedef {{ name: string, essential: boolean }} Item
 * @typedef {{
 *   'item:add': { name: string, essential: boolean },
 *   'item:remove': { id: string },
 *   'list:changed': Item[],
 *   'summary:ask': void,
 * }} Events
 */

// Retained events wait for modules that load later.
/** @type {EventBus<Events>} */
export const bus = new EventBus({ retain: ['list:changed', 'summary:ask'] });

// Before any module subscribes, so that the inspector knows where each listener was added.
if (location.search === '?inspect') (await import('./vendor/inspector.js')).inspect(bus);
