import { derive, state } from '@bellwire/bus/state';
import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { compile } from 'svelte/compiler';
import { derived, fromStore, get } from 'svelte/store';
import { describe, expect, it, onTestFinished } from 'vitest';
import { setUp } from './support.js';

function createCount() {
  const { bus, errors } = setUp();
  onTestFinished(() => expect(errors).toEqual([]));
  return { bus, count: state(bus, 'count', 1) };
}

describe("Svelte's store functions", () => {
  it('get reads the value, and leaves no listener', () => {
    const { bus, count } = createCount();
    const before = get(count);
    count.set(2);
    expect([before, get(count), bus.listenerCount()]).toEqual([1, 2, 0]);
  });

  it('derived follows several handles, also through forget', () => {
    const { bus, count } = createCount();
    const price = state(bus, 'price', 10);
    const totals = [];
    const stop = derived([count, price], ([one, other]) => one * other).subscribe((total) =>
      totals.push(total),
    );
    count.update((value) => value + 1);
    bus.emit('price', 20);
    bus.forget('count');
    stop();
    expect([totals, bus.listenerCount()]).toEqual([[10, 20, 40, 20], 0]);
  });

  it('fromStore reads and writes', () => {
    const { bus, count } = createCount();
    const box = fromStore(count);
    box.current += 1;
    expect([box.current, bus.latest('count'), bus.listenerCount()]).toEqual([2, 2, 0]);
  });
});

/** Compiles a component, bundles it with Svelte's browser runtime, and mounts it in a new page. */
function mountComponent(source, props) {
  const [{ text }] = buildSync({
    stdin: {
      contents: `${compile(source, {}).js.code}\nexport { flushSync, mount, unmount } from 'svelte';`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    conditions: ['production'],
    globalName: 'app',
    write: false,
    tsconfigRaw: {},
  }).outputFiles;
  const { window } = new JSDOM('', { runScripts: 'outside-only' });
  onTestFinished(() => window.close());
  const { default: component, flushSync, mount, unmount } = window.eval(`${text}; app`);
  const mounted = mount(component, { target: window.document.body, props });
  flushSync();
  return {
    button: window.document.querySelector('button'),
    input: window.document.querySelector('input'),
    flushSync,
    unmount: () => unmount(mounted),
  };
}

it.each([
  [
    '$count',
    `<script>const { count } = $props();</script>
    <button onclick={() => ($count += 1)}>{$count}</button>`,
  ],
  [
    '$count, in the syntax of Svelte 4',
    `<script>export let count; $: shown = $count;</script>
    <button on:click={() => ($count += 1)}>{shown}</button>`,
  ],
  [
    'fromStore',
    `<script>
      import { fromStore } from 'svelte/store';
      const { count } = $props();
      const box = fromStore(count);
    </script>
    <button onclick={() => (box.current += 1)}>{box.current}</button>`,
  ],
])('a compiled component reads, assigns and cleans up with %s', async (_how, source) => {
  const { bus, count } = createCount();
  const { button, flushSync, unmount } = mountComponent(source, { count });
  const shown = [button.textContent];
  for (const step of [
    () => button.click(),
    () => count.update((value) => value * 10),
    () => bus.forget('count'),
  ]) {
    flushSync(step);
    shown.push(button.textContent);
  }
  expect([shown, bus.listenerCount()]).toEqual([['1', '2', '20', '1'], 1]);

  await unmount();
  await expect.poll(() => bus.listenerCount()).toBe(0);
});

it('shows the default again after bind:value has mutated it, at each forget', () => {
  const { bus } = setUp();
  const form = state(bus, 'form', { text: '', tags: [] });
  const { input, flushSync } = mountComponent(
    '<script>const { form } = $props();</script><input bind:value={$form.text} />',
    { form },
  );
  for (const text of ['Ada', 'Bob']) {
    input.value = text;
    flushSync(() => input.dispatchEvent(new input.ownerDocument.defaultView.Event('input')));
    expect(form.get().text).toBe(text);
    flushSync(() => bus.forget());
    expect([input.value, form.get(), form.initial]).toEqual([
      '',
      ...Array(2).fill({ text: '', tags: [] }),
    ]);
  }
});

it('shows a derived value, and cleans up', async () => {
  const { bus, count } = createCount();
  const double = derive([count], (value) => value * 2);
  const { button, flushSync, unmount } = mountComponent(
    '<script>const { double } = $props();</script><button>{$double}</button>',
    { double },
  );
  const shown = [() => count.set(4), () => bus.forget()].map((step) => {
    flushSync(step);
    return button.textContent;
  });
  await unmount();
  expect([shown, get(double), bus.listenerCount()]).toEqual([['8', '2'], 2, 0]);
});
