import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Marked } from 'marked';
import { repository } from '../../scripts/entries.js';
import { toCodeBlock } from './code.js';
import { toDocument } from './document.js';

/** The anchor that GitHub gives a heading. */
export const anchorOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const LONGEST_WITHOUT_NUMBERS = 8;

function render(markdown, fileName) {
  const page = { title: fileName, heading: '', sections: [] };
  const renderer = {
    heading({ tokens, depth, text }) {
      const [id, html] = [anchorOf(text), this.parser.parseInline(tokens)];
      const heading = `<h${depth} id="${id}">${html}</h${depth}>`;
      if (depth === 2) page.sections.push({ id, html });
      if (depth > 1) return heading;
      Object.assign(page, { title: text, heading });
      return '';
    },
    code({ text, lang }) {
      const isLong = text.split('\n').length > LONGEST_WITHOUT_NUMBERS;
      return toCodeBlock(text, lang, { hasLineNumbers: isLong && lang !== 'console' });
    },
  };
  // A wide table scrolls, so it has to be reachable by keyboard.
  const body = new Marked({ renderer })
    .parse(markdown)
    .replaceAll('<table>', '<table tabindex="0">');
  return toDocument({ ...page, body });
}

export const toMarkdownPage = async (file) =>
  file.endsWith('.md') ? render(await readFile(file, 'utf8'), basename(file)) : undefined;

/** The folder's own page is the README's list of the manual's pages. */
export async function toManualPage(file) {
  if (!/[/\\]docs[/\\]?$/.test(file)) return toMarkdownPage(file);
  const readme = await readFile(join(repository, 'README.md'), 'utf8');
  const [tables] = /^\|.*\|$/ms.exec(readme.split('## The manual')[1]);
  return render(`# The manual\n\n${tables.replaceAll('](docs/', '](')}`);
}
