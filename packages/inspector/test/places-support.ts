/** A React app. Each line that a test looks for ends in a comment that names it. */
export const APP = {
  'src/bus.ts': `import { EventBus } from '@bellwire/bus';
import { inspect } from '@bellwire/inspector/panel';

interface Item {
  id: string;
  price?: { amount: number };
}

export const bus = new EventBus<{ add: Item; track: string }>({ onError() {} });
Object.assign(window, { bus, recording: inspect(bus) });
`,
  'src/use-count.ts': `import { useEvent } from '@bellwire/react';
import { useState } from 'react';
import { bus } from './bus';

export function useCount(): number {
  const [count, setCount] = useState<number>(0);
  useEvent(bus, 'add', () => setCount((last) => last + 1)); // count
  return count;
}
`,
  'src/Cart.tsx': `import { useEvent } from '@bellwire/react';
import { memo, useState } from 'react';
import { track } from 'analytics';
import { bus } from './bus';
import { useCount } from './use-count';

type Props = {
  currency: string;
};

export function Total({
  currency,
}: Props) {
  const [total, setTotal] = useState<number>(0);
  useEvent(bus, 'add', (item) => { // subscribe
    const { amount } = { amount: item.price!.amount }; // throw
    setTotal(total + amount);
  });
  return <p>{total} {currency}</p>;
}

export const Badge = memo(() => {
  const count = useCount();
  return <p>{count}</p>;
});

export function AddButton() {
  const add = (): void => {
    bus.emit('add', { id: 'a1' }); // emit
    track(bus, 'added'); // through a library
  };
  return <button id="add" onClick={add}>Add</button>;
}
`,
  'src/main.tsx': `import { createRoot } from 'react-dom/client';
import { bus } from './bus';
import { AddButton, Badge, Total } from './Cart';

bus.on('track', () => {}); // on
createRoot(document.querySelector('main')!).render(
  <><h1>Shop</h1><AddButton /><Total currency="EUR" /><Badge /></>,
);
`,
  'node_modules/analytics/package.json': '{ "name": "analytics", "type": "module" }',
  'node_modules/analytics/index.js': `export function track(bus, name) { bus.emit('track', name); }`,
};

/** The `file:line` of the line that ends in `// ${label}`. */
export function lineOf(files, label) {
  for (const [path, text] of Object.entries(files)) {
    const index = text.split('\n').findIndex((line) => line.endsWith(`// ${label}`));
    if (index >= 0) return `${path.split('/').pop()}:${index + 1}`;
  }
  throw new Error(`No line is labelled "${label}"`);
}
