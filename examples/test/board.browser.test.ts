import { expect, onTestFinished } from 'vitest';
import { it } from '../../test/support/browser.js';
import { startEmbeddedBroker } from '../board/broker.js';
import { boardMount } from '../board/mount.js';
import { startServer } from '../board/server.js';
import { mounts } from '../mounts.js';
import { expectTexts, expectUsable } from './support.js';

const expectCards = (page, texts) =>
  expect
    .poll(() => page.$$eval('textarea', (fields) => fields.map(({ value }) => value).join('|')))
    .toBe(texts);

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
  expect(printed.at(-1)).toBe('card:1 [x] "Buy <b>milk</b>"');
  server.bus.emit('card:3', { text: 'From Node', isDone: false });
  await expectCards(first, 'Buy <b>milk</b>||From Node|||');
  await expectUsable(first, 'board');

  const second = await tabs.visit(url, 375);
  await expectCards(second, 'Buy <b>milk</b>||From Node|||');
  await second.click('#cards li:nth-child(2) textarea');
  await second.keyboard.type('Call Ada');
  await expectTexts(second, '#tally', ['The server sees 3 written, 1 done.']);
  await expectUsable(second, 'board');
  await expectCards(first, 'Buy <b>milk</b>|Call Ada|From Node|||');
});

it('says when it is offline, and shows its link in the inspector', async ({ serve, tabs }) => {
  const { broker, url } = await startBoard(serve);
  const page = await tabs.visit(`${url}?inspect`);
  await page.click('.opener');
  await page.focus('#cards textarea');
  await page.keyboard.type('x');
  await expectTexts(page, '.event .name', ['card:1', 'tally']);
  expect(await page.visibleTexts('.event .badge.link')).toEqual(['to mqtt', 'from mqtt']);
  await page.click('text=Listeners');
  await expect
    .poll(() => page.innerText('#view-2'))
    .toMatch(/mqtt \(topic "bellwire\/board"\)\s+card:1/);

  await broker.stop();
  await expectTexts(page, '#status', ['Offline: your changes will wait']);
  await expect.poll(() => page.innerText('#view-2')).toContain('"bellwire/board", offline)');
  // The browser logs each connection that fails.
  await page.goto('about:blank');
  expect((await tabs.takeProblems()).filter((text) => !/ws:\/\/|WebSocket/.test(text))).toEqual([]);
});
