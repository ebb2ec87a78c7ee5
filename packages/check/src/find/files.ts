// Walks the folder, and sorts its files by how they are read.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore from 'ignore';
import { Refusal, reasonOf } from '../refusal.js';
import { copyIn } from './library.js';
import { readTextFile, type Place, type TextFile } from './text-file.js';

export interface Files {
  scripts: TextFile[];
  pages: TextFile[];
  /** Any other file that may hold code or markup, such as a `.vue` file. It is only searched. */
  others: Place[];
}

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/i;
const PAGE = /\.html?$/i;
const NEITHER_CODE_NOR_MARKUP =
  /^[^.]*$|\.(md|markdown|txt|log|json[5c]?|lock|map|snap|ya?ml|toml|[ct]sv|s?css|sass|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|webm|pdf|zip|t?gz|wasm|tsbuildinfo|bak|old|orig)$/i;
const TEST =
  /^(tests?|__tests__|__mocks__|e2e|cypress|stories|\.storybook)$|\.(test|spec|cy|stories|story)\./i;
const KEYWORD = /\b(?:function|return|const|let|var(?!\()|import)\b|=>/;
/** These hold no code, but they may have rules, or selectors for them. */
const MAY_HAVE_RULES = /\.(md|markdown|svg|s?css|less)$/i;
const LARGEST_SEARCHED = 1_000_000;

/** Minified, bundled, or compiled from a source that is elsewhere. */
export function isGenerated({ path, text }: TextFile): boolean {
  if (!/\.[cm]?js$/i.test(path)) return false;
  if (/\.min\.\w+$/i.test(path) || /^\/\/# sourceMappingURL=\S+\s*$(?![^])/m.test(text)) {
    return true;
  }
  // A bundle that includes Bellwire has all its messages.
  if (text.split('Bellwire: ').length > 5) return true;
  // One long line is not enough: it may be an image or a style sheet in a string.
  return text.split('\n').some((line) => line.length > 1000 && line.split(KEYWORD).length > 10);
}

type IsIgnored = (path: string, isFolder: boolean) => boolean | undefined;

/** Gives `undefined` for a path that this folder's `.gitignore` says nothing about. */
function readGitignore(folder: string): IsIgnored[] {
  const path = join(folder, '.gitignore');
  if (!existsSync(path)) return [];
  const list = ignore({ allowRelativePaths: true }).add(readTextFile(path, false).text);
  const isIgnored: IsIgnored = (inside, isFolder) => {
    const name = relative(folder, inside).replaceAll(sep, '/');
    const { ignored, unignored } = list.test(isFolder ? `${name}/` : name);
    return ignored || (unignored ? false : undefined);
  };
  return [isIgnored];
}

/** Nearest first. A list that ignores the folder itself is left out, since the user has asked for it. */
function gitignoresAbove(folder: string): IsIgnored[] {
  const lists: IsIgnored[] = [];
  for (let at = folder; !existsSync(join(at, '.git'));) {
    if (at === dirname(at)) return [];
    at = dirname(at);
    lists.push(...readGitignore(at).filter((isIgnored) => !isIgnored(folder, true)));
  }
  return lists;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw new Refusal(`Cannot read ${folder}: ${reasonOf(error)}.`);
  }
}

/** A link may lead nowhere, or to itself. */
function follow(path: string) {
  try {
    return { stats: statSync(path), realPath: realpathSync.native(path) };
  } catch {
    return undefined;
  }
}

export function findFiles(root: string, skipsTests: boolean): Files {
  const files: Files = { scripts: [], pages: [], others: [] };
  const seen = new Set([root]);

  function walk(folder: string, above: IsIgnored[]) {
    const lists = [...readGitignore(folder), ...above];
    for (const name of namesIn(folder)) {
      if (
        (name[0] === '.' && name !== '.storybook') ||
        name === 'node_modules' ||
        (skipsTests && TEST.test(name))
      ) {
        continue;
      }
      const path = join(folder, name);
      const { stats, realPath } = follow(path) ?? {};
      if (!stats || !realPath || seen.has(realPath)) continue;
      const verdicts = lists.map((isIgnored) => isIgnored(path, stats.isDirectory()));
      if (verdicts.find((verdict) => verdict !== undefined)) continue;
      seen.add(realPath);
      if (stats.isDirectory()) walk(path, lists);
      else if (stats.isFile()) add(realPath, name, stats.size);
    }
  }

  function add(path: string, name: string, size: number) {
    if (PAGE.test(name)) return void files.pages.push(readTextFile(path, true));
    if (SCRIPT.test(name)) {
      const file = readTextFile(path, true);
      if (!copyIn(file.text) && !isGenerated(file) && !describesCopy(path)) {
        files.scripts.push(file);
      }
    } else if (!NEITHER_CODE_NOR_MARKUP.test(name) && size <= LARGEST_SEARCHED) {
      const file = readTextFile(path, true);
      if (!file.text.includes('\0')) files.others.push({ file, start: 0, end: file.text.length });
    } else if (MAY_HAVE_RULES.test(name) && size <= LARGEST_SEARCHED) {
      files.others.push(...attributesIn(readTextFile(path, true)));
    }
  }

  walk(root, gitignoresAbove(root));
  return files;
}

/** Leaves out Markdown's samples of code, which no page runs. */
function attributesIn(file: TextFile): Place[] {
  const found = file.text.matchAll(
    /^```.*?^```|`[^`\n]*`|(data-(?:emit|do)\s*[*^$~|]?=\s*(?:"[^"]*"|'[^']*'|[^\s>\]]+))/gms,
  );
  return [...found].flatMap(({ index, 1: attribute }) =>
    attribute ? { file, start: index, end: index + attribute.length } : [],
  );
}

function describesCopy(path: string): boolean {
  const script = path.replace(/\.d\.ts$/, '.js');
  return script !== path && existsSync(script) && !!copyIn(readTextFile(script, false).text);
}
