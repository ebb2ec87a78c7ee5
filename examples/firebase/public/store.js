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

const isOffline = !firebaseConfig.projectId;
const database = getFirestore(
  initializeApp(isOffline ? { projectId: 'demo-notes' } : firebaseConfig),
);
if (isOffline) {
  // No emulator runs: this only keeps the SDK's address on loopback. Writes go to its local cache.
  connectFirestoreEmulator(database, location.hostname, Number(location.port));
  await disableNetwork(database);
}
const notes = collection(database, 'notes');

// Nothing waits for a write, whose promise does not settle while offline. The snapshot comes at once.
bus.on('note:add', ({ text }) => addDoc(notes, { text, createdAt: Date.now() }));
bus.on('note:remove', ({ id }) => deleteDoc(doc(notes, id)));

onSnapshot(
  query(notes, orderBy('createdAt')),
  (snapshot) => {
    const current = snapshot.docs.map((note) => ({ id: note.id, text: note.get('text') }));
    bus.emit('notes:changed', current);
  },
  (error) => bus.emit('store:status', `Could not read the notes: ${error.message}`),
);

bus.emit(
  'store:status',
  isOffline
    ? 'Offline: notes last until you reload. Fill in firebase-config.js to keep them.'
    : `Kept in the project ${firebaseConfig.projectId}.`,
);
