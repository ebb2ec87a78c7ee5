// Keeps what each user has typed, until it is saved as a note.
import { bus } from './bus.js';
import { persist, state } from './vendor/standalone.js';

export const draft = state(bus, 'note:draft', { text: '' });

let stopStoring;

bus.on('auth:user', (user) => {
  // This empties the form, and leaves the last user's draft in the storage for when they return.
  stopStoring?.();
  stopStoring = user
    ? persist(bus, `notes:${user.id}`, { events: ['note:draft'], resetOnStop: true })
    : undefined;
});
