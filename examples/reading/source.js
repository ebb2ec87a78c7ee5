import { readdir, readFile } from 'node:fs/promises';
import { extname, join, relative } from 'node:path';
import { repository } from '../../scripts/entries.js';
import { escape, toCodeBlock } from './code.js';
import { toDocument } from './document.js';
import { toMarkdownPage } from './manual.js';

async function sourceFilesIn(folder) {
  const files = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (/^(node_modules|dist|vendor)$/.test(entry.name)) continue;
    if (entry.isDirectory()) files.push(...(await sourceFilesIn(path)));
    else if (/\.(html|js|tsx?|rules)$/.test(entry.name)) files.push(path);
  }
  return files.sort();
}

/** Shows all of a folder's source files on one page. */
export async function toSourcePage(folder) {
  if (!/[/\\]$/.test(folder)) return toMarkdownPage(folder);
  const title = relative(repository, folder);
  const sections = [];
  let body = '';
  for (const file of await sourceFilesIn(folder)) {
    const id = relative(folder, file);
    sections.push({ id, html: escape(id) });
    body += `<h2 id="${escape(id)}">${escape(id)}</h2>`;
    body += toCodeBlock(await readFile(file, 'utf8'), extname(file).slice(1), {
      hasLineNumbers: true,
    });
  }
  return toDocument({ title, heading: `<h1>${escape(title)}</h1>`, sections, body });
}
