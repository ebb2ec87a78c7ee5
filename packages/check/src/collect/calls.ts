// The uses of names in calls of Bellwire's functions.
import ts from 'typescript';
import { busOf, isOurs, keyOf, mapOf, typeArgumentOf } from './callee.js';
import type { Code } from './code.js';
import { DIRECTIONS, FUNCTIONS, type Slot } from './functions.js';
import { ANY_NAME, isAnyName } from './name.js';
import { asFilter, type Listed, type Namer } from './naming.js';
import { calleeOf, hasBody, isAccess, memberOf, nameAround, unwrap, type Call } from './syntax.js';
import type { End, Use } from './types.js';
import type { Values } from './values.js';

export interface Reader {
  code: Code;
  values: Values;
  namer: Namer;
}

export interface KnownCall {
  call: Call;
  key: string;
  map: ts.Type | undefined;
}

/** Gives `undefined` for a call that has nothing to do with Bellwire, as far as can be told. */
export function identify(reader: Reader, call: Call): KnownCall | undefined {
  const { code } = reader;
  const declaration = code.calls.get(call);
  const key = keyOf(code, declaration);
  if (key === undefined) return identifyByValue(reader, call, declaration);
  return {
    call,
    key,
    map: Object.hasOwn(FUNCTIONS, key) ? mapOf(code, busOf(code, call, key)) : undefined,
  };
}

/** For a bus that is passed to a parameter with no type, or with a type of the user's own. */
function identifyByValue(
  { code, values }: Reader,
  call: Call,
  declaration: ts.Declaration | undefined,
): KnownCall | undefined {
  const callee = unwrap(calleeOf(call));
  const key = `EventBus.${memberOf(callee)}`;
  if (!isAccess(callee) || !(key in FUNCTIONS)) return undefined;
  if (declaration && (!code.isTheirs(declaration) || hasBody(declaration))) {
    return undefined;
  }
  const buses = values
    .of(callee.expression)
    .map(({ node }) => code.checker.getTypeAtLocation(node))
    .filter((type) => typeArgumentOf(code, type));
  const maps = new Set(buses.map((bus) => mapOf(code, bus)));
  return buses.length ? { call, key, map: maps.size === 1 ? [...maps][0] : undefined } : undefined;
}

export function usesIn(reader: Reader, { call, key, map }: KnownCall): Use[] {
  const { code } = reader;
  // The callers of an override are its uses.
  const method = ts.findAncestor(call, ts.isMethodDeclaration);
  if (!Object.hasOwn(FUNCTIONS, key) || keyOf(code, method) === key) return [];

  const calledIn = code.placeOf(call)!.file;
  return FUNCTIONS[key]!.flatMap((slot) => {
    const { role, isDefault } = slot;
    const via = (role === 'other' && slot.option) || key.split('.').at(-1)!;
    const ends = key === 'bridge' && slot.ends ? endsOfBridge(reader, call, slot) : slot.ends;
    return (
      namingsIn(reader, call, slot)
        // A listener to everything is a logger, and not what an event is emitted for.
        .filter(({ name, isPattern }) => !(role === 'listens' && isPattern && isAnyName(name)))
        .map((naming) => ({ ...naming, role, via, map, ends, isDefault, calledIn }))
    );
  });
}

function namingsIn({ code, values, namer }: Reader, call: Call, slot: Slot): Listed[] {
  if (slot.argument === undefined) {
    return [
      {
        name: ANY_NAME,
        isPattern: true,
        place: code.placeOf(calleeOf(call))!,
        within: nameAround(call),
      },
    ];
  }
  const given = values.ofArgument(call, slot.argument);
  if (slot.isList) return namer.list(slot.option ? values.ofMember(given, slot.option) : given);
  // The function that `source` starts is given the names that its pattern matches.
  return namer.names(given).map(asFilter);
}

function endsOfBridge({ values, namer }: Reader, call: Call, slot: Slot): readonly End[] {
  const given = values.ofMember(values.ofArgument(call, slot.argument!), 'direction');
  const ends = namer.names(given).map(({ name }) => DIRECTIONS[name.join('*')]);
  return ends.length && ends.every((end) => end !== undefined) ? ends : slot.ends!;
}

/** A method such as `bus.emit` that is handed on under another type may be called with any name. */
export function usesOfHandedMethods({ code }: Reader): Use[] {
  const { checker } = code;
  return ['emit', 'emitAsync', 'on', 'once'].flatMap((via) =>
    (code.passed.get(via) ?? []).flatMap((node): Use[] => {
      const key = keyOf(code, code.functionOf(checker.getTypeAtLocation(node)));
      // A bound method keeps its type.
      if (memberOf(node.parent) === 'bind') return [];
      const expected = key === `EventBus.${via}` ? checker.getContextualType(node) : undefined;
      const declaration = code.functionOf(expected);
      if (!expected || (declaration && isOurs(declaration))) return [];
      const { role } = FUNCTIONS[key!]![0]!;
      return [
        {
          role,
          via,
          name: ANY_NAME,
          isGuess: true,
          place: code.placeOf(node)!,
          within: nameAround(node),
        },
      ];
    }),
  );
}
