import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { beforeAll, expect } from 'vitest';
import { it, WIDTHS } from '../../test/support/browser.js';
import { findFreePort } from '../../scripts/processes.js';
import { createMounts } from '../firebase/mounts.js';
import { hasEmulator, startEmulator } from './firestore-emulator.js';
import { expectTexts, expectUsable, screenshot } from './support.js';

const mounts = createMounts();

beforeAll(() => {
  if (!existsSync(mounts[0].folder)) {
    execSync('npm run setup', { cwd: new URL('../firebase', import.meta.url) });
  }
}, 600_000);

const toggleList = (page) => page.click('summary');

for (const width of WIDTHS) {
  it(`keeps notes in Firestore with no request beyond loopback, at ${width} pixels`, async ({
    serve,
    tabs,
  }) => {
    const page = await tabs.visit(await serve(mounts), width);
    await expectUsable(page, 'firebase-start');
    await toggleList(page);
    await expect.poll(() => page.innerText('[role=status]')).toMatch(/^Offline/);
    await expectTexts(page, '#empty', ['No notes yet.']);

    await page.click('[aria-label=Note]');
    await page.keyboard.type('Water the <b>plants</b>\nBuy milk\nCall home');
    await page.click('text=Add');
    await page.click('button[aria-label="Remove Buy milk"]');
    await expectTexts(page, '#notes span', ['Water the <b>plants</b>', 'Call home']);
    await expectUsable(page, 'firebase');

    const loaded = () => performance.getEntriesByType('resource').map(({ name }) => name);
    const requests = (await page.evaluate(loaded)).map((name) => new URL(name));
    expect(requests.map(({ pathname }) => pathname)).toContain(
      '/firebase-sdk/firebase-firestore.js',
    );
    expect([...new Set(requests.map(({ hostname }) => hostname))]).toEqual(['localhost']);
  });
}

const expectStatus = (page, pattern) =>
  expect.poll(() => page.innerText('[role=status]'), { timeout: 30_000 }).toMatch(pattern);

async function add(page, text) {
  await page.focus('[aria-label=Note]');
  await page.keyboard.type(`${text}\n`);
}

/** When a request fails, the SDK looks for the internet. This policy keeps it on loopback. */
const onLoopback = (given) =>
  given.map((mount) => ({
    ...mount,
    headers: { 'content-security-policy': "default-src 'self' 'unsafe-inline' http://127.0.0.1:*" },
  }));

it("shows two pages each other's notes, which survive a reload", async ({
  serve,
  tabs,
  skip,
  onTestFinished,
}) => {
  skip(
    !hasEmulator,
    'there is no Firestore emulator: set FIRESTORE_EMULATOR_JAR, and install Java',
  );
  const { host, end } = await startEmulator();
  onTestFinished(end);
  // Two origins, which share nothing but the server.
  const urls = [
    await serve(onLoopback(createMounts(host))),
    await serve(onLoopback(createMounts(host))),
  ];
  const [one, other] = [await tabs.visit(urls[0]), await tabs.visit(urls[1])];
  for (const page of [one, other]) {
    await toggleList(page);
    await expectStatus(page, /^Kept in the emulator/);
  }

  await add(one, 'Buy milk');
  await expectTexts(other, '#notes span', ['Buy milk']);
  await add(other, 'Call home');
  await expectTexts(one, '#notes span', ['Buy milk', 'Call home']);
  await expectTexts(one, '#notes small', []);
  await one.navigateBy(() => one.evaluate(() => void setTimeout(() => location.reload())));

  // With its list hidden, a page still loads the store for a note, and tells when that is saved.
  await add(one, 'Feed the cat');
  await expectStatus(one, /^Kept in the emulator/);
  await expectTexts(other, '#notes span', ['Buy milk', 'Call home', 'Feed the cat']);
  await toggleList(one);
  await expectTexts(one, '#notes span', ['Buy milk', 'Call home', 'Feed the cat']);
  await screenshot(one, 'firebase-emulator');
  // A reload cuts the SDK's requests, and some engines log that.
  await tabs.takeProblems();
});

it('marks a note as not saved while the server cannot be reached', async ({ serve, tabs }) => {
  const page = await tabs.visit(
    await serve(onLoopback(createMounts(`127.0.0.1:${await findFreePort()}`))),
  );
  await add(page, 'Buy milk');
  await expectStatus(page, /^Saving to .* lost if you reload/);
  await toggleList(page);
  await expectStatus(page, /^Not connected/);
  await expectTexts(page, '#notes :is(span, small)', ['Buy milk', 'Not saved']);
  await page.goto('about:blank');
  await tabs.takeProblems();
});

it('keeps a note on the page, and out of the address, if the SDK fails to load', async ({
  serve,
  tabs,
}) => {
  const page = await tabs.visit(await serve(mounts.slice(1)));
  await add(page, 'Buy milk');
  await expectStatus(page, /^Firebase did not load/);
  await add(page, 'Call <b>home</b>');
  await toggleList(page);
  await expectTexts(page, '#queued', ['Not saved yet:\nBuy milk\nCall <b>home</b>']);
  await expectStatus(page, /^Firebase did not load/);
  await expectUsable(page, 'firebase-failed');
  expect(await page.evaluate(() => location.search)).toBe('');
  await tabs.takeProblems();
});

it('hands the notes that were written while the SDK was slow to the store', async ({
  serve,
  tabs,
  onTestFinished,
}) => {
  // The SDK comes by way of this server, which answers only when told to.
  const sdk = await serve(
    mounts.map((mount) => ({ ...mount, headers: { 'access-control-allow-origin': '*' } })),
  );
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const slow = createServer(async ({ url }, response) => {
    await released;
    const headers = { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' };
    response.writeHead(200, headers).end(await (await fetch(sdk + url)).text());
  }).listen(0, '127.0.0.1');
  await once(slow, 'listening');
  onTestFinished(() => void slow.close().closeAllConnections());
  const editHtml = (html) =>
    mounts
      .at(-1)
      .editHtml(html)
      .replace('"/firebase-sdk/', `"http://127.0.0.1:${slow.address().port}/firebase-sdk/`);

  const page = await tabs.visit(await serve([{ ...mounts.at(-1), editHtml }]));
  await add(page, 'Buy milk\nCall home');
  await toggleList(page);
  await expectStatus(page, /^Loading Firebase/);
  await expectTexts(page, '#queued', ['Not saved yet:\nBuy milk\nCall home']);
  release();
  await expectTexts(page, '#notes span', ['Buy milk', 'Call home']);
  await expectTexts(page, '#queued', []);
});

it('loads the SDK at the first note, and queries only while the list is shown', async ({
  serve,
  tabs,
}) => {
  const page = await tabs.visit(await serve(mounts));
  // As text, since Vitest would rewrite the import.
  await page.evaluate(`async () => {
    window.bus = (await import('/bus.js')).bus;
    window.snapshots = [];
    bus.onAny(({ type, payload }) => type === 'notes:changed' && snapshots.push(payload));
  }`);
  const takeSnapshots = () => page.evaluate(() => snapshots.splice(0).length);
  const hasStore = () => performance.getEntriesByName(`${location.origin}/store.js`).length > 0;
  expect(await page.evaluate(hasStore)).toBe(false);

  await add(page, 'One');
  await expectStatus(page, /^Offline/);
  expect([await page.evaluate(hasStore), await takeSnapshots()]).toEqual([true, 0]);
  await toggleList(page);
  await expectTexts(page, '#notes span', ['One']);

  await toggleList(page);
  // The source drops its retained value when it stops.
  await expect.poll(() => page.evaluate(() => bus.hasLatest('notes:changed'))).toBe(false);
  await takeSnapshots();
  await add(page, 'Two');
  await page.nextFrames();
  expect(await takeSnapshots()).toBe(0);
  await toggleList(page);
  await expectTexts(page, '#notes span', ['One', 'Two']);
});

it('keeps focus in the list when a note is removed by keyboard', async ({ serve, tabs }) => {
  const page = await tabs.visit(await serve(mounts));
  await toggleList(page);
  await expectStatus(page, /^Offline/);
  await add(page, 'One\nTwo\nThree');
  await expectTexts(page, '#notes span', ['One', 'Two', 'Three']);
  await page.focus('[aria-label="Remove Two"]');
  for (const next of ['Remove Three', 'Remove One', 'Note']) {
    await page.keyboard.press('Enter');
    await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe(next);
  }
});
