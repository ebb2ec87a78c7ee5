// The third step of `check`: applies the table of kinds to what has been collected.
import ts from 'typescript';
import type { Collection } from '../collect/collect.js';
import type { BusEvent } from '../collect/events.js';
import { isWhole } from '../collect/name.js';
import { keyTextOf, outermost } from '../collect/syntax.js';
import type { Use, WrittenRule } from '../collect/types.js';
import { distinctBy } from '../distinct.js';
import { byPlace, lineOf, positionOf, type Place, type TextFile } from '../find/text-file.js';
import { ensure, nearest } from '../product.js';
import { findMisspeltDomEvent } from './dom-events.js';
import { didYouMean, ERRORS, isCertain, WARNINGS, type Kind, type Sides } from './kinds.js';

export interface Problem {
  kind: Kind;
  level: 'error' | 'warning';
  /** Empty for a rule that is invalid. */
  name: string;
  place: Place;
  message: string;
}

export interface Verdict {
  problems: Problem[];
  /** The files whose text has kept a name from getting a warning. */
  unfollowed: TextFile[];
}

/** The comment must start outside any string. */
const IGNORE_COMMENT =
  /^(?:\s*\*|(?:[^"'`]|(?<=\w)'|"[^"]*"|(?<!\w)'[^']*'|`[^`]*`)*?(?:\/\/|\/\*|<!--|\{#)).*(?<![\w-])bellwire-ignore\b/;

function isSilenced(place: Place): boolean {
  const above = lineOf(place.file, positionOf(place).line - 1);
  return (
    !place.file.isInFolder || (above.includes('bellwire-ignore') && IGNORE_COMMENT.test(above))
  );
}

export function judge(collection: Collection): Verdict {
  const { rules, events, mentions } = collection;
  const knownNames = events
    .filter(({ uses }) => uses.some((use) => isCertain(use) && !use.via.startsWith('data-')))
    .map(({ name }) => name);
  const problems: Problem[] = [];
  const unfollowed = new Set<TextFile>();
  /** A rule with an error, or under a `bellwire-ignore`, counts as a use but gets no warning. */
  const exempt = new Set<Use>();

  for (const rule of rules) {
    const errors = errorsIn(rule, collection, knownNames);
    // A comment cannot go inside a tag, so the one above the tag counts too.
    const isIgnored = isSilenced(rule.elementPlace);
    if (!isIgnored) problems.push(...errors);
    if (errors.length || isIgnored || rule.isComputed) for (const use of rule.uses) exempt.add(use);
  }

  const namesByKind = new Map<string, string[]>();
  for (const event of events.filter(({ isFamily }) => !isFamily)) {
    const { name, uses } = event;
    const sides = sidesOf(event, rules.length > 0);
    if (sides.has('state')) continue;

    for (const [kind, warning] of Object.entries(WARNINGS)) {
      const culprits = uses.filter(
        (use) => use.role === warning.role && isCertain(use) && !exempt.has(use),
      );
      if (!culprits.length || !warning.applies(sides)) continue;
      const places = mentions.of(name, constantsFor(event));
      const isInInvalidRule = (place: Place) =>
        problems.some(
          (each) =>
            each.place.file === place.file &&
            each.place.start <= place.start &&
            place.end <= each.place.end,
        );
      for (const place of places) if (!isInInvalidRule(place)) unfollowed.add(place.file);
      if (places.length) continue;

      const roles: string[] = warning.counterparts;
      const candidates = ensure(namesByKind, kind, () =>
        events
          .filter((each) => each.uses.some((use) => isCertain(use) && roles.includes(use.role)))
          .map((each) => each.name),
      );
      // A name that is in the event map is not a slip.
      const meant = sides.has('declares') ? undefined : nearest(name, candidates);
      const message = warning.message(name, sides) + didYouMean(meant);
      for (const { place } of culprits) {
        problems.push({ kind: kind as Kind, level: 'warning', name, place, message });
      }
    }
  }

  const distinct = distinctBy(problems, ({ place, kind, message }) => [
    place.file.path,
    place.start,
    kind,
    message,
  ]);
  return {
    problems: distinct.filter(({ place }) => !isSilenced(place)).sort(byPlace),
    unfollowed: [...unfollowed],
  };
}

function errorsIn(
  written: WrittenRule,
  { project, bindingsFor }: Collection,
  knownNames: string[],
): Problem[] {
  const { attribute, problem, place, page, isComputed, uses } = written;
  if (isComputed) return [];
  const mistake = problem
    ? `This ${attribute} rule is invalid: ${problem}.`
    : findMisspeltDomEvent(written);
  if (mistake) return [{ kind: 'markup', level: 'error', name: '', place, message: mistake }];
  return uses.flatMap(({ name: [name = ''], place }): Problem[] => {
    const subject = {
      checker: project.checker,
      written,
      name,
      bindings: bindingsFor(page, attribute),
      knownNames,
    };
    for (const [kind, find] of Object.entries(ERRORS)) {
      const message = find(subject);
      if (message) return [{ kind: kind as Kind, level: 'error', name, place, message }];
    }
    return [];
  });
}

function sidesOf({ uses }: BusEvent, hasRules: boolean): Sides {
  // With no rules in the folder, the markup must come from somewhere else, such as a server.
  const endsOf = ({ role, ends = [] }: Use) => (role === 'allows' && hasRules ? [] : ends);
  const isOnASide = (use: Use) =>
    endsOf(use).length > 0 || !['allows', 'carries', 'other'].includes(use.role);
  return {
    has: (...roles) => uses.some(({ role }) => roles.includes(role)),
    mayHave: (end) => uses.some((use) => endsOf(use).includes(end)),
    hasDefault: uses.some(({ isDefault }) => isDefault),
    isUsed: uses.some((use) => use.role !== 'declares' && (isWhole(use.name) || isOnASide(use))),
  };
}

/** How a file that cannot be followed would refer to the constants that hold a name. */
function constantsFor({ uses }: BusEvent): string[] {
  const constants = uses.flatMap(({ spelling }) => {
    const holder = spelling?.node && outermost(spelling.node).parent;
    if (
      !holder ||
      !(
        ts.isVariableDeclaration(holder) ||
        ts.isEnumMember(holder) ||
        ts.isPropertyAssignment(holder)
      )
    ) {
      return [];
    }
    const name = holder.name === spelling.node ? undefined : keyTextOf(holder.name);
    return name ? [ts.isVariableDeclaration(holder) ? name : `.${name}`] : [];
  });
  return [...new Set(constants)];
}
