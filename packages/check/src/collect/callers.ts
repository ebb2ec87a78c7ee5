// Finds the calls of one of the user's functions, and whether there may be others.
import ts from 'typescript';
import { ensure } from '../product.js';
import type { Code } from './code.js';
import {
  calleeOf,
  hasBody,
  keyTextOf,
  memberOf,
  nameOfFunction,
  outermost,
  unwrap,
  type Call,
} from './syntax.js';

export class Callers {
  readonly #code: Code;
  readonly #byDeclaration = new Map<ts.Node, Call[]>();
  /** By the name that is called. Each is a method or has no body, so another function may stand in for it. */
  readonly #signatures = new Map<string, Set<ts.Declaration>>();

  constructor(code: Code) {
    this.#code = code;
    for (const [call, declaration] of code.calls) {
      const callee = unwrap(calleeOf(call));
      // The type of a component in `memo` no longer leads to its function, but its variable does.
      const variable = ts.isJsxOpeningLikeElement(call) ? code.declarationOf(callee) : undefined;
      for (const key of new Set([declaration, variable])) {
        if (key) ensure(this.#byDeclaration, key, () => []).push(call);
      }
      const name = memberOf(callee) ?? keyTextOf(callee);
      const isReplaceable =
        declaration && (!hasBody(declaration) || ts.isMethodDeclaration(declaration));
      if (name && isReplaceable && code.isTheirs(declaration)) {
        ensure(this.#signatures, name, () => new Set()).add(declaration);
      }
    }
  }

  /** `isOpen` is set if code that cannot be followed may call it too. */
  of(callee: ts.SignatureDeclaration): { calls: Call[]; isOpen: boolean } {
    const code = this.#code;
    const name = nameOfFunction(callee) ?? '';
    const holder = outermost(callee).parent;
    const variable = ts.isCallExpression(holder) && name ? holder.parent : holder;
    const types = this.#typesOf(callee, name);
    const keys = new Set([callee, variable, ...types.filter((type) => code.isTheirs(type))]);
    const calls = [...new Set([...keys].flatMap((key) => this.#byDeclaration.get(key) ?? []))];

    // A callback or a method that nothing is seen to call is called by someone else.
    const isPlain =
      (ts.isFunctionDeclaration(callee) || ts.isVariableDeclaration(holder)) && !types.length;
    const isOpen =
      (!calls.length && !isPlain) ||
      [...(this.#signatures.get(name) ?? [])].some((signature) => !keys.has(signature)) ||
      this.#isHandedOn(callee, name) ||
      (!!name &&
        code.project.others.some(
          ({ file }) => file.text.includes(`${name}(`) && /\bimport\b/.test(file.text),
        ));
    return { calls, isOpen };
  }

  /** What else a function is called as: its type in `const send: Send = …`, or what a method implements. */
  #typesOf(callee: ts.SignatureDeclaration, name: string): ts.Declaration[] {
    const code = this.#code;
    const { checker } = code;
    const memberIn = (owner: ts.Type | undefined) => {
      const member = owner?.getNonNullableType().getProperty(name);
      return member && checker.getTypeOfSymbol(member);
    };
    const { parent } = callee;
    const types = ts.isClassLike(parent)
      ? (parent.heritageClauses ?? []).flatMap(({ types }) =>
          types.map((base) => memberIn(checker.getTypeAtLocation(base))),
        )
      : ts.isObjectLiteralExpression(parent)
        ? [memberIn(checker.getContextualType(parent))]
        : ts.isExpression(callee)
          ? [checker.getContextualType(callee)]
          : [];
    return types.flatMap((type) => code.functionOf(type) ?? []).filter((type) => type !== callee);
  }

  /** Whether a function is handed to code that knows it by another type. */
  #isHandedOn(callee: ts.Declaration, name: string): boolean {
    const code = this.#code;
    return !!code.passed.get(name)?.some((node) => {
      if (code.functionOf(code.checker.getTypeAtLocation(node)) !== callee) return false;
      if (ts.isCallExpression(node.parent) || ts.isPropertyAccessExpression(node.parent)) {
        return true;
      }
      const expected = code.checker.getContextualType(node);
      return expected && code.functionOf(expected) !== callee;
    });
  }
}
