import { bus } from './bus.js';

function showSummary(items) {
  const essentials = items.filter((item) => item.essential);
  document.querySelector('#summary').textContent =
    `${items.length} to pack, ${essentials.length} essential.`;
}

// A new listener gets the current list at once, and the id keeps a second click from adding another.
bus.on('summary:ask', () => bus.on('list:changed', showSummary, { id: 'summary' }));
