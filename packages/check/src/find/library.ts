// Tells Bellwire's own files from the user's.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { ensure } from '../product.js';

/** Stands in for a copied file, and for a package that is not installed. */
export const BUNDLED_TYPES = join(import.meta.dirname, 'standalone.d.ts');

/** `auto` binds the whole page when it loads. */
export type Copy = 'module' | 'auto';

/** A smaller file that the user has bundled may lack the banner, but it has our messages. */
export function copyIn(text: string): Copy | undefined {
  const isBundle = /\bas EventBus[,}]/.test(text.slice(-2000)) && text.includes('Bellwire: ');
  if (!/^\/\/Bellwire\r?\n/.test(text) && !isBundle) return undefined;
  return /\bbellwire:\{\.\.\./.test(text) ? 'auto' : 'module';
}

/** For a package, a URL or a missing file, which can only be known by its name. */
export function copyNamed(specifier: string): Copy | undefined {
  const isOurs = /(^|[/@])bellwire([/@.-]|$)/i.test(specifier);
  if (/(^|\/)auto(\.min)?\.js$/.test(specifier) || (isOurs && specifier.endsWith('/auto'))) {
    return 'auto';
  }
  return isOurs || /(^|\/)standalone(\.min)?\.js$/.test(specifier) ? 'module' : undefined;
}

const answers = new Map<string, boolean>();

function isLibraryFolder(folder: string): boolean {
  return ensure(answers, folder, () => {
    for (let at = folder; at !== dirname(at); at = dirname(at)) {
      const name = packageNameIn(at);
      if (name === undefined) continue;
      // A site may be kept inside a clone, whose root is the package `bellwire`.
      const isCode = /^(dist|src)$/.test(folder.slice(at.length + 1).split(sep)[0]!);
      return isCode && /^(bellwire|@bellwire\/(bus|dom-bridge|react|inspector|check))$/.test(name);
    }
    return false;
  });
}

function packageNameIn(folder: string): string | undefined {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return undefined;
  try {
    return (JSON.parse(readFileSync(path, 'utf8')) as { name?: string }).name ?? '';
  } catch {
    return '';
  }
}

export const isLibraryFile = (path: string): boolean => isLibraryFolder(join(path, '..'));
