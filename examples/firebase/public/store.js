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
if (isOffline) await disableNetwork(database);
const notes = collection(database, 'notes');

/** Notes that are added in one millisecond still keep their order. */
let lastTime = 0;
const nextTime = () => (lastTime = Math.max(Date.now(), lastTime + 1));

// Nothing waits for a write, whose promise does not settle while offline. The snapshot comes at once.
bus.on('note:add', ({ text }) => addDoc(notes, { text, createdAt: nextTime() }));
bus.on('note:remove', ({ id }) => deleteDoc(doc(notes, id)));
bus.emit('store:ready');

function statusOf({ fromCache }) {
  if (isOffline) {
    return 'Offline: notes last until you reload. Fill in firebase-config.js to keep them.';
  }
  return fromCache
    ? `Not connected to ${place}. Changes that are not saved are lost if you reload.`
    : `Kept in ${place}.`;
}

let shownStatus;

onSnapshot(
  query(notes, orderBy('createdAt')),
  // So that it also tells when the server has taken a note, and when the connection comes or goes.
  { includeMetadataChanges: true },
  ({ docs, metadata }) => {
    const toNote = (note) => ({
      id: note.id,
      text: note.get('text'),
      isSaved: !note.metadata.hasPendingWrites,
    });
    bus.emit('notes:changed', docs.map(toNote));
    // Only on a change, or it would replace the report of a refused write.
    const status = statusOf(metadata);
    if (status !== shownStatus) bus.emit('store:status', (shownStatus = status));
  },
  (error) => bus.emit('store:status', `Could not read the notes: ${error.message}`),
);
