// Finds the name of the React component or custom hook that contains a line.

const DECLARATION = /\b(?:function|const|let|var)\s+([A-Z][\w$]*|use[A-Z\d][\w$]*)/;

export const isHookName = (name: string | undefined): boolean => /^use[A-Z\d]/.test(name ?? '');

export const isComponentName = (name: string): boolean => /^[A-Z]/.test(name);

/** Walks up from a line through the ever less indented lines that open its enclosing blocks. */
function declarationAround(lines: string[], index: number): string | undefined {
  let indent = lines[index]?.search(/\S/) ?? 0;
  while (indent > 0 && index--) {
    // A line that starts with a closing bracket only ends a long parameter list.
    const start = /^(\s*)[^\s)\]}>/]/.exec(lines[index]!)?.[1]!.length;
    if (start === undefined || start >= indent) continue;
    indent = start;
    const [, name] = DECLARATION.exec(lines[index]!) ?? [];
    if (name) return name;
  }
}

/**
 * Prefers the name in the source text, because a frame's own name is the bundler's: minified,
 * numbered as in `Cart2`, or missing for the arrow function in `memo(() => …)`.
 */
export function functionNameAt(lines: string[] | undefined, line: number, frameName: string) {
  const reported = /[\w$]*(?=[/<]*$)/.exec(frameName)![0];
  if (!lines) return reported;
  const isOnLine = lines[line - 1]?.includes(reported);
  return declarationAround(lines, line - 1) ?? (isOnLine ? reported : '');
}
