import { readFileSync } from 'node:fs';

/** Returns the source line that a `file:line:column` site points to. */
export function lineAt(site) {
  const [, file, line] = /^(.*):(\d+):\d+$/.exec(site);
  const text = readFileSync(file.startsWith('file:') ? new URL(file) : file, 'utf8');
  return text.split('\n')[line - 1].trim();
}
