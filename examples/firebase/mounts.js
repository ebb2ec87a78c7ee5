import { fileURLToPath } from 'node:url';
import { readingMounts } from '../reading/mounts.js';
import { demoAccountMounts } from './demo-accounts.js';

const folderAt = (path) => fileURLToPath(new URL(path, import.meta.url));

// The page imports the SDK from Firebase's CDN, so `public/` can be deployed as it is. Served from
// here, an import map points those addresses at the same files in the `firebase` package.
const importMap = { imports: { 'https://www.gstatic.com/firebasejs/12.19.0/': '/firebase-sdk/' } };

function tagFor(service, variable, host) {
  if (!host) return '';
  if (/^[\w.:[\]-]+:\d+$/.test(host)) return `<meta name="${service}-emulator" content="${host}">`;
  throw new TypeError(
    `${variable} must be a host and a port, such as 127.0.0.1:8080, but got "${host}"`,
  );
}

/** Each argument is the host and port of an emulator, if the site is to use it. */
export function createMounts(firestore, auth) {
  const tags = [
    `<script type="importmap">${JSON.stringify(importMap)}</script>`,
    tagFor('firestore', 'FIRESTORE_EMULATOR_HOST', firestore),
    tagFor('auth', 'FIREBASE_AUTH_EMULATOR_HOST', auth),
  ];
  const editHtml = (html) => html.replace('<head>', `<head>${tags.join('')}`);
  return [
    { path: '/firebase-sdk/', folder: folderAt('node_modules/firebase') },
    ...demoAccountMounts(),
    ...readingMounts,
    { path: '/', folder: folderAt('public'), editHtml },
  ];
}
