import { bus } from './bus.js';

const list = document.querySelector('#items');
const template = document.querySelector('#item');
const items = new Map();
let lastId = 0;

const announce = () =>
  bus.emit(
    'list:changed',
    [...items.values()].map(({ item }) => item),
  );

bus.on('item:add', (item) => {
  const id = String(++lastId);
  const row = document.importNode(template.content.firstElementChild, true);
  row.querySelector('span').textContent = item.essential ? `${item.name} (essential)` : item.name;

  // The new button needs no listener: its `data-emit` works as soon as it is in the page.
  const button = row.querySelector('button');
  button.dataset.payloadId = id;
  button.ariaLabel = `Remove ${item.name}`;

  list.append(row);
  items.set(id, { item, row });
  announce();
});

bus.on('item:remove', ({ id }) => {
  items.get(id).row.remove();
  items.delete(id);
  announce();
});
