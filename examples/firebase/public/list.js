import { bus } from './bus.js';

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

// The event is retained, so it does not matter whether this module or the store loads first.
bus.on('notes:changed', (notes) => {
  const focused = document.activeElement;
  const place = buttons().indexOf(focused);
  list.replaceChildren(...notes.map(drawNote));
  if (place < 0) return;

  // Focus stays on its note, or goes to the one that has taken that note's place.
  const same = buttons().find(({ dataset }) => dataset.payloadId === focused.dataset.payloadId);
  (same ?? buttons()[place] ?? buttons().at(-1) ?? document.querySelector('input')).focus();
});
