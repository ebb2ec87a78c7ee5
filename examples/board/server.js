// The Node process on the board. It prints the cards, and tells the pages what it sees.
import { CARDS, joinBoard } from './bus.js';

export function startServer(broker, print) {
  const { bus, client } = joinBoard(broker);
  let lastError;
  client.on('error', ({ message, code = message }) => {
    if (lastError !== code) print(`The board cannot reach its broker: ${(lastError = code)}`);
  });

  for (const name of CARDS) {
    bus.on(name, ({ text, isDone }) => {
      print(`${name} ${isDone ? '[x]' : '[ ]'} ${JSON.stringify(text)}`);
      const cards = CARDS.map((each) => bus.latest(each)).filter((card) => card?.text);
      bus.emit('tally', {
        written: cards.length,
        done: cards.filter((card) => card.isDone).length,
      });
    });
  }
  return { bus, stop: () => client.endAsync(true) };
}
