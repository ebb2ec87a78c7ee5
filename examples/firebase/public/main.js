import { bus } from './bus.js';
import './list.js';
import { bindActions, bindHtml, hold, source } from './vendor/standalone.js';

bindHtml(bus, { events: ['note:add', 'note:remove'] });
bindActions({ bus, events: ['store:status'] });

// The first command loads the store. Commands wait in a queue until the store listens to them.
hold(bus, 'note:*', { load: loadStore, onError });

// Firestore is queried only while something listens to `notes:changed`.
source(bus, 'notes:changed', async () => (await loadStore()).watchNotes(), {
  retain: true,
  onError,
});

// Queued notes stay on the page until the store has them, so they can be copied if it never loads.
// This listens to everything, because a listener of `note:add` would take the notes from the queue.
const queued = document.querySelector('#queued');
const stopShowingQueue = bus.onAny(({ type, payload }) => {
  if (type !== 'note:add') return;
  queued.append(document.createElement('br'), payload.text);
  queued.hidden = false;
});

async function loadStore() {
  if (!bus.hasLatest('store:status')) bus.emit('store:status', 'Loading Firebase…');
  const store = await import('./store.js');
  stopShowingQueue();
  queued.remove();
  return store;
}

function onError(error) {
  console.error(error);
  bus.emit('store:status', 'Firebase did not load, so notes are not saved. Copy them, and reload.');
}
