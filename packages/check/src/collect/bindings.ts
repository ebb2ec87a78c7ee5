// Which calls of `bindHtml` and `bindActions` apply to a page.
import ts from 'typescript';
import { TEMPLATE_BLOCK, type Page } from '../find/page.js';
import type { TextFile } from '../find/text-file.js';
import { ensure } from '../product.js';
import type { Code } from './code.js';
import type { Mentions } from './mentions.js';
import { ANY_NAME } from './name.js';
import type { Attribute, Use } from './types.js';

const AUTO = 'auto.js';

export const BINDERS = { 'data-emit': 'bindHtml', 'data-do': 'bindActions' } as const;

/** `auto.js` makes both calls, for every name. */
export function usesOfAuto({ project }: Code): Use[] {
  return [...project.imports].flatMap(([file, imports]): Use[] => {
    if (!imports.some(({ isAuto }) => isAuto)) return [];
    const start = Math.max(0, file.text.search(/\bauto(\.js)?["'>]/));
    const place = { file, start, end: start + 'auto'.length };
    const use = { name: ANY_NAME, isPattern: true, place, within: undefined, calledIn: file };
    return [{ ...use, role: 'allows', via: AUTO, ends: ['sends', 'hears'] }];
  });
}

/** Gives `undefined` if a binding may be in code that cannot be followed. */
export type BindingsFor = (page: Page | undefined, attribute: Attribute) => Use[] | undefined;

export function createBindingFinder(code: Code, uses: Use[], mentions: Mentions): BindingsFor {
  const { project } = code;
  const all = uses.filter(({ role }) => role === 'allows');
  const opaque = new Set(project.syntaxErrors.map(({ place }) => place.file));
  const untyped = new Set<string>();
  for (const [call, declaration] of code.calls) {
    if (!ts.isCallExpression(call)) continue;
    const {
      expression,
      arguments: [first],
    } = call;
    const isImport = expression.kind === ts.SyntaxKind.ImportKeyword;
    if (isImport && first && !ts.isStringLiteralLike(first)) opaque.add(code.placeOf(call)!.file);
    if (
      /^(import\.meta\.glob|require\.context)/.test(
        ts.isPropertyAccessExpression(expression) && !declaration ? expression.getText() : '',
      )
    ) {
      opaque.add(code.placeOf(call)!.file);
    }
    if (!declaration) untyped.add(expression.getLastToken()?.getText() ?? expression.getText());
  }
  const hasHiddenAuto = mentions.of(AUTO, [`/${AUTO}`]).length > 0;
  const mayBeHidden = (binder: string) =>
    hasHiddenAuto || untyped.has(binder) || mentions.of(binder, [binder]).length > 0;
  const hidden = new Set(Object.values(BINDERS).filter(mayBeHidden));

  /** The page and all that it imports, or `null` if that cannot be told. */
  function filesOf({ file }: Page): Set<TextFile> | null {
    if (
      !project.imports.get(file)?.some(({ module }) => module) ||
      TEMPLATE_BLOCK.test(file.text)
    ) {
      return null;
    }
    const reached = new Set([file]);
    for (const each of reached) {
      if (opaque.has(each)) return null;
      for (const { module, isUnknown } of project.imports.get(each) ?? []) {
        if (isUnknown) return null;
        const path = module?.resolvedFileName ?? '';
        const imported = project.fileAt(path.replace(/\.d\.ts$/, '.js')) ?? project.fileAt(path);
        if (imported) reached.add(imported);
      }
    }
    return reached;
  }

  const byPage = new Map<Page, Set<TextFile> | null>();
  return (page, attribute) => {
    const binder = BINDERS[attribute];
    if (hidden.has(binder)) return undefined;
    const files = page && ensure(byPage, page, () => filesOf(page));
    return all.filter(
      ({ via, calledIn, place }) =>
        (via === binder || via === AUTO) &&
        (!files || (files.has(calledIn!) && files.has(place.file))),
    );
  };
}
