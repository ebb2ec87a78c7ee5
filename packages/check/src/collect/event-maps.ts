// What an event map declares.
import ts from 'typescript';
import type { Reader } from './calls.js';
import { covers, isAnyName, isWhole } from './name.js';
import { membersOf, namesOfType } from './naming.js';
import { nameAround } from './syntax.js';
import type { Use } from './types.js';

/** Undefined if the map has no such name. */
export function payloadOf(
  checker: ts.TypeChecker,
  map: ts.Type,
  name: string,
): ts.Type | undefined {
  const property = map.getProperty(name);
  // Every object has a `toString`, but that is no event.
  if (property && property.flags & ts.SymbolFlags.Property && property.name !== 'constructor') {
    return checker.getTypeOfSymbol(property);
  }
  const isCovered = ({ keyType }: ts.IndexInfo) =>
    namesOfType(checker, keyType).some((each) => covers(each, name));
  return checker.getIndexInfosOfType(map).find(isCovered)?.type;
}

/** The two halves of a `BusRequest`. Undefined for the payload of an event. */
export function requestOf(
  checker: ts.TypeChecker,
  payload: ts.Type,
): { question: ts.Type; answer: ts.Type } | undefined {
  const typeOf = (owner: ts.Type | undefined, key: string) => {
    const property = owner?.getProperty(key);
    return property && checker.getTypeOfSymbol(property);
  };
  const both = typeOf(payload, '~request');
  const [question, answer] = [typeOf(both, 'question'), typeOf(both, 'answer')];
  return question && answer && { question, answer };
}

export function declarationsIn({ code, namer }: Reader, map: ts.Type): Use[] {
  const { checker } = code;
  const declares = { role: 'declares', via: 'the event map', map } as const;

  const named = map.getProperties().flatMap(({ name, declarations = keysOfRecord(map, name) }) =>
    declarations.flatMap((declaration): Use[] => {
      const key = ts.getNameOfDeclaration(declaration as ts.Declaration) ?? declaration;
      return namer
        .key(key)
        .filter((naming) => naming.name[0] === name)
        .map((naming) => ({ ...naming, ...declares }));
    }),
  );
  const families = checker.getIndexInfosOfType(map).flatMap(({ keyType, declaration }) => {
    const place = declaration && code.placeOf(declaration.parameters[0]!.type!);
    if (!place) return [];
    return namesOfType(checker, keyType)
      .filter((name) => !isWhole(name) && !isAnyName(name))
      .map((name) => ({ ...declares, name, place, within: nameAround(declaration) }));
  });
  return [...named, ...families];

  /** The properties of `Record<'a' | 'b', T>` have no declarations, so its union stands for them. */
  function keysOfRecord(type: ts.Type, name: string): ts.Node[] {
    if (type.isIntersection()) return type.types.flatMap((part) => keysOfRecord(part, name));
    const aliases = [
      type,
      ...membersOf(type.aliasTypeArguments?.[0] ?? type),
      type.aliasTypeArguments?.[0],
    ];
    const keys = new Set<ts.Node>();
    const visit = (node: ts.Node): void => {
      if (ts.isStringLiteral(node) && node.text === name) keys.add(node);
      else if (ts.isTypeReferenceNode(node)) node.typeArguments?.slice(0, 1).forEach(visit);
      else if (!ts.isTypeLiteralNode(node)) node.forEachChild(visit);
    };
    for (const each of aliases) each?.aliasSymbol?.declarations?.forEach(visit);
    return [...keys];
  }
}

export function docOf(checker: ts.TypeChecker, map: ts.Type, name: string): string {
  return ts.displayPartsToString(map.getProperty(name)?.getDocumentationComment(checker));
}
