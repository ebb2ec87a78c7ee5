// Follows the two getting-started pages: runs their commands, writes their files, and uses the page.
import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, vi } from 'vitest';
import { expectTexts, screenshot } from '../examples/test/support.js';
import { findFreePort, superviseProcesses } from '../scripts/processes.js';
import { it } from './support/browser.js';
import { repository } from './support/compile.js';
import { pageOf } from './support/manual.js';
import { env } from './support/nested-npm.js';

vi.setConfig({ testTimeout: 300_000 });

/** A clone that is set up already, since building again would pull files from under other tests. */
function createClone(folder) {
  const clone = join(folder, 'clone');
  mkdirSync(clone);
  symlinkSync(join(repository, 'packages'), join(clone, 'packages'));
  const pack = `cd ${repository} && npm run -s pack:built -- --pack-destination ${clone}/tarballs`;
  writeFileSync(join(clone, 'package.json'), JSON.stringify({ scripts: { setup: 'true', pack } }));
  return clone;
}

async function follow(name) {
  const processes = superviseProcesses();
  onTestFinished(() => processes.end());
  const text = pageOf(name);
  const [, statedPort] = /<http:[^>]*:(\d+)>/.exec(text);
  const page = text
    .replaceAll(statedPort, await findFreePort())
    .replaceAll('/path/to/clone', createClone(processes.folder));

  const options = { cwd: processes.folder, env: { ...env, npm_config_prefer_offline: 'true' } };
  const run = (commands) => promisify(execFile)('sh', ['-ec', commands], options);
  const steps = [...page.matchAll(/^(?:`([^`\n]+)`:\n\n)?```\w+\n(.*?)\n```$/gms)];
  for (const [, file, code] of steps.slice(0, -1)) {
    if (file) {
      mkdirSync(dirname(join(options.cwd, file)), { recursive: true });
      writeFileSync(join(options.cwd, file), code);
    } else {
      options.cwd = (await run(`${code}\npwd`)).stdout.trim().split('\n').at(-1);
    }
  }

  const server = processes.spawn('sh', ['-ec', steps.at(-1)[2]], options);
  let output = '';
  for (const stream of [server.stdout, server.stderr]) {
    stream.on('data', (more) => (output += more));
  }
  const [, url] = /<(http:[^>]*)>/.exec(page);
  await vi.waitUntil(() => server.exitCode !== null || fetch(url).catch(() => false), 120_000);
  expect(server.exitCode, output).toBe(null);
  return { url, run };
}

it('starts a React application', async ({ tabs }) => {
  const { url, run } = await follow('start-react');
  const first = await tabs.visit(url);
  await expectTexts(first, 'p', ['Cart: empty']);
  await first.click('button');
  await expectTexts(first, 'p', ['Cart: tea']);
  const second = await tabs.visit(url);
  await expectTexts(second, 'p', ['Cart: tea']);
  await second.click('button + button');
  await expectTexts(first, 'p', ['Cart: tea, jam']);
  await screenshot(second, 'start-react');

  for (const page of [first, second]) await page.goto('about:blank');
  const misspelt = run(`sed -i.old 's/cart:add/cart:ad/' src/main.tsx; npx tsc`);
  await expect(misspelt).rejects.toMatchObject({ stdout: expect.stringContaining('"cart:ad"') });
});

it('starts a site with no build', async ({ tabs }) => {
  const page = await tabs.visit((await follow('start-no-build')).url);
  await expectTexts(page, 'p', ['Guests: 0']);
  await page.click('input');
  await page.keyboard.type('Ada\n');
  await expectTexts(page, 'li, p', ['Ada', 'Guests: 1']);
  await page.keyboard.type('Ada\n');
  await expectTexts(page, 'output', ['Ada is already on the list.']);
  await page.keyboard.type('m\n');
  await expectTexts(page, 'li, p', ['Ada', 'Adam', 'Guests: 2']);
  await screenshot(page, 'start-no-build');
});
