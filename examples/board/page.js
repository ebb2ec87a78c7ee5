import { listen } from '@bellwire/dom-bridge';
import { CARDS, joinBoard } from './bus.js';

const { bus, client } = joinBoard(JSON.parse(document.body.dataset.broker));
if (location.search === '?inspect') {
  import('@bellwire/inspector/panel').then(({ inspect }) => inspect(bus));
}

const status = document.querySelector('#status');
function showConnection() {
  status.classList.toggle('online', client.connected);
  status.textContent = client.connected ? 'Connected' : 'Offline: your changes will wait';
}
client.on('connect', showConnection).on('close', showConnection);

for (const [index, name] of CARDS.entries()) {
  const card = document.importNode(document.querySelector('#card').content.firstElementChild, true);
  const [text, done] = card.querySelectorAll('textarea, input');
  text.ariaLabel = `Card ${index + 1}`;
  document.querySelector('#cards').append(card);

  listen(card, 'input', () => bus.emit(name, { text: text.value, isDone: done.checked }));
  bus.on(name, (latest) => {
    // Setting it moves the caret of whoever is typing.
    if (text.value !== latest.text) text.value = latest.text;
    done.checked = latest.isDone;
  });
}

bus.on('tally', ({ written, done }) => {
  document.querySelector('#tally').textContent =
    `The server sees ${written} written, ${done} done.`;
});
