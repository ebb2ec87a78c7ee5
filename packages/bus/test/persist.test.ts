import { Scope } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { persist, state } from '@bellwire/bus/state';
import * as devalue from 'devalue';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { seeded } from '../../../test/support/property.js';
import * as thirdRelease from './third-release.js';
import recorded from './storage-v1.json';
import { join, nextTask, record, setUp } from './support.js';
import { createBrowser, createStorage, currentRelease } from './tabs.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const add = (item) => (list) => [...list, item];

/** Simulates a page with a persisted list. `fire` sends the page a window event. */
function openPage(storage, options = {}) {
  const { bus, errors } = setUp();
  const listeners = new Map();
  vi.stubGlobal('addEventListener', (type, listener) => listeners.set(type, listener));
  vi.stubGlobal('removeEventListener', (type) => listeners.delete(type));
  const list = state(bus, 'list', []);
  const stop = persist(bus, 'app', { events: ['list'], storage, ...options });
  return {
    ...{ bus, errors, list, stop, listeners },
    messages: () => errors.map(({ error }) => error.message),
    fire: (type, event = { key: 'app:list', newValue: null }) => listeners.get(type)(event),
  };
}

const storedList = (storage) => openPage(storage).list.get();

describe('a stored value', () => {
  it('is there when persist returns, with or without a state, and a default is never stored', () => {
    const storage = createStorage();
    const { list } = openPage(storage);
    expect(storage.length).toBe(0);
    list.update(add('a'));

    const { bus } = setUp();
    persist(bus, 'app', { events: ['list'], storage });
    expect([record(bus, 'list'), state(bus, 'list', []).get(), storedList(storage)]).toEqual([
      [['a']],
      ['a'],
      ['a'],
    ]);
  });

  it('gets the updates that were made before persist was called', () => {
    const storage = createStorage();
    openPage(storage).list.set(['stored']);
    const { bus } = setUp();
    state(bus, 'list', []).update(add('early'));
    persist(bus, 'app', { events: ['list'], storage });
    expect(storedList(storage)).toEqual(['stored', 'early']);
  });

  it('is not written again by a page that only reads it', () => {
    const storage = createStorage();
    openPage(storage).list.set(['a']);
    const setItem = vi.spyOn(storage, 'setItem');
    const { fire } = openPage(storage);
    fire('storage');
    fire('pageshow');
    expect(setItem).not.toHaveBeenCalled();
  });

  it('follows what arrives on another link', async () => {
    const [storage, { bus }] = [createStorage(), setUp()];
    join(openPage(storage).bus, bus);
    state(bus, 'list', []).update(add('remote'));
    await expect.poll(() => storedList(storage)).toEqual(['remote']);
  });

  it('is stored for every name under a pattern, and found again', () => {
    const storage = createStorage({ 'app:other': 'not ours' });
    const { bus } = openPage(storage, { events: ['user:*'] });
    const heard = record(bus, 'user:7');
    bus.emit('user:7', 'Ada');
    state(bus, 'user:8', null).set('Grace');
    const next = openPage(storage, { events: ['user:*'] });
    expect([heard, next.errors]).toEqual([['Ada'], []]);
    expect([next.bus.latest('user:7'), next.bus.latest('user:8')]).toEqual(['Ada', 'Grace']);
  });

  it('is found by state under a pattern, in a storage that cannot list its keys', async () => {
    const { getItem, setItem, removeItem } = createStorage();
    const open = () => openPage({ getItem, setItem, removeItem }, { events: ['user:*'] }).bus;
    for (const name of ['user:7', 'user:8']) open().emit(name, 'Ada');
    const bus = open();
    expect(state(bus, 'user:7', null).get()).toBe('Ada');

    // `state` must not call listeners synchronously, because it may be called during a render.
    const heard = record(bus, 'user:8');
    state(bus, 'user:8', null);
    expect(heard).toEqual([]);
    await Promise.resolve();
    expect(heard).toEqual(['Ada']);
  });

  it.each([
    [undefined, 'localStorage'],
    ['session', 'sessionStorage'],
  ])('goes, for the storage %s, to %s', (option, name) => {
    vi.stubGlobal(name, createStorage());
    openPage(option).list.set(['a']);
    expect(storedList(globalThis[name])).toEqual(['a']);
  });

  it('goes nowhere on a server, where the names are still retained', () => {
    const { bus, errors } = setUp();
    persist(bus, 'app', { events: ['list'] });
    bus.emit('list', ['a']);
    expect([bus.latest('list'), errors]).toEqual([['a'], []]);
  });

  it('is left alone once the link has stopped', () => {
    const [storage, scope] = [createStorage(), new Scope()];
    const { bus, list, listeners } = openPage(storage, { scope });
    list.set(['a']);
    scope.dispose();
    list.set(['b']);
    bus.forget();
    expect([listeners.size, storedList(storage)]).toEqual([0, ['a']]);
  });
});

describe('pages that share a storage', () => {
  it.each(['storage', 'pageshow'])('catch up on %s', (type) => {
    const storage = createStorage();
    const [one, other] = [openPage(storage), openPage(storage)];
    one.list.update(add('a'));
    other.fire(type);
    expect(other.list.get()).toEqual(['a']);
  });

  it('do not overwrite a write that they missed', () => {
    const storage = createStorage();
    const [one, other] = [openPage(storage), openPage(storage)];
    one.list.set(['a']);
    other.list.update(add('b'));
    one.list.update(add('c'));
    expect(storedList(storage)).toEqual(['a', 'b', 'c']);
  });

  it('do not bring back what other code has cleared', () => {
    const storage = createStorage();
    const { list, fire } = openPage(storage);
    list.set(['a']);
    storage.items.clear();
    fire('storage', { key: null, newValue: null });
    fire('pageshow');
    expect(storage.length).toBe(0);
  });

  /** Each page sees its own delayed copy of the storage, as tabs in separate processes do. */
  function createLaggingPages(count) {
    const shared = createStorage();
    const pages = Array.from({ length: count }, () => {
      const copy = createStorage();
      const [sent, due] = [[], []];
      const storage = {
        ...copy,
        setItem: (key, text) => (copy.setItem(key, text), sent.push([key, text])),
      };
      let unconfirmed = 0;
      const page = {
        ...openPage(storage),
        due,
        send() {
          const write = sent.shift();
          if (!write) return false;
          unconfirmed++;
          shared.setItem(...write);
          for (const each of pages) each.due.push([...write, each === page]);
          return true;
        },
        hear() {
          if (!due.length) return false;
          const [key, newValue, isOwn] = due.shift();
          if (isOwn) return unconfirmed--;
          if (!unconfirmed && !sent.length) copy.setItem(key, newValue);
          page.fire('storage', { key, newValue, storageArea: storage });
          return true;
        },
      };
      return page;
    });
    const settle = (open = pages) => {
      for (let steps = 0; open.some((page) => page.send() || page.hear()); steps++) {
        if (steps > 10_000) throw new Error('The pages answer each other for ever');
      }
    };
    return { shared, pages, settle };
  }

  it('count each update once, however their writes race', () => {
    const steps = fc.array(fc.tuple(fc.constantFrom('update', 'send', 'hear'), fc.nat(2)), {
      minLength: 10,
      maxLength: 60,
    });
    const property = fc.property(steps, (program) => {
      const { shared, pages, settle } = createLaggingPages(3);
      const added = [];
      for (const [kind, at] of program) {
        if (kind === 'update') pages[at].list.update(add(added.push(added.length + 1)));
        else pages[at][kind]();
      }
      settle();
      const stored = storedList(shared);
      expect(pages.map(({ list, errors }) => [list.get(), errors])).toEqual(
        Array(3).fill([stored, []]),
      );
      expect(stored.toSorted((one, other) => one - other)).toEqual(added);
    });
    fc.assert(property, seeded(300));
  });

  it('keep the update of a page that lost a race and closed', () => {
    const { shared, pages, settle } = createLaggingPages(2);
    const [closed, open] = pages;
    open.list.set([]);
    settle();
    closed.list.update(add('last words'));
    closed.send();
    for (const item of 'ab') open.list.update(add(item));
    settle([open]);
    expect(storedList(shared)).toEqual(['last words', 'a', 'b']);
  });

  it('do not bring back what was forgotten, if the page that raced with that closes', () => {
    const { shared, pages, settle } = createLaggingPages(2);
    const [open, closed] = pages;
    open.list.set(['secret']);
    settle();
    open.bus.forget('list');
    open.send();
    closed.list.update(add('later'));
    closed.send();
    settle([open]);
    expect([open.list.get(), storedList(shared)]).toEqual([[], []]);
  });

  it('do not bring it back where a channel is faster than the storage', async () => {
    const { shared, pages, settle } = createLaggingPages(2);
    const [one, other] = pages;
    const hearBoth = async () => {
      for (const [from, to] of [pages.toReversed(), pages]) {
        from.bus.emit('ping');
        await new Promise((resolve) => to.bus.once('ping', resolve));
      }
    };
    join(one.bus, other.bus);
    one.list.set(['secret']);
    await hearBoth();
    settle();
    one.bus.forget('list');
    other.list.update(add('later'));
    await hearBoth();
    settle();
    await hearBoth();
    expect([one.list.get(), other.list.get(), storedList(shared)]).toEqual(
      Array(3).fill(['later']),
    );
  });

  it('forget a second time an update that they had not heard of', () => {
    const { shared, pages, settle } = createLaggingPages(2);
    const [one, other] = pages;
    one.bus.forget('list');
    settle();
    vi.setSystemTime(Date.now() + 10);
    other.list.update(add('secret'));
    vi.setSystemTime(Date.now() + 10);
    one.bus.forget('list');
    settle();
    expect([other.list.get(), storedList(shared)]).toEqual([[], []]);
  });

  it('report no race that they have settled', () => {
    vi.useFakeTimers();
    const { pages, settle } = createLaggingPages(3);
    for (const item of 'abc') for (const { list } of pages) list.update(add(item));
    settle();
    vi.runAllTimers();
    expect(pages.flatMap(({ errors }) => errors)).toEqual([]);
  });

  it('keep an update that came after a forget which it had not heard of', () => {
    const { shared, pages, settle } = createLaggingPages(2);
    const [one, other] = pages;
    one.list.set(['secret']);
    settle();
    one.bus.forget('list');
    other.list.update(add('later'));
    settle();
    expect([one.list.get(), other.list.get(), storedList(shared)]).toEqual(
      Array(3).fill(['later']),
    );
  });
});

describe.each([
  ['this release', currentRelease],
  ['the third release', thirdRelease],
])('a forget that races with an update, over a channel too, in a tab of %s', (_name, release) => {
  async function race() {
    const browser = createBrowser();
    const [one, other] = [currentRelease, release].map((each) => {
      const tab = browser.open(each);
      const { bus, storage, scope, channel } = tab;
      tab.act(() => each.persist(bus, 'app', { events: ['list'], storage, scope }));
      each.connect(bus, channel, { events: ['list'], scope });
      return Object.assign(tab, { list: each.state(bus, 'list', []) });
    });
    one.list.set(['secret']);
    await browser.settle();
    vi.setSystemTime(Date.now() + 10);
    one.bus.forget();
    vi.setSystemTime(Date.now() + 10);
    other.list.update(add('later'));
    return { browser, one, other };
  }

  it.each([
    ['the channel', (one) => one.deliver()],
    ['the storage', (one, other) => [other.send(), one.hear(), one.hear()]],
  ])('ends without the old value if that tab leaves, and %s is faster', async (_name, hurry) => {
    const { browser, one, other } = await race();
    other.close();
    hurry(one, other);
    await browser.settle();
    expect([one.list.get(), storedList(browser.shared), browser.errors]).toEqual([[], [], []]);
  });

  it('ends with the update on the default if that tab stays', async () => {
    const { browser, one, other } = await race();
    one.deliver();
    await browser.settle();
    const lists = [one.list.get(), other.list.get(), storedList(browser.shared)];
    expect([lists, browser.errors]).toEqual([Array(3).fill(['later']), []]);
  });
});

it('reports stored updates that lose a race after their page has closed, with the old record', async () => {
  const devices = [createStorage(), createStorage()];
  for (const item of 'ab') openPage(devices[0]).list.update(add(item));
  openPage(devices[1]).list.update(add('offline'));
  const text = devices[1].getItem('app:list');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const [one, other] = devices.map((storage) => openPage(storage));
  join(one.bus, other.bus);
  await new Promise((resolve) => other.bus.once('list', resolve, { replay: false }));
  vi.advanceTimersByTime(10_000);
  expect([one.errors, other.errors]).toMatchObject([[], [{ type: 'list', payload: text }]]);
  expect(other.messages()[0]).toContain('lost a race');
});

describe('what listeners do meanwhile', () => {
  function setUpTwoNames() {
    const storage = createStorage();
    const events = ['count', 'list', 'cart'];
    const { bus, list } = openPage(storage, { events });
    list.set(['a']);
    bus.emit('cart', ['milk']);
    return {
      storage,
      events,
      bus,
      stored: (type) => openPage(storage, { events }).bus.latest(type),
    };
  }

  it.each([
    ['an update', (bus) => state(bus, 'count', 0).update((count) => count + 1), [1, ['milk']]],
    ['a forget', (bus) => bus.forget(), [undefined, undefined]],
  ])('is stored, for %s while the values are being loaded', (_name, act, expected) => {
    const { storage, events, stored } = setUpTwoNames();
    const { bus } = setUp();
    bus.once('list', () => act(bus));
    persist(bus, 'app', { events, storage });
    expect(['count', 'cart'].map(stored)).toEqual(expected);
  });

  it("is stored, for a forget of one name on hearing another tab's of another", () => {
    const { storage, events, bus, stored } = setUpTwoNames();
    const page = openPage(storage, { events });
    page.list.subscribe((list) => list.length || page.bus.forget('cart'));
    bus.forget('list');
    page.fire('storage');
    expect(stored('cart')).toBe(undefined);
  });

  it('starts from the default, for an update on hearing of a forget', () => {
    const [storage, { bus }] = [createStorage(), setUp()];
    const list = state(bus, 'list', []);
    list.set(['a']);
    list.subscribe(({ length }) => length || list.update(add('welcome')));
    persist(bus, 'app', { events: ['list'], storage });
    openPage(storage).list.update(add('secret'));
    bus.forget();
    expect(storedList(storage)).toEqual(['welcome']);
  });

  it('may stop the link, which then touches nothing more', () => {
    const storage = createStorage();
    const events = ['list', 'user:*'];
    const [page, other] = [openPage(storage, { events }), openPage(storage, { events })];
    other.list.set(['a']);
    other.bus.emit('user:1', 'Ada');
    page.bus.once('list', page.stop, { replay: false });
    page.fire('pageshow');
    page.bus.forget();
    expect(openPage(storage, { events }).bus.latest('user:1')).toBe('Ada');
  });
});

describe('forget', () => {
  it('removes the data in every page, and one that was away does not bring it back', async () => {
    const storage = createStorage();
    const [one, other, away] = [openPage(storage), openPage(storage), openPage(storage)];
    away.list.update(add('secret'));
    for (const page of [one, other]) page.fire('storage');
    const shown = [];
    other.list.subscribe((list) => shown.push(list));

    one.bus.forget('list');
    other.fire('storage');
    expect([shown, storage.getItem('app:list').includes('secret')]).toEqual([
      [['secret'], []],
      false,
    ]);

    const fresh = openPage(storage);
    join(away.bus, fresh.bus);
    away.bus.emit('ping');
    await new Promise((resolve) => fresh.bus.once('ping', resolve));
    away.list.update(add('new'));
    expect([fresh.list.get(), storedList(storage)]).toEqual([[], ['new']]);
  });

  it('removes a write that this page had missed, each time', () => {
    const storage = createStorage();
    const [one, other] = [openPage(storage), openPage(storage)];
    for (const item of 'ab') {
      other.list.update(add(item));
      one.bus.forget();
      expect([one.list.get(), storedList(storage)]).toEqual([[], []]);
    }
  });

  it('reaches a second storage, and comes to rest', () => {
    const [local, sessions] = [createStorage(), [createStorage(), createStorage()]];
    const pages = sessions.map((storage) => {
      const page = openPage(local);
      vi.stubGlobal('addEventListener', undefined);
      persist(page.bus, 'app', { events: ['list'], storage });
      return page;
    });
    pages[0].list.set(['secret']);
    pages[1].fire('storage');
    pages[0].bus.forget();
    const marker = local.getItem('app:list');
    for (const page of [...pages, ...pages].reverse()) page.fire('storage');
    expect([local.getItem('app:list'), sessions.map(storedList)]).toEqual([marker, [[], []]]);
  });

  it('does not make the bus deaf to a peer that has no storage', async () => {
    const [page, { bus }] = [openPage(createStorage()), setUp()];
    const remote = state(bus, 'list', []);
    join(page.bus, bus);
    page.list.set(['a']);
    await expect.poll(remote.get).toEqual(['a']);
    page.bus.forget();
    remote.update(add('b'));
    await expect.poll(page.list.get).toEqual(['a', 'b']);
  });

  it("keeps that peer's value when the marker's own event comes late", async () => {
    const [storage, { bus }] = [createStorage(), setUp()];
    const [one, other] = [openPage(storage), openPage(storage)];
    const remote = state(bus, 'list', []);
    join(other.bus, bus);
    other.list.set(['a']);
    await expect.poll(remote.get).toEqual(['a']);
    one.bus.forget();
    const newValue = storage.getItem('app:list');
    other.fire('pageshow');
    remote.update(add('b'));
    await expect.poll(other.list.get).toEqual(['a', 'b']);
    other.fire('storage', { key: 'app:list', newValue, storageArea: storage });
    expect([other.list.get(), storedList(storage)]).toEqual(Array(2).fill(['a', 'b']));
  });

  it('removes the data even where the marker cannot be written', () => {
    const storage = createStorage();
    const { bus, list, errors } = openPage(storage);
    list.set(['secret']);
    storage.setItem = () => JSON.parse('{');
    bus.forget();
    expect([storage.length, errors.length]).toEqual([0, 1]);
  });
});

const recordOf = (fields) =>
  JSON.stringify({
    bellwire: 1,
    kind: 'retained',
    type: 'list',
    payload: ['a'],
    origin: 'x',
    sequence: 1,
    time: 1,
    ...fields,
  });

describe('a record that cannot be read', () => {
  const events = { list: z.array(z.string()) };

  it.each([
    ['is cut short', recordOf().slice(0, 30), /it is corrupt/],
    ['is empty', '', /it is corrupt/],
    ['is bare JSON', '["a"]', /it is corrupt/],
    ['has no stamp', recordOf({ time: undefined }), /it is corrupt/],
    ["is another name's", recordOf({ type: 'other' }), /it is corrupt/],
    ['is from a later release', recordOf({ bellwire: 2 }), /format version 2; expected 1/],
    ['fails its schema', recordOf({ payload: [7] }), /bad payload for "list": 0: /],
    ['needs a codec', recordOf({ encoded: true }), /same codec/],
    ['is dated wildly', recordOf({ time: 8e15 }), /100 years/],
  ])('gives one error and a working app, and is kept, if it %s', (_name, text, expected) => {
    const storage = createStorage({ 'app:list': text });
    const { list, fire, messages } = openPage(storage, { events });
    fire('storage');
    fire('pageshow');
    expect([list.get(), [...storage.items]]).toEqual([[], [['app:list', text]]]);
    list.update(add('new'));
    expect(messages()).toEqual([expect.stringMatching(expected)]);
    expect(messages()[0]).toMatch(/"app:list".*"app.unreadable:list"/);
    expect([storedList(storage), storage.getItem('app.unreadable:list')]).toEqual([['new'], text]);
  });

  it('does not replace the copy of an earlier one', () => {
    const storage = createStorage();
    for (const text of ['first', 'second', 'first']) {
      storage.setItem('app:list', text);
      openPage(storage).bus.forget();
    }
    storage.removeItem('app:list');
    expect([...storage.items.values()]).toEqual(['first', 'second']);
  });

  it('stays in place once there are ten copies', () => {
    const storage = createStorage();
    const { list, messages } = openPage(storage);
    for (let count = 1; count <= 11; count++) {
      storage.setItem('app:list', `corrupt ${count}`);
      list.update(add(count));
    }
    expect([storage.length, storage.getItem('app:list')]).toEqual([11, 'corrupt 11']);
    expect(messages().at(-1)).toContain('because it has 10 unreadable records');
  });

  it('stays in place while there is no room for its copy', () => {
    const storage = createStorage({ 'app:list': 'corrupt' });
    const { setItem } = storage;
    storage.setItem = (key, text) => (key === 'app:list' ? setItem(key, text) : JSON.parse('{'));
    openPage(storage).list.set(['a']);
    expect([...storage.items]).toEqual([['app:list', 'corrupt']]);
  });
});

describe('migration', () => {
  const migrate = vi.fn((item) => (typeof item === 'string' ? { title: item } : item));
  const events = { list: z.array(z.unknown().transform(migrate)) };

  it("goes by the schema's output, which is worked out once", () => {
    migrate.mockClear();
    const { list } = openPage(createStorage({ 'app:list': recordOf() }), { events });
    expect([list.get(), migrate.mock.calls.length]).toEqual([[{ title: 'a' }], 1]);
  });

  it('takes over bare JSON, once', () => {
    const storage = createStorage({ old: '["a"]' });
    const open = () => openPage(storage, { events, adopt: { list: 'old' } });
    expect([open().list.get(), [...storage.items.keys()]]).toEqual([
      [{ title: 'a' }],
      ['app:list'],
    ]);
    open().bus.forget();
    storage.setItem('old', '["stale"]');
    expect(open().list.get()).toEqual([]);
  });

  it.each(['["a', '7'])('reports %s under the old key, and leaves it there', (text) => {
    const storage = createStorage({ old: text });
    const { list, messages } = openPage(storage, { events, adopt: { list: 'old' } });
    list.set(['new']);
    expect([messages(), storage.getItem('old')]).toEqual([
      [expect.stringContaining('the stored "old"')],
      text,
    ]);
  });

  it('leaves an old key that it had no use for', () => {
    const [storage, { bus }] = [createStorage({ old: '["a"]' }), setUp({ retain: ['list'] })];
    bus.emit('list', ['newer']);
    persist(bus, 'app', { events: ['list'], storage, adopt: { list: 'old' } });
    expect([storedList(storage), storage.getItem('old')]).toEqual([['newer'], '["a"]']);
  });

  it('removes the old key on forget, even if the new record was never written', () => {
    const storage = createStorage({ old: '["a"]' });
    storage.setItem = () => JSON.parse('{');
    openPage(storage, { adopt: { list: 'old' } }).bus.forget();
    expect(storage.length).toBe(0);
  });

  it('keeps the old key until the new record has been written', () => {
    const storage = createStorage({ old: '["a"]' });
    storage.setItem = () => JSON.parse('{');
    expect([
      openPage(storage, { adopt: { list: 'old' } }).list.get(),
      storage.getItem('old'),
    ]).toEqual([['a'], '["a"]']);
  });
});

it('does not parse the record of a value that a channel has already brought', async () => {
  const storage = createStorage();
  const codec = { stringify: JSON.stringify, parse: vi.fn(JSON.parse) };
  const [one, other] = [openPage(storage, { codec }), openPage(storage, { codec })];
  join(one.bus, other.bus);
  one.list.update(add('a'));
  await vi.waitFor(() => expect(other.list.get()).toEqual(['a']));
  other.fire('storage');
  expect(codec.parse).not.toHaveBeenCalled();
});

describe('a stamp whose includes is wrong', () => {
  const writers = Object.fromEntries(Array.from({ length: 200_000 }, (_, index) => [index, 5]));

  it.each([
    ['a time as text', { since: '5', writers: {} }],
    ['a BigInt', { since: 5n, writers: {} }],
    ['a floor as text', { since: 5, floor: '6', writers: {} }],
    ["a writer's time as text", { since: 5, writers: { a: '6' } }],
    ['a time before any date', { since: -Infinity, writers: {} }],
    ['200,000 writers', { since: 5, writers }],
    ['false in its place', false],
    ['a field that JSON cannot hold', { since: 5, writers: {}, other: 5n }],
  ])('is reported for %s, and the next update survives a reload', (_name, includes) => {
    const storage = createStorage();
    const { bus, list, errors } = openPage(storage);
    let hear;
    const listen = (given) => ((hear = given), () => {});
    connect(bus, { send() {}, listen }, { events: ['list'] });
    const stamp = { origin: 'peer', sequence: 1, time: 5, includes };
    hear({ bellwire: 1, kind: 'event', type: 'list', payload: [], ...stamp });
    list.update(add('a'));
    expect([errors.length, storedList(storage)]).toEqual([1, ['a']]);
  });
});

describe('a storage that fails', () => {
  it('is reported once while it is full, and each write tries again', () => {
    const storage = createStorage();
    const { list, errors, messages } = openPage(storage);
    const full = new DOMException('No room', 'QuotaExceededError');
    const fill = () =>
      vi.spyOn(storage, 'setItem').mockImplementation(() => {
        throw full;
      });
    const setItem = fill();
    for (const item of 'ab') list.update(add(item));
    expect([messages(), errors[0].error.cause]).toEqual([
      [expect.stringMatching(/"app".*full or blocked.*No room/)],
      full,
    ]);
    setItem.mockRestore();
    list.update(add('c'));
    expect(storedList(storage)).toEqual(['a', 'b', 'c']);
    fill();
    list.update(add('d'));
    expect(errors).toHaveLength(2);
  });

  it('is reported once while it is blocked, and loses nothing when it opens', () => {
    const storage = createStorage({ 'app:list': recordOf() });
    vi.stubGlobal('localStorage', undefined);
    const get = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    Object.defineProperty(globalThis, 'localStorage', { get, configurable: true });
    const { list, messages } = openPage('local');
    for (const item of 'bc') list.update(add(item));
    expect([list.get(), messages()]).toEqual([
      ['b', 'c'],
      [expect.stringContaining('SecurityError')],
    ]);
    vi.stubGlobal('localStorage', storage);
    list.update(add('d'));
    expect(storedList(storage)).toEqual(['a', 'b', 'c', 'd']);
  });

  it('is reported once, and not written to, if it is asynchronous', () => {
    const storage = { ...createStorage(), getItem: async () => null };
    const { list, messages } = openPage(storage);
    list.update(add('a'));
    expect([messages(), storage.items.size]).toEqual([[expect.stringContaining('synchronous')], 0]);
    expect(messages()[0]).not.toContain('full or blocked');
  });

  it('is reported once while its writes are rejected, and again after one has succeeded', async () => {
    const storage = createStorage();
    let isDown = true;
    const setItem = async (key, text) => {
      if (isDown) throw new Error('Offline');
      storage.setItem(key, text);
    };
    const { list, messages } = openPage({ ...storage, setItem });
    const counts = [];
    for (isDown of [true, true, false, true]) {
      list.update(add('a'));
      await nextTask();
      counts.push(messages().length);
    }
    expect([counts, storedList(storage).length]).toEqual([[1, 1, 1, 2], 3]);
    expect(messages()[0]).toContain('Offline');
  });

  it.each([
    [null, [expect.stringContaining('localStorage is null')]],
    [undefined, []],
  ])('is reported only if it has been turned off: %s', (storage, expected) => {
    vi.stubGlobal('localStorage', storage);
    const { list, messages } = openPage('local');
    for (const item of 'ab') list.update(add(item));
    expect([list.get(), messages()]).toEqual([['a', 'b'], expected]);
  });

  it('is reported once if it drops long records without throwing, as cookies do', () => {
    const storage = createStorage();
    const setItem = (key, text) => text.length > 4096 || storage.setItem(key, text);
    const { list, messages } = openPage({ ...storage, setItem });
    for (const item of ['a', 'b'.repeat(5000), 'c']) list.update(add(item));
    expect([messages(), storedList(storage)]).toEqual([[expect.stringMatching(/too long/)], ['a']]);
  });

  it('is not suspected if it always writes a moment later', async () => {
    const storage = createStorage();
    const setItem = (key, text) => queueMicrotask(() => storage.setItem(key, text));
    const { list, errors } = openPage({ ...storage, setItem });
    for (const item of 'ab') {
      list.update(add(item));
      await nextTask();
    }
    expect([errors, storedList(storage)]).toEqual([[], ['a', 'b']]);
  });
});

describe('the global session storage', () => {
  class Storage {}
  const createNative = () => Object.setPrototypeOf(createStorage(), Storage.prototype);

  it.each([
    ["is not used if it is a server's own", createNative, undefined, []],
    ['is used in a page', createNative, new EventTarget(), ['a']],
    ['is used without a document if it is a polyfill', createStorage, undefined, ['a']],
  ])('%s', (_name, create, document, expected) => {
    vi.stubGlobal('Storage', Storage);
    vi.stubGlobal('sessionStorage', create());
    vi.stubGlobal('document', document);
    const first = openPage('session');
    first.list.update(add('a'));
    expect([storedList('session'), first.errors]).toEqual([expected, []]);
  });

  it.each([
    ['cleared', (storage) => storage.items.clear(), []],
    ['forgotten', (storage) => openPage(storage).bus.forget(), []],
    ['replaced', (storage) => openPage(storage).list.set(['Bob']), ['Bob']],
    ['left alone', () => {}, ['Ada']],
  ])('is read again when a prerendered page is activated: %s', (_name, change, expected) => {
    const [storage, document] = [createStorage(), new EventTarget()];
    openPage(storage).list.set(['Ada']);
    vi.stubGlobal('sessionStorage', storage);
    vi.stubGlobal('document', document);
    const { list } = openPage('session');
    const heard = [];
    list.subscribe((value) => heard.push(value));
    vi.stubGlobal('document', undefined);
    change(storage);
    document.dispatchEvent(new Event('prerenderingchange'));
    expect([heard.at(-1), storedList(storage)]).toEqual([expected, expected]);
  });
});

it('reports a payload that JSON would change, and stores it with a codec', () => {
  const storage = createStorage();
  openPage(storage).list.set([]);
  const text = storage.getItem('app:list');
  const { list, errors, fire } = openPage(storage);
  list.set([new Date(1)]);
  fire('pageshow');
  expect([errors, storage.getItem('app:list')]).toEqual([
    [
      {
        type: 'list',
        payload: [new Date(1)],
        error: expect.objectContaining({ message: expect.stringMatching(/Date.*codec/) }),
      },
    ],
    text,
  ]);
  openPage(storage, { codec: devalue }).list.set([new Date(1)]);
  expect(openPage(storage, { codec: devalue }).list.get()).toEqual([new Date(1)]);
});

it.each([
  ['', {}, /key must be/],
  ['app', { events: undefined }, /events must be/],
  ['app', { events: [Symbol()] }, /a name on a storage must be a string/],
  ['app', { storage: 'cookie' }, /storage must be "local", "session"/],
  ['app', { storage: { getItem() {} } }, /storage must be/],
  ['app', { codec: {} }, /codec.stringify must be/],
  ['app', { adopt: 'old' }, /adopt must be/],
  ['app', { adopt: { other: 'old' } }, /a name in adopt must be one in events/],
  ['app', { adopt: { list: true } }, /a key in adopt must be/],
])('throws for the key %j with %o', (key, options, expected) => {
  expect(() => persist(setUp().bus, key, { events: ['list'], ...options })).toThrow(expected);
});

describe('version 1 of the records', () => {
  function open(storage) {
    const { bus, errors } = setUp();
    const todos = state(bus, 'todos', []);
    persist(bus, 'app', { events: ['theme', 'todos', 'user'], storage });
    persist(bus, 'coded', { events: ['seen'], storage, codec: devalue });
    return { bus, errors, todos };
  }

  it('is read', () => {
    const texts = Object.entries(recorded.records).map(([key, each]) => [
      key,
      JSON.stringify(each),
    ]);
    const { bus, errors, todos } = open(createStorage(Object.fromEntries(texts)));
    expect([
      bus.latest('theme'),
      todos.get(),
      bus.hasLatest('user'),
      bus.latest('seen'),
      errors,
    ]).toEqual(['dark', [{ title: 'Milk' }, { title: 'Tea' }], false, new Set([7]), []]);
  });

  it('is written', () => {
    const storage = createStorage();
    const { bus, todos } = open(storage);
    [
      () => bus.emit('theme', 'dark'),
      () => todos.set([{ title: 'Milk' }]),
      () => todos.update(add({ title: 'Tea' })),
      () => bus.emit('user', 'Ada'),
      () => bus.forget('user'),
      () => bus.emit('seen', new Set([7])),
    ].forEach((act, second) => {
      vi.setSystemTime(1797836400000 + second * 1000);
      act();
    });
    const { origin, includes, time } = JSON.parse(storage.getItem('app:todos'));
    const anonymous = (text) =>
      JSON.parse(
        text.replace(origin, 'ORIGIN').replace(Object.keys(includes.writers)[0], 'WRITER'),
      );
    const written = Object.fromEntries(
      [...storage.items].map(([key, text]) => [key, anonymous(text)]),
    );
    // Round times down: the format (docs/formats.md) says that one time is just after another, but
    // not by how much.
    const withWholeTimes = (records) =>
      JSON.parse(JSON.stringify(records), (_key, value) =>
        typeof value === 'number' ? Math.floor(value) : value,
      );
    expect([withWholeTimes(written), time > includes.since]).toEqual([
      withWholeTimes(recorded.records),
      true,
    ]);
  });
});
