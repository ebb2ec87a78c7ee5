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

// Show queued notes until the store has loaded, so the user can copy them if it never does. This
// uses `onAny`, because a `note:add` listener would take the notes out of the queue.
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
