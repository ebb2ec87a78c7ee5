// Edits the cards, and keeps what is edited offline through a reload.
import { persist, state } from '@bellwire/bus/state';
import { events } from './bus.js';

/** `changes` is a whole card to add one, and `null` to remove one. */
function withEdit(list, id, changes) {
  if (!changes) return list.filter((card) => card.id !== id);
  if (changes.id && !list.some((card) => card.id === id)) return [...list, changes];
  return list.map((card) => (card.id === id ? { ...card, ...changes } : card));
}

/** Returns the function that makes an edit. */
export function startEditing({ bus, cards, client }, onStatus) {
  const unsent = state(bus, 'unsent', {});
  persist(bus, 'board', { events: { cards: events.cards, unsent: true }, onStatus });

  // Only the page that made an update can merge it with other people's. So this page makes the last
  // one's offline edits again, as its own.
  for (const [id, changes] of Object.entries(unsent.get())) {
    cards.update((list) => withEdit(list, id, changes));
  }
  // The broker sends its tally with its cards, so by then the edits have been merged.
  bus.on('tally', () => Object.keys(unsent.get()).length && unsent.set({}));

  return (id, changes) => {
    if (!client.connected) {
      unsent.update((all) => ({ ...all, [id]: changes && { ...all[id], ...changes } }));
    }
    cards.update((list) => withEdit(list, id, changes));
  };
}
