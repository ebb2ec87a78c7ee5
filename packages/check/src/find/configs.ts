// Reads from tsconfig.json and jsconfig.json only what is needed to resolve imports.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ensure } from '../product.js';
import { Refusal } from '../refusal.js';

/** The most lenient way to resolve, since it is not ours to say that an import is wrong. */
export const RESOLUTION: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
};

const RESOLVING_OPTIONS = ['baseUrl', 'paths', 'pathsBasePath', 'rootDirs', 'customConditions'];

/** A syntax error, no object at the top, or a base that is missing or circular. */
const isBroken = ({ code }: ts.Diagnostic) =>
  code < 2000 || [5083, 5092, 6053, 18000].includes(code);

export interface Config {
  options: ts.CompilerOptions;
  cache: ts.ModuleResolutionCache;
}

const toConfig = (folder: string, options: ts.CompilerOptions): Config => ({
  options,
  cache: ts.createModuleResolutionCache(folder, (name) => name, options),
});

function refuse(path: string, { file, start, messageText }: ts.Diagnostic): never {
  const position = start === undefined ? undefined : file?.getLineAndCharacterOfPosition(start);
  const where = position
    ? `${file!.fileName}:${position.line + 1}:${position.character + 1}`
    : path;
  throw new Refusal(`Cannot read ${where}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}

/** A config, and then those that it refers to. */
function readConfigs(path: string, seen = new Set<string>()): Config[] {
  if (seen.has(path)) return [];
  seen.add(path);
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic: (problem) => refuse(path, problem),
  })!;
  const problem = ts.getConfigFileParsingDiagnostics(parsed).find(isBroken);
  if (problem) refuse(path, problem);

  const chosen = Object.fromEntries(RESOLVING_OPTIONS.map((name) => [name, parsed.options[name]]));
  const referred = (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath);
  return [
    toConfig(dirname(path), { ...chosen, ...RESOLUTION }),
    ...referred.filter(existsSync).flatMap((each) => readConfigs(each, seen)),
  ];
}

/** Returns a function that gives the configs to try for the files of a folder, in order. */
export function createConfigFinder(): (folder: string) => Config[] {
  const byFolder = new Map<string, Config[]>();
  const configsFor = (folder: string): Config[] =>
    ensure(byFolder, folder, () => {
      const path = ['tsconfig.json', 'jsconfig.json']
        .map((name) => join(folder, name))
        .find(existsSync);
      if (path) return readConfigs(path);
      return folder === dirname(folder)
        ? [toConfig(folder, RESOLUTION)]
        : configsFor(dirname(folder));
    });
  return configsFor;
}
