import { EventBus } from './vendor/standalone.js';

// Retained events wait for modules that load later.
export const bus = new EventBus({ retain: ['list:changed', 'summary:ask'] });
