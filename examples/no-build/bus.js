import { EventBus } from './vendor/standalone.js';

// Retained events wait for modules that load later.
export const bus = new EventBus({ retain: ['list:changed', 'summary:ask'] });

// Before any module subscribes, so that the inspector knows where each listener was added.
if (location.search === '?inspect') (await import('./vendor/inspector.js')).inspect(bus);
