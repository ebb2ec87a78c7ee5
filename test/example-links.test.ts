import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { boardMount } from '../examples/board/mount.js';
import { createMounts } from '../examples/firebase/mounts.js';
import { mounts } from '../examples/mounts.js';
import { serveStatic } from '../examples/static-server.js';
import { repository } from './support/compile.js';

it.each(['shop', 'todos', 'gallery', 'board', 'no-build', 'firebase/public'])(
  'links %s to its source and to the manual',
  async (folder) => {
    const [name] = folder.split('/');
    const { url, close } = await serveStatic(name === 'firebase' ? createMounts() : mounts);
    onTestFinished(close);
    const html = readFileSync(join(repository, 'examples', folder, 'index.html'), 'utf8');
    const follow = async (pattern) => (await fetch(url + pattern.exec(html)[1])).text();

    expect(await follow(/href="(\/examples\/.*?)"/)).toContain(`<h1>examples/${name}</h1>`);
    expect(await follow(/href="(\/docs\/.*?)"/)).toContain('<h1 id=');
  },
);

it('leads from the first page to both tutorials, every page of the manual and every example', async () => {
  const broker = { url: 'ws://127.0.0.1:1', protocolVersion: 4 };
  const { url, close } = await serveStatic([boardMount(broker), ...mounts]);
  onTestFinished(close);
  const reached = new Set(['/']);
  for (const path of reached) {
    const response = await fetch(url + path);
    expect(response.status, path).toBe(200);
    const isRead = /^\/(docs\/.*)?$/.test(path) && !/\.(png|svg)$/.test(path);
    const html = isRead ? (await response.text()).replace(/<code>.*?<\/code>/gs, '') : '';
    for (const [, link] of html.matchAll(/(?:href|src)="(?!https:)([^"#]+)/g)) {
      reached.add(new URL(link, response.url).pathname);
    }
  }
  const manual = readdirSync(join(repository, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `/docs/${name}`);
  const examples = ['shop', 'todos', 'gallery', 'board', 'no-build', 'examples/firebase'];
  expect(
    [...manual, ...examples.map((name) => `/${name}/`)].filter((path) => !reached.has(path)),
  ).toEqual([]);
});
