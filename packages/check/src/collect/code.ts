// One walk over the user's code, which notes every node that a later step needs to look up.
import ts from 'typescript';
import type { Project } from '../find/project.js';
import type { Place } from '../find/text-file.js';
import { ensure } from '../product.js';
import {
  argumentsOf,
  calleeOf,
  hasBody,
  isAccess,
  isAssignment,
  isCall,
  isIndirectCall,
  memberOf,
  outermost,
  unwrap,
  walk,
  type Call,
} from './syntax.js';

const MUTATING_METHOD = /^(push|unshift|splice|add|set)$/;

export class Code {
  readonly checker: ts.TypeChecker;
  readonly project: Project;
  /** Each call, with the declaration of what its type says that it calls. */
  readonly calls = new Map<Call, ts.Declaration | undefined>();
  readonly assignments: ts.BinaryExpression[] = [];
  readonly strings: (ts.StringLiteralLike | ts.TemplateExpression)[] = [];
  readonly jsxAttributes: ts.JsxAttribute[] = [];
  /** By the last word of each: the variables and members that are passed as an argument, option or prop. */
  readonly passed = new Map<string, ts.Expression[]>();

  /** By name: the variables that are assigned to, or whose members are. */
  readonly #changed = new Map<string, ts.Identifier[]>();
  readonly #changedDeclarations = new Map<string, Set<ts.Node | undefined>>();

  constructor(project: Project) {
    this.project = project;
    this.checker = project.checker;
    for (const source of project.sources) walk(source, (node) => this.#note(node));
  }

  /** Follows imports and shorthand properties. */
  declarationOf(node: ts.Node): ts.Declaration | undefined {
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node);
    return this.followImport(symbol)?.valueDeclaration;
  }

  followImport(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    const isImport = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return isImport ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** The declaration of a function's type, and for an overloaded one, that of its body. */
  functionOf(type: ts.Type | undefined): ts.Declaration | undefined {
    const defined = type?.getNonNullableType();
    for (const each of defined?.isUnion() ? defined.types : defined ? [defined] : []) {
      const [signature] = [...each.getCallSignatures(), ...each.getConstructSignatures()];
      if (!signature?.declaration) continue;
      const implementation = each.symbol?.declarations?.find(hasBody);
      return implementation ?? signature.declaration;
    }
  }

  /** Whether a variable or a parameter can come to hold more than it started with. */
  isChanged(declaration: ts.NamedDeclaration): boolean {
    if (!declaration.name || !ts.isIdentifier(declaration.name)) return false;
    const { text } = declaration.name;
    const find = () => new Set(this.#changed.get(text)?.map((node) => this.declarationOf(node)));
    return ensure(this.#changedDeclarations, text, find).has(declaration);
  }

  isTheirs(node: ts.Node): boolean {
    return !!this.project.fileAt(node.getSourceFile().fileName);
  }

  /** A string's place leaves out its quotes. Undefined in a library. */
  placeOf(node: ts.Node): Place | undefined {
    const file = this.project.fileAt(node.getSourceFile().fileName);
    const quote = ts.isStringLiteralLike(node) || ts.isTemplateExpression(node) ? 1 : 0;
    return file && { file, start: node.getStart() + quote, end: node.end - quote };
  }

  #note(node: ts.Node): void {
    if (isCall(node)) this.#noteCall(node);
    else if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) this.strings.push(node);
    else if (ts.isJsxAttribute(node)) this.jsxAttributes.push(node);
    else if (isAssignment(node)) {
      this.assignments.push(node);
      this.#noteChange(node.left);
    } else if ((ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && isPassed(node)) {
      ensure(this.passed, (ts.isIdentifier(node) ? node : node.name).text, () => []).push(node);
    }
  }

  #noteCall(call: Call): void {
    const callee = calleeOf(call);
    if (ts.isJsxOpeningLikeElement(call) && isIntrinsic(call)) return;
    // Most of the time goes to types, and a call such as `rows.map((row) => …)` has no use for one.
    if (
      ts.isCallExpression(call) &&
      isAccess(callee) &&
      call.arguments.length &&
      call.arguments.every(holdsNoName)
    ) {
      return;
    }
    const declaration = this.functionOf(this.checker.getTypeAtLocation(callee));
    this.calls.set(call, declaration);
    if (memberOf(callee) === 'assign') {
      argumentsOf(call)
        .slice(0, 1)
        .forEach((target) => this.#noteChange(target));
    }
    if (isAccess(callee) && MUTATING_METHOD.test(memberOf(callee) ?? '')) this.#noteChange(callee);
  }

  #noteChange(target: ts.Node): void {
    const node = unwrap(target);
    if (isAccess(node)) this.#noteChange(node.expression);
    else if (ts.isIdentifier(node)) ensure(this.#changed, node.text, () => []).push(node);
  }
}

/** Whether a JSX element is an HTML tag, and not a component. */
export const isIntrinsic = ({ tagName }: ts.JsxOpeningLikeElement): boolean =>
  ts.isIdentifier(tagName) && /^[a-z]/.test(tagName.text);

const holdsNoName = (node: ts.Node) => ts.isFunctionLike(node) || ts.isNumericLiteral(node);

function isPassed(reference: ts.Expression): boolean {
  const node = outermost(reference);
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isPropertyAccessExpression(parent)) {
    return parent.expression === node && isIndirectCall(parent);
  }
  if (ts.isShorthandPropertyAssignment(parent) || ts.isReturnStatement(parent)) return true;
  return (parent as ts.HasInitializer).initializer === node;
}
