import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

/**
 * The source of a module that creates a `peer` (see peer.js), also as a global. With `?released` in
 * its URL, the peer uses second-release.js instead of the current build.
 */
export const moduleOf = (code = '') => `import { createPeer } from '/peer.js';
  const peer = createPeer(location.search.includes('released') ? 'released' : 'new');
  Object.assign(globalThis, { peer, createPeer });
  ${code}`;

export const pageOf = (code = '') => `<body><script type="module">${moduleOf(code)}</script>`;

export const FILES = {
  'peer.js': read('peer.js'),
  'second-release.js': read('second-release.js'),
  'index.html': pageOf(),
  'away.html': '',
};

/** Code that lets the other side ask what a peer has heard. */
export const ANSWER_LOG = `peer.respond('log', () => ({ jobs: peer.jobs, errors: peer.errors }));`;

export const emit = (page, ...event) => page.evaluate((given) => peer.emit(...given), event);
export const ask = (page, type) => page.evaluate((type) => peer.request(type), type);

export const expectJobs = (page, jobs) =>
  expect
    .poll(() => page.evaluate(() => ({ jobs: peer.jobs, errors: peer.errors })))
    .toEqual({ jobs, errors: [] });
