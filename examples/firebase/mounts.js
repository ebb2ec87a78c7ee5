import { fileURLToPath } from 'node:url';
import { readingMounts } from '../reading-mounts.js';

const folderAt = (path) => fileURLToPath(new URL(path, import.meta.url));

// The page imports the SDK from Firebase's CDN, so `public/` can be deployed as it is. Served from
// here, an import map points those addresses at the same files in the `firebase` package.
const importMap = { imports: { 'https://www.gstatic.com/firebasejs/12.19.0/': '/firebase-sdk/' } };

/** `emulator` is the host and port of a Firestore emulator, if the page is to use one. */
export function createMounts(emulator) {
  if (emulator && !/^[\w.:[\]-]+:\d+$/.test(emulator)) {
    throw new TypeError(
      `FIRESTORE_EMULATOR_HOST must be a host and a port, such as 127.0.0.1:8080, but got "${emulator}"`,
    );
  }
  const tags = [
    `<script type="importmap">${JSON.stringify(importMap)}</script>`,
    emulator ? `<meta name="firestore-emulator" content="${emulator}">` : '',
  ];
  const editHtml = (html) => html.replace('<head>', `<head>${tags.join('')}`);
  return [
    { path: '/firebase-sdk/', folder: folderAt('node_modules/firebase') },
    ...readingMounts,
    { path: '/', folder: folderAt('public'), editHtml },
  ];
}
