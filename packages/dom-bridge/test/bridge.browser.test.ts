import { expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';

it('keeps the events that the browser fires out of the bus', async ({ open }) => {
  const page = await open('<input type="checkbox">');
  await page.evaluate(() => {
    const bus = new bellwire.EventBus();
    bellwire.bridge(bus, document, { events: ['change'] });
    bus.on('change', (payload) => calls.push(payload));
  });
  await page.click('input');
  await page.evaluate(() => bellwire.dispatch(document.body, 'change', 'scripted'));
  expect(await callsOf(page)).toEqual(['scripted']);
});

const SECOND_COPY = `<script type="module">
  import * as secondCopy from '/bellwire/standalone.js?again';
  window.secondCopy = secondCopy;
</script>`;

for (const cycle of [
  'DOM listeners',
  'bus listeners that dispatch',
  'two buses',
  'two copies of the library',
]) {
  it(`ends a threefold cycle through ${cycle} with one RangeError`, async ({ open }) => {
    const page = await open(SECOND_COPY);
    const result = await page.evaluate((cycle) => {
      const names = [];
      const copy = cycle.includes('copies') ? secondCopy : bellwire;
      const [one, other] = [bellwire, copy].map(({ EventBus, bridge }) => {
        const bus = new EventBus({ onError: (error) => names.push(error.name) });
        bridge(bus, document, { events: ['ping', 'pong', 'after'] });
        return bus;
      });
      for (let count = 0; count < 3; count++) {
        if (cycle.startsWith('DOM')) document.addEventListener('ping', () => one.emit('ping'));
        else if (cycle.startsWith('bus')) one.on('ping', () => bellwire.dispatch(document, 'ping'));
        else {
          other.on('ping', () => other.emit('pong'));
          one.on('pong', () => one.emit('ping'));
        }
      }
      one.emit('ping');
      other.on('after', () => names.push('works afterwards'));
      one.emit('after');
      return names;
    }, cycle);
    expect(result).toEqual(['RangeError', 'works afterwards']);
  });
}

it('lets an element be collected once its bridge has closed', async ({ open }) => {
  const page = await open();
  await page.evaluate(() => {
    window.bus = new bellwire.EventBus();
    window.references = Array.from({ length: 50 }, (_, index) => {
      const element = document.createElement('div');
      const stop = bellwire.bridge(bus, element, { events: [`tick:${index}`] });
      bus.emit(`tick:${index}`);
      stop();
      return new WeakRef(element);
    });
  });
  const countAlive = async () => {
    await page.collectGarbage();
    return page.evaluate(() => references.filter((each) => each.deref()).length);
  };
  await expect.poll(countAlive).toBeLessThan(5);
});
