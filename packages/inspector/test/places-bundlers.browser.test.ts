import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'esbuild';
import { createServer } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { screenshot } from '../../../examples/test/support.js';
import { it } from '../../../test/support/browser.js';
import { repository } from '../../../test/support/compile.js';
import { writeProject } from '../../../test/support/project.js';
import { APP, lineOf } from './places-support.js';

const pageFor = (script) =>
  `<!doctype html><html lang="en"><title>Shop</title><main></main><script type="module" src="${script}"></script>`;

const at = (label) => lineOf(APP, label);

/** The panel's sites without their columns, on which the engines differ. */
const linesIn = async (page, selector) =>
  (await page.visibleTexts(selector)).map((text) => text.replace(/:\d+$/, ''));

async function expectAuthorsLines(page, name) {
  await page.click('#add');
  const found = await page.evaluate(async () => {
    const brief = ({ file, line, isMapped, component }) =>
      [`${file.split('/').pop()}:${line}`, isMapped, component].filter(Boolean);
    const resolveAll = async (subjects) =>
      (await Promise.all(subjects.map(recording.resolve))).map(brief);
    const [added] = recording.events;
    const [problem] = recording.problems();
    return {
      emits: await resolveAll(recording.events),
      listeners: await resolveAll(recording.listeners()),
      heard: await resolveAll(added.heard),
      problem: brief(await recording.resolve(problem)),
      thrown: brief(await recording.resolveError(problem)),
      code: (await recording.resolveError(added.heard[0])).code,
    };
  });
  const [total, badge] = [
    [at('subscribe'), true, 'Total'],
    [at('count'), true, 'Badge'],
  ];
  expect(found).toEqual({
    emits: [
      [at('emit'), true],
      [at('through a library'), true],
    ],
    listeners: [[at('on'), true], total, badge],
    heard: [total, badge],
    problem: total,
    thrown: [at('throw'), true],
    code: 'const { amount } = { amount: item.price!.amount }; // throw',
  });

  await page.click('.opener');
  await page.click('.event summary');
  await expect
    .poll(() => linesIn(page, 'dd .site'))
    .toEqual(['emit', 'subscribe', 'throw', 'count'].map(at));
  expect(await page.visibleTexts('dd .function')).toEqual([
    'useEvent in Total',
    'useEvent in Badge',
  ]);
  expect(await page.count('.mark')).toBe(0);
  await screenshot(page, `inspector-${name}-events`, 'window');

  await page.click('#tab-1');
  expect(await linesIn(page, '.node.code')).toContainEqual(expect.stringContaining(at('emit')));
  await page.click('#tab-2');
  expect(await linesIn(page, 'td .site')).toEqual(['on', 'subscribe', 'count'].map(at));
  await page.click('#tab-3');
  expect(await linesIn(page, '.thrown .site')).toEqual([at('throw')]);
  expect(await linesIn(page, '.subscribed .site')).toEqual([at('subscribe')]);
  expect(await page.innerText('.subscribed')).toContain('in Total');
  await screenshot(page, `inspector-${name}-problems`, 'window');

  expect(await page.innerText('.given code')).toBe('{ id: "a1" }');

  const countFiltered = async (view, text, selector) => {
    await page.click(`#tab-${view}`);
    await page.$eval('[aria-label=Filter]', (input) => (input.focus(), input.select()));
    await page.keyboard.type(text);
    return page.count(`#view-${view} ${selector}`);
  };
  expect(await countFiltered(0, 'badge', '.event')).toBe(1);
  expect(await countFiltered(0, 'a1', '.event')).toBe(1);
  expect(await countFiltered(2, 'count.ts', 'tbody tr')).toBe(1);
  expect(await countFiltered(3, at('throw'), '.problem')).toBe(1);
}

it("gives the author's lines in Vite's development server", async ({ browser, tabs }) => {
  const root = await writeProject(browser.folder, {
    ...APP,
    'index.html': pageFor('/src/main.tsx'),
    'public/favicon.ico': '',
  });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [react()],
    server: { host: '127.0.0.1', port: 0, watch: null, fs: { allow: [root, repository] } },
  });
  onTestFinished(() => server.close());
  await server.listen();

  await expectAuthorsLines(await tabs.visit(server.resolvedUrls.local[0]), 'vite');
}, 60_000);

it.for([
  ['an external map', { sourcemap: true }],
  ['an inline map, minified', { sourcemap: 'inline', minify: true }],
])(
  "gives the author's lines in an esbuild bundle with %s, under a strict policy",
  { timeout: 60_000 },
  async ([, options], { browser, serve, tabs }) => {
    const root = await writeProject(browser.folder, {
      ...APP,
      'out/index.html': pageFor('main.js'),
    });
    await build({
      absWorkingDir: root,
      entryPoints: ['src/main.tsx'],
      outdir: 'out',
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
      tsconfigRaw: {},
      ...options,
    });
    const headers = { 'content-security-policy': "default-src 'self'" };
    const url = await serve([{ path: '/', folder: join(root, 'out'), headers }]);

    await expectAuthorsLines(await tabs.visit(url), 'esbuild');
  },
);
