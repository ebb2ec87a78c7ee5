import { expect } from 'vitest';
import { engine, it } from '../../test/support/browser.js';
import { boardMount } from '../board/mount.js';
import { startEmbeddedBroker } from '../board/broker.js';
import { startServer } from '../board/server.js';
import { mounts } from '../mounts.js';

const typeInto = (field) => async (page) => {
  await page.click(field);
  await page.keyboard.type('One\nTwo\nThree\n');
};

/** Each gives its list three rows. */
const FILLERS = {
  todos: typeInto('#new-todo'),
  'no-build': typeInto('#new-item'),
  async shop(page) {
    for (const name of ['Sourdough', 'Croissant', 'Lemons']) {
      await page.click(`[aria-label="Add ${name}"]`);
    }
  },
  board() {},
};

it('removes one row for a double click, and keeps the focus in the list', async ({
  serve,
  tabs,
  skip,
  onTestFinished,
}) => {
  skip(engine === 'firefox', 'the driver turns a double click into two single clicks');
  const broker = await startEmbeddedBroker();
  const server = startServer(broker, () => {});
  onTestFinished(() => server.stop().then(broker.stop));
  const url = await serve([boardMount(broker), ...mounts]);
  const page = await tabs.visit(url);
  const buttons = 'li [data-removes]:last-child';

  for (const [name, fill] of Object.entries(FILLERS)) {
    await page.goto(`${url}/${name}/`);
    await fill(page);
    await expect.poll(() => page.count(buttons)).toBe(3);
    // The first row's place is taken by the next one, and the last row's by something else.
    for (const [row, left] of [
      ['first', 2],
      ['last', 1],
    ]) {
      await page.doubleClick(`li:${row}-child [data-removes]:last-child`);
      await page.nextFrames();
      expect([name, await page.count(buttons), await page.count(`${buttons}:focus`)]).toEqual([
        name,
        left,
        1,
      ]);
    }
  }
  await page.goto('about:blank');
});
