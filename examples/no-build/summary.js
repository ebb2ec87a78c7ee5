import { bus } from './bus.js';

bus.on('summary:ask', () => {
  const items = bus.latest('list:changed') ?? [];
  const essentials = items.filter((item) => item.essential);
  document.querySelector('#summary').textContent =
    `${items.length} to pack, ${essentials.length} essential.`;
});
