import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { expect, onTestFinished } from 'vitest';
import { repository } from '../../scripts/entries.js';
import { findFreePort, superviseProcesses } from '../../scripts/processes.js';
import { it } from '../../test/support/browser.js';
import { startEmbeddedBroker } from '../board/broker.js';
import { joinBoard } from '../board/bus.js';
import { boardMount } from '../board/mount.js';
import { startServer } from '../board/server.js';
import { mounts } from '../mounts.js';
import { expectTexts, expectUsable, reload } from './support.js';

const cardsOf = (page) =>
  page.$$eval('textarea', (fields) => fields.map(({ value }) => value).join('|'));
const expectCards = (page, texts) => expect.poll(() => cardsOf(page)).toBe(texts);

async function startBoard(serve) {
  const broker = await startEmbeddedBroker();
  const printed = [];
  const server = startServer(broker, (line) => printed.push(line));
  onTestFinished(() => server.stop().then(broker.stop));
  return { broker, server, printed, url: `${await serve([boardMount(broker), ...mounts])}/board/` };
}

it('shows two pages and a Node process the same cards', async ({ serve, tabs }) => {
  const { server, printed, url } = await startBoard(serve);
  const first = await tabs.visit(url);
  await expectTexts(first, '#status', ['Connected']);
  await expectCards(first, '||');
  await first.click('#cards textarea');
  await first.keyboard.type('Buy <b>milk</b>');
  await first.click('#cards input');
  await expectTexts(first, '#tally', ['The server sees 1 written, 1 done.']);
  expect(printed.at(-1)).toBe('Card 1 [x] "Buy <b>milk</b>"');
  server.cards.update((list) => list.with(2, { ...list[2], text: 'From Node' }));
  await expectCards(first, 'Buy <b>milk</b>||From Node');
  await expectUsable(first, 'board');

  const second = await tabs.visit(url, 375);
  await expectCards(second, 'Buy <b>milk</b>||From Node');
  await second.click('#cards li:nth-child(2) textarea');
  await second.keyboard.type('Call Ada');
  await expectTexts(second, '#tally', ['The server sees 3 written, 1 done.']);
  await expectUsable(second, 'board');
  await expectCards(first, 'Buy <b>milk</b>|Call Ada|From Node');
});

/** Holds back what a page sends, as a slow network would, until it calls `release`. */
function holdMessages() {
  const { send } = WebSocket.prototype;
  const held = [];
  WebSocket.prototype.send = function (data) {
    held.push(() => send.call(this, data));
  };
  window.release = () => {
    WebSocket.prototype.send = send;
    for (const sendNow of held) sendNow();
  };
}

it('keeps every edit when two people change the list at once', async ({ serve, tabs }) => {
  const { broker, server, printed, url } = await startBoard(serve);
  // Two origins, because the tabs of one would share their storage.
  const otherUrl = `${await serve([boardMount(broker), ...mounts])}/board/`;
  const pages = [await tabs.visit(url), await tabs.visit(otherUrl)];
  const [ada, bob] = pages;
  server.cards.update((list) => list.map((card) => ({ ...card, text: card.id })));
  for (const page of pages) {
    await expectCards(page, '1|2|3');
    await page.evaluate(holdMessages);
  }

  await ada.click('#cards textarea');
  await ada.keyboard.type('st');
  await ada.click('#add');
  await ada.keyboard.type('Ada');
  await bob.click('#cards input');
  await bob.click('[aria-label="Remove card 2"]');
  await bob.click('#add');
  await bob.keyboard.type('Bob');
  await expectCards(ada, '1st|2|3|Ada');
  await expectCards(bob, '1|3|Bob');

  await Promise.all(pages.map((page) => page.evaluate(() => release())));
  // The new cards can end up in either order, but it has to be the same one everywhere.
  const distinctLists = async () => {
    const onServer = server.cards.get().map(({ text }) => text);
    return [...new Set([onServer.join('|'), await cardsOf(ada), await cardsOf(bob)])];
  };
  await expect.poll(distinctLists).toBeOneOf([['1st|3|Ada|Bob'], ['1st|3|Bob|Ada']]);
  for (const page of pages) {
    expect(await page.count('#cards li:first-child :checked')).toBe(1);
    await expectTexts(page, '#tally', ['The server sees 4 written, 1 done.']);
  }
  expect(printed).toContain('Removed "2"');
  expect(await ada.evaluate(() => document.activeElement.value)).toBe('Ada');
  expect(await bob.evaluate(() => document.activeElement.value)).toBe('Bob');
});

/** The browser logs each connection that fails. */
async function expectOnlyFailedConnections(page, tabs) {
  await page.goto('about:blank');
  expect((await tabs.takeProblems()).filter((text) => !/ws:\/\/|WebSocket/.test(text))).toEqual([]);
}

it('says when it is offline, and shows its link in the inspector', async ({ serve, tabs }) => {
  const { broker, url } = await startBoard(serve);
  const page = await tabs.visit(`${url}?inspect`);
  await expectCards(page, '||');
  await page.click('.opener');
  await page.focus('#cards textarea');
  await page.keyboard.type('x');
  await expect
    .poll(async () => (await page.visibleTexts('.event .badge.link')).slice(-3))
    .toEqual(['to mqtt', 'to persist', 'from mqtt']);
  await page.click('text=Listeners');
  await expect
    .poll(() => page.innerText('#view-2'))
    .toMatch(/mqtt \(topic "bellwire\/board"\)\s+cards/);

  await broker.stop();
  await expectTexts(page, '#status', ['Offline: your changes will wait']);
  await expect.poll(() => page.innerText('#view-2')).toContain('"bellwire/board", offline)');
  await expectOnlyFailedConnections(page, tabs);
});

it('shows no card before the real ones, and keeps one that is added offline through a reload', async ({
  serve,
  tabs,
}) => {
  const { broker, server } = await startBoard(serve);
  // Someone makes more edits than this page will, and leaves, so their value wins.
  const { cards, client } = joinBoard(broker);
  await expect.poll(() => cards.get()).toHaveLength(3);
  for (const letter of 'Really long ago') {
    cards.update((list) => list.with(0, { ...list[0], text: list[0].text + letter }));
  }
  await expect.poll(() => server.cards.get()[0].text).toBe('Really long ago');
  await client.endAsync();

  const port = await findFreePort();
  const served = [boardMount({ ...broker, url: `ws://127.0.0.1:${port}` }), ...mounts];
  const page = await tabs.visit(`${await serve(served)}/board/`);
  await expectTexts(page, '#status', ['Offline: your changes will wait']);
  expect(await page.count('textarea')).toBe(0);
  await page.click('#add');
  await page.keyboard.type('Mine');
  await reload(page);
  await expectCards(page, 'Mine');

  const proxy = createServer((socket) => {
    pipeline(socket, connect(new URL(broker.url).port, '127.0.0.1'), socket, () => {});
  }).listen(port, '127.0.0.1');
  onTestFinished(() => void proxy.close());
  await expect
    .poll(async () => (await cardsOf(page)).split('|').filter(Boolean).sort())
    .toEqual(['Mine', 'Really long ago']);
  await expect.poll(() => server.cards.get().at(-1).text).toBe('Mine');
  await expectOnlyFailedConnections(page, tabs);
});

it('reconnects after the server restarts, and gives it the cards back', async ({ tabs }) => {
  const processes = superviseProcesses();
  onTestFinished(processes.end);
  const env = { ...process.env, PORT: await findFreePort(), MQTT_URL: '' };
  async function start() {
    const server = processes.spawn(process.execPath, ['examples/serve.js'], {
      cwd: repository,
      env,
    });
    await once(server.stdout, 'data');
    return server;
  }
  const first = await start();
  const page = await tabs.visit(`http://localhost:${env.PORT}/board/`);
  await page.click('#cards textarea');
  await page.keyboard.type('Before');
  await expectTexts(page, '#tally', ['The server sees 1 written, 0 done.']);

  first.kill();
  await expectTexts(page, '#status', ['Offline: your changes will wait']);
  await page.click('#cards input');
  await start();
  await expectTexts(page, '#status, #tally', ['Connected', 'The server sees 1 written, 1 done.']);
  await expectCards(page, 'Before||');
  await expectOnlyFailedConnections(page, tabs);
});
