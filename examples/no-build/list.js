import { bus } from './bus.js';
import { persist, state } from './vendor/standalone.js';

const items = state(bus, 'list:changed', []);
persist(bus, 'packing-list', { events: ['list:changed'] });

bus.on('item:add', ({ name, essential }) => {
  const item = { id: crypto.randomUUID(), name: name.trim(), essential };
  items.update((all) => [...all, item]);
});

bus.on('item:remove', ({ id }) => items.update((all) => all.filter((item) => item.id !== id)));

const list = document.querySelector('#items');
const template = document.querySelector('#item').content.firstElementChild;
/** By id. A row that stays is not made again, so it keeps its focus. */
const rows = new Map();

function createRow({ id, name, essential }) {
  const row = document.importNode(template, true);
  row.querySelector('span').textContent = essential ? `${name} (essential)` : name;
  // The new button needs no listener: its `data-emit` works as soon as it is in the page.
  const button = row.querySelector('button');
  button.dataset.payloadId = id;
  button.ariaLabel = `Remove ${name}`;
  return row;
}

items.subscribe((all) => {
  const ids = new Set(all.map(({ id }) => id));
  for (const [id, row] of rows) if (!ids.has(id) && rows.delete(id)) row.remove();

  all.forEach((item, index) => {
    if (!rows.has(item.id)) rows.set(item.id, createRow(item));
    const row = rows.get(item.id);
    if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
  });
});
