// Tells the author's files from those of Bellwire and other libraries.

export const isInNodeModules = (file: string): boolean => /(^|[/\\])node_modules[/\\]/.test(file);

/** True for the text of a file such as `standalone.js`. The build starts each with this line. */
export const isCopiedFile = (text = ''): boolean => /^\/\/Bellwire\r?\n/.test(text);

/**
 * True for a file of a Bellwire checkout that is linked into the app, and so lies outside
 * `node_modules`. `ownFile` is any file of the inspector, whose package sits beside the others.
 */
export function isInCheckout(file: string, ownFile: string): boolean {
  const [, packages] = /^(.*[/\\])inspector[/\\](?:src|dist)[/\\]/.exec(ownFile) ?? [];
  if (!packages || !file.startsWith(packages)) return false;
  return /^(bus|dom-bridge|react|inspector)[/\\](src|dist)[/\\]/.test(file.slice(packages.length));
}
