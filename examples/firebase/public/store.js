import { initializeApp } from 'https://www.gstatic.com/firebasejs/12.19.0/firebase-app.js';
import {
  addDoc,
  collection,
  connectFirestoreEmulator,
  deleteDoc,
  disableNetwork,
  doc,
  getFirestore,
  onSnapshot,
  orderBy,
  query,
} from 'https://www.gstatic.com/firebasejs/12.19.0/firebase-firestore.js';
import { bus } from './bus.js';
import { firebaseConfig } from './firebase-config.js';

// `npm start` adds this tag when FIRESTORE_EMULATOR_HOST is set.
const emulator = document.querySelector('meta[name="firestore-emulator"]')?.content;
const isOffline = !emulator && !firebaseConfig.projectId;
const place = emulator ? `the emulator at ${emulator}` : `the project ${firebaseConfig.projectId}`;

const database = getFirestore(
  initializeApp(emulator || isOffline ? { projectId: 'demo-notes' } : firebaseConfig),
);
if (emulator || isOffline) {
  // In offline mode there is no emulator. This call only keeps the SDK pointed at localhost.
  const { hostname, port } = new URL(`http://${emulator ?? location.host}`);
  connectFirestoreEmulator(database, hostname, Number(port));
}
// Not awaited: `hold` and `source` may import this module at the same time, and WebKit resolves the
// second import without waiting for a top-level await. The SDK keeps its calls in order anyway.
if (isOffline) void disableNetwork(database);
const notes = collection(database, 'notes');

/** Timestamps always increase, so notes added in the same millisecond keep their order. */
let lastTime = 0;
const nextTime = () => (lastTime = Math.max(Date.now(), lastTime + 1));

let unsavedWrites = 0;
let isFromCache = false;
let shownStatus;

function currentStatus() {
  const risk = 'Changes that are not saved are lost if you reload.';
  if (isOffline) {
    return 'Offline: notes last until you reload. Fill in firebase-config.js to keep them.';
  }
  if (isFromCache) return `Not connected to ${place}. ${risk}`;
  return unsavedWrites ? `Saving to ${place}. ${risk}` : `Kept in ${place}.`;
}

/** Emits only on a change, or the next snapshot would overwrite a rejected write's error. */
function showStatus() {
  const status = currentStatus();
  if (status !== shownStatus) bus.emit('store:status', (shownStatus = status));
}

/**
 * Counts a write as unsaved until the server answers. This needs no snapshot, so the status is
 * correct even while the list is closed.
 */
function track(write) {
  unsavedWrites++;
  showStatus();
  return write.finally(() => {
    unsavedWrites--;
    showStatus();
  });
}

bus.on('note:add', ({ text }) => track(addDoc(notes, { text, createdAt: nextTime() })));
bus.on('note:remove', ({ id }) => track(deleteDoc(doc(notes, id))));

const toNote = (note) => ({
  id: note.id,
  text: note.get('text'),
  isSaved: !note.metadata.hasPendingWrites,
});

/** Emits `notes:changed` with the current notes and on every change. Returns an unsubscribe. */
export function watchNotes() {
  const unsubscribe = onSnapshot(
    query(notes, orderBy('createdAt')),
    // Also get a snapshot when the server saves a note, or the connection drops or returns.
    { includeMetadataChanges: true },
    ({ docs, metadata }) => {
      bus.emit('notes:changed', docs.map(toNote));
      isFromCache = metadata.fromCache;
      showStatus();
    },
    (error) => bus.emit('store:status', `Could not read the notes: ${error.message}`),
  );
  return () => {
    unsubscribe();
    // Reset the flag, because no more snapshots will arrive to report a reconnection.
    isFromCache = false;
  };
}
