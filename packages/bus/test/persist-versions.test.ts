// Shipping a new shape of the data while old tabs are open, and the status that a page can show.
import { erase, persist, state } from '@bellwire/bus/state';
import * as devalue from 'devalue';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import recorded from './storage-v1.json';
import { nextTask, setUp } from './support.js';
import { createBrowser, createStorage, currentRelease } from './tabs.js';
import * as thirdRelease from './third-release.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** Versions 0 and 1 store texts, and later ones store `{ text }`. */
const migrate = (list, { from }) => (from < 2 ? list.map((text) => ({ text })) : list);
const V2 = { version: 2, migrate };
const rows = (...texts) => texts.map((text) => ({ text }));
const tick = () => vi.setSystemTime(Date.now() + 5);

function start(release, bus, storage, options) {
  const drafts = release.state(bus, 'drafts', []);
  const statuses = [];
  const status = release === currentRelease && { onStatus: (each) => statuses.push(each) };
  const stop = release.persist(bus, 'desk', { events: ['drafts'], storage, ...status, ...options });
  const type = (text) => {
    tick();
    drafts.update((list) => [...list, options?.version >= 2 ? { text } : text]);
  };
  return { drafts, statuses, stop, type };
}

function openPage(storage, options) {
  const { bus, errors } = setUp();
  tick();
  return { bus, errors, ...start(currentRelease, bus, storage, options) };
}

function openTab(browser, options, release = currentRelease) {
  const tab = browser.open(release);
  tick();
  const started = tab.act(() =>
    start(release, tab.bus, tab.storage, { scope: tab.scope, ...options }),
  );
  return Object.assign(tab, started);
}

function storageWith(...texts) {
  const storage = createStorage();
  texts.forEach(openPage(storage).type);
  return storage;
}

const textOf = (storage) => [...storage.items.values()].join();
const messagesOf = ({ errors }) => errors.map(({ error }) => error.message);

/** Makes the storage throw when its texts would add up to more than `room` characters. */
function limit(storage, room) {
  const { setItem, items } = storage;
  const quota = { room };
  storage.setItem = (key, text) => {
    const size = [...new Map([...items, [key, text]]).values()].join('').length;
    if (size > quota.room) throw new DOMException('No room', 'QuotaExceededError');
    setItem(key, text);
  };
  return quota;
}

describe('migrate', () => {
  it('runs once, before the schema, and its result is stored at once beside the old record', () => {
    const storage = storageWith('a');
    const old = storage.getItem('desk:drafts');
    const spy = vi.fn(migrate);
    const events = { drafts: z.array(z.object({ text: z.string().toUpperCase() })) };
    const pages = [1, 2].map(() => openPage(storage, { version: 2, migrate: spy, events }));
    expect(pages.map((page) => [page.drafts.get(), page.errors])).toEqual(
      Array(2).fill([rows('A'), []]),
    );
    expect(spy.mock.calls).toEqual([[['a'], { type: 'drafts', from: 0 }]]);
    expect(storage.getItem('desk:drafts')).toBe(old);
  });

  it('finds the names of a pattern, and keeps an update that was made before persist', () => {
    const storage = storageWith('a');
    const { bus } = setUp();
    state(bus, 'drafts', []).update((list) => [...list, { text: 'early' }]);
    const other = setUp().bus;
    persist(other, 'desk', { events: ['card:*'], storage });
    other.emit('card:1', ['c']);
    persist(bus, 'desk', { events: ['*'], storage, ...V2 });
    expect([bus.latest('drafts'), bus.latest('card:1')]).toEqual([rows('a', 'early'), rows('c')]);
  });

  it('takes adopted JSON as version 0, unless some version has a record', () => {
    const adopt = { drafts: 'old' };
    const storage = createStorage({ old: '["plain"]' });
    expect(openPage(storage, { ...V2, adopt }).drafts.get()).toEqual(rows('plain'));
    expect(storage.getItem('old')).toBe(null);
    const both = storageWith('a');
    both.setItem('old', '["plain"]');
    expect(openPage(both, { ...V2, adopt }).drafts.get()).toEqual(rows('a'));
  });

  it('keeps the record that it read, and empties older ones', () => {
    const storage = storageWith('first');
    openPage(storage, { version: 1 }).type('second');
    expect(openPage(storage, V2).drafts.get()).toEqual(rows('first', 'second'));
    expect(openPage(storage, { version: 1 }).drafts.get()).toEqual(['first', 'second']);
    expect(storage.getItem('desk:drafts')).not.toContain('first');
  });

  it('reads the record that was edited last, and reports edits in a version that it passes over', () => {
    const storage = storageWith('a');
    openPage(storage, V2).type('in 2');
    openPage(storage).type('rolled back');
    const { drafts, errors } = openPage(storage, { version: 3, migrate });
    expect([drafts.get(), errors.map(({ error }) => error.lost)]).toEqual([
      rows('a', 'rolled back'),
      [rows('a', 'in 2')],
    ]);
  });

  it('reports a record that an earlier version could not migrate, before it empties it', () => {
    const storage = storageWith('years');
    openPage(storage, { version: 1, migrate: () => JSON.parse('{') }).type('new');
    const { drafts, errors } = openPage(storage, V2);
    expect([drafts.get(), errors.map(({ error }) => error.lost)]).toEqual([
      rows('new'),
      [rows('years')],
    ]);
  });

  it("does not report an old tab's unseen edit during a forget", () => {
    const storage = createStorage();
    const old = openPage(storage);
    old.type('secret');
    const { bus, errors } = openPage(storage, V2);
    old.type('later');
    bus.forget();
    expect([errors, /secret|later/.test(textOf(storage))]).toEqual([[], false]);
  });

  it('gives one value to tabs that migrate together, with the updates of both', async () => {
    const browser = createBrowser();
    openTab(browser).type('a');
    await browser.settle();
    let id = 0;
    const options = { version: 2, migrate: (list) => list.map((text) => ({ text, id: id++ })) };
    const tabs = [openTab(browser, options), openTab(browser, options)];
    tabs.forEach((tab, index) => tab.type(`tab ${index}`));
    await browser.settle();
    const [one, other] = tabs.map(({ drafts }) => drafts.get());
    expect([one, one.map(({ text }) => text).sort(), browser.errors]).toEqual([
      other,
      ['a', 'tab 0', 'tab 1'],
      [],
    ]);
  });

  it.each([
    ['throws', () => JSON.parse('{'), /JSON/],
    ['is asynchronous', async () => JSON.parse('{'), /migrate returned a promise/],
    ['returns nothing', () => {}, /migrate returned undefined/],
  ])('that %s gives one error, and a later deploy still finds the data', (_name, broken, why) => {
    const storage = storageWith('a');
    const before = new Map(storage.items);
    const page = openPage(storage, { version: 2, migrate: broken });
    expect([messagesOf(page), storage.items]).toEqual([[expect.stringMatching(why)], before]);

    page.type('meanwhile');
    openPage(storage, { version: 2, migrate: broken });
    expect(openPage(storage, V2).errors.map(({ error }) => error.lost)).toEqual([rows('a')]);
  });

  it('empties the old record if there is room for only one', () => {
    const storage = storageWith('a'.repeat(2000));
    limit(storage, 3000);
    expect(openPage(storage, V2).errors).toEqual([]);
    const { drafts, errors } = openPage(storage, V2);
    expect([drafts.get(), errors]).toEqual([rows('a'.repeat(2000)), []]);
  });

  it('empties the old record when a later write needs the room', () => {
    const storage = storageWith('a'.repeat(1000));
    limit(storage, 3000);
    openPage(storage, V2);
    const { type, errors } = openPage(storage, V2);
    type('b'.repeat(1000));
    expect([openPage(storage, V2).drafts.get().length, errors]).toEqual([2, []]);
  });

  it('gives one error and destroys nothing if there is no room even then', () => {
    const storage = storageWith('a');
    const before = new Map(storage.items);
    const quota = limit(storage, textOf(storage).length);
    const page = openPage(storage, V2);
    page.type('b');
    expect([messagesOf(page), storage.items]).toEqual([[expect.stringContaining('full')], before]);
    quota.room = Infinity;
    page.type('c');
    const next = openPage(storage, V2);
    expect([next.drafts.get(), next.errors, page.statuses]).toEqual([
      rows('a', 'b', 'c'),
      [],
      ['failing', 'saved'],
    ]);
  });

  it('opens every record that the first release with persist stored', () => {
    const texts = Object.entries(recorded.records).map(([key, each]) => [
      key,
      JSON.stringify(each),
    ]);
    const [{ bus, errors }, storage] = [setUp(), createStorage(Object.fromEntries(texts))];
    persist(bus, 'app', { events: ['t*', 'user'], storage, version: 1 });
    persist(bus, 'coded', { events: ['seen'], storage, version: 1, codec: devalue });
    expect([['theme', 'todos', 'user', 'seen'].map((type) => bus.latest(type)), errors]).toEqual([
      ['dark', [{ title: 'Milk' }, { title: 'Tea' }], undefined, new Set([7])],
      [],
    ]);
  });
});

describe.each([
  ['this release', currentRelease],
  ['the third release', thirdRelease],
])('an old tab of %s', (_name, release) => {
  async function deploy() {
    const browser = createBrowser();
    const old = openTab(browser, {}, release);
    old.type('a');
    await browser.settle();
    const fresh = openTab(browser, V2);
    await browser.settle();
    return { browser, old, fresh };
  }

  it('keeps typing, and is followed until the new version edits', async () => {
    const { browser, old, fresh } = await deploy();
    for (const text of 'bc') {
      old.type(text);
      await browser.settle();
    }
    expect([fresh.drafts.get(), old.drafts.get(), browser.errors]).toEqual([
      rows(...'abc'),
      [...'abc'],
      [],
    ]);
  });

  it('has its later edits reported once by each page, until all have been', async () => {
    const { browser, old, fresh } = await deploy();
    fresh.type('new');
    for (const text of 'bc') {
      old.type(text);
      await browser.settle();
    }
    const stored = browser.shared.getItem('desk:drafts');
    for (let count = 0; count < 2; count++) {
      openTab(browser, V2);
      await browser.settle();
    }
    expect(fresh.drafts.get()).toEqual(rows('a', 'new'));
    expect(browser.errors.map(({ error }) => error.lost)).toEqual([rows(...'ab'), rows(...'abc')]);
    expect(browser.errors[1]).toMatchObject({ type: 'drafts', payload: stored });
  });

  it('is followed when it merges with another old tab, which adds no later time', async () => {
    const { browser, old, fresh } = await deploy();
    const second = openTab(browser, {}, release);
    old.type('b');
    second.type('c');
    second.send();
    while (fresh.hear());
    await browser.settle();
    expect([fresh.drafts.get().length, browser.errors]).toEqual([3, []]);
  });

  it('does not replace an update in a new tab that races with its edit', async () => {
    const { browser, old, fresh } = await deploy();
    const second = openTab(browser, V2);
    second.type('new');
    old.type('b');
    old.send();
    while (fresh.hear());
    await browser.settle();
    const texts = [fresh.drafts.get(), ...browser.errors.map(({ error }) => error.lost)];
    expect(texts.flat()).toEqual(expect.arrayContaining(rows('a', 'b', 'new')));
  });

  it.each([
    ['the old tab', ({ old }) => old.bus.forget()],
    ['the new tab', ({ fresh }) => fresh.bus.forget()],
    ['erase', ({ fresh }) => erase('desk', { storage: fresh.storage })],
  ])('and a new tab are both cleared by %s, and start afresh', async (_who, signOut) => {
    const tabs = await deploy();
    const { browser, old, fresh } = tabs;
    fresh.type('secret');
    await browser.settle();
    tick();
    signOut(tabs);
    await browser.settle();
    expect([old.drafts.get(), fresh.drafts.get()]).toEqual([[], []]);
    expect(textOf(browser.shared)).not.toMatch(/secret|"a"/);

    old.type('next');
    await browser.settle();
    expect([fresh.drafts.get(), browser.errors]).toEqual([rows('next'), []]);
  });

  it('signs out a new version whose page is closed', async () => {
    const { browser, old, fresh } = await deploy();
    fresh.type('secret');
    fresh.close();
    await browser.settle();
    tick();
    old.bus.forget();
    await browser.settle();
    const next = openTab(browser, V2);
    await browser.settle();
    expect([next.drafts.get(), browser.errors]).toEqual([[], []]);
    expect(textOf(browser.shared)).not.toContain('secret');
  });

  it('is not reported to the next user for an edit that raced with the sign-out', async () => {
    const { browser, old, fresh } = await deploy();
    tick();
    fresh.bus.forget();
    fresh.type('next');
    old.type('secret');
    old.close();
    fresh.close();
    while (fresh.send());
    await browser.settle();
    const next = openTab(browser, V2);
    await browser.settle();
    expect([next.drafts.get(), browser.errors]).toEqual([rows('next'), []]);
    expect(textOf(browser.shared)).not.toContain('secret');
  });

  it('keeps its value when its record is emptied, and is still signed out', async () => {
    const browser = createBrowser();
    const old = openTab(browser, {}, release);
    old.type('a');
    await browser.settle();
    openTab(browser, { version: 1 }).close();
    await browser.settle();
    const fresh = openTab(browser, V2);
    await browser.settle();
    expect([old.drafts.get(), fresh.drafts.get()]).toEqual([['a'], rows('a')]);
    tick();
    fresh.bus.forget();
    await browser.settle();
    expect([old.drafts.get(), browser.errors]).toEqual([[], []]);
  });
});

describe('onStatus', () => {
  it('is outdated once a newer version writes, but not after a roll-back', async () => {
    const browser = createBrowser();
    const old = openTab(browser);
    old.type('a');
    await browser.settle();
    const fresh = openTab(browser, V2);
    await browser.settle();
    fresh.close();
    const rolledBack = openTab(browser);
    rolledBack.type('b');
    rolledBack.fire('pageshow');
    await browser.settle();
    rolledBack.bus.forget();
    await browser.settle();
    expect([old.statuses, fresh.statuses, rolledBack.statuses]).toEqual([
      ['saved', 'outdated'],
      ['saved'],
      ['saved'],
    ]);
  });

  it('is not outdated by a tab from before a roll-back that migrates its edits', async () => {
    const browser = createBrowser();
    openTab(browser).type('a');
    await browser.settle();
    const idle = openTab(browser, V2);
    await browser.settle();
    const rolledBack = openTab(browser);
    rolledBack.type('b');
    await browser.settle();
    expect([idle.drafts.get(), rolledBack.statuses]).toEqual([rows('a', 'b'), ['saved']]);
  });

  it('is outdated when a page returns from the back/forward cache after a deploy', () => {
    const tab = openTab(createBrowser());
    openPage(tab.storage, V2).type('a');
    tab.fire('pageshow');
    expect(tab.statuses).toEqual(['saved', 'outdated']);
  });

  it('stays outdated after signing out and in, also if the newer version wrote in between', () => {
    const storage = createStorage();
    const { bus, stop, type } = openPage(storage, { resetOnStop: true });
    type('a');
    stop();
    openPage(storage, V2).type('b');
    expect(start(currentRelease, bus, storage).statuses).toEqual(['outdated']);
  });

  it.each([
    ['stops', (tab) => tab.stop()],
    ['is left', (tab) => tab.fire('pagehide')],
  ])('saves what had failed when the page %s, if there is room by then', (_name, end) => {
    const tab = openTab(createBrowser(), { resetOnStop: true });
    const quota = limit(tab.storage, 0);
    tab.type('a');
    quota.room = Infinity;
    end(tab);
    expect([tab.statuses, openPage(tab.storage).drafts.get()]).toEqual([
      ['saved', 'failing', 'saved'],
      ['a'],
    ]);
  });

  it('reports the unsaved value that resetOnStop discards', () => {
    const storage = createStorage();
    limit(storage, 0);
    const { drafts, errors, stop, type } = openPage(storage, { resetOnStop: true });
    type('a');
    stop();
    expect([drafts.get(), errors.map(({ error }) => error.lost)]).toEqual([[], [undefined, ['a']]]);
  });

  it('is failing while any name is unsaved, and silent once stopped', () => {
    const storage = createStorage();
    const quota = limit(storage, 0);
    const { bus, type, statuses, stop } = openPage(storage, { events: ['drafts', 'theme'] });
    type('a');
    bus.emit('theme', new Date());
    quota.room = Infinity;
    type('b');
    expect(statuses).toEqual(['saved', 'failing']);
    bus.emit('theme', 'dark');
    stop();
    quota.room = 0;
    type('c');
    expect(statuses).toEqual(['saved', 'failing', 'saved']);
  });

  it('follows writes that are asynchronous', async () => {
    const storage = createStorage();
    const quota = limit(storage, 0);
    const setItem = async (key, text) => storage.setItem(key, text);
    const { type, statuses } = openPage({ ...storage, setItem });
    for (quota.room of [0, 0, Infinity]) {
      type('a');
      await nextTask();
    }
    expect(statuses).toEqual(['saved', 'failing', 'saved']);
  });

  it('has what it throws reported', () => {
    const { errors, type, drafts } = openPage(createStorage(), { onStatus: () => JSON.parse('{') });
    type('a');
    expect([errors.length, drafts.get()]).toEqual([1, ['a']]);
  });
});

it.each([
  [{ version: '2' }, /version must be a whole number/],
  [{ version: 1.5 }, /version must be a whole number/],
  [{ version: -1 }, /version must be a whole number/],
  [{ version: null }, /version must be a whole number/],
  [{ migrate }, /version must be given with migrate/],
  [{ version: 1, migrate: {} }, /migrate must be a function/],
  [{ onStatus: 'saving' }, /onStatus must be a function/],
  [{ version: 1, storage: { getItem() {}, setItem() {}, removeItem() {} } }, /length and key/],
])('throws for %o, and touches nothing', (options, expected) => {
  const storage = storageWith('a');
  const before = new Map(storage.items);
  expect(() => openPage(storage, options)).toThrow(expected);
  expect(storage.items).toEqual(before);
});
