// Tells which of Bellwire's functions a call is, and on which event map, by types and not by spelling.
import ts from 'typescript';
import { isLibraryFile } from '../find/library.js';
import type { Code } from './code.js';
import { FUNCTIONS } from './functions.js';
import {
  argumentsOf,
  calleeOf,
  isAccess,
  keyTextOf,
  memberOf,
  unwrap,
  type Call,
} from './syntax.js';

export const isOurs = (node: ts.Node): boolean => isLibraryFile(node.getSourceFile().fileName);

/** A declaration's key in `FUNCTIONS`. A subclass's override has that of the method that it replaces. */
export function keyOf(code: Code, declaration: ts.Declaration | undefined): string | undefined {
  if (!declaration) return undefined;
  if (!isOurs(declaration)) return overriddenBy(code, declaration);
  const names = [];
  for (let at: ts.Node = declaration; !ts.isSourceFile(at); at = at.parent) {
    const name = keyTextOf((at as ts.NamedDeclaration).name);
    // A bundle of declarations numbers the names that clash.
    if (name) names.unshift(name.replace(/\$\d+$/, ''));
  }
  return names.join('.');
}

function overriddenBy(code: Code, declaration: ts.Declaration): string | undefined {
  if (!ts.isMethodDeclaration(declaration) || !ts.isClassLike(declaration.parent)) return undefined;
  const key = `EventBus.${keyTextOf(declaration.name)}`;
  return key in FUNCTIONS && typeArgumentOf(code, instanceTypeOf(code, declaration.parent))
    ? key
    : undefined;
}

const instanceTypeOf = ({ checker }: Code, node: ts.ClassLikeDeclaration) =>
  checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(node).symbol);

/** The `Events` of a bus, of a subclass or of a bus context. Undefined for any other type. */
export function typeArgumentOf(code: Code, given: ts.Type): ts.Type | undefined {
  const { checker } = code;
  const type = (checker.getBaseConstraintOfType(given) ?? given).getNonNullableType();
  const firstOf = (types: readonly ts.Type[]) =>
    types.map((each) => typeArgumentOf(code, each)).find(Boolean);
  if (type.isIntersection()) return firstOf(type.types);

  const target = (type as ts.TypeReference).target ?? type;
  // Such as `Pick<EventBus<Events>, 'emit'>`.
  if (!target.isClassOrInterface()) {
    const isMapped = type.symbol?.declarations?.some(ts.isMappedTypeNode);
    return isMapped ? firstOf(type.aliasTypeArguments?.slice(0, 1) ?? []) : undefined;
  }
  const typeArguments = target.typeParameters
    ? checker.getTypeArguments(type as ts.TypeReference)
    : [];
  const { name, declarations } = target.symbol;
  if (/^(EventBus|BusContext)\b/.test(name) && declarations?.some(isOurs)) return typeArguments[0];
  const inherited = firstOf(target.getBaseTypes() ?? []);
  return typeArguments[target.typeParameters?.indexOf(inherited!) ?? -1] ?? inherited;
}

/** Undefined if the bus is untyped, or its map is a type parameter. */
export function mapOf(code: Code, bus: ts.Type | undefined): ts.Type | undefined {
  const events = bus && typeArgumentOf(code, bus);
  return events && events.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
    ? events
    : undefined;
}

/** The type of the bus, or of the bus context, that a call works on. */
export function busOf(code: Code, call: Call, key: string): ts.Type | undefined {
  const { checker } = code;
  if (key.includes('.')) return ownerOf(code, calleeOf(call));
  if (calleeOf(call).kind === ts.SyntaxKind.SuperKeyword) {
    return instanceTypeOf(code, ts.findAncestor(call, ts.isClassLike)!);
  }
  if (key === 'EventBus' || key === 'createBusContext') return checker.getTypeAtLocation(call);
  const [first] = argumentsOf(call);
  const type = first && checker.getTypeAtLocation(first);
  const option = key === 'bindActions' ? type?.getProperty('bus') : undefined;
  return option ? checker.getTypeOfSymbol(option) : type;
}

/** What a method was taken from, even if it has been destructured or bound since. */
function ownerOf(code: Code, method: ts.Node, depth = 0): ts.Type | undefined {
  const node = unwrap(method);
  if (ts.isCallExpression(node) && memberOf(node.expression) === 'bind') {
    return ownerOf(code, (node.expression as ts.AccessExpression).expression, depth);
  }
  const owner = isAccess(node) ? code.checker.getTypeAtLocation(node.expression) : undefined;
  if (owner && typeArgumentOf(code, owner)) return owner;

  const declaration = code.declarationOf(node);
  if (!declaration || depth > 10) return undefined;
  if (ts.isBindingElement(declaration)) return code.checker.getTypeAtLocation(declaration.parent);
  const { initializer } = declaration as ts.VariableDeclaration;
  return initializer && ownerOf(code, initializer, depth + 1);
}
