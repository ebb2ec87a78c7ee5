import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { beforeAll, expect, onTestFinished } from 'vitest';
import { findFreePort } from '../../scripts/processes.js';
import { engine, it, WIDTHS } from '../../test/support/browser.js';
import { createMounts } from '../firebase/mounts.js';
import { startAuthEmulator } from './auth-emulator.js';
import { hasEmulator, startEmulator } from './firestore-emulator.js';
import {
  expectFocus,
  expectTexts,
  expectUsable,
  expectUsableInTheDark,
  reload,
  screenshot,
} from './support.js';

beforeAll(() => {
  if (!existsSync(createMounts()[0].folder)) {
    execSync('npm run setup', { cwd: new URL('../firebase', import.meta.url) });
  }
}, 600_000);

/** When a request fails, the SDK looks for the internet. This policy keeps it on loopback. */
const headers = {
  'content-security-policy': "default-src 'self' 'unsafe-inline' http://127.0.0.1:*",
};

/** Gives the mounts, and `hold(file)`, which keeps a file back until its result is called. */
async function createSite(firestore = undefined) {
  const auth = await startAuthEmulator();
  onTestFinished(() => auth?.end());
  const held = new Map();
  const mounts = createMounts(firestore, auth?.host).map((mount) => ({
    ...mount,
    headers: { ...headers, 'cache-control': 'no-store' },
    toPage: (path) => held.get(path.split('/').at(-1)) ?? mount.toPage?.(path),
  }));
  function hold(file) {
    let release;
    held.set(file, new Promise((resolve) => (release = resolve)));
    return release;
  }
  return { mounts, hold };
}

async function fillSignIn(page, name, password = 'secret') {
  await page.$eval('form', (form) => form.reset());
  await page.click('[name=email]');
  await page.keyboard.type(`${name}@example.com`);
  await page.click('[name=password]');
  await page.keyboard.type(password);
}

async function signIn(page, name, button = 'text=Create an account') {
  // If Chromium caches a page while the SDK is creating this database, the next page's SDK hangs.
  const databases = async () => (await indexedDB.databases()).map(({ name }) => name);
  await expect.poll(() => page.evaluate(databases)).toContain('firebase-heartbeat-database');
  await page.navigateBy(() => page.click('a[href="sign-in.html"]'));
  await fillSignIn(page, name);
  await page.navigateBy(() => page.click(button));
  await expectTexts(page, '#user', [`${name}@example.com`]);
}

async function type(page, text) {
  await page.focus('#text');
  await page.keyboard.type(text);
}

const patiently = (read) => expect.poll(read, { timeout: 30_000 });
const expectDraft = (page, text) =>
  patiently(() => page.$eval('#text', ({ value }) => value)).toBe(text);
const expectStatus = (page, pattern) =>
  patiently(() => page.innerText('[role=status]')).toMatch(pattern);

async function add(page, ...texts) {
  for (const text of texts) {
    await type(page, `${text}\n`);
    await expectDraft(page, '');
  }
}

/** Starts a reload, during which `file` is held back. Until that ends, the page may still be the `isOld` one. */
async function signInAndReloadWithout(file, { serve, tabs }) {
  const { mounts, hold } = await createSite();
  const page = await tabs.visit(await serve(mounts));
  await signIn(page, 'ada');
  await expectStatus(page, /^Demo/);
  const release = hold(file);
  await page.evaluate(() => void ((window.isOld = true), setTimeout(() => location.reload())));
  return { page, release };
}

/** The browser logs each request that a server or the policy refuses, or that a navigation cuts. */
async function expectOnlyFailedRequests(tabs) {
  const isOfARequest =
    /Failed to load|127\.0\.0\.1|@firebase\/firestore|Content.Security.Policy|www\.google\.com/i;
  expect((await tabs.takeProblems()).filter((text) => !isOfARequest.test(text))).toEqual([]);
}

it.for(WIDTHS)(
  'starts with no account and no request beyond loopback, at %i pixels',
  async (width, { serve, tabs }) => {
    const page = await tabs.visit(await serve(createMounts()), width);
    await expectTexts(page, '#signed-out a', ['Sign in']);
    const loaded = () => performance.getEntriesByType('resource').map(({ name }) => name);
    expect((await page.evaluate(loaded)).join()).not.toContain('firestore');
    await signIn(page, 'ada');
    await expectStatus(page, /^Demo/);

    await add(page, 'Water the <b>plants</b>', 'Buy milk', 'Call home');
    await expect.poll(() => page.count('#notes li')).toBe(3);
    await page.press('[aria-label="Remove Buy milk"]', 'Enter');
    await expectTexts(page, '#notes span', ['Water the <b>plants</b>', 'Call home']);
    await expectFocus(page, 'Remove Call home');
    await type(page, '  \n');
    await expectTexts(page, '#failure', ['Write something first.']);
    await expectUsable(page, 'firebase');
    await expectUsableInTheDark(page, 'firebase');

    if (engine !== 'firefox') {
      await page.doubleClick('#notes button');
      await page.nextFrames();
      await expectTexts(page, '#notes span', ['Call home']);
    }
    const hosts = (await page.evaluate(loaded)).map((name) => new URL(name).hostname);
    expect([...new Set(hosts)]).toEqual(['localhost']);
  },
);

it('gives each user their own draft and notes, and signs out in every tab', async ({
  serve,
  tabs,
}) => {
  const url = await serve((await createSite()).mounts);
  const page = await tabs.visit(url);
  await signIn(page, 'ada');
  await add(page, 'Her note');
  await type(page, 'Her draft');
  const other = await tabs.visit(url);
  await expectDraft(other, 'Her draft');

  await page.click('text=Sign out');
  for (const each of [page, other]) {
    await expectTexts(each, '#signed-out a', ['Sign in']);
    await expectDraft(each, '');
    expect(await each.count('#notes li')).toBe(0);
  }
  await signIn(page, 'bob');
  await expectTexts(other, '#user', ['bob@example.com']);
  await expectDraft(page, '');
  await type(page, 'His draft');
  await expectDraft(other, 'His draft');

  await page.click('text=Sign out');
  await signIn(page, 'ada', 'button.primary');
  for (const each of [page, other]) await expectDraft(each, 'Her draft');
});

it('never shows "signed out" to a user who is signed in, however slow Auth is', async ({
  serve,
  tabs,
}) => {
  const { page, release } = await signInAndReloadWithout('firebase-auth.js', { serve, tabs });
  const hasBound = () =>
    !window.isOld && performance.getEntriesByName(`${location.origin}/auth.js`).length > 0;
  await expect.poll(() => page.evaluate(hasBound).catch(() => false)).toBe(true);
  await expectTexts(page, '#starting, #signed-out, #signed-in', ['Loading…']);

  await page.$eval('#signed-out', (element) => {
    new MutationObserver(() => (window.wasShown ||= !element.hidden)).observe(element, {
      attributes: true,
    });
  });
  release();
  await expectTexts(page, '#starting, #signed-out, #user', ['ada@example.com']);
  expect(await page.evaluate(() => !!window.wasShown)).toBe(false);
});

it('keeps a sign-in from before the modules have loaded, and shows why it failed', async ({
  serve,
  tabs,
}) => {
  // The test adds the module itself, because a driver waits for one that the server holds back.
  const withoutModule = (html) => html.replace(/<script type="module".*/, '');
  const mounts = (await createSite()).mounts.map((mount) => ({
    ...mount,
    editHtml: (html, ...rest) => withoutModule(mount.editHtml?.(html, ...rest) ?? html),
  }));
  const page = await tabs.visit(`${await serve(mounts)}/sign-in.html`, 375);
  await fillSignIn(page, 'nobody', 'secret\n');
  await page.evaluate(() => {
    document.head.append(
      Object.assign(document.createElement('script'), { type: 'module', src: 'sign-in-page.js' }),
    );
  });

  await expectTexts(page, '#failure', ['The email address or the password is wrong.']);
  expect(await page.$eval('[name=email]', ({ value }) => [value, location.search])).toEqual([
    'nobody@example.com',
    '',
  ]);
  await expectUsable(page, 'firebase-sign-in');
  await expectOnlyFailedRequests(tabs);
});

it('keeps the text of a save that fails, also through a reload', async ({ serve, tabs }) => {
  const page = await tabs.visit(
    await serve((await createSite(`127.0.0.1:${await findFreePort()}`)).mounts),
  );
  await signIn(page, 'ada');
  await type(page, 'Buy milk\n');
  await expectTexts(page, '#failure', ['Not saved: the server cannot be reached.']);
  await expectStatus(page, /^Not connected/);
  await reload(page);
  await expectDraft(page, 'Buy milk');
  // Leaving while the store is still loading would fail its import.
  await expectStatus(page, /^Not connected/);
  await page.goto('about:blank');
  await expectOnlyFailedRequests(tabs);
});

it('makes a save wait for an SDK that is slow, and keeps what is typed meanwhile', async ({
  serve,
  tabs,
}) => {
  const { page, release } = await signInAndReloadWithout('firebase-firestore.js', { serve, tabs });
  await expect
    .poll(() =>
      page
        .evaluate(() => !window.isOld && document.querySelector('#user').innerText)
        .catch(() => ''),
    )
    .toBe('ada@example.com');
  await type(page, 'Buy milk\n and tea');
  expect(await page.getAttribute('form', 'aria-busy')).toBe('true');
  release();
  await expectTexts(page, '#notes span', ['Buy milk']);
  await expectDraft(page, 'Buy milk and tea');
  await expectOnlyFailedRequests(tabs);
});

it('says so if the SDK does not load', async ({ serve, tabs }) => {
  const page = await tabs.visit(await serve(createMounts().slice(1)));
  await expect
    .poll(() => page.innerText('main'))
    .toMatch(/^Notes\s+Firebase did not load\.[^\n]*\s*$/);
  await tabs.takeProblems();
});

it("keeps each user's notes in Firestore, and the text of one that its rules refuse", async ({
  serve,
  tabs,
  skip,
}) => {
  skip(
    !hasEmulator,
    'there is no Firestore emulator: set FIRESTORE_EMULATOR_JAR, and install Java',
  );
  const { host, end } = await startEmulator();
  onTestFinished(end);
  const { mounts } = await createSite(host);
  // Two origins, which share nothing but the servers.
  const [one, other] = [
    await tabs.visit(await serve(mounts)),
    await tabs.visit(await serve(mounts)),
  ];
  await signIn(one, 'ada');
  await signIn(other, 'ada', 'button.primary');
  for (const page of [one, other]) await expectStatus(page, /^Kept in the emulator/);

  await add(one, 'Buy milk');
  await expectTexts(other, '#notes span', ['Buy milk']);
  await add(other, 'Call home');
  await other.click('[aria-label="Remove Buy milk"]');
  await reload(one);
  await patiently(() => one.visibleTexts('#notes span')).toEqual(['Call home']);

  const long = 'x'.repeat(101);
  await type(one, `${long}\n`);
  await expectTexts(one, '#failure', ['Not saved: the server refused it.']);
  await expectDraft(one, long);
  await screenshot(one, 'firebase-emulator');

  await other.click('text=Sign out');
  await signIn(other, 'bob');
  await add(other, 'His note');
  await expectTexts(other, '#notes span', ['His note']);
  for (const page of [one, other]) await page.goto('about:blank');
  await tabs.takeProblems();
});
