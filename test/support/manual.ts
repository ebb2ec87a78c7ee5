import { readFileSync } from 'node:fs';

export const pageOf = (name) =>
  readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');

/** The code blocks of one `##` section of a page of the manual. */
export function blocksUnder(name, heading) {
  const section = pageOf(name).split(`\n## ${heading}\n`)[1].split('\n## ')[0];
  return [...section.matchAll(/^```\w+\n(.*?)^```$/gms)].map(([, code]) => code);
}
