import { fileURLToPath } from 'node:url';

const folderAt = (path) => fileURLToPath(new URL(path, import.meta.url));

// The page imports the SDK from Firebase's CDN, so `public/` can be deployed as it is. Served from
// here, an import map points those addresses at the same files in the `firebase` package.
const importMap = { imports: { 'https://www.gstatic.com/firebasejs/12.19.0/': '/firebase-sdk/' } };
const addImportMap = (html) =>
  html.replace('<head>', `<head><script type="importmap">${JSON.stringify(importMap)}</script>`);

export const mounts = [
  { path: '/firebase-sdk/', folder: folderAt('node_modules/firebase') },
  { path: '/', folder: folderAt('public'), editHtml: addImportMap },
];
