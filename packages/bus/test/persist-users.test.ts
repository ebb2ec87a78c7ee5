// Changing user, and deleting what a user has stored.
import { Scope } from '@bellwire/bus';
import { persist, state } from '@bellwire/bus/state';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { record, setUp } from './support.js';
import { createStorage } from './tabs.js';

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
