// The board's Node client. It prints changes to the cards, and sends a tally to the pages.
import { blankCard, joinBoard } from './bus.js';

export function startServer(broker, print) {
  const { bus, cards, client } = joinBoard(broker);
  let lastError;
  client.on('error', ({ message, code = message }) => {
    if (lastError !== code) print(`The board cannot reach its broker: ${(lastError = code)}`);
  });

  let previous = cards.get();
  function onCards(list) {
    for (const [index, card] of list.entries()) {
      // A card that has not changed is still the same object, even after crossing the network.
      if (previous.includes(card)) continue;
      print(`Card ${index + 1} ${card.isDone ? '[x]' : '[ ]'} ${JSON.stringify(card.text)}`);
    }
    for (const { id, text } of previous) {
      if (!list.some((card) => card.id === id)) print(`Removed ${JSON.stringify(text)}`);
    }
    previous = list;

    const written = list.filter((card) => card.text);
    bus.emit('tally', {
      written: written.length,
      done: written.filter((card) => card.isDone).length,
    });
  }
  // Skip the replay of the empty default: its tally would overwrite the real one that the broker
  // has stored.
  bus.on('cards', onCards, { replay: false });
  // If a page brings its cards back after a restart, this runs again on those, and adds nothing.
  if (broker.isEmpty) cards.update((list) => (list.length ? list : ['1', '2', '3'].map(blankCard)));
  return { cards, stop: () => client.endAsync(true) };
}
