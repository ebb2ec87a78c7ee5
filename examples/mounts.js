import { fileURLToPath } from 'node:url';
import { colourSamples } from './reading/code.js';
import { readingMounts } from './reading/mounts.js';

const folder = fileURLToPath(new URL('.', import.meta.url));

/** Every example runs under a policy that forbids `eval`, inline scripts and other origins. */
const headers = { 'content-security-policy': "default-src 'self'" };

export const mounts = [...readingMounts, { path: '/', folder, editHtml: colourSamples }].map(
  (mount) => ({
    ...mount,
    headers,
  }),
);
