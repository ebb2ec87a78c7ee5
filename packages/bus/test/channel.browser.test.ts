import { expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';

const TAB = `<script type="module">
  window.bus = new bellwire.EventBus({ retain: ['state'] });
  bus.onAny(({ type, payload }) => calls.push(type + ' ' + payload));
  bellwire.connect(bus, 'tabs', { events: ['*'] });
</script>`;

const emit = (page, ...event) => page.evaluate((given) => bus.emit(...given), event);
const logOf = (page) => () => page.evaluate(() => calls);

it('carries events between three tabs, and catches a later one up', async ({ site, tabs }) => {
  const url = await site({ 'index.html': TAB });
  const [first, second] = [await tabs.visit(url), await tabs.visit(url)];
  await emit(first, 'state', 1);
  await emit(first, 'ping', 1);
  await expect.poll(logOf(second)).toEqual(['state 1', 'ping 1']);

  const third = await tabs.visit(url);
  await expect.poll(logOf(third)).toEqual(['state 1']);
  await emit(third, 'ping', 2);
  for (const page of [first, second]) {
    await expect.poll(logOf(page)).toEqual(['state 1', 'ping 1', 'ping 2']);
  }
  expect(await callsOf(third)).toEqual(['state 1', 'ping 2']);
});

it('ends with one payload when two tabs emit a retained name at the same moment', async ({
  site,
  tabs,
}) => {
  const url = await site({ 'index.html': TAB });
  const pages = [await tabs.visit(url), await tabs.visit(url)];
  // Force a race: both tabs emit on the same start message, before receiving each other's event.
  const moment = Date.now() + 1000;
  for (const [index, page] of pages.entries()) {
    await page.evaluate(
      ([moment, index]) => {
        Date.now = () => moment;
        window.start = new BroadcastChannel('start');
        start.onmessage = () => [bus.emit('state', index), bus.emit('done', index)];
      },
      [moment, index],
    );
  }
  await pages[0].evaluate(() => new BroadcastChannel('start').postMessage('go'));
  for (const page of pages) {
    await expect.poll(logOf(page)).toEqual(expect.arrayContaining(['done 0', 'done 1']));
  }
  const [one, other] = await Promise.all(
    pages.map((page) => page.evaluate(() => bus.latest('state'))),
  );
  expect(one).toBe(other);
});

it('comes back from the back/forward cache, catches up, and hears events again', async ({
  site,
  tabs,
}) => {
  const url = await site({ 'index.html': TAB, 'away.html': '' });
  const [traveller, other] = [await tabs.visit(url), await tabs.visit(url)];
  // Drivers lose track of a page restored from the back/forward cache, so the page reports what it
  // heard to the other tab through localStorage.
  await traveller.evaluate(() => {
    addEventListener('pagehide', () => bus.emit('leaving', 1), { once: true });
    addEventListener('pageshow', ({ persisted }) => {
      calls.push(`persisted ${persisted}`);
      bus.onAny(() => localStorage.setItem('heard', JSON.stringify(calls)));
    });
  });
  const heard = () => other.evaluate(() => JSON.parse(localStorage.getItem('heard')));
  await traveller.goto(`${url}/away.html`);
  await expect.poll(logOf(other)).toEqual(['leaving 1']);
  await emit(other, 'state', 'meanwhile');
  await emit(other, 'ping', 'missed');

  await traveller.evaluate(() => void setTimeout(() => history.back()));
  const caughtUp = ['leaving 1', 'persisted true', 'state meanwhile'];
  await expect.poll(heard).toEqual(caughtUp);
  await emit(other, 'ping', 'again');
  await expect.poll(heard).toEqual([...caughtUp, 'ping again']);
});

it('talks to a module worker', async ({ site, tabs }) => {
  const worker = `
    import { connect, EventBus } from '/bellwire/standalone.js';
    const bus = new EventBus({ retain: ['job:input'] });
    bus.on('job:input', (number) => bus.emit('job:result', number * 2));
    connect(bus, self, { events: ['job:*'] });`;
  const page = await tabs.visit(await site({ 'index.html': '', 'worker.js': worker }));
  const result = await page.evaluate(() => {
    const bus = new bellwire.EventBus({ retain: ['job:input'] });
    bus.emit('job:input', 21);
    bellwire.connect(bus, new Worker('worker.js', { type: 'module' }), { events: ['job:*'] });
    return bellwire.waitFor(bus, 'job:result');
  });
  expect(result).toBe(42);
});

it('talks over a MessagePort that nobody has started', async ({ open }) => {
  const page = await open();
  const result = await page.evaluate(() => {
    const { port1, port2 } = new MessageChannel();
    const [one, other] = [port1, port2].map((port) => {
      const bus = new bellwire.EventBus();
      bellwire.connect(bus, port, { events: ['ping'] });
      return bus;
    });
    one.emit('ping', 1);
    return bellwire.waitFor(other, 'ping');
  });
  expect(result).toBe(1);
});

it('talks to a frame of another origin, and to no other window or origin', async ({
  site,
  tabs,
}) => {
  const widget = { 'index.html': '' };
  const [trusted, stranger] = [await site(widget), await site(widget)];
  const home = await site({
    'index.html': `<iframe src="${trusted}"></iframe><iframe src="${trusted}"></iframe>`,
  });
  const page = await tabs.visit(home);
  const [linked, sibling] = [page.frame(0), page.frame(1)];
  const emitFrom = (frame, payload) =>
    frame.evaluate(
      ([origin, payload]) => {
        const bus = new bellwire.EventBus();
        bus.on('reply', (reply) => calls.push(reply));
        bellwire.connect(bus, parent, { events: ['ping', 'reply'], origin });
        bus.emit('ping', payload);
      },
      [home, payload],
    );

  await page.evaluate((origin) => {
    const bus = new bellwire.EventBus();
    bus.on('ping', (payload) => [calls.push(payload), bus.emit('reply', payload)]);
    bellwire.connect(bus, frames[0], { events: ['ping', 'reply'], origin });
    window.pings = 0;
    addEventListener('message', ({ data }) => data.type === 'ping' && pings++);
  }, trusted);
  await emitFrom(sibling, 'another window');
  await emitFrom(linked, 'linked');
  await expect.poll(logOf(linked)).toEqual(['linked']);
  await page.$eval(
    'iframe',
    (frame, src) => new Promise((onload) => Object.assign(frame, { onload, src })).then(() => {}),
    stranger,
  );
  await emitFrom(linked, 'another origin');

  await expect.poll(() => page.evaluate(() => pings)).toBe(3);
  expect(await callsOf(page)).toEqual(['linked']);
});

it('needs an exact origin for a window', async ({ open }) => {
  const page = await open('<iframe></iframe>');
  const errors = await page.evaluate(() =>
    [undefined, '*', '/', 'null', `${location.origin}/path`].map((origin) => {
      try {
        bellwire.connect(new bellwire.EventBus(), frames[0], { events: [], origin });
      } catch (error) {
        return error.name;
      }
    }),
  );
  expect(errors).toEqual(Array(5).fill('TypeError'));
});

it("hears a service worker's replies", async ({ site, tabs }) => {
  const worker = `
    import { connect, EventBus } from '/bellwire/standalone.js';
    const bus = new EventBus({ retain: ['job:input'] });
    bus.on('job:input', (number) => bus.emit('job:result', number * 2));
    addEventListener('message', ({ source }) => connect(bus, source, { events: ['job:*'] }), { once: true });`;
  const page = await tabs.visit(await site({ 'index.html': '', 'worker.js': worker }));
  const result = await page.evaluate(async () => {
    await navigator.serviceWorker.register('worker.js', { type: 'module' });
    const registration = await navigator.serviceWorker.ready;
    const bus = new bellwire.EventBus({ retain: ['job:input'] });
    bus.emit('job:input', 21);
    bellwire.connect(bus, registration.active, { events: ['job:*'] });
    return bellwire
      .waitFor(bus, 'job:result', { timeout: 10_000 })
      .finally(() => registration.unregister());
  });
  expect(result).toBe(42);
});

it('reports an event for a service worker that has been unregistered', async ({ site, tabs }) => {
  const page = await tabs.visit(await site({ 'index.html': '', 'worker.js': '' }));
  await page.evaluate(async () => {
    await navigator.serviceWorker.register('worker.js');
    const registration = await navigator.serviceWorker.ready;
    window.errors = [];
    window.bus = new bellwire.EventBus({ onError: ({ message }) => errors.push(message) });
    bellwire.connect(bus, registration.active, { events: ['job'] });
    await registration.unregister();
  });
  await expect
    .poll(() => page.evaluate(() => (bus.emit('job'), errors)))
    .toEqual(['Bellwire: "job" was not sent, because the service worker has been unregistered']);
});
