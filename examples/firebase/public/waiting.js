// Holds and shows the notes that are written before the store has loaded.
import { bus } from './bus.js';
import { Scope } from './vendor/standalone.js';

const scope = new Scope();
let notes = [];
let lastId = 0;

function change(next) {
  notes = next;
  bus.emit('notes:changed', notes);
}

bus.on(
  'note:add',
  ({ text }) => change([...notes, { id: `waiting-${++lastId}`, text, isSaved: false }]),
  { scope },
);
bus.on('note:remove', ({ id }) => change(notes.filter((note) => note.id !== id)), { scope });

bus.once('store:ready', () => {
  scope.dispose();
  for (const { text } of notes) bus.emit('note:add', { text });
});
