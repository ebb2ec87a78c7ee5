// Serves the manual and the examples' source as pages, so that each example can link to them.
// The paths are those of the repository, so the manual's relative links work unchanged.
import { readdir, readFile } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { Marked } from 'marked';
import { repository } from '../scripts/entries.js';

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The anchor that GitHub gives a heading. */
export const anchorOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
  },
});

/** Long lines and wide tables scroll, so they have to be reachable by keyboard. */
const toDocument = (title, body) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>${escape(title)}</title>
  <link rel="stylesheet" href="/examples/base.css" />
  <body class="reading"><main>${body.replace(/<(pre|table)>/g, '<$1 tabindex="0">')}</main></body>
</html>`;

async function toManualPage(file) {
  if (!file.endsWith('.md')) return undefined;
  const text = await readFile(file, 'utf8');
  return toDocument(/^# (.*)/.exec(text)?.[1] ?? basename(file), markdown.parse(text));
}

async function sourceFilesIn(folder) {
  const files = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (/^(node_modules|dist|vendor)$/.test(entry.name)) continue;
    if (entry.isDirectory()) files.push(...(await sourceFilesIn(path)));
    else if (/\.(html|js|tsx?)$/.test(entry.name)) files.push(path);
  }
  return files.sort();
}

/** Shows all of a folder's source files on one page. */
async function toSourcePage(folder) {
  if (!/[/\\]$/.test(folder)) return undefined;
  const title = relative(repository, folder);
  let body = `<h1>${escape(title)}</h1>`;
  for (const file of await sourceFilesIn(folder)) {
    const code = escape(await readFile(file, 'utf8'));
    body += `<h2>${escape(relative(folder, file))}</h2><pre><code>${code}</code></pre>`;
  }
  return toDocument(title, body);
}

export const readingMounts = [
  { path: '/docs/', folder: join(repository, 'docs'), toPage: toManualPage },
  { path: '/examples/', folder: join(repository, 'examples'), toPage: toSourcePage },
  { path: '/bench/', folder: join(repository, 'bench'), toPage: toSourcePage },
];
