import { readFileSync } from 'node:fs';

export const PACKAGES = ['bus', 'dom-bridge', 'react', 'inspector'];

/** Every entry that users may import, read from the manifests. */
export const ENTRIES = PACKAGES.flatMap((folder) => {
  const manifest = new URL(`../../packages/${folder}/package.json`, import.meta.url);
  const { name, exports } = JSON.parse(readFileSync(manifest, 'utf8'));
  return Object.keys(exports)
    .filter((path) => !['./internal', './package.json'].includes(path))
    .map((path) => name + path.slice(1));
});
