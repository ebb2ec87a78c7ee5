// The recorded keys for versions and copies, and the manual's samples for stored state.
import { persist, state } from '@bellwire/bus/state';
import { transformSync } from 'esbuild';
import { compileFunction } from 'node:vm';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { blocksUnder } from '../../../test/support/manual.js';
import recorded from './storage-keys-v1.json';
import { createBrowser, createStorage, currentRelease } from './tabs.js';

const START = 1797836400000;

beforeEach(() => void vi.useFakeTimers({ now: START }));
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const migrate = (list) => list.map((text) => text.toUpperCase());

function open(browser, key, options) {
  const tab = browser.open();
  const { bus, storage } = tab;
  const stop = tab.act(() => persist(bus, key, { events: ['list'], storage, ...options }));
  return { ...tab, stop, list: state(bus, 'list', []) };
}

/** Leaves out what the format does not fix: the random names, and the fractions of times. */
const normalize = (text) =>
  text
    .replace(/("origin":"(?:migrated-)?(?!emptied|migrated)|"writers":{"|\.copy\.)\w+/g, '$1ID')
    .replace(/(\d{13})\.\d+/g, '$1');

it('writes the recorded keys', async () => {
  const browser = createBrowser();
  let tab = open(browser, 'app');
  for (const act of [
    () => tab.list.set([]),
    () => tab.list.set(['older']),
    () => (tab.list.set(['a']), tab.stop()),
    () => open(browser, 'app', { version: 1 }).stop(),
    () => (tab = open(browser, 'app', { version: 2, migrate })),
    () => tab.list.update((list) => [...list, 'b']),
    () => tab.close(),
    () => (tab = open(browser, 'after')).bus.forget(),
    () => tab.list.set(['next']),
  ]) {
    act();
    await browser.settle();
    vi.setSystemTime(Date.now() + 1000);
  }
  const toRecords = (entries) =>
    Object.fromEntries(entries.map(([key, text]) => [normalize(key), JSON.parse(normalize(text))]));
  expect(toRecords([...browser.shared.items])).toEqual(
    toRecords(Object.entries(recorded.records).map(([key, each]) => [key, JSON.stringify(each)])),
  );
});

it('reads the recorded keys', () => {
  const browser = createBrowser();
  const store = (key, each) => browser.shared.setItem(key, JSON.stringify(each));
  for (const [key, each] of Object.entries(recorded.records)) store(key, each);
  const lists = [2, 1, 0].map((version) => open(browser, 'app', { version }).list.get());
  expect([...lists, open(browser, 'after').list.get()]).toEqual([['A', 'b'], ['a'], [], ['next']]);

  store('app.version.2:list', recorded.records['app.version.1:list']);
  vi.setSystemTime(START + 60_000);
  open(browser, 'app', { version: 2 });
  expect(browser.errors.map(({ error }) => error.lost)).toEqual([['A', 'b']]);
});

it("puts lost items back with the manual's recipe, and no deleted one", async () => {
  const [, recipe] = blocksUnder('state', 'Syncing tabs and devices');
  const { code } = transformSync(recipe, { loader: 'ts', format: 'cjs' });
  const browser = createBrowser();
  function load() {
    const [tab, module] = [browser.open(), {}];
    const { storage, scope } = tab;
    const library = {
      ...currentRelease,
      persist: (bus, key, options) => persist(bus, key, { ...options, storage, scope }),
    };
    tab.act(() => compileFunction(code, ['require', 'module'])(() => library, module));
    const { todos } = module.exports;
    const put = (id, fields) => {
      vi.advanceTimersByTime(1);
      const todo = { id, editedAt: Date.now(), ...fields };
      todos.update((list) => [...list.filter((each) => each.id !== id), todo]);
    };
    return { ...tab, todos, put };
  }

  const first = load();
  first.put('old');
  await browser.settle();
  const second = load();
  first.put('lost');
  second.put('old', { isDeleted: true });
  for (const tab of [first, second]) tab.close();
  await browser.settle();
  vi.advanceTimersByTime(10_000);
  const shown = load().todos.get();
  expect(shown.filter(({ isDeleted }) => !isDeleted).map(({ id }) => id)).toEqual(['lost']);
});

it("keeps a save that outlasts its user away from the next one, with the manual's sample", async () => {
  const { code } = transformSync(blocksUnder('state', 'Changing user')[1], {
    loader: 'ts',
    format: 'cjs',
  });
  const storage = createStorage();
  function load() {
    const module = {};
    const library = {
      ...currentRelease,
      persist: (bus, key, options) => persist(bus, key, { ...options, storage }),
    };
    compileFunction(code, ['require', 'module'])(() => library, module);
    return module.exports;
  }

  const { draftOf, send } = load();
  draftOf('ada').set('Thanks');
  await send('ada', async () => draftOf('bob').set('Thanks'));
  expect(['ada', 'bob'].map((user) => load().draftOf(user).get())).toEqual(['', 'Thanks']);
});
