import { relative } from 'node:path';
import typescript from 'typescript';
import { repository } from '../../scripts/entries.js';

export { repository };

export const RESOLUTIONS = {
  NodeNext: { module: 'NodeNext', moduleResolution: 'NodeNext' },
  Bundler: { module: 'ESNext', moduleResolution: 'Bundler' },
};

/** TypeScript's own declarations, cached because parsing them is most of a small program's time. */
const libraries = new Map();

/** A strict user's options, as they are written in a tsconfig. */
export const STRICT = {
  ...RESOLUTIONS.NodeNext,
  strict: true,
  target: 'ES2022',
  lib: ['ES2022', 'ESNext.Disposable', 'DOM', 'DOM.Iterable'],
  jsx: 'react-jsx',
  types: [],
  moduleDetection: 'force',
  skipLibCheck: true,
  noEmit: true,
};

export const compilerOptions = (overrides) =>
  typescript.convertCompilerOptionsFromJson({ ...STRICT, ...overrides }, repository).options;

/**
 * Creates a strict TypeScript program from `paths` on disk and `texts`, in-memory files by path.
 */
export function createProgram(paths, overrides = {}, texts = new Map()) {
  const options = compilerOptions(overrides);
  const host = typescript.createCompilerHost(options);
  const { fileExists, getSourceFile, readFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (!path.includes('/typescript/lib/')) return getSourceFile(path, ...rest);
    if (!libraries.has(path)) libraries.set(path, getSourceFile(path, ...rest));
    return libraries.get(path);
  };
  host.fileExists = (path) => texts.has(path) || fileExists(path);
  host.directoryExists = undefined;
  host.readFile = (path) => texts.get(path) ?? readFile(path);
  return typescript.createProgram([...paths, ...texts.keys()], options, host);
}

export function errorsOf(program) {
  return typescript.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const place =
      file &&
      `${relative(repository, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
    return `${place}: ${typescript.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}
