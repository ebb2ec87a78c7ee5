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

// `npm start` adds this tag where FIRESTORE_EMULATOR_HOST is set.
const emulator = document.querySelector('meta[name="firestore-emulator"]')?.content;
const isOffline = !emulator && !firebaseConfig.projectId;
const place = emulator ? `the emulator at ${emulator}` : `the project ${firebaseConfig.projectId}`;

const database = getFirestore(
  initializeApp(emulator || isOffline ? { projectId: 'demo-notes' } : firebaseConfig),
);
if (emulator || isOffline) {
  // Offline, no emulator runs: this only keeps the SDK's address on loopback.
  const { hostname, port } = new URL(`http://${emulator ?? location.host}`);
  connectFirestoreEmulator(database, hostname, Number(port));
}
// Not awaited: `hold` and `source` may import this module at the same time, and WebKit resolves the
// second import without waiting for a top-level await. The SDK keeps its calls in order anyway.
if (isOffline) void disableNetwork(database);
const notes = collection(database, 'notes');

/** Notes that are added in one millisecond still keep their order. */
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

/** Emits only on a change, or a snapshot would replace the report of a refused write. */
function showStatus() {
  const status = currentStatus();
  if (status !== shownStatus) bus.emit('store:status', (shownStatus = status));
}

/** Counts a write until the server has answered, so the status is right while the list is hidden too. */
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

/** Emits `notes:changed` now and at every change. Returns how to stop. */
export function watchNotes() {
  const unsubscribe = onSnapshot(
    query(notes, orderBy('createdAt')),
    // So that it also tells when the server has taken a note, and when the connection comes or goes.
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
    // No snapshot would tell when the connection is back.
    isFromCache = false;
  };
}
