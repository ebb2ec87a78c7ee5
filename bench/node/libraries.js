import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

const byHandle = (_emitter, _type, _listener, unsubscribe) => unsubscribe();
const byListener = (emitter, type, listener) => emitter.off(type, listener);

const fromClass = (Emitter) => ({ create: () => new Emitter(), off: byListener });

/** Each loads one library, and says how to make an emitter and how to unsubscribe from it. */
export const libraries = {
  async Bellwire() {
    const { EventBus } = await import('@bellwire/bus');
    return { create: () => new EventBus(), off: byHandle };
  },
  mitt: async () => ({ create: (await import('mitt')).default, off: byListener }),
  nanoevents: async () => ({
    create: (await import('nanoevents')).createNanoEvents,
    off: byHandle,
  }),
  eventemitter3: () => fromClass(require('eventemitter3')),
  'node:events'() {
    const { EventEmitter } = require('node:events');
    return { create: () => new EventEmitter().setMaxListeners(0), off: byListener };
  },
  'tseep ee-safe': () => fromClass(require('tseep/lib/ee-safe').EventEmitter),
  'tseep (needs eval)': () => fromClass(require('tseep').EventEmitter),
};
