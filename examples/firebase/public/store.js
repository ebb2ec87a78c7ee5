// Owns Firestore: it saves and removes the user's notes, and emits them.
import {
  collection,
  connectFirestoreEmulator,
  disableNetwork,
  doc,
  getFirestore,
  onSnapshot,
  orderBy,
  query,
  runTransaction,
  writeBatch,
} from 'https://www.gstatic.com/firebasejs/12.19.0/firebase-firestore.js';
import { bus } from './bus.js';
import { draft } from './drafts.js';
import { app, localHostOf, projectId } from './firebase.js';
import { respond } from './vendor/standalone.js';

const emulator = localHostOf('firestore');
const isDemo = !emulator && !projectId;
const place = emulator ? `the emulator at ${emulator}` : `the project ${projectId}`;

const database = getFirestore(app);
if (emulator || isDemo) {
  // The demo has no emulator. There this call only keeps the SDK pointed at localhost.
  const { hostname, port } = new URL(`http://${emulator ?? location.host}`);
  connectFirestoreEmulator(database, hostname, Number(port));
}
if (isDemo) void disableNetwork(database);

const notesOf = (userId) => collection(database, 'users', userId, 'notes');
const currentUserId = () => bus.latest('auth:user')?.id;

/**
 * `addDoc` would wait in memory while the server is away, and be lost on a reload. A transaction
 * fails instead, so the text stays in the draft until the server has it.
 */
async function write(change, failure) {
  if (isDemo) return void change(writeBatch(database)).commit();
  try {
    await runTransaction(database, async (transaction) => change(transaction), { maxAttempts: 1 });
  } catch (cause) {
    const reason = cause.code === 'permission-denied' ? 'refused it' : 'cannot be reached';
    throw new Error(`${failure}: the server ${reason}.`, { cause });
  }
}

respond(bus, 'note:add', async ({ text }) => {
  if (!text.trim()) throw new Error('Write something first.');
  const userId = currentUserId();
  const note = { text: text.trim(), createdAt: Date.now() };
  await write((writer) => writer.set(doc(notesOf(userId)), note), 'Not saved');
  // The user may have typed on, or signed out, while the save was under way.
  if (currentUserId() === userId && draft.get().text === text) draft.set({ text: '' });
});

respond(bus, 'note:remove', ({ id }) =>
  write((writer) => writer.delete(doc(notesOf(currentUserId()), id)), 'Not removed'),
);

function statusOf({ fromCache }) {
  if (isDemo) {
    return 'Demo: notes last until you leave this page. Fill in firebase-config.js to keep them.';
  }
  return fromCache ? `Not connected to ${place}.` : `Kept in ${place}.`;
}

/** Emits a user's notes now and on every change. Returns an unsubscribe. */
export function watchNotes(userId) {
  return onSnapshot(
    query(notesOf(userId), orderBy('createdAt')),
    // Also get a snapshot when the connection drops or returns.
    { includeMetadataChanges: true },
    ({ docs, metadata }) => {
      bus.emit(
        `notes:${userId}`,
        docs.map((note) => ({ id: note.id, text: note.get('text') })),
      );
      bus.emit('store:status', statusOf(metadata));
    },
    (error) => bus.emit('store:status', `Could not read the notes: ${error.message}`),
  );
}
