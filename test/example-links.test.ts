import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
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
