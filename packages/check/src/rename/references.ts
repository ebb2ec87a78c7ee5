// Finds the places that name an event without giving it to Bellwire: types such as `Events['a']`,
// comparisons such as `type === 'a'`, and values whose type is made from the event map.
import ts from 'typescript';
import { isOurs } from '../collect/callee.js';
import type { Reader } from '../collect/calls.js';
import { membersOf } from '../collect/naming.js';
import { isAccess, keyTextOf, outermost, unwrap, walk } from '../collect/syntax.js';

/** Every string and key that has this text. */
export function nodesWithText({ code }: Reader, text: string): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (keyTextOf(node) === text) nodes.push(node);
    for (const comment of (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? []) walk(comment, visit);
  };
  for (const source of code.project.sources) if (source.text.includes(text)) walk(source, visit);
  return nodes;
}

export interface References {
  /** Whether a string or a key with the name's text stands for the event. */
  isReference(node: ts.Node): boolean;
  /** Whether an expression may be the name, as the `type` in an `onAny` listener may. */
  holdsName(expression: ts.Node): boolean;
  /** Whether a type is written in terms of the event map. */
  refersToMap(type: ts.Node): boolean;
}

/** `written` holds the nodes that are known to spell the name, including its keys in the maps. */
export function findReferences(
  { code, values }: Reader,
  name: string,
  written: Set<ts.Node>,
): References {
  const { checker } = code;

  /** Whether a type is an event map with this name, or is mapped from one. */
  function hasName(type: ts.Type | undefined): boolean {
    const owner = type?.getNonNullableType();
    const property = owner?.getProperty(name);
    const isWritten = (declaration: ts.Declaration) =>
      written.has(ts.getNameOfDeclaration(declaration)!);
    if (!owner || !property) return false;
    if (property.declarations) return property.declarations.some(isWritten);
    // Such as `DocumentEventMap`, once it extends `DomEvents<Events>`.
    const parts = [...(owner.aliasTypeArguments ?? []), ...(owner.getBaseTypes() ?? [])];
    return parts.some((part) => isNameType(part) || hasName(part));
  }

  /** Whether a type is `keyof` such a map. A union of the same strings may be someone else's. */
  function isNameType(type: ts.Type | undefined): boolean {
    if (!type) return false;
    if (type.isTypeParameter()) return isNameType(type.getConstraint());
    const origin = (type as { origin?: ts.Type }).origin ?? type;
    if (origin.isIndexType()) return hasName(origin.type);
    return origin !== type && origin.isUnionOrIntersection() && origin.types.some(isNameType);
  }

  function refersToMap(node: ts.Node): boolean {
    if (ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node)) {
      const type = checker.getTypeFromTypeNode(node);
      const isEvent = isEventType(type.getProperty('type'));
      if (hasName(type) || isNameType(type) || isEvent) return true;
    }
    return !!node.forEachChild(refersToMap);
  }

  /** The `type` of a `BusEvent` or of an error's context, which Bellwire declares. */
  function isEventType(property: ts.Symbol | undefined): boolean {
    if (property?.name !== 'type' || !property.declarations?.some(isOurs)) return false;
    const members = membersOf(checker.getTypeOfSymbol(property));
    return members.some((member) =>
      member.isStringLiteral() ? member.value === name : member.flags & ts.TypeFlags.String,
    );
  }

  function holdsName(expression: ts.Node): boolean {
    const node = unwrap(expression);
    const declaration = code.declarationOf(node);
    if (
      ts.isPropertyAccessExpression(node) &&
      isEventType(declaredTypeOf(node.expression).getProperty(node.name.text))
    ) {
      return true;
    }
    if (declaration && ts.isBindingElement(declaration)) {
      const key = keyTextOf(declaration.propertyName ?? declaration.name) ?? '';
      if (isEventType(checker.getTypeAtLocation(declaration.parent).getProperty(key))) return true;
    }
    return (
      isNameType(declaredTypeOf(node)) || values.of(node).some((value) => written.has(value.node))
    );
  }

  /** Before any narrowing, which would have taken out the name or kept nothing else. */
  function declaredTypeOf(node: ts.Node): ts.Type {
    const symbol = checker.getSymbolAtLocation(node);
    return symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
  }

  function isInTypeOfMap(literal: ts.Node): boolean {
    for (
      let at = literal;
      ts.isTypeNode(at.parent) || ts.isPropertySignature(at.parent);
      at = at.parent
    ) {
      const { parent } = at;
      if (ts.isPropertySignature(parent) && keyTextOf(parent.name) !== 'type') return false;
      const isOperator =
        ts.isIndexedAccessTypeNode(parent) ||
        ts.isTypeReferenceNode(parent) ||
        ts.isImportTypeNode(parent);
      if (isOperator && parent.forEachChild((sibling) => sibling !== at && refersToMap(sibling))) {
        return true;
      }
    }
    // As in `bus.on<'a'>('a', …)`.
    const call = ts.findAncestor(literal, (at) => !ts.isTypeNode(at) && at !== literal);
    return (
      !!call &&
      ts.isCallExpression(call) &&
      call.arguments.some((argument) => written.has(unwrap(argument)))
    );
  }

  function isReference(node: ts.Node): boolean {
    const outer = outermost(node);
    const { parent } = outer;
    if (ts.isLiteralTypeNode(parent)) return isInTypeOfMap(node);
    if (isAccess(parent) && parent.expression !== outer) {
      const isKey = ts.isPropertyAccessExpression(parent) || ts.isStringLiteralLike(node);
      return isKey && hasName(checker.getTypeAtLocation(parent.expression));
    }
    if (
      ts.isObjectLiteralElement(parent) &&
      parent.name === node &&
      ts.isObjectLiteralExpression(parent.parent)
    ) {
      return hasName(checker.getContextualType(parent.parent));
    }
    if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node) {
      return (
        ts.isObjectBindingPattern(parent.parent) &&
        hasName(checker.getTypeAtLocation(parent.parent))
      );
    }
    if (!ts.isStringLiteralLike(node)) return false;
    if (ts.isCaseClause(parent)) return holdsName(parent.parent.parent.expression);
    if (ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText())) {
      return holdsName(parent.left === outer ? parent.right : parent.left);
    }
    if (ts.isCallExpression(parent)) {
      const callee = code.calls.get(parent);
      const parameter = (callee as ts.SignatureDeclaration | undefined)?.parameters?.[
        parent.arguments.indexOf(outer as ts.Expression)
      ];
      if (parameter && isNameType(checker.getTypeAtLocation(parameter))) return true;
    }
    return isNameType(checker.getContextualType(node));
  }

  return { isReference, holdsName, refersToMap };
}
