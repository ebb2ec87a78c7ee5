// Every other browser test relies on the fixture to notice these, whatever the driver.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'vitest';
import { it } from './support/browser.js';

it('notices console errors, uncaught errors and rejections', async ({ open, tabs }) => {
  await open(`<script>console.error('Logged'); Promise.reject(new Error('Rejected'))</script>
    <script>throw new Error('Thrown')</script>`);
  const problems = [];
  await expect
    .poll(async () => (problems.push(...(await tabs.takeProblems())), problems.sort()))
    .toEqual(['Logged', 'Rejected', 'Thrown']);
});

it('notices a request to another host', async ({ open, tabs, skip, onTestFinished }) => {
  // Still loopback, but by an address that the fixture does not serve from.
  const server = createServer((_request, response) => response.end()).listen(0, '127.0.0.2');
  await once(server, 'listening').catch(() => skip('this machine has no second loopback address'));
  onTestFinished(() => void server.close());
  await open(`<script src="http://127.0.0.2:${server.address().port}/"></script>`);
  await expect.poll(tabs.takeProblems).toContain('Requested 127.0.0.2');
});

it('carries values and errors out of a page', async ({ open }) => {
  const page = await open();
  expect(await page.evaluate((given) => [given, undefined, null], 'é')).toStrictEqual([
    'é',
    undefined,
    null,
  ]);
  await expect(page.evaluate(() => JSON.parse('{'))).rejects.toThrow('SyntaxError');
});
