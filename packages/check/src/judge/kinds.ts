// The kinds of problem. Errors are found in a rule, and warnings in an event.
import type ts from 'typescript';
import { BINDERS } from '../collect/bindings.js';
import { payloadOf, requestOf } from '../collect/event-maps.js';
import { covers, isWhole } from '../collect/name.js';
import type { End, Role, Use, WrittenRule } from '../collect/types.js';
import { nearest, type Command } from '../product.js';
import { findMissingField, findWrongPayload } from './payload.js';

export const didYouMean = (meant: string | undefined): string =>
  meant ? ` Did you mean "${meant}"?` : '';

/** A whole name in a rule, with what its page's bindings say of it. */
export interface NameInRule {
  checker: ts.TypeChecker;
  written: WrittenRule;
  name: string;
  /** Undefined if the page's bindings cannot be told. */
  bindings: Use[] | undefined;
  /** Every name that the project uses outside its rules. */
  knownNames: string[];
}

const allowing = ({ bindings = [], name }: NameInRule) =>
  bindings.filter((binding) => covers(binding.name, name));

/** The name's type for each binding that allows it. Undefined if one has a schema or no type. */
function payloadsOf(subject: NameInRule): ts.Type[] | undefined {
  const payloads = allowing(subject).map(({ map, hasSchema }) =>
    map && !hasSchema ? payloadOf(subject.checker, map, subject.name) : undefined,
  );
  return payloads.length && payloads.every((payload) => payload !== undefined)
    ? payloads
    : undefined;
}

/** Each gives a message, or nothing. A name gets the first error that applies. */
export const ERRORS = {
  unknown(subject: NameInRule) {
    const { checker, name, bindings = [] } = subject;
    const relevant = allowing(subject).length ? allowing(subject) : bindings;
    if (!relevant.length || relevant.some(({ map }) => !map || payloadOf(checker, map, name))) {
      return;
    }
    const names = [...new Set(relevant.map(({ map }) => map!))].flatMap((map) =>
      map.getProperties(),
    );
    return `"${name}" is not an event.${didYouMean(
      nearest(
        name,
        names.map((each) => each.name),
      ),
    )}`;
  },

  markup(subject: NameInRule) {
    const { name, bindings, written, knownNames } = subject;
    if (!bindings || allowing(subject).length) return;
    const binder = BINDERS[written.attribute];
    const where = written.page ? 'on this page' : 'in this project';
    const meant = knownNames.includes(name) ? undefined : nearest(name, knownNames);
    return `"${name}" is not allowed: no ${binder} ${where} has it in its events.${didYouMean(meant)}`;
  },

  payload(subject: NameInRule) {
    const { checker, name, written } = subject;
    const payloads = payloadsOf(subject);
    if (!payloads) return;
    if (written.attribute === 'data-do') return findUnreadableField(subject, payloads);
    if (!written.element) return;

    const types = payloads.map((payload) => requestOf(checker, payload)?.question ?? payload);
    const problems = [...new Set(types)].map((type) =>
      findWrongPayload(checker, written.element!, written.rule!, type),
    );
    const problem = problems.find(Boolean);
    if (!problem || problem.endsWith('?')) return problem && `In "${name}", ${problem}`;
    const advice = /\btext\b.*, but/.test(problem) ? ' A schema in bindHtml can convert it.' : '';
    return `In "${name}", ${problem}.${advice}`;
  },
} satisfies Record<string, (subject: NameInRule) => string | undefined>;

/** A rule with several triggers may read a field that only one of them has. */
function findUnreadableField(subject: NameInRule, own: ts.Type[]): string | undefined {
  const { checker, name, written } = subject;
  const { trigger, effect } = written.rule!;
  const others = trigger.busNames.map((each) =>
    each === name ? own : payloadsOf({ ...subject, name: each }),
  );
  if (
    name !== trigger.busNames[0] ||
    trigger.types?.length ||
    trigger.isOnReady ||
    others.includes(undefined)
  ) {
    return;
  }

  for (const value of (effect as Command).values) {
    const missing =
      typeof value === 'object' &&
      findMissingField(
        checker,
        value.path,
        others.flatMap((each) => each!),
      );
    if (!missing) continue;
    return `$${missing.field} is not in the payload of "${name}".${missing.meant ? ` Did you mean $${missing.meant}?` : ''}`;
  }
}

/** What is known of an event's two sides. */
export interface Sides {
  has(...roles: Role[]): boolean;
  /** Whether a link, or markup that we cannot see, may be at this end. */
  mayHave(end: End): boolean;
  hasDefault: boolean;
  /** Whether anything but the event map stands for the name. */
  isUsed: boolean;
}

interface Warning {
  /** The uses at which it is reported. */
  role: Role;
  applies(sides: Sides): boolean;
  message(name: string, sides: Sides): string;
  /** The roles among which to look for the name that was meant. */
  counterparts: Role[];
}

export const WARNINGS = {
  unheard: {
    role: 'emits',
    applies: ({ has, mayHave }) => !has('listens') && !mayHave('hears'),
    message: (name, { has }) =>
      `"${name}" is emitted, but nothing listens to it.` +
      (has('responds') ? ' Its responder answers only a request.' : ''),
    counterparts: ['listens', 'state'],
  },
  unsent: {
    role: 'listens',
    applies: ({ has, mayHave, hasDefault }) =>
      !has('emits', 'requests') && !mayHave('sends') && !hasDefault,
    message: (name) => `"${name}" is listened to, but nothing emits it.`,
    counterparts: ['emits', 'state'],
  },
  unanswered: {
    role: 'requests',
    applies: ({ has, mayHave }) => !has('responds') && !mayHave('hears'),
    message: (name) => `"${name}" is requested, but nothing responds to it.`,
    counterparts: ['responds'],
  },
  unused: {
    role: 'declares',
    applies: ({ isUsed }) => !isUsed,
    message: (name) => `"${name}" is in the event map, but is used nowhere.`,
    counterparts: [],
  },
} satisfies Record<string, Warning>;

export type Kind = keyof typeof ERRORS | keyof typeof WARNINGS;

export const isCertain = ({ name, isGuess }: Use): boolean => isWhole(name) && !isGuess;
