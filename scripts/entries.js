// The single source of truth for entry points. The manifests, builds and tests are derived from it,
// so run `npm run manifests` after changing it.
import { fileURLToPath } from 'node:url';

/**
 * Each package's entry points, keyed by their file name in `src` and in `dist`.
 *
 * - `single`: its path in `bellwire`, the single package that a git URL installs.
 * - `singleFile`: its name in that package's `dist`, if that cannot be derived from the path.
 * - `copy`: it is built as one file with no imports, an ES `module` or a classic `script`, for
 *   users to copy into a site. Without `single`, it can only be copied, not imported.
 * - `isInlined`: sites may paste it into their HTML, so it has no banner and no source map.
 * - `isClient`: it starts with 'use client', for React's server components.
 * - `isInternal`: only Bellwire's own packages should import it.
 */
const TABLE = {
  bus: {
    index: { single: '.', singleFile: 'index' },
    channel: { single: './channel' },
    mitt: { single: './mitt' },
    request: { single: './request' },
    mqtt: { single: './mqtt' },
    state: { single: './state' },
    bus: { copy: 'module' },
    internal: { isInternal: true },
  },
  'dom-bridge': {
    index: { single: './dom' },
    actions: { single: './actions' },
    standalone: { single: './standalone', copy: 'module' },
    auto: { single: './auto', copy: 'script' },
    early: { copy: 'script', isInlined: true },
  },
  react: {
    index: { single: './react', isClient: true },
    dom: { single: './react/dom', isClient: true },
  },
  inspector: {
    index: { single: './inspector', singleFile: 'inspector-trace' },
    panel: { single: './inspector/panel' },
    inspector: { copy: 'module' },
  },
};

export const PACKAGES = Object.keys(TABLE);

/** Stands for the repository's root, which is the single package. */
export const SINGLE = 'bellwire';

export const repository = fileURLToPath(new URL('..', import.meta.url));

export const folderOf = (name) => (name === SINGLE ? '.' : `packages/${name}`);

/**
 * A package's entries. `source` is relative to the repository, `file` is the name in `dist`, and
 * `path` is the key in `exports`, if there is one.
 */
export function entriesOf(name) {
  if (name === SINGLE) {
    return PACKAGES.flatMap(entriesOf)
      .filter(({ isInternal }) => !isInternal)
      .map(({ single, singleFile, file, ...entry }) => ({
        ...entry,
        path: single,
        file: singleFile ?? single?.slice(2).replace('/', '-') ?? file,
      }));
  }
  return Object.entries(TABLE[name]).map(([file, entry]) => {
    const isExported = entry.single || entry.isInternal;
    const path = isExported && (file === 'index' ? '.' : `./${file}`);
    const specifier = path && `@bellwire/${name}${path.slice(1)}`;
    return { ...entry, file, path, specifier, source: `${folderOf(name)}/src/${file}.ts` };
  });
}

/**
 * The name of the declaration file that `exports` points to. A copied file's own `.d.ts` is
 * self-contained, so importing that entry uses a second one, which re-exports the packages' types.
 */
export const typesFileOf = ({ file, copy }) => (copy ? `${file}-entry` : file);
