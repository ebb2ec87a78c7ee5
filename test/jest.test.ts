import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { repository } from './support/compile.js';
import { blocksUnder } from './support/manual.js';

function runJest(source) {
  const folder = mkdtempSync(join(tmpdir(), 'bellwire-jest-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'user.test.js'), source);
  const config = {
    rootDir: folder,
    transform: {},
    modulePaths: [join(repository, 'examples/node_modules')],
    cacheDirectory: folder,
    watchman: false,
  };
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [jest, '--config', JSON.stringify(config)],
    { encoding: 'utf8' },
  );
  return { status, output: stdout + stderr };
}

const IMPORT = "const { EventBus } = require('@bellwire/bus');";
const testOf = (expected) => `test('a listener', () => {
  const bus = new EventBus({ retian: [] });
  bus.on('count', (count) => expect(count).toBe(${expected}));
  bus.emit('count', 1);
});`;

it.each([
  ['real timers', IMPORT],
  ['fake timers', `${IMPORT} jest.useFakeTimers();`],
  ['timers that were faked before the import', `jest.useFakeTimers(); ${IMPORT}`],
])('fails a Jest run whose expect fails in a listener, with %s', (_name, start) => {
  const { status, output } = runJest(start + testOf(2));
  expect(output).toMatch(/Expected: .*2/);
  expect(status).toBe(1);
});

it("passes a Jest run whose listener is right, and warns of an option from Jest's own realm", () => {
  const { status, output } = runJest(`${IMPORT} jest.useFakeTimers(); ${testOf(1)}`);
  expect([status, output]).toEqual([0, expect.stringContaining('unknown option "retian"')]);
});

it("passes the manual's test, whose onError collects a listener's error", () => {
  const [sample] = blocksUnder('faq', "Why does a listener's error end my Jest run?");
  expect(runJest(IMPORT + sample).status).toBe(0);
});
