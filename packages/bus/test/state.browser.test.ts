import { describe, expect } from 'vitest';
import { engine, it } from '../../../test/support/browser.js';
import { bundleThirdRelease } from '../../../test/support/third-release.js';

/** `calls` gets each value that the page shows, starting with the one that `persist` has loaded. */
const TAB = `<script type="module">
  window.bus = new bellwire.EventBus({ onError });
  window.list = bellwire.state(bus, 'list', []);
  bellwire.persist(bus, 'app', { events: ['list'] });
  list.subscribe((items) => calls.push(items));
  if (location.search === '?connect') bellwire.connect(bus, 'app', { events: ['list'] });
  window.add = (item) => list.update((items) => [...items, item]);
</script>`;

const FILES = { 'index.html': TAB, 'away.html': '' };

const add = (page, item) => page.evaluate((item) => add(item), item);
const listOf = (page) => page.evaluate(() => list.get());
const firstListOf = (page) => page.evaluate(() => calls[0]);
const errorsOf = (page) => page.evaluate(() => errors);
const storageOf = (page) => page.evaluate(() => ({ ...localStorage }));
const storedListOf = (page) =>
  page.evaluate(() => JSON.parse(localStorage.getItem('app:list'))?.payload);
const reload = (page) =>
  page.navigateBy(() => page.evaluate(() => void setTimeout(() => location.reload())));

/**
 * Runs in each of three tabs, and adds 20 items in rounds. A round starts when all three tabs have
 * said that they are ready for it, so their updates overlap however busy the machine is. A tab says
 * so before it writes, or the write would usually reach the others first and nothing would race.
 * Our Firefox runs all tabs in one process, so there the updates only interleave.
 */
function addInRounds(tab) {
  const [sender, receiver] = [new BroadcastChannel('rounds'), new BroadcastChannel('rounds')];
  const readyTabs = new Array(20).fill(0);
  receiver.onmessage = ({ data: round }) => {
    if (++readyTabs[round] < 3) return;
    if (round < 19) sender.postMessage(round + 1);
    add(`${tab}${round}`);
  };
  window.start = () => sender.postMessage(0);
  // Keeps the channel from being garbage-collected.
  window.receiver = receiver;
}

const TABS = ['a', 'b', 'c'];
const ALL_ITEMS = TABS.flatMap((tab) => Array.from({ length: 20 }, (_, n) => tab + n)).sort();

/** Waits until every page shows and has stored the same list, with each item exactly once. */
const expectAllItems = (pages) =>
  expect
    .poll(async () => {
      const lists = await Promise.all(pages.flatMap((page) => [listOf(page), storedListOf(page)]));
      return [...new Set(lists.map(String))].map((list) => list.split(',').sort());
    })
    .toEqual([ALL_ITEMS]);

for (const [links, search] of [
  ['persist', ''],
  ['persist and connect', '?connect'],
]) {
  it(`keeps all 60 items that three tabs add at once, with ${links}`, async ({ site, tabs }) => {
    const url = `${await site(FILES)}/${search}`;
    const pages = await Promise.all(TABS.map(() => tabs.visit(url)));
    for (const [index, page] of pages.entries()) await page.evaluate(addInRounds, TABS[index]);
    await Promise.all(pages.map((page) => page.evaluate(() => start())));
    await expectAllItems(pages);

    const fresh = await tabs.visit(url);
    expect((await firstListOf(fresh)).sort()).toEqual(ALL_ITEMS);
    pages.push(fresh);
    await expectAllItems(pages);
    for (const page of pages) expect(await errorsOf(page)).toEqual([]);
  });
}

it('empties every tab, and removes the stored data, when one forgets', async ({ site, tabs }) => {
  const url = await site(FILES);
  const pages = await Promise.all([tabs.visit(url), tabs.visit(url)]);
  const [writer, forgetter] = pages;
  await add(writer, 'secret');
  await expect.poll(() => listOf(forgetter)).toEqual(['secret']);

  await forgetter.evaluate(() => bus.forget('list'));
  for (const page of pages) {
    await expect.poll(() => page.evaluate(() => calls)).toEqual([[], ['secret'], []]);
    expect(JSON.stringify(await storageOf(page))).not.toContain('secret');
  }

  await add(writer, 'new');
  await expect.poll(() => listOf(forgetter)).toEqual(['new']);
  for (const page of pages) expect(await errorsOf(page)).toEqual([]);
});

it('reports a full storage once, goes on, and saves when there is room', async ({ open }) => {
  const page = await open(TAB);
  await add(page, 'before');
  await page.evaluate(() => {
    // Fill localStorage, halving the size after each quota error until nothing more fits.
    for (let size = 2 ** 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler ${count++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  // The new items are longer than a filler's key, because that much space may still be free.
  const items = ['before', 'while the storage is full', 'while it is still full'];
  for (const item of items.slice(1)) await add(page, item);
  expect(await listOf(page)).toEqual(items);
  expect(await storedListOf(page)).toEqual(['before']);

  await page.evaluate(() => {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith('filler')) localStorage.removeItem(key);
    }
  });
  await add(page, 'after');
  expect(await errorsOf(page)).toEqual([expect.stringMatching(/"app" .* full .*Quota/)]);
  await reload(page);
  expect(await firstListOf(page)).toEqual([...items, 'after']);
});

it('reports a corrupt record once, starts from the default, and keeps a copy', async ({ open }) => {
  const page = await open(TAB);
  await add(page, 'old');
  const corrupt = (await storageOf(page))['app:list'].slice(0, -10);
  await page.evaluate((text) => localStorage.setItem('app:list', text), corrupt);
  await reload(page);
  expect(await listOf(page)).toEqual([]);
  expect((await storageOf(page))['app:list']).toBe(corrupt);

  await add(page, 'new');
  expect(await errorsOf(page)).toEqual([expect.stringMatching(/cannot read .*"app:list"/)]);
  await reload(page);
  expect(await firstListOf(page)).toEqual(['new']);
  expect(await errorsOf(page)).toEqual([]);
  expect((await storageOf(page))['app.unreadable:list']).toBe(corrupt);
});

describe.runIf(engine === 'chromium')('a page in the back/forward cache', () => {
  /**
   * One tab adds "old" and navigates away, and `meanwhile` runs on a second tab. The first then
   * goes back and immediately adds "back". Returns the second tab, and what the first saw on its
   * return.
   */
  async function leaveAndComeBack(site, tabs, meanwhile) {
    const url = await site(FILES);
    const [traveller, other] = await Promise.all([tabs.visit(url), tabs.visit(url)]);
    await add(traveller, 'old');
    await expect.poll(() => listOf(other)).toEqual(['old']);
    // The driver loses track of a restored page, so the page reports through localStorage.
    await traveller.evaluate(() => {
      addEventListener('pageshow', ({ persisted }) => {
        const shown = calls.at(-1);
        add('back');
        localStorage.setItem('note', JSON.stringify({ persisted, shown, errors }));
      });
    });
    await traveller.goto(`${url}/away.html`);

    await meanwhile(other);
    // Wait for the write: Chromium syncs localStorage between its processes asynchronously.
    await expect.poll(() => storageOf(traveller)).toEqual(await storageOf(other));
    await traveller.evaluate(() => void setTimeout(() => history.back()));
    await expect.poll(() => storageOf(other)).toHaveProperty('note');
    return { other, seen: JSON.parse((await storageOf(other)).note) };
  }

  it('shows what was stored meanwhile, and does not overwrite it', async ({ site, tabs }) => {
    const { other, seen } = await leaveAndComeBack(site, tabs, (page) => add(page, 'meanwhile'));
    expect(seen).toEqual({ persisted: true, shown: ['old', 'meanwhile'], errors: [] });
    await expect.poll(() => listOf(other)).toEqual(['old', 'meanwhile', 'back']);
    expect(await storedListOf(other)).toEqual(['old', 'meanwhile', 'back']);
  });

  it('does not bring back what was forgotten meanwhile', async ({ site, tabs }) => {
    const forget = (page) => page.evaluate(() => bus.forget('list'));
    const { other, seen } = await leaveAndComeBack(site, tabs, forget);
    expect(seen).toEqual({ persisted: true, shown: [], errors: [] });
    await expect.poll(() => other.evaluate(() => calls)).toEqual([[], ['old'], [], ['back']]);
    expect(await storedListOf(other)).toEqual(['back']);
  });
});

it('keeps or reports each update that two tabs make as they are left', async ({ site, tabs }) => {
  const url = await site({
    ...FILES,
    // Its clock is ahead, so that the copies are old enough to be judged as it loads.
    'later.html': `<script type="module">
        const { now } = Date;
        Date.now = () => now() + 60_000;
        window.lost = [];
        window.onError = (error) => lost.push(...error.lost);
      </script>${TAB}`,
  });
  const items = [];
  const pages = await Promise.all([tabs.visit(url), tabs.visit(url)]);
  for (let round = 0; round < 4; round++) {
    const at = Date.now() + 300;
    const leave = ([item, at]) => {
      addEventListener('pagehide', () => {
        while (Date.now() < at);
        add(item);
      });
      setTimeout(() => location.reload(), 100);
    };
    await Promise.all(
      pages.map((page, tab) => {
        const item = `${round}.${tab}`;
        items.push(item);
        return page.navigateBy(() => page.evaluate(leave, [item, at]));
      }),
    );
  }
  for (const page of pages) await page.goto(`${url}/away.html`);
  const later = await tabs.visit(`${url}/later.html`);
  const found = () => later.evaluate(() => [...new Set([...list.get(), ...lost])].sort());
  await expect.poll(found).toEqual(items);
  expect(Object.keys(await storageOf(later))).toEqual(['app:list']);
});

it('follows a tab of the third release through a deploy and a sign-out', async ({ site, tabs }) => {
  const url = await site({
    'third.js': bundleThirdRelease(),
    'old.html': `<script type="module">import * as old from './third.js'; window.bellwire = old;</script>${TAB}`,
    'new.html': TAB.replace(
      "'app', { events",
      "'app', { version: 2, migrate: (items) => items.map((item) => item.toUpperCase()), events",
    ),
  });
  const old = await tabs.visit(`${url}/old.html`);
  await add(old, 'a');
  const fresh = await tabs.visit(`${url}/new.html`);
  await add(old, 'b');
  await expect.poll(() => listOf(fresh)).toEqual(['A', 'B']);
  await add(fresh, 'NEW');
  await add(old, 'c');
  await expect.poll(() => errorsOf(fresh)).toEqual([expect.stringContaining('in version 0')]);
  expect([await listOf(old), await listOf(fresh)]).toEqual([[...'abc'], ['A', 'B', 'NEW']]);

  await old.evaluate(() => bus.forget());
  await expect.poll(() => listOf(fresh)).toEqual([]);
  expect(JSON.stringify(await storageOf(fresh))).not.toContain('payload');
});
