// How a test run finds its engines, and what it leaves behind.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { chooseEngines } from '../scripts/engines.js';
import { repository } from './support/compile.js';

function startVitest(filter, variables) {
  const env = Object.fromEntries(
    Object.entries({ ...process.env, ...variables }).filter(([name]) => !/^VITEST/.test(name)),
  );
  const command = ['node_modules/vitest/vitest.mjs', 'run', filter];
  return spawn(process.execPath, command, { cwd: repository, env, detached: true });
}

async function runVitest(variables, filter = 'bus/test/helpers') {
  const run = startVitest(filter, variables);
  const [stdout, stderr, [status]] = await Promise.all([
    text(run.stdout),
    text(run.stderr),
    once(run, 'exit'),
  ]);
  return { output: stdout + stderr, status };
}

it('passes without an engine, and ends by saying how to get it', async () => {
  const { output, status } = await runVitest({ ENGINE: '', FIREFOX_PATH: '/nowhere' });
  expect(output).toMatch(/Duration.*firefox: NOT RUN. Install Firefox/s);
  expect(status).toBe(0);
});

it('uses only the first engine that it finds, and says so', async () => {
  const { output } = await runVitest({
    ENGINE: '',
    CHROMIUM_PATH: '/nowhere',
    FIREFOX_PATH: process.execPath,
    WEBKIT_DRIVER_PATH: process.execPath,
    XVFB_PATH: process.execPath,
  });
  expect(output).toContain('only the first one found is used: firefox');
  expect(output).toContain('webkit: NOT RUN. Set ENGINE=webkit.');
});

it.each([
  ['is missing', { ENGINE: 'firefox', FIREFOX_PATH: '/nowhere' }, 'firefox was not found. Install'],
  ['is unknown', { ENGINE: 'safari' }, 'expected chromium, firefox, webkit'],
  ['runs nothing', { ENGINE: 'firefox', FIREFOX_PATH: process.execPath }, 'No test of it ran'],
])('fails if the engine that ENGINE names %s', async (_name, variables, message) => {
  const { output, status } = await runVitest(variables);
  expect(output).toContain(message);
  expect(status).toBe(1);
});

it.each([
  ['', 0],
  ['1', 1],
])('says how to get a missing Mosquitto, with NEEDS_MOSQUITTO=%s', async (needs, expected) => {
  const variables = { ENGINE: '', MOSQUITTO_PATH: '/nowhere', NEEDS_MOSQUITTO: needs };
  const { output, status } = await runVitest(variables, 'bus/test/mqtt.test');
  expect(output).toMatch(/Mosquitto: NOT FOUND, so \d\d tests of MQTT were skipped. Install/);
  expect(status).toBe(expected);
});

/** The names of the live processes that have a folder in their environment or their arguments. */
const processesUsing = (folder) =>
  readdirSync('/proc').flatMap((id) => {
    try {
      const read = (file) => readFileSync(`/proc/${id}/${file}`, 'utf8');
      return /^\d+$/.test(id) && (read('environ') + read('cmdline')).includes(folder)
        ? read('comm').trim()
        : [];
    } catch {
      return [];
    }
  });

const PAGE_PROCESS = { chromium: 'chrom', firefox: 'Content', webkit: 'WebKitWebProces' };

it.runIf(process.platform === 'linux').each(chooseEngines())(
  'leaves no process or profile of %s behind when it is killed',
  async (engine) => {
    const folder = mkdtempSync(join(tmpdir(), 'killed-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const run = startVitest('panels.browser', { ENGINE: engine, TMPDIR: folder });
    const patience = { timeout: 60_000 };
    await expect.poll(() => processesUsing(folder).join(), patience).toMatch(PAGE_PROCESS[engine]);

    process.kill(-run.pid, 'SIGKILL');
    await expect.poll(() => processesUsing(folder), patience).toEqual([]);
    const profiles = () => readdirSync(folder).filter((name) => /bellwire|playwright/.test(name));
    await expect.poll(profiles, patience).toEqual([]);
  },
);
