// One model of everything that touches a retained value, because the faults lie between features.
// Each tab has a stored list, a theme that a lazy module stores, and a feed that a source retains.
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { seeded } from '../../../test/support/property.js';
import { createBrowser, currentRelease } from './tabs.js';
import * as thirdRelease from './third-release.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const stepOf = (weight, ...kinds) => ({
  weight,
  arbitrary: fc.tuple(fc.constantFrom(...kinds), fc.nat(2)),
});

const programs = fc.record({
  hasChannel: fc.boolean(),
  steps: fc.array(
    fc.oneof(
      stepOf(6, 'update'),
      stepOf(15, 'send', 'hear', 'deliver'),
      stepOf(7, 'set', 'forget', 'reload', 'chooseTheme', 'loadModule', 'toggleFeed', 'settle'),
    ),
    { minLength: 10, maxLength: 80, size: 'max' },
  ),
});

function openPage(browser, release, hasChannel) {
  const tab = browser.open(release);
  const { bus, storage, scope, act } = tab;
  const { connect, hold, persist, source, state } = release;
  const list = state(bus, 'list', []);
  act(() => persist(bus, 'app', { events: ['list'], storage, scope }));
  if (hasChannel) connect(bus, tab.channel, { events: ['list', 'theme'], scope });
  hold(bus, 'theme', { scope });
  source(bus, 'feed', () => bus.emit('feed', 'news'), { retain: true, linger: 0, scope });

  const page = Object.assign(tab, {
    list,
    loadModule() {
      if (page.theme) return;
      page.theme = state(bus, 'theme', 'default');
      act(() => persist(bus, 'app', { events: ['theme'], storage, scope }));
      page.theme.subscribe(() => {});
    },
    toggleFeed() {
      page.stopFeed = page.stopFeed ? void page.stopFeed() : bus.on('feed', () => {});
    },
  });
  return page;
}

async function run({ hasChannel, steps }, releases) {
  vi.clearAllTimers();
  const browser = createBrowser();
  const pages = releases.map((release) => openPage(browser, release, hasChannel));
  /** Every change, oldest first. Time passes between steps, so this is also their true order. */
  const [changes, themes] = [[], []];

  for (const [kind, at] of steps) {
    const page = pages[at];
    // The third release does not store a held event.
    if (kind === 'chooseTheme' && page.release === thirdRelease) continue;
    const item = `${kind} ${changes.length + themes.length}`;
    if (kind === 'update') page.list.update((list) => [...list, item]);
    else if (kind === 'set') page.list.set([item]);
    else if (kind === 'forget') page.bus.forget('list');
    else if (kind === 'chooseTheme') page.bus.emit('theme', item);
    else if (kind === 'settle') await browser.settle();
    else if (kind === 'reload') {
      page.close();
      while (page.send());
      pages[at] = openPage(browser, page.release, hasChannel);
    } else page[kind]();

    if (/update|set$|forget/.test(kind)) changes.push({ kind, item, page });
    if (kind === 'chooseTheme') themes.push({ item, page });
    await Promise.resolve();
    vi.advanceTimersByTime(2);
  }

  for (const page of pages) page.loadModule();
  await browser.settle();
  vi.advanceTimersByTime(2);
  const visitor = openPage(browser, currentRelease, false);
  visitor.loadModule();
  return { browser, pages, visitor, changes, themes, hasChannel };
}

function checkList({ pages, visitor, changes, hasChannel }) {
  const list = visitor.list.get();
  expect(pages.map((page) => page.list.get())).toEqual(pages.map(() => list));
  expect(list).toEqual([...new Set(list)]);

  const start = changes.findLastIndex(({ kind }) => kind !== 'update');
  const [replaced, current] = [changes.slice(0, Math.max(start, 0)), changes.slice(start + 1)];
  // Only an open page can run its updaters again.
  const owed = current.filter(({ page }) => page.isOpen).map(({ item }) => item);
  expect(list).toEqual(expect.arrayContaining(owed));
  // The third release brings a forgotten value back when a channel is faster than the storage.
  const mayComeBack = hasChannel && pages[2].release === thirdRelease;
  if (changes[start]?.page.isOpen && !(mayComeBack && changes[start].kind === 'forget')) {
    expect(replaced.filter(({ item }) => list.includes(item)).map(({ item }) => item)).toEqual([]);
  }
}

function checkTheme({ pages, visitor, themes }) {
  const theme = visitor.theme.get();
  const current = pages.filter(({ release }) => release === currentRelease);
  expect(current.map((page) => page.theme.get())).toEqual(current.map(() => theme));
  if (themes.at(-1)?.page.isOpen) expect(theme).toBe(themes.at(-1).item);
}

function checkFeed({ pages }) {
  expect(pages.map(({ bus }) => bus.latest('feed'))).toEqual(
    pages.map(({ stopFeed }) => stopFeed && 'news'),
  );
}

function checkErrors({ browser }) {
  const messages = browser.errors.map(({ error }) => error.message);
  expect(messages.filter((text) => !text.includes('a newer payload is retained'))).toEqual([]);
}

it.each([
  ['this release', currentRelease],
  ['the third release', thirdRelease],
])('keeps every promise, in two tabs beside one of %s', (_name, release) => {
  const property = fc.asyncProperty(programs, async (program) => {
    const outcome = await run(program, [currentRelease, currentRelease, release]);
    for (const check of [checkList, checkTheme, checkFeed, checkErrors]) check(outcome);
  });
  return fc.assert(property, seeded(400));
});
