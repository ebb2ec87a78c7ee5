// Resolves an import or a script's `src`, as a bundler or a browser would.
import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { ensure } from '../product.js';
import { createConfigFinder } from './configs.js';
import { isGenerated } from './files.js';
import { BUNDLED_TYPES, copyIn, copyNamed, isLibraryFile, type Copy } from './library.js';
import type { Page } from './page.js';
import { readTextFile, type TextFile } from './text-file.js';

export interface Resolved {
  /** Undefined if there is nothing to read. */
  module?: ts.ResolvedModuleFull;
  isAuto?: boolean;
  /** The user's own code, which is missing or built, so it may do anything. */
  isUnknown?: boolean;
}

export type Resolve = (specifier: string, importer: string, page?: Page) => Resolved;

const isUrl = (specifier: string) => /^([a-z]+:)?\/\//i.test(specifier);
const isPath = (specifier: string) => /^\.{0,2}\//.test(specifier) && !isUrl(specifier);
const isAsset = (specifier: string) =>
  /\.(s?css|less|json|svg|png|jpe?g|webp|wasm)$/.test(specifier);

const asCopy = (copy: Copy): Resolved => ({
  module: { resolvedFileName: BUNDLED_TYPES, extension: ts.Extension.Dts },
  isAuto: copy === 'auto',
});

export function createResolver(root: string, scripts: TextFile[], pages: Page[]): Resolve {
  const configsFor = createConfigFinder();
  const found = new Set(scripts.map(({ path }) => path));
  const byPath = new Map<string, Resolved | undefined>();
  const mapped = pages.filter(({ importMap }) => Object.keys(importMap).length);
  // A broken config is reported even if no import needs it.
  configsFor(root);

  /** The result for a script that is not read as source. */
  function unread(path: string): Resolved | undefined {
    if (found.has(path) || !ts.sys.fileExists(path) || isLibraryFile(path)) return undefined;
    const file = readTextFile(path, false);
    const copy = copyIn(file.text);
    return copy ? asCopy(copy) : isGenerated(file) ? { isUnknown: true } : undefined;
  }

  function byTypeScript(specifier: string, importer: string): Resolved | undefined {
    for (const { options, cache } of configsFor(dirname(importer))) {
      const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, ts.sys, cache);
      if (!resolvedModule) continue;
      const path = realpathSync.native(resolvedModule.resolvedFileName);
      const module = { ...resolvedModule, resolvedFileName: path };
      if (isLibraryFile(path)) {
        const isAuto = /[\\/]auto(-entry)?\.[\w.]+$/.test(path);
        return isAuto || /\.c?js$/.test(path) ? asCopy(isAuto ? 'auto' : 'module') : { module };
      }
      if (path.includes('node_modules')) return { module };
      const script = path.replace(/\.d\.ts$/, '.js');
      const instead = ensure(byPath, script, () => unread(script));
      if (instead?.isUnknown && script !== path) return { module, isUnknown: true };
      return instead ?? { module };
    }
  }

  /** A server's root is not known, so each folder from the importer's up is tried. */
  function fromServerRoot(path: string, importer: string): Resolved | undefined {
    for (let at = dirname(importer); ; at = dirname(at)) {
      const resolved =
        byTypeScript(join(at, path), importer) ?? byTypeScript(join(at, 'public', path), importer);
      if (resolved || at.length <= root.length) return resolved;
    }
  }

  function byImportMap(specifier: string, { importMap, file }: Page): Resolved | undefined {
    const [key] = Object.keys(importMap)
      .filter((each) => each === specifier || (each.endsWith('/') && specifier.startsWith(each)))
      .sort((one, other) => other.length - one.length);
    const target = key && importMap[key];
    if (!key || typeof target !== 'string') return undefined;
    const resolved = byAddress(target + specifier.slice(key.length), file.path);
    return resolved.module ? resolved : undefined;
  }

  function byAddress(given: string, importer: string): Resolved {
    const address = given.replace(/(?<!^)[?#].*/s, '');
    const resolved = isUrl(address)
      ? undefined
      : (byTypeScript(address, importer) ??
        (address[0] === '/' ? fromServerRoot(address, importer) : undefined));
    if (resolved) return resolved;
    const copy = copyNamed(address);
    // Other libraries have an `auto.js` too.
    if (copy && (copy !== 'auto' || isPath(address) || /bellwire/i.test(address))) {
      return asCopy(copy);
    }
    const isAlias = /^([@~#$]\/|[~#$]\w)/.test(address);
    return { isUnknown: (isPath(address) || isAlias) && !isAsset(address) };
  }

  return (specifier, importer, page) => {
    for (const each of isPath(specifier) ? [] : page ? [page] : mapped) {
      const resolved = byImportMap(specifier, each);
      if (resolved) return resolved;
    }
    return byAddress(specifier, resolve(importer));
  };
}

/** A script's `src` is a URL, in which `main.js` means `./main.js`. */
export function toSpecifier(source: string): string {
  const specifier = isUrl(source) || isPath(source) ? source : `./${source}`;
  try {
    return decodeURI(specifier);
  } catch {
    return specifier;
  }
}
