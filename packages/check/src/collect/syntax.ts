// Small questions about TypeScript's syntax tree.
import ts from 'typescript';

export type Call = ts.CallExpression | ts.NewExpression | ts.JsxOpeningLikeElement;

export const isCall = (node: ts.Node): node is Call =>
  ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isJsxOpeningLikeElement(node);

export const calleeOf = (call: Call): ts.Node =>
  ts.isJsxOpeningLikeElement(call) ? call.tagName : call.expression;

/** A component's one argument is its props. */
export const argumentsOf = (call: Call): readonly ts.Node[] =>
  ts.isJsxOpeningLikeElement(call) ? [call.attributes] : (call.arguments ?? []);

type Wrapping = ts.Node & { expression: ts.Expression };

const isWrapping = (node: ts.Node): node is Wrapping =>
  ts.isParenthesizedExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  ts.isNonNullExpression(node) ||
  (ts.isJsxExpression(node) && !!node.expression);

/** The expression inside any brackets and type assertions. */
export const unwrap = (node: ts.Node): ts.Node =>
  isWrapping(node) ? unwrap(node.expression) : node;

export const outermost = (node: ts.Node): ts.Node =>
  isWrapping(node.parent) ? outermost(node.parent) : node;

export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

export const isAccess = (node: ts.Node): node is ts.AccessExpression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

/** The text of a key or of a member's name, unless it is computed. */
export const keyTextOf = (node: ts.Node | undefined): string | undefined =>
  node && (ts.isMemberName(node) || ts.isStringLiteralLike(node) || ts.isNumericLiteral(node))
    ? node.text
    : undefined;

/** The `b` of `a.b` or `a['b']`. */
export function memberOf(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  return key && ts.isLiteralExpression(key) ? key.text : undefined;
}

export const isInside = (node: ts.Node, outer: ts.Node): boolean =>
  node.pos >= outer.pos && node.end <= outer.end && node.getSourceFile() === outer.getSourceFile();

/** A function's own name, or that of the variable that it goes to, even through `memo(…)`. */
export function nameOfFunction(node: ts.Node): string | undefined {
  const own = keyTextOf(ts.getNameOfDeclaration(node as ts.Declaration));
  if (own !== undefined) return own;
  if (ts.isConstructorDeclaration(node)) return node.parent.name?.text;
  const { parent } = outermost(node);
  if (ts.isPropertyDeclaration(parent)) return keyTextOf(parent.name);
  const wrapper = ts.isCallExpression(parent) && unwrap(parent.expression);
  const wrapperName = wrapper && (memberOf(wrapper) ?? keyTextOf(wrapper));
  const isTransparent = wrapperName && /^(memo|forwardRef|useCallback)$/.test(wrapperName);
  return isTransparent && ts.isVariableDeclaration(parent.parent)
    ? keyTextOf(parent.parent.name)
    : undefined;
}

/** The nearest function, component, class or type around a node that has a name. */
export function nameAround(node: ts.Node): string | undefined {
  for (let at = node.parent; at; at = at.parent) {
    const isNamed =
      ts.isFunctionLike(at) ||
      ts.isClassLike(at) ||
      ts.isInterfaceDeclaration(at) ||
      ts.isTypeAliasDeclaration(at) ||
      ts.isJSDocTypedefTag(at);
    const name = isNamed ? nameOfFunction(at) : undefined;
    if (name) return name;
  }
}

export const hasBody = (node: ts.Node): boolean => !!(node as ts.FunctionLikeDeclaration).body;

export function returnedBy({ body }: ts.FunctionLikeDeclaration): ts.Node[] {
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const returned: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    else if (!ts.isFunctionLike(node) && !ts.isExpression(node)) node.forEachChild(visit);
  };
  visit(body);
  return returned;
}

export const isIndirectCall = (callee: ts.Node): boolean =>
  /^(call|apply|bind)$/.test(memberOf(callee) ?? '');

/** Visits a node and all that is in it. Not recursive, since a long concatenation nests very deeply. */
export function walk(root: ts.Node, visit: (node: ts.Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    while (children.length) pending.push(children.pop()!);
  }
}
