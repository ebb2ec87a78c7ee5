import { expect, onTestFinished } from 'vitest';
import { it } from '../../test/support/browser.js';
import { startEmbeddedBroker } from '../board/broker.js';
import { boardMount } from '../board/mount.js';
import { startServer } from '../board/server.js';
import { mounts } from '../mounts.js';
import { expectTexts, expectUsable } from './support.js';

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
  const { server, printed, url } = await startBoard(serve);
  const pages = [await tabs.visit(url), await tabs.visit(url)];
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

it('says when it is offline, and shows its link in the inspector', async ({ serve, tabs }) => {
  const { broker, url } = await startBoard(serve);
  const page = await tabs.visit(`${url}?inspect`);
  await page.click('.opener');
  await page.focus('#cards textarea');
  await page.keyboard.type('x');
  await expectTexts(page, '.event .name', ['cards', 'tally']);
  expect(await page.visibleTexts('.event .badge.link')).toEqual(['to mqtt', 'from mqtt']);
  await page.click('text=Listeners');
  await expect
    .poll(() => page.innerText('#view-2'))
    .toMatch(/mqtt \(topic "bellwire\/board"\)\s+cards/);

  await broker.stop();
  await expectTexts(page, '#status', ['Offline: your changes will wait']);
  await expect.poll(() => page.innerText('#view-2')).toContain('"bellwire/board", offline)');
  // The browser logs each connection that fails.
  await page.goto('about:blank');
  expect((await tabs.takeProblems()).filter((text) => !/ws:\/\/|WebSocket/.test(text))).toEqual([]);
});
