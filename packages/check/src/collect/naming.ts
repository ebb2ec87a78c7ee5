// Turns the values of an expression into the names that they stand for.
import ts from 'typescript';
import { isPattern } from '../product.js';
import type { Code } from './code.js';
import { ANY_NAME, concatenate, isAnyName, isWhole, type Name } from './name.js';
import { keyTextOf, nameAround, unwrap } from './syntax.js';
import type { Naming, Spelling } from './types.js';
import type { Value, Values } from './values.js';

type Found = Omit<Naming, 'place' | 'within'>;

export type Listed = Naming & { hasSchema?: boolean };

/** Past this many combinations, a part of a template stands for any text. */
const MOST_COMBINATIONS = 200;

const UNKNOWN: Found = { name: ANY_NAME, isGuess: true };

export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

/** The names that a type allows. A symbol, a number or a function is none. */
export function namesOfType(checker: ts.TypeChecker, type: ts.Type): Name[] {
  return membersOf(checker.getBaseConstraintOfType(type) ?? type).flatMap((member): Name[] => {
    if (member.isStringLiteral()) return [[member.value]];
    if (member.flags & ts.TypeFlags.TemplateLiteral) {
      return [(member as ts.TemplateLiteralType).texts];
    }
    if (member.isIntersection()) return namesOfType(checker, member.types[0]!);
    const { Any, Unknown, StringLike, Instantiable } = ts.TypeFlags;
    return member.flags & (Any | Unknown | StringLike | Instantiable) ? [ANY_NAME] : [];
  });
}

export class Namer {
  readonly #code: Code;
  readonly #values: Values;
  /** The nodes that are being read, since one may lead back to itself. */
  readonly #reading = new Set<ts.Node>();

  constructor(code: Code, values: Values) {
    this.#code = code;
    this.#values = values;
  }

  /** For an argument that is one name. */
  names(values: Value[]): Naming[] {
    return values.flatMap((value) => this.#at(value.site, this.#find(value)));
  }

  /** For a filter or an allow-list: names and patterns, alone, in an array, or as an object's keys. */
  list(values: Value[]): Listed[] {
    return values.flatMap((value): Listed[] => {
      if (this.#reading.has(value.node)) return [];
      const isNested =
        ts.isArrayLiteralExpression(value.node) || ts.isObjectLiteralExpression(value.node);
      if (isNested) this.#reading.add(value.node);
      const listed = this.#listOf(value);
      this.#reading.delete(value.node);
      return listed;
    });
  }

  #listOf(value: Value): Listed[] {
    const { node, site, isContainer } = value;
    if (isContainer) return this.#at(site, [UNKNOWN]);
    const items = this.#values.ofMember([value]);
    const isList = ts.isCallExpression(node) && !items.some((item) => item.isContainer);
    if (isList || ts.isArrayLiteralExpression(node)) return this.list(items);
    if (ts.isObjectLiteralExpression(node)) {
      return node.properties.flatMap((member) => this.#key(member, site));
    }
    if (value.part || ts.isStringLiteralLike(node)) return this.names([value]).map(asFilter);

    const { checker } = this.#code;
    const type = checker.getTypeAtLocation(node).getNonNullableType();
    if (type.getCallSignatures().length) return [];
    const isText = namesOfType(checker, type).length > 0;
    if (isText) return this.names([value]).map(asFilter);
    const item = type.getNumberIndexType();
    const names = item
      ? namesOfType(checker, item)
      : type.flags & ts.TypeFlags.ESSymbolLike
        ? []
        : [ANY_NAME];
    // What an unknown object holds may be a schema.
    const found = names.map((name) => ({ name, isGuess: true, hasSchema: !item }));
    return this.#at(site, found).map(asFilter);
  }

  /** For the key of a property in a type or an object. */
  key(name: ts.Node): Naming[] {
    if (ts.isComputedPropertyName(name)) return this.names(this.#values.of(name.expression));
    const text = keyTextOf(name);
    return text === undefined
      ? []
      : this.#at(name, [{ name: [text], spelling: this.#spelling(name) }]);
  }

  #key(member: ts.ObjectLiteralElementLike, site: ts.Node): Listed[] {
    if (ts.isSpreadAssignment(member)) return this.list(this.#values.of(member.expression, site));
    const isTrue =
      ts.isPropertyAssignment(member) &&
      unwrap(member.initializer).kind === ts.SyntaxKind.TrueKeyword;
    return this.key(member.name).map((naming) => ({ ...naming, hasSchema: !isTrue }));
  }

  #at(site: ts.Node, found: Found[]): Naming[] {
    const place = this.#code.placeOf(site);
    const within = nameAround(site);
    return place ? found.map((each) => ({ ...each, place, within })) : [];
  }

  #spelling(node: ts.Node): Spelling | undefined {
    const place = this.#code.placeOf(node);
    return place && { ...place, node };
  }

  #find({ node, isContainer, part }: Value): Found[] {
    if (isContainer) return [UNKNOWN];
    if (part) return part === 'key' ? this.key((node as ts.PropertyAssignment).name) : [];
    if (ts.isStringLiteralLike(node)) {
      return [{ name: [node.text], spelling: this.#spelling(node) }];
    }
    if (ts.isTemplateExpression(node)) {
      const spans = node.templateSpans.flatMap(({ expression, literal }) => [
        expression,
        literal.text,
      ]);
      return this.#join(node, [node.head.text, ...spans]);
    }
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
      return this.#join(node, operandsOf(node));
    }
    const { checker } = this.#code;
    const names = namesOfType(checker, checker.getTypeAtLocation(node));
    const { type } = (this.#code.declarationOf(node) ?? {}) as { type?: ts.TypeNode };
    const written = type ? this.#literalsIn(type) : [];
    return names.map((name) => {
      const literal = written.find(({ text }) => isWhole(name) && text === name[0]);
      return literal ? { name, spelling: this.#spelling(literal) } : { name, isGuess: true };
    });
  }

  /** The members of a union or an enum, where the user has written them out. */
  #literalsIn(node: ts.Node): ts.StringLiteralLike[] {
    if (ts.isStringLiteralLike(node)) return [node];
    if (ts.isLiteralTypeNode(node)) return this.#literalsIn(node.literal);
    if (ts.isUnionTypeNode(node)) return node.types.flatMap((each) => this.#literalsIn(each));
    if (ts.isParenthesizedTypeNode(node)) return this.#literalsIn(node.type);
    if (!ts.isTypeReferenceNode(node) || this.#reading.has(node)) return [];

    const symbol = this.#code.checker.getSymbolAtLocation(node.typeName);
    const [declaration] = this.#code.followImport(symbol)?.declarations ?? [];
    if (!declaration) return [];
    const parts = ts.isEnumDeclaration(declaration)
      ? declaration.members.map(({ initializer }) => initializer)
      : [
          (declaration as ts.TypeAliasDeclaration).type ??
            (declaration as ts.TypeParameterDeclaration).constraint,
        ];
    this.#reading.add(node);
    const literals = parts.flatMap((part) => (part ? this.#literalsIn(part) : []));
    this.#reading.delete(node);
    return literals;
  }

  #join(node: ts.Node, parts: (string | ts.Node)[]): Found[] {
    if (this.#reading.has(node)) return [UNKNOWN];
    this.#reading.add(node);
    let joined: Found[] = [{ name: [''], pieces: [] }];
    for (const part of parts) {
      const choices =
        typeof part === 'string' ? [{ name: [part] }] : this.#choicesFor(part, joined.length);
      joined = joined.flatMap((start) =>
        choices.map((end: Found) => ({
          name: concatenate(start.name, end.name),
          pieces: [
            ...start.pieces!,
            ...(end.pieces ?? (end.spelling?.node ? [end.spelling.node] : [])),
          ],
          isGuess: start.isGuess || (end.isGuess && !isAnyName(end.name)),
        })),
      );
    }
    this.#reading.delete(node);
    return joined;
  }

  #choicesFor(part: ts.Node, combinations: number): Found[] {
    // A number is no name, but it can be part of one.
    const choices = this.#values.of(part).flatMap((value) => {
      const found = this.#find(value);
      return found.length ? found : [UNKNOWN];
    });
    const isTooMany = choices.length * combinations > MOST_COMBINATIONS;
    return isTooMany || !choices.length ? [UNKNOWN] : choices;
  }
}

function operandsOf(sum: ts.BinaryExpression): ts.Node[] {
  const operands: ts.Node[] = [];
  let left: ts.Node = sum;
  for (
    ;
    ts.isBinaryExpression(left) && left.operatorToken.kind === ts.SyntaxKind.PlusToken;
    left = left.left
  ) {
    operands.push(left.right);
  }
  return [left, ...operands.reverse()];
}

export function asFilter<Each extends Pick<Naming, 'name'>>(naming: Each): Each {
  const last = naming.name.at(-1)!;
  if (!isPattern(last)) return naming;
  const name = concatenate([...naming.name.slice(0, -1), last.slice(0, -1)], ANY_NAME);
  return { ...naming, name, isPattern: true };
}
