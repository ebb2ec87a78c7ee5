import { join } from 'node:path';
import typescript from 'typescript';
import { compilerOptions, repository } from './compile.js';

/** Marks the cursor's place in a line of code. */
const CURSOR = '^';

const oneLine = (text) => text.replace(/\s+/g, ' ');
const textOf = (parts) => oneLine(typescript.displayPartsToString(parts));

/**
 * Asks TypeScript's language service what an editor would show for one line of code, which is
 * written after `start` in a file that imports the built packages.
 */
export function openEditor(start, { name = 'user.ts', ...overrides } = {}) {
  const path = join(repository, 'examples', name);
  const options = compilerOptions(overrides);
  let text = start;
  const service = typescript.createLanguageService({
    ...typescript.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: typescript.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: (file) => (file === path ? text : ''),
    getScriptSnapshot: (file) =>
      typescript.ScriptSnapshot.fromString(file === path ? text : typescript.sys.readFile(file)),
  });

  /** Returns the cursor's position. */
  function write(line) {
    text = `${start}\n${line.replace(CURSOR, '')}`;
    return start.length + 1 + line.indexOf(CURSOR);
  }

  return {
    completions(line) {
      const entries = service.getCompletionsAtPosition(path, write(line), {})?.entries ?? [];
      return entries.map((entry) => entry.name.replaceAll('"', '')).sort();
    },
    hover(line) {
      const { displayParts, documentation } = service.getQuickInfoAtPosition(path, write(line));
      return { type: textOf(displayParts), documentation: textOf(documentation) };
    },
    /** The parameters of the overload that the editor selects. */
    signatureHelp(line) {
      const { items, selectedItemIndex } = service.getSignatureHelpItems(path, write(line), {});
      return items[selectedItemIndex].parameters.map(({ displayParts }) => textOf(displayParts));
    },
    errors(line) {
      write(line);
      return service.getSemanticDiagnostics(path).map(({ start, length, messageText }) => ({
        underlined: text.slice(start, start + length),
        message: oneLine(typescript.flattenDiagnosticMessageText(messageText, ' ')),
      }));
    },
  };
}
