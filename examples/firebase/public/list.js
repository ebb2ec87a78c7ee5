import { bus } from './bus.js';

const template = document.querySelector('#note');

function drawNote({ id, text }) {
  const note = document.importNode(template.content, true);
  note.querySelector('span').textContent = text;
  note.querySelector('button').ariaLabel = `Remove ${text}`;
  note.querySelector('button').dataset.payloadId = id;
  return note;
}

// The event is retained, so it does not matter whether this module or the store loads first.
bus.on('notes:changed', (notes) => {
  document.querySelector('#notes').replaceChildren(...notes.map(drawNote));
});
