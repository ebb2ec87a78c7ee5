// Updates whose page has closed: they may lose a race, but never without a report.
import { erase, persist, state } from '@bellwire/bus/state';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { seeded } from '../../../test/support/property.js';
import { createBrowser } from './tabs.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

function openTab(browser, { wrap = (storage) => storage, ...options } = {}) {
  const tab = browser.open();
  const { bus, scope } = tab;
  const list = state(bus, 'list', []);
  const storage = wrap(tab.storage);
  const stop = tab.act(() => persist(bus, 'app', { events: ['list'], storage, scope, ...options }));
  const add = (item) => {
    vi.advanceTimersByTime(1);
    list.update((items) => [...items, item]);
  };
  return Object.assign(tab, { list, add, stop });
}

const copiesIn = ({ shared }) => [...shared.items.keys()].filter((key) => key.includes('.copy'));
const lostIn = ({ errors }) => errors.map(({ error }) => error.lost);

async function wait(browser, milliseconds) {
  await browser.settle();
  vi.advanceTimersByTime(milliseconds);
  await browser.settle();
}

/** Two tabs update at the same moment, and close. The second one's record is written last. */
async function raceAndClose(browser, options) {
  const tabs = [openTab(browser, options), openTab(browser, options)];
  tabs.forEach((tab, index) => tab.add(`secret ${index}`));
  for (const tab of tabs) {
    tab.close();
    while (tab.send());
  }
  await browser.settle();
}

describe('two tabs that update and close at once', () => {
  it('have the loss reported by the next page, when the copy is ten seconds old', async () => {
    const browser = createBrowser();
    const [first] = [openTab(browser), openTab(browser)].map((tab, index) => {
      tab.add(index);
      const text = tab.storage.getItem('app:list');
      tab.close();
      return text;
    });
    await wait(browser, 4000);
    const { list } = openTab(browser);
    await wait(browser, 5900);
    expect(browser.errors).toEqual([]);
    await wait(browser, 100);
    expect([list.get(), lostIn(browser), copiesIn(browser)]).toEqual([[1], [[0]], []]);
    expect(browser.errors[0]).toMatchObject({ type: 'list', payload: first });
  });

  it('have it reported at once by a page that loads later, also of a newer version', async () => {
    const browser = createBrowser();
    await raceAndClose(browser);
    await wait(browser, 60_000);
    openTab(browser, { version: 1, migrate: (items) => items.map((text) => ({ text })) });
    expect(lostIn(browser)).toEqual([[{ text: 'secret 0' }]]);
    await browser.settle();
    expect(copiesIn(browser)).toEqual([]);
  });

  it.each([
    ['forget', (tab) => tab.bus.forget()],
    ['erase', (tab) => (tab.stop(), erase('app', { storage: tab.storage }))],
  ])('leave nothing after %s', async (_name, signOut) => {
    const browser = createBrowser();
    await raceAndClose(browser);
    const tab = openTab(browser);
    vi.advanceTimersByTime(1);
    signOut(tab);
    await browser.settle();
    expect([...browser.shared.items.values()].join()).not.toContain('secret');
    await wait(browser, 10_000);
    expect(browser.errors).toEqual([]);
  });
});

it("deletes a copy that arrives after a sign-out, and after the next user's first write", async () => {
  const browser = createBrowser();
  const [ada, other] = [openTab(browser), openTab(browser)];
  ada.add('secret');
  await wait(browser, 1);
  other.bus.forget();
  other.list.set(['Bob']);
  other.close();
  while (other.send());
  ada.add('later');
  ada.close();
  const [key, text] = [...ada.storage.items].find(([each]) => each.includes('.copy'));
  browser.shared.setItem(key, text);

  const next = openTab(browser);
  while (next.send());
  expect(copiesIn(browser)).toEqual([]);
  vi.advanceTimersByTime(10_000);
  expect([next.list.get(), browser.errors]).toEqual([['Bob'], []]);
});

describe('a page that is left', () => {
  it.each([
    ['an update nine seconds before', (tab) => (tab.add('a'), vi.advanceTimersByTime(9000)), 1],
    ['an update ten seconds before', (tab) => (tab.add('a'), vi.advanceTimersByTime(10_000)), 0],
    ['a set', (tab) => tab.list.set(['a']), 0],
    ['updates after pagehide', (tab) => [tab.fire('pagehide'), tab.add('a'), tab.add('b')], 1],
  ])('after %s leaves the right number of copies', async (_name, act, count) => {
    const browser = createBrowser();
    const tab = openTab(browser);
    act(tab);
    tab.close();
    await browser.settle();
    expect(copiesIn(browser)).toHaveLength(count);
    openTab(browser);
    await wait(browser, 10_000);
    expect([copiesIn(browser), browser.errors]).toEqual([[], []]);
  });

  it('leaves no copy if the key has been erased, and its event has not come yet', () => {
    const tab = openTab(createBrowser());
    tab.add('secret');
    erase('app', { storage: { ...tab.storage } });
    tab.close();
    expect([...tab.storage.items.values()].join()).not.toContain('secret');
  });

  it('writes only the record again once it is back', () => {
    const tab = openTab(createBrowser());
    tab.fire('pagehide');
    tab.fire('pageshow');
    tab.add('a');
    expect([...tab.storage.items.keys()]).toEqual(['app:list']);
  });
});

describe('the limits on copies', () => {
  it('judges the oldest early past eight for a name', async () => {
    const browser = createBrowser();
    const watcher = openTab(browser);
    const tabs = Array.from({ length: 12 }, () => openTab(browser));
    tabs.forEach((tab, index) => (tab.add(index), tab.close()));
    await browser.settle();
    expect(copiesIn(browser).length).toBeLessThanOrEqual(8);
    expect(browser.errors.length).toBeGreaterThan(0);
    await wait(browser, 10_000);
    expect(new Set([...watcher.list.get(), ...lostIn(browser).flat()]).size).toBe(12);
  });

  it('judges them early when the record needs the room', async () => {
    const browser = createBrowser();
    await raceAndClose(browser);
    const wrap = (storage) => {
      const { setItem } = storage;
      return Object.assign(storage, {
        setItem: (key, text) => (storage.length > 1 ? JSON.parse('{') : setItem(key, text)),
      });
    };
    openTab(browser, { wrap }).add('new');
    await browser.settle();
    expect([lostIn(browser), openTab(browser).list.get()]).toEqual([
      [['secret 0']],
      ['secret 1', 'new'],
    ]);
  });

  it.each([
    ['ten seconds later', (_tab, browser) => wait(browser, 10_000)],
    ['when persist stops', (tab) => tab.stop()],
  ])('judges one that it cannot store from memory, %s', async (_when, finish) => {
    const browser = createBrowser();
    const wrap = (storage) => {
      const { setItem } = storage;
      return Object.assign(storage, {
        setItem: (key, text) => (key.includes('.copy') ? JSON.parse('{') : setItem(key, text)),
      });
    };
    const watcher = openTab(browser, { wrap });
    await raceAndClose(browser, { wrap });
    await finish(watcher, browser);
    expect([...watcher.list.get(), ...lostIn(browser).flat()].sort()).toEqual([
      'secret 0',
      'secret 1',
    ]);
  });

  it('holds one in a storage that cannot list its keys', async () => {
    const browser = createBrowser();
    const wrap = ({ getItem, setItem, removeItem }) => ({ getItem, setItem, removeItem });
    const [loser, winner] = [openTab(browser, { wrap }), openTab(browser, { wrap })];
    loser.add('lost');
    loser.close();
    while (loser.send());
    winner.add('kept');
    winner.stop();
    await wait(browser, 10_000);
    expect(copiesIn(browser)).toEqual(['app.copy:list']);
    const { list } = openTab(browser, { wrap });
    await browser.settle();
    expect([list.get(), lostIn(browser), copiesIn(browser)]).toEqual([['kept'], [['lost']], []]);
  });
});

it('loses no stored update without a report, among tabs that reload and close at random', async () => {
  const kinds = ['add', 'add', 'add', 'send', 'send', 'hear', 'hear', 'reload', 'close', 'wait'];
  const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(2));
  let [reports, falseReports] = [0, 0];

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 80 }), async (steps) => {
      const browser = createBrowser();
      const tabs = [0, 1, 2].map(() => openTab(browser));
      let count = 0;
      for (const [kind, index] of steps) {
        const tab = tabs[index];
        if (kind === 'wait') await wait(browser, 4000 * index);
        else if (kind === 'send') {
          browser.tabs.forEach((each, at) => at % 3 === index && each.send());
        } else if (!tab.isOpen) tabs[index] = openTab(browser);
        else if (kind === 'add') tab.add(count++);
        else if (kind === 'hear') tab.hear();
        else tab.close();
        if (kind === 'reload' && !tabs[index].isOpen) tabs[index] = openTab(browser);
      }
      await browser.settle();
      const last = openTab(browser);
      for (let round = 0; round < 3; round++) await wait(browser, 10_000);

      const kept = last.list.get();
      const found = new Set([...kept, ...lostIn(browser).flat()]);
      expect([found.size, new Set(kept).size, copiesIn(browser)]).toEqual([count, kept.length, []]);
      reports += browser.errors.length;
      falseReports += lostIn(browser).filter((lost) =>
        lost.every((item) => kept.includes(item)),
      ).length;
      for (const tab of browser.tabs) if (tab.isOpen) tab.close();
    }),
    seeded(200),
  );
  expect(reports).toBeGreaterThan(50);
  expect(falseReports / reports).toBeLessThan(0.05);
});
