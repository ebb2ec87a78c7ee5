import { listen } from '@bellwire/dom-bridge';
import { blankCard, joinBoard } from './bus.js';
import { startEditing } from './edits.js';

const { bus, cards, client } = joinBoard(JSON.parse(document.body.dataset.broker));
if (location.search === '?inspect') {
  import('@bellwire/inspector/panel').then(({ inspect }) => inspect(bus));
}

const edit = startEditing({ bus, cards, client }, (status) => {
  document.querySelector('#not-saved').hidden = status !== 'failing';
});

const status = document.querySelector('#status');
function showConnection() {
  status.classList.toggle('online', client.connected);
  status.textContent = client.connected ? 'Connected' : 'Offline: your changes will wait';
}
client.on('connect', showConnection).on('close', showConnection);

const container = document.querySelector('#cards');
/** Each card's element, by the card's id. */
const elements = new Map();

// An updater runs again if someone else's edit raced with it. So generate ids and read form fields
// outside the updater, and change only the field that was edited.
listen(document.querySelector('#add'), 'click', () => {
  const card = blankCard(crypto.randomUUID());
  edit(card.id, card);
  elements.get(card.id).querySelector('textarea').focus();
});

function createElement(id) {
  const element = document.importNode(
    document.querySelector('#card').content.firstElementChild,
    true,
  );
  const [text, done, remove] = element.querySelectorAll('textarea, input, button');
  listen(text, 'input', () => edit(id, { text: text.value }));
  listen(done, 'input', () => edit(id, { isDone: done.checked }));
  listen(remove, 'click', () => edit(id, null));
  return element;
}

cards.subscribe((list) => {
  const focused = document.activeElement;
  for (const [id, element] of elements) {
    if (list.some((card) => card.id === id)) continue;
    element.remove();
    elements.delete(id);
  }
  for (const [index, card] of list.entries()) {
    if (!elements.has(card.id)) elements.set(card.id, createElement(card.id));
    const element = elements.get(card.id);
    const occupant = container.children[index] ?? null;
    if (occupant !== element) container.insertBefore(element, occupant);

    const [text, done, remove] = element.querySelectorAll('textarea, input, button');
    text.ariaLabel = `Card ${index + 1}`;
    remove.ariaLabel = `Remove card ${index + 1}`;
    // Set `value` only if it has changed, because setting it moves the caret of whoever is typing.
    if (text.value !== card.text) text.value = card.text;
    done.checked = card.isDone;
  }
  // Restore focus: cards added concurrently can swap places, and a moved element loses focus.
  if (focused !== document.activeElement) focused.focus();
});

bus.on('tally', ({ written, done }) => {
  document.querySelector('#tally').textContent =
    `The server sees ${written} written, ${done} done.`;
});
