// Draws the notes of whoever is signed in. It knows nothing of Firebase.
import { bus } from './bus.js';

const list = document.querySelector('#notes');
const template = document.querySelector('#note').content.firstElementChild;

function createRow({ id, text }) {
  const row = document.importNode(template, true);
  row.id = `note-${id}`;
  row.querySelector('span').textContent = text;
  row.querySelector('button').ariaLabel = `Remove ${text}`;
  row.querySelector('button').dataset.payloadId = id;
  return row;
}

/** A row that stays is not made again, so it keeps its focus, and a request that it has pending. */
function draw(notes) {
  const rows = notes.map((note) => document.getElementById(`note-${note.id}`) ?? createRow(note));
  for (const row of [...list.children]) if (!rows.includes(row)) row.remove();
  rows.forEach((row, index) => {
    if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
  });
}

let stopDrawing;

// Each user's notes have a name of their own, so one user can never be shown another's.
bus.on('auth:user', (user) => {
  stopDrawing?.();
  draw([]);
  if (user) stopDrawing = bus.on(`notes:${user.id}`, draw);
});
