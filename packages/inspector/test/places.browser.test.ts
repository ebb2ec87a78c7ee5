import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { expectTexts, screenshot } from '../../../examples/test/support.js';
import { engine, it } from '../../../test/support/browser.js';
import { repository } from '../../../test/support/compile.js';
import { writeProject } from '../../../test/support/project.js';
import { lineOf } from './places-support.js';

const STRICT = { 'content-security-policy': "default-src 'self'" };

const FILES = {
  'index.html': `<!doctype html><title>Page</title>
    <script type="module" src="bus.js"></script><script type="module" src="app.js"></script>`,
  'bus.js': `import * as bellwire from '/bellwire/standalone.js';
    import { inspect } from '/inspector/inspector.js';
    const bus = new bellwire.EventBus({ onError() {} });
    Object.assign(window, { bellwire, bus, recording: inspect(bus) });
    window.requests = [];
    const { fetch } = window;
    window.fetch = (url, options) => (requests.push(String(url)), fetch(url, options));`,
};

const SOURCE = `interface Unused {
  field: string;
}

bus.emit('ping');`;

/** A script that emits on line 1, with a map that puts the emit on line 5 of `sourcefile`. */
function compile(sourcefile = 'app.ts') {
  const { code, map } = transformSync(SOURCE, { loader: 'ts', sourcemap: true, sourcefile });
  return { code, map, linkedTo: (url) => `${code}//# sourceMappingURL=${url}\n` };
}

const firstPlace = (page) => page.evaluate(() => recording.resolve(recording.events[0]));
const requestsOf = (page) => page.evaluate(() => requests.map((url) => url.split('/').pop()));

it('gives exact lines on a page with no build, and skips the frames of copied files', async ({
  site,
  tabs,
}) => {
  const app = `
    bus.on('save', () => { // subscribe
      bus.on(42); // throw
    });
    bus.on('save', JSON.parse); // built-in
    bus.on('save', () => Promise.reject('no stack')); // text
    bus.on('save', async () => {
      await null;
      throw new Error('Wrapped\\n    at other (http://localhost/other.js:1:1)'); // reject
    });
    bus.emit('save'); // emit`;
  const page = await tabs.visit(await site({ ...FILES, 'app.js': app }, STRICT));
  const at = (label) => lineOf({ 'app.js': app }, label);

  const found = await page.evaluate(async () => {
    const brief = (place) => place && `${place.file.split('/').pop()}:${place.line}`;
    const [record] = recording.events;
    const heard = [];
    for (const hearing of record.heard) heard.push(brief(await recording.resolveError(hearing)));
    return { heard, subscribed: brief(await recording.resolve(record.heard[0])) };
  });
  // Neither a built-in function nor a rejected string has a line, and the emitter's would mislead.
  expect(found).toEqual({
    heard: [at('throw'), undefined, undefined, at('reject')],
    subscribed: at('subscribe'),
  });
  const place = await firstPlace(page);
  expect(place).toMatchObject({ isMapped: false, code: "bus.emit('save'); // emit" });
  expect(place).not.toHaveProperty('problem');
  expect(await requestsOf(page)).not.toContainEqual(expect.stringContaining('.map'));

  await page.click('.opener');
  await page.click('.event summary');
  await expect.poll(() => page.visibleTexts('.source')).toEqual([`${at('emit')}:${place.column}`]);
  await screenshot(page, 'inspector-no-map', 'window');
});

it('reads a map once, and only when a place is shown', async ({ site, tabs }) => {
  const { linkedTo, map } = compile();
  const page = await tabs.visit(
    await site({ ...FILES, 'app.js': linkedTo('a.map'), 'a.map': map }),
  );
  // The closed panel has drawn its count of problems by now.
  await expectTexts(page, '.opener .badge', ['1']);
  expect(await requestsOf(page)).toEqual([]);

  await page.click('.opener');
  await expect
    .poll(() => page.visibleTexts('.source'))
    .toEqual([expect.stringMatching(/^app.ts:5:\d+$/)]);
  expect(await firstPlace(page)).toMatchObject({ line: 5, isMapped: true });
  expect((await requestsOf(page)).sort()).toEqual(['a.map', 'app.js', 'inspector.js']);
  // The released field still gives the code that ran.
  expect(await page.evaluate(() => recording.events[0].source.site)).toMatch(/\/app\.js:1:\d+$/);
});

it('finds a map by its header, and reads one with sections or a guard line', async ({
  site,
  tabs,
}) => {
  const { code, map } = compile();
  const sections = [{ offset: { line: 0, column: 0 }, map: JSON.parse(map) }];
  const files = {
    ...FILES,
    'app.js': code,
    'a.map': `)]}'\n${JSON.stringify({ version: 3, sections })}`,
  };
  const page = await tabs.visit(await site(files, { sourcemap: '/a.map' }));
  expect(await firstPlace(page)).toMatchObject({ line: 5, isMapped: true });
});

it('says why a script that webpack has run with eval has no map', async ({ site, tabs }) => {
  const code = `bus.emit('save');\n//# sourceURL=webpack-internal:///(app-pages-browser)/./page.js`;
  const url = await site({
    'index.html': `<script type="module">
      import { trace } from '/inspector/inspector.js';
      window.bus = new bellwire.EventBus();
      window.recording = trace(bus);
      eval(${JSON.stringify(code)});
    </script>`,
  });
  const place = await firstPlace(await tabs.visit(url));
  // WebKit's stack traces have no place for such a script.
  if (engine === 'webkit') expect(place?.problem).toBeUndefined();
  else expect(place.problem).toContain('next dev --webpack');
});

it("skips the files on a map's ignore list", async ({ site, tabs }) => {
  // Line 1 comes from line 1 of the first source, and line 2 from line 2 of the second.
  const map = {
    version: 3,
    names: [],
    sources: ['vendor.js', 'mine.js'],
    mappings: 'AAAA;ACCA',
    ignoreList: [0],
  };
  const app = `function send() { bus.emit('ping'); }\nsend();\n//# sourceMappingURL=a.map`;
  const page = await tabs.visit(
    await site({ ...FILES, 'app.js': app, 'a.map': JSON.stringify(map) }),
  );
  expect(await firstPlace(page)).toMatchObject({
    file: expect.stringMatching(/mine\.js$/),
    line: 2,
  });
});

it.for([
  ['is not JSON', '<!doctype html>', /could not be read/],
  ['is not a map', 'null', /could not be read/],
  ['has no mappings', '{ "version": 3, "sources": [] }', /could not be read/],
  ['has no entry', '{ "version": 3, "sources": [], "names": [], "mappings": "" }', /no entry/],
  [
    'names no source',
    '{ "version": 3, "sources": [], "names": [], "mappings": "AAAA" }',
    /no entry/,
  ],
])('marks the generated place when the map %s', async ([, map, problem], { site, tabs }) => {
  const page = await tabs.visit(
    await site({ ...FILES, 'app.js': compile().linkedTo('a.map'), 'a.map': map }),
  );
  await page.click('.opener');
  await expectTexts(page, '.source .mark', ['generated']);
  expect(await page.innerText('.source .site')).toMatch(/^app\.js:1:\d+$/);
  expect(await page.getAttribute('.source .mark', 'title')).toMatch(problem);
  expect(await firstPlace(page)).toMatchObject({ line: 1, isMapped: false });
});

it('asks no other origin for a map or a script, nor the server for the page', async ({
  site,
  tabs,
}) => {
  const { linkedTo, map } = compile();
  const other = await site(
    { 'a.map': map, 'b.js': linkedTo('a.map') },
    { 'access-control-allow-origin': '*' },
  );
  const more = `<script type="module" src="${other}/b.js"></script><script type="module">bus.emit('ping');</script>`;
  const files = {
    ...FILES,
    'index.html': FILES['index.html'] + more,
    'app.js': linkedTo(`${other}/a.map`),
  };
  const page = await tabs.visit(await site(files));

  const places = await page.evaluate(() => {
    history.pushState(null, '', '/elsewhere');
    return Promise.all(recording.events.map(recording.resolve));
  });
  expect(places.map(({ isMapped, problem }) => [isMapped, problem])).toEqual([
    [false, expect.stringContaining('another origin')],
    [false, expect.stringContaining("page's own origin")],
    [false, undefined],
  ]);
  expect((await requestsOf(page)).sort()).toEqual(['app.js', 'inspector.js']);
});

it('does not trust the map of a script that was rebuilt after it ran', async ({
  browser,
  serve,
  tabs,
}) => {
  const { linkedTo, map } = compile();
  const folder = await writeProject(browser.folder, {
    ...FILES,
    'app.js': linkedTo('a.map'),
    'a.map': map,
  });
  const url = await serve([
    { path: '/bellwire/', folder: join(repository, 'packages/dom-bridge/dist') },
    { path: '/inspector/', folder: join(repository, 'packages/inspector/dist') },
    { path: '/', folder },
  ]);
  const page = await tabs.visit(url);
  await writeFile(join(folder, 'app.js'), `bus.emit('new');\n${linkedTo('a.map')}`);

  expect(await firstPlace(page)).toMatchObject({
    isMapped: false,
    problem: 'The script has changed since it ran. Reload the page.',
  });
});

it('shows a file name from a map as text, in every view', async ({ site, tabs }) => {
  const name = '<img src=x onerror=alert(1)>é.ts';
  const { linkedTo, map } = compile(name);
  const inline = `data:application/json;charset=utf-8;base64,${Buffer.from(map).toString('base64')}`;
  const page = await tabs.visit(await site({ ...FILES, 'app.js': linkedTo(inline) }, STRICT));
  await page.click('.opener');
  for (const view of [0, 1, 3]) {
    await page.click(`#tab-${view}`);
    await expect.poll(() => page.innerText(`#view-${view}`)).toContain(`${name}:5:`);
  }
  expect(await page.count('img')).toBe(0);
});
