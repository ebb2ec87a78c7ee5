// Workers, frames and bridges that start late, and tabs that leave.
import { describe, expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';
import { ANSWER_LOG, ask, emit, expectJobs, FILES, moduleOf, pageOf } from './peer-support.js';

describe('a module worker that awaits before it connects', () => {
  /** The worker connects only after "go", so every earlier message is dispatched and lost. */
  const worker = moduleOf(`
    await new Promise((resolve) => addEventListener('message', ({ data }) => data === 'go' && resolve()));
    peer.connect(self);
    ${ANSWER_LOG}
    peer.respond('fail', () => {
      throw Object.assign(new RangeError('No'), { code: 'E_NO', status: 403, token: 'secret' });
    });`);

  async function sendJobs({ site, tabs }, count) {
    const page = await tabs.visit(await site({ ...FILES, 'worker.js': worker }));
    await page.evaluate(async (count) => {
      const worker = new Worker('worker.js', { type: 'module' });
      peer.connect(worker);
      const job = { id: 0 };
      for (; job.id < count; job.id++) peer.emit('job', job);
      // Keep sending "go", because a worker that is still loading its imports may miss it too.
      const timer = setInterval(() => worker.postMessage('go'), 10);
      await new Promise((resolve) => (worker.onmessage = resolve));
      clearInterval(timer);
    }, count);
    return page;
  }
  const jobs = (length) => Array.from({ length }, (_, id) => ({ id }));

  it('hears what was sent, in order and as it was at the emit', async ({ site, tabs }) => {
    const page = await sendJobs({ site, tabs }, 3);
    await emit(page, 'job', { id: 3 });
    expect(await ask(page, 'log')).toEqual({ jobs: jobs(4), errors: [] });
    expect(await page.evaluate(() => peer.errors)).toEqual([]);
  });

  it('hears the first 1,000, and the next is reported', async ({ site, tabs }) => {
    const page = await sendJobs({ site, tabs }, 1001);
    expect(await ask(page, 'log')).toEqual({ jobs: jobs(1000), errors: [] });
    expect(await page.evaluate(() => peer.errors.map(([text]) => text))).toEqual([
      expect.stringMatching(/^RangeError: .*1000 events.*"job"/),
    ]);
  });

  it("sends an error's code and status, and no other field", async ({ site, tabs }) => {
    const page = await sendJobs({ site, tabs }, 0);
    const fields = await page.evaluate(() => peer.request('fail').catch((error) => ({ ...error })));
    expect(fields).toEqual({ name: 'RangeError', code: 'E_NO', status: 403 });
  });
});

for (const origin of ['the same', 'another']) {
  it(`gives a loading frame of ${origin} origin what was sent, but not again after a reload`, async ({
    site,
    tabs,
  }) => {
    const files = {
      ...FILES,
      'frame.html': pageOf('peer.connect(parent, location.hash.slice(1));'),
    };
    const home = await site(files);
    const widget = origin === 'another' ? await site(files) : home;
    const page = await tabs.visit(home);
    await page.evaluate(async (widget) => {
      const frame = document.createElement('iframe');
      frame.src = `${widget}/frame.html#${location.origin}`;
      document.body.append(frame);
      peer.connect(frame.contentWindow, widget);
      const job = { id: 0 };
      for (; job.id < 2; job.id++) peer.emit('job', job);
      peer.emit('theme', 'dark');
      await new Promise((resolve) => (frame.onload = resolve));
    }, widget);
    await expectJobs(page.frame(0), [{ id: 0 }, { id: 1 }]);

    await page.$eval('iframe', async (frame) => {
      frame.src = frame.src.replace('#', '?again#');
      await new Promise((resolve) => (frame.onload = resolve));
    });
    // Queued events are sent before retained ones, so any resent job would arrive before `theme`.
    await expect.poll(() => page.frame(0).evaluate(() => peer.bus.latest('theme'))).toBe('dark');
    await emit(page, 'job', 'later');
    await expectJobs(page.frame(0), ['later']);
    expect(await page.evaluate(() => peer.errors)).toEqual([]);

    // Ignore origin errors for a cross-origin frame. Until it has loaded, a frame has its parent's
    // origin, and the browser logs each message that it drops.
    const problems = await tabs.takeProblems();
    expect(problems.filter((text) => widget === home || !/origin/.test(text))).toEqual([]);
  });
}

describe('a page that goes away in mid-request', () => {
  /**
   * `work` adds a responder that never answers. `askFor` resolves once its request has been taken,
   * and logs how the request ends to `calls`.
   */
  const WORK = `
    window.work = (type) => peer.respond(type, (_, { signal }) => {
      signal.onabort = () => calls.push('aborted');
      return new Promise(() => {});
    });
    window.askFor = (type) => new Promise((resolve) => {
      peer.bus.on(type, ({ kind }) => kind === 'taken' && resolve());
      peer.request(type, 0, { timeout: Infinity }).catch(({ name }) => calls.push(name));
    });`;
  const files = {
    ...FILES,
    'index.html': pageOf(WORK),
    'tab.html': pageOf(`${WORK} peer.connect('tabs');`),
    'child.html': pageOf(`${WORK} peer.connect(opener ?? parent, location.origin);`),
  };

  /**
   * `openTabs` and `openChild` give the page that stays, `start` to begin the other page's
   * requests, and `leave` to make that page go away.
   */
  const openTabs = (leave) => async (tabs, url) => {
    const [page, other] = [
      await tabs.visit(`${url}/tab.html`),
      await tabs.visit(`${url}/tab.html`),
    ];
    const start = () => other.evaluate(() => (work('there'), askFor('here')));
    return { page, start, leave: () => leave(other, url) };
  };
  const openChild = (kind, leave) => async (tabs, url) => {
    const page = await tabs.visit(url);
    await page.evaluate((kind) => {
      const button = document.body.appendChild(document.createElement('button'));
      button.textContent = 'Open';
      button.onclick = () => {
        if (kind === 'frame') {
          document.body.insertAdjacentHTML('beforeend', '<iframe name="child"></iframe>');
        }
        peer.connect((window.child = open('child.html', 'child')), location.origin);
      };
    }, kind);
    await page.click('button');
    await expect.poll(() => page.evaluate(() => !!child.askFor)).toBe(true);
    const start = () => page.evaluate(() => (child.work('there'), child.askFor('here')));
    return { page, start, leave: () => page.evaluate(leave) };
  };

  for (const [name, open] of Object.entries({
    'a tab that is closed': openTabs((other) => other.close()),
    'a tab that is left': openTabs((other, url) => other.goto(`${url}/away.html`)),
    'a popup that is closed': openChild('popup', () => child.close()),
    'a frame that is left': openChild('frame', () => void (child.location = 'away.html')),
    'a frame that is removed': openChild('frame', () => document.querySelector('iframe').remove()),
  })) {
    it(`fails what it was asked, and aborts what it had asked: ${name}`, async ({ site, tabs }) => {
      const { page, start, leave } = await open(tabs, await site(files));
      await page.evaluate(() => void work('here'));
      await start();
      await page.evaluate(() => askFor('there'));
      await leave();
      await expect
        .poll(() => page.evaluate(() => calls.toSorted()))
        .toEqual(['AbortError', 'aborted']);
    });
  }
});

it("hears a linked frame's last event as it unloads, and not a sibling's", async ({
  site,
  tabs,
}) => {
  const child = pageOf(`
    peer.connect(parent, location.origin);
    peer.emit('job', 'hello from ' + name);
    addEventListener('pagehide', () => peer.emit('job', 'goodbye from ' + name));`);
  const frames = ['sibling', 'linked'].map((name) => `<iframe name="${name}"></iframe>`).join('');
  const page = await tabs.visit(
    await site({ ...FILES, 'index.html': pageOf() + frames, 'child.html': child }),
  );
  await page.evaluate(async () => {
    peer.connect(window.linked, location.origin);
    addEventListener('message', ({ data }) => calls.push(data.payload));
    for (const frame of document.querySelectorAll('iframe')) {
      for (const src of ['child.html', 'away.html']) {
        await new Promise((onload) => Object.assign(frame, { onload, src }));
      }
    }
  });
  await expectJobs(page, ['hello from linked', 'goodbye from linked']);
  expect(await callsOf(page)).toContain('goodbye from sibling');
});

it('catches a late bridge up, and plain DOM listeners hear nothing twice', async ({
  site,
  tabs,
}) => {
  const html = pageOf(
    "import * as copy from '/bellwire/standalone.js?again'; window.secondCopy = copy;",
  );
  const page = await tabs.visit(await site({ ...FILES, 'index.html': html }));
  await page.evaluate(() => {
    document.addEventListener('theme', ({ detail }) => calls.push(`DOM ${detail}`));
    peer.bridge(document);
    peer.emit('theme', 'dark');
    peer.emit('job', 'not retained');

    const late = new secondCopy.EventBus({ retain: ['theme'] });
    late.onAny(({ payload }) => calls.push(`late ${payload}`));
    secondCopy.bridge(late, document, { events: ['theme', 'job'] });
  });
  expect(await callsOf(page)).toEqual(['DOM dark', 'late dark']);
});

it("does not echo between two tabs' two-way stores", async ({ site, tabs }) => {
  // The store compares by identity, so every cloned value that arrives counts as a change.
  const store = pageOf(`
    let value;
    window.set = (next) => {
      if (next === value) return;
      calls.push((value = next));
      peer.emit('theme', next);
    };
    peer.bus.on('theme', set);
    peer.connect('tabs');`);
  const url = await site({ ...FILES, 'index.html': store });
  const pages = [await tabs.visit(url), await tabs.visit(url)];
  await pages[0].evaluate(() => set({ color: 'red' }));
  // An echo would arrive before the end of this round trip.
  await emit(pages[0], 'job', 'there');
  await expectJobs(pages[1], ['there']);
  await emit(pages[1], 'job', 'back');
  await expectJobs(pages[0], ['there', 'back']);
  for (const page of pages) expect(await callsOf(page)).toEqual([{ color: 'red' }]);
});
