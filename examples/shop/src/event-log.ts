import { bus } from './bus.js';

const MOST_ENTRIES = 8;

/** Shows the latest events, newest first. */
export function showEventLog(log: Element): void {
  bus.onAny(
    ['cart:*', 'catalogue:found'],
    ({ type, payload }) => {
      const name = document.createElement('b');
      name.textContent = type;
      const entry = document.createElement('li');
      entry.append(name, ' ', JSON.stringify(payload) ?? '');

      log.prepend(entry);
      log.children[MOST_ENTRIES]?.remove();
    },
    { replay: false },
  );
}
