import { readFileSync } from 'node:fs';

/** The text of the line that a site names. */
export function lineAt(site) {
  const [, file, line] = /^(.*):(\d+):\d+$/.exec(site);
  const text = readFileSync(file.startsWith('file:') ? new URL(file) : file, 'utf8');
  return text.split('\n')[line - 1].trim();
}
