import { EventBus } from './vendor/standalone.js';

export const bus = new EventBus({
  retain: ['store:status'],
  // A write that Firestore rejects ends up here, since the store's listeners return its promise.
  onError(error) {
    console.error(error);
    bus.emit('store:status', `Something went wrong: ${error.message}`);
  },
});
