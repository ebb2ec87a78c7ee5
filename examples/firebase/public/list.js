import { bus } from './bus.js';

const panel = document.querySelector('details');
const empty = document.querySelector('#empty');
const list = document.querySelector('#notes');
const template = document.querySelector('#note');

function drawNote({ id, text, isSaved }) {
  const note = document.importNode(template.content, true);
  note.querySelector('span').textContent = text;
  note.querySelector('small').hidden = isSaved;
  note.querySelector('button').ariaLabel = `Remove ${text}`;
  note.querySelector('button').dataset.payloadId = id;
  return note;
}

const buttons = () => [...list.querySelectorAll('button')];

function draw(notes) {
  const focused = document.activeElement;
  const place = buttons().indexOf(focused);
  list.replaceChildren(...notes.map(drawNote));
  empty.hidden = notes.length > 0;
  if (place < 0) return;

  // Restore focus to the same note or, if that was removed, to the one that took its place.
  const same = buttons().find(({ dataset }) => dataset.payloadId === focused.dataset.payloadId);
  (same ?? buttons()[place] ?? buttons().at(-1) ?? document.querySelector('input')).focus();
}

let stopDrawing;

// `draw` is the only listener of `notes:changed`, so the Firestore query runs only while the list
// is open.
function followPanel() {
  stopDrawing?.();
  if (panel.open) stopDrawing = bus.on('notes:changed', draw);
}

panel.addEventListener('toggle', followPanel);
followPanel();
