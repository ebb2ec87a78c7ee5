import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { repository } from './support/compile.js';

async function start(port) {
  const server = spawn(process.execPath, ['examples/serve.js'], {
    cwd: repository,
    env: { ...process.env, PORT: port },
  });
  onTestFinished(() => void server.kill());
  const [output] = await once(server.stdout, 'data');
  return new URL(/http:\/\/localhost:\d+/.exec(output)[0]);
}

it('serves the index of the examples, on another port if its own is taken', async () => {
  const first = await start('0');
  const second = await start(first.port);
  expect(second.port).not.toBe(first.port);
  expect(await (await fetch(second)).text()).toContain('href="shop/"');
});

it('serves nothing from outside the examples', async () => {
  const url = await start('0');
  const statusOf = async (path) => (await fetch(url + path)).status;
  expect([
    await statusOf('base.css'),
    await statusOf('..%2Fpackage.json'),
    await statusOf('%.js'),
  ]).toEqual([200, 404, 404]);
});
