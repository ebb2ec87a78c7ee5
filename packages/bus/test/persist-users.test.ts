// Changing user, and deleting what a user has stored.
import { Scope } from '@bellwire/bus';
import { erase, persist, state } from '@bellwire/bus/state';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { record, setUp } from './support.js';
import { createBrowser, createStorage, currentRelease } from './tabs.js';
import * as thirdRelease from './third-release.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const add = (item) => (list) => [...list, item];

function openDesk(storage = createStorage(), busOptions = {}) {
  const { bus, errors } = setUp(busOptions);
  const drafts = state(bus, 'drafts', []);
  const shown = [];
  drafts.subscribe((value) => shown.push(String(value)));
  const signIn = (user, options) =>
    persist(bus, `desk:${user}`, { events: ['drafts'], storage, ...options });
  return { bus, errors, storage, drafts, shown, signIn };
}

function storedFor(storage, user) {
  const { drafts, signIn } = openDesk(storage);
  signIn(user)();
  return drafts.get();
}

describe.each([
  ['resetOnStop', ({ signIn }, user) => signIn(user, { resetOnStop: true })],
  [
    'stop and then forget',
    ({ signIn, bus }, user) => {
      const stop = signIn(user);
      return () => (stop(), bus.forget());
    },
  ],
])('a change of user by %s', (_name, signIn) => {
  it('shows Ada, Bob and Ada again only their own drafts', () => {
    const desk = openDesk();
    for (const [user, text] of [
      ['ada', 'a1'],
      ['bob', 'b1'],
      ['ada', 'a2'],
      ['bob', 'b2'],
    ]) {
      const signOut = signIn(desk, user);
      desk.drafts.update(add(text));
      signOut();
    }
    expect(desk.shown.join(' | ')).toBe(' | a1 |  | b1 |  | a1 | a1,a2 |  | b1 | b1,b2 | ');
    expect([storedFor(desk.storage, 'ada'), storedFor(desk.storage, 'bob'), desk.errors]).toEqual([
      ['a1', 'a2'],
      ['b1', 'b2'],
      [],
    ]);
  });

  it("leaves the storage as it is, and loads a record that is older than the last user's", () => {
    const desk = openDesk();
    for (const user of ['bob', 'ada']) {
      const signOut = signIn(desk, user);
      desk.drafts.set([user]);
      const before = new Map(desk.storage.items);
      signOut();
      expect(desk.storage.items).toEqual(before);
    }
    signIn(desk, 'bob');
    expect(desk.drafts.get()).toEqual(['bob']);
  });

  it("applies a guest's update on top of the next user's record", () => {
    const desk = openDesk();
    for (const user of ['bob', 'ada']) {
      const signOut = signIn(desk, user);
      desk.drafts.set([user]);
      signOut();
    }
    desk.drafts.update(add('guest'));
    signIn(desk, 'bob');
    expect(storedFor(desk.storage, 'bob')).toEqual(['bob', 'guest']);
  });
});

describe('resetOnStop', () => {
  it('works through a scope, emits nothing, and restores a default from the initial option', () => {
    const { bus, drafts, signIn } = openDesk(undefined, { initial: { theme: 'light' } });
    const scope = new Scope();
    signIn('ada', { events: ['drafts', 'theme', 'token'], resetOnStop: true, scope });
    drafts.set(['a']);
    bus.emit('theme', 'dark');
    bus.emit('token', 'secret');
    const heard = record(bus, 'drafts', { replay: false });
    const seen = [];
    drafts.subscribe(() => seen.push([bus.latest('theme'), bus.hasLatest('token')]));
    scope.dispose();
    expect([drafts.get(), heard, seen.at(-1)]).toEqual([[], [], ['light', false]]);
  });

  it.each([
    [[], ['bob'], 0],
    [['between'], ['between'], 1],
  ])(
    'loads the next record after a set of %j only if that is the default',
    (value, stored, warnings) => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      const { drafts, signIn, storage } = openDesk();
      for (const user of ['bob', 'eve']) {
        const stop = signIn(user, { resetOnStop: true });
        drafts.set([user]);
        stop();
      }
      drafts.set(value);
      signIn('bob', { resetOnStop: true });
      expect([storedFor(storage, 'bob'), warn.mock.calls.length]).toEqual([stored, warnings]);
    },
  );

  it('leaves the value that another open storage holds', () => {
    const { bus, drafts, signIn } = openDesk();
    const other = createStorage();
    persist(bus, 'desk:ada', { events: ['drafts'], storage: other });
    const stop = signIn('ada', { resetOnStop: true });
    drafts.set(['a']);
    stop();
    drafts.update(add('b'));
    expect(storedFor(other, 'ada')).toEqual(['a', 'b']);
  });
});

it("does not apply one user's forget to the next user's record", () => {
  const { bus, drafts, signIn, storage } = openDesk();
  const earlier = openDesk(storage);
  earlier.signIn('bob');
  earlier.drafts.set(['bob']);
  const stop = signIn('ada');
  drafts.set(['ada']);
  bus.forget();
  stop();
  drafts.update(add('guest'));
  signIn('bob');
  expect([storedFor(storage, 'ada'), storedFor(storage, 'bob')]).toEqual([[], ['bob', 'guest']]);
});

describe('a value whose persist has stopped', () => {
  it('moves to the next key, with a warning only if it replaces a record', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { drafts, signIn, storage } = openDesk();
    let stop = signIn('guest');
    drafts.set(['cart']);
    stop();
    signIn('ada')();
    stop = signIn('ada');
    drafts.set(['more']);
    expect([storedFor(storage, 'ada'), warn.mock.calls]).toEqual([['more'], []]);
    stop();
    signIn('guest');
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"desk:ada".*resetOnStop/)]]);
  });
});

const textOf = (storage) => [...storage.items.values()].join();

/** Stores values as another page of the site would, which lists other names. */
function storeElsewhere(storage, key, values) {
  const { bus } = setUp();
  const stop = persist(bus, key, { events: Object.keys(values), storage });
  for (const [type, value] of Object.entries(values)) bus.emit(type, value);
  stop();
}

describe('forget', () => {
  it('covers the names that only another page lists, before any subscriber runs', () => {
    const { bus, drafts, signIn, storage } = openDesk();
    storeElsewhere(storage, 'desk:ada', { notes: 'secret', 'card:1': 'secret' });
    storeElsewhere(storage, 'desk:ada:7', { notes: 'kept' });
    storage.setItem('desk:ada:own', 'kept');
    signIn('ada');
    drafts.set(['secret']);
    const texts = [];
    drafts.subscribe(() => texts.push(textOf(storage).match(/secret|kept/g)));
    bus.forget();
    expect(texts.at(-1)).toEqual(['kept', 'kept']);
  });

  it.each([
    ['lists its keys', (storage) => storage],
    [
      'cannot list its keys',
      ({ getItem, setItem, removeItem }) => ({ getItem, setItem, removeItem }),
    ],
  ])('of one name covers it if only another page lists it, in a storage that %s', (_name, wrap) => {
    const storage = createStorage();
    storeElsewhere(storage, 'desk:ada', { notes: 'secret', theme: 'kept' });
    const { bus, signIn } = openDesk(wrap(storage));
    signIn('ada');
    bus.forget('notes');
    bus.forget('unknown');
    expect([textOf(storage).match(/secret|kept/g), storage.length]).toEqual([['kept'], 2]);
  });

  it('covers a name that matches a pattern, and that this page has not heard of yet', () => {
    const { bus, signIn, storage } = openDesk();
    signIn('ada', { events: ['card:*'] });
    storeElsewhere(storage, 'desk:ada', { 'card:1': 'secret' });
    bus.forget('card:1');
    expect(textOf(storage)).not.toContain('secret');
  });

  it('leaves a longer key alone, even with the pattern *', () => {
    const { bus, signIn, storage, errors } = openDesk();
    storeElsewhere(storage, 'desk:ada:7', { notes: 'kept' });
    const text = storage.getItem('desk:ada:7:notes');
    signIn('ada', { events: ['*'] });
    bus.forget();
    expect([storage.getItem('desk:ada:7:notes'), errors]).toEqual([text, []]);
  });

  it('warns of a pattern', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    setUp().bus.forget('draft:*');
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/no pattern.*"draft:\*"/)]]);
  });
});

describe('erase', () => {
  it('deletes the data and the backups under its key, and nothing else', () => {
    const storage = createStorage({
      'desk:corrupt': 'secret',
      'desk.unreadable:drafts': 'secret',
      'desk.unreadable:drafts.2': 'secret',
      'desk:7:corrupt': 'kept',
      'desk:7.unreadable:drafts': 'kept',
      'desk.v2:drafts': 'kept',
      desktop: 'kept',
    });
    storeElsewhere(storage, 'desk', { drafts: 'secret', 'card:1': 'secret', '"a":b': 'secret' });
    storeElsewhere(storage, 'desk:7', { drafts: 'kept', 'card:1': 'kept' });
    erase('desk', { storage });
    expect(textOf(storage).match(/secret|kept/g)).toEqual(Array(6).fill('kept'));
  });

  it("clears this page's open links of that key, all names at once", () => {
    const ada = openDesk();
    const bob = openDesk(ada.storage);
    ada.signIn('ada', { events: ['drafts', 'token'] });
    bob.signIn('bob');
    ada.drafts.set(['secret']);
    ada.bus.emit('token', 'secret');
    bob.drafts.set(['kept']);
    const tokens = [];
    ada.drafts.subscribe(() => tokens.push(ada.bus.latest('token')));
    erase('desk:ada', { storage: ada.storage });
    ada.drafts.update(add('new'));
    expect([tokens[1], storedFor(ada.storage, 'ada'), bob.drafts.get()]).toEqual([
      undefined,
      ['new'],
      ['kept'],
    ]);
  });

  it.each([
    ['this release', currentRelease],
    ['the third release', thirdRelease],
  ])('clears an open tab of %s, even if its clock is ahead', async (_name, release) => {
    const browser = createBrowser();
    const tab = browser.open(release);
    const drafts = release.state(tab.bus, 'drafts', []);
    tab.act(() => release.persist(tab.bus, 'desk', { events: ['drafts'], storage: tab.storage }));
    vi.setSystemTime(Date.now() + 60_000);
    drafts.update(add('secret'));
    vi.useRealTimers();
    await browser.settle();
    erase('desk', { storage: browser.open().storage });
    await browser.settle();
    expect([drafts.get(), textOf(browser.shared).includes('secret')]).toEqual([[], false]);
  });

  it('removes a record that it has no room to mark', () => {
    const storage = createStorage();
    storeElsewhere(storage, 'desk', { drafts: 'secret' });
    storage.setItem = () => JSON.parse('{');
    erase('desk', { storage });
    expect(storage.length).toBe(0);
  });

  it('reports a storage that fails, and does nothing where there is none', () => {
    const reported = [];
    vi.stubGlobal('reportError', (error) => reported.push(error.message));
    erase('desk');
    erase('desk', {
      storage: { ...createStorage({ 'desk:a': '' }), getItem: () => JSON.parse('{') },
    });
    expect(reported).toEqual([expect.stringContaining('"desk" was not erased')]);
  });

  it.each([
    [[''], /key must be/],
    [['desk', 'session'], /options must be/],
    [['desk', { storage: 'cookie' }], /storage must be/],
    [['desk', { storage: { getItem() {}, setItem() {}, removeItem() {} } }], /length and key/],
  ])('throws for %j', (given, expected) => {
    expect(() => erase(...given)).toThrow(expected);
  });
});
