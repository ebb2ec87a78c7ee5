// The first step of every command: the folder's files, as one TypeScript program.
import { realpathSync, statSync } from 'node:fs';
import { join, normalize } from 'node:path';
import ts from 'typescript';
import { ensure } from '../product.js';
import { Refusal, reasonOf } from '../refusal.js';
import { RESOLUTION } from './configs.js';
import { findFiles } from './files.js';
import { createResolver, toSpecifier, type Resolved } from './imports.js';
import { BUNDLED_TYPES, isLibraryFile } from './library.js';
import { readPage, type Page } from './page.js';
import { readTextFile, type Place, type TextFile } from './text-file.js';

export interface SyntaxProblem {
  place: Place;
  message: string;
  /** The file or inline script that is not followed because of it. */
  script: Place;
}

export interface Project {
  root: string;
  checker: ts.TypeChecker;
  /** The user's code that could be parsed, including what the folder imports from outside itself. */
  sources: ts.SourceFile[];
  syntaxErrors: SyntaxProblem[];
  pages: Page[];
  others: Place[];
  fileCount: number;
  /** What each script imports, and what each page loads. */
  imports: Map<TextFile, Resolved[]>;
  /** Undefined for a library's file. An inline script belongs to its page. */
  fileAt(path: string): TextFile | undefined;
}

const OPTIONS: ts.CompilerOptions = {
  ...RESOLUTION,
  target: ts.ScriptTarget.ESNext,
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  jsx: ts.JsxEmit.Preserve,
  types: [],
  strict: true,
  noEmit: true,
};

const AUTO_GLOBAL = {
  path: join(BUNDLED_TYPES, '../auto-global.d.ts'),
  text: `declare var bellwire: typeof import('./standalone.js') & { bus: import('./standalone.js').EventBus };`,
};

function toRoot(path: string, folder: string): string {
  try {
    if (statSync(path).isDirectory()) return realpathSync.native(path);
  } catch (error) {
    throw new Refusal(`Cannot read the folder ${folder}: ${reasonOf(error)}.`);
  }
  throw new Refusal(`${folder} is a file. Give the folder that it is in.`);
}

/** `folder` is the path as the user wrote it, for messages. */
export function openProject(path: string, folder: string, skipsTests: boolean): Project {
  const root = toRoot(path, folder);
  const files = findFiles(root, skipsTests);
  const pages = files.pages.map(readPage);
  const resolve = createResolver(root, files.scripts, pages);
  const imports = new Map<TextFile, Resolved[]>();

  const scripts = new Map<string, { file: TextFile; text: string; page?: Page }>();
  for (const file of files.scripts) scripts.set(file.path, { file, text: file.text });
  for (const page of pages) {
    const { file, sources, inlineScripts } = page;
    imports.set(
      file,
      sources.map((source) => resolve(toSpecifier(source), file.path)),
    );
    inlineScripts.forEach((text, index) => {
      // As modules, so that the variables of two pages do not clash.
      scripts.set(`${file.path}.${index}.js`, { file, text: `${text}\n;export {}`, page });
    });
  }

  const host = ts.createCompilerHost(OPTIONS);
  host.getSourceFile = (name, options) => {
    const path = normalize(name);
    const isTheirs = !path.includes('node_modules') && !isLibraryFile(path);
    if (isTheirs && !scripts.has(path) && host.fileExists(path)) {
      const file = readTextFile(path, false);
      scripts.set(path, { file, text: file.text });
    }
    const text =
      path === AUTO_GLOBAL.path
        ? AUTO_GLOBAL.text
        : (scripts.get(path)?.text ?? host.readFile(path));
    const jsDocParsingMode = ts.JSDocParsingMode[scripts.has(path) ? 'ParseAll' : 'ParseNone'];
    const parsing = { ...(options as ts.CreateSourceFileOptions), jsDocParsingMode };
    return text === undefined ? undefined : ts.createSourceFile(name, text, parsing);
  };
  host.resolveModuleNameLiterals = (specifiers, importer) => {
    const { file, page } = scripts.get(normalize(importer)) ?? {};
    return specifiers.map(({ text }) => {
      const resolved = resolve(text, importer, page);
      if (file) ensure(imports, file, () => []).push(resolved);
      return { resolvedModule: resolved.module };
    });
  };

  // A page may load a script from outside the folder, and so may bind its rules there.
  const loaded = [...imports.values()]
    .flat()
    .flatMap(({ module }) => module?.resolvedFileName ?? []);
  const rootNames = [...scripts.keys(), ...loaded, AUTO_GLOBAL.path];
  const program = ts.createProgram({ rootNames, options: OPTIONS, host });
  const fileAt = (path: string) => scripts.get(normalize(path))?.file;

  const sources: ts.SourceFile[] = [];
  const syntaxErrors: SyntaxProblem[] = [];
  const checker = program.getTypeChecker();
  for (const source of program.getSourceFiles()) {
    const file = fileAt(source.fileName);
    if (!file) continue;
    const [error] = program.getSyntacticDiagnostics(source);
    if (!error) {
      sources.push(source);
      continue;
    }
    const start = Math.min(error.start, file.text.length);
    syntaxErrors.push({
      place: { file, start, end: start + error.length },
      message: ts.flattenDiagnosticMessageText(error.messageText, ' '),
      script: { file, start: source.text.search(/\S/), end: source.end },
    });
  }

  const fileCount = files.scripts.length + pages.length;
  return {
    root,
    checker,
    sources,
    syntaxErrors,
    pages,
    others: files.others,
    fileCount,
    imports,
    fileAt,
  };
}
