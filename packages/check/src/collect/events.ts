// Groups uses into events. Equal names are one event, unless their payload types differ.
import ts from 'typescript';
import { byPlace, compareText } from '../find/text-file.js';
import { ensure } from '../product.js';
import { docOf, payloadOf } from './event-maps.js';
import { covers, isAnyName, isWhole, textOf } from './name.js';
import { ROLES, type Use } from './types.js';

export interface BusEvent {
  /** Has a `*` for each computed part, if this is a family of names such as `doc:${id}`. */
  name: string;
  isFamily: boolean;
  payload: ts.Type | undefined;
  doc: string;
  /** Includes the patterns and computed names that cover it. */
  uses: Use[];
}

const byRoleAndPlace = (one: Use, other: Use) =>
  ROLES.indexOf(one.role) - ROLES.indexOf(other.role) || byPlace(one, other);

export function groupIntoEvents(checker: ts.TypeChecker, uses: Use[]): BusEvent[] {
  const byName = new Map<string, Use[]>();
  /** By the fixed start, so that each event looks only at the patterns that may cover it. */
  const byStart = new Map<string, Use[]>();
  for (const use of uses) {
    ensure(isWhole(use.name) ? byName : byStart, use.name[0]!, () => []).push(use);
  }

  const covering = (name: string) =>
    Array.from({ length: name.length + 1 }, (_, length) => byStart.get(name.slice(0, length)) ?? [])
      .flat()
      .filter((use) => covers(use.name, name));

  const isSame = (one: ts.Type, other: ts.Type) =>
    one === other ||
    (checker.isTypeAssignableTo(one, other) && checker.isTypeAssignableTo(other, one));

  function eventsNamed(name: string, own: Use[], isFamily: boolean): BusEvent[] {
    const typeIn = ({ map }: Use) => {
      const payload = map && payloadOf(checker, map, name);
      return payload && !(payload.flags & ts.TypeFlags.Any) ? payload : undefined;
    };
    const payloads: ts.Type[] = [];
    for (const payload of new Set(own.map(typeIn))) {
      if (payload && !payloads.some((each) => isSame(each, payload))) payloads.push(payload);
    }
    // A pattern on a typed bus matches only that bus's names.
    const patterns = covering(name).filter(
      ({ map }) => isFamily || !map || payloadOf(checker, map, name),
    );

    return (payloads.length ? payloads : [undefined]).map((payload) => {
      const belongs = (use: Use) => {
        const type = typeIn(use);
        return !type || !payload || isSame(type, payload);
      };
      const uses = [...(isFamily ? [] : own), ...patterns].filter(belongs).sort(byRoleAndPlace);
      const docs = uses.map(({ role, map }) =>
        role === 'declares' ? docOf(checker, map!, name) : '',
      );
      return { name, isFamily, payload, doc: docs.find(Boolean) ?? '', uses };
    });
  }

  const families = new Map<string, Use[]>();
  for (const use of [...byStart.values()].flat()) {
    const isComputed = !use.isPattern && !isAnyName(use.name) && !use.isGuess;
    if (isComputed) ensure(families, textOf(use.name), () => []).push(use);
  }

  return [
    ...[...byName]
      .filter(([, own]) => own.some(({ isGuess }) => !isGuess))
      .flatMap(([name, own]) => eventsNamed(name, own, false)),
    ...[...families].flatMap(([name, own]) => eventsNamed(name, own, true)),
  ].sort((one, other) => compareText(one.name, other.name));
}
