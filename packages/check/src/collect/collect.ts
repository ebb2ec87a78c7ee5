// The second step of every command: all the uses of names in a project.
import { basename } from 'node:path';
import { distinctBy } from '../distinct.js';
import type { Project } from '../find/project.js';
import { Refusal } from '../refusal.js';
import { createBindingFinder, usesOfAuto, type BindingsFor } from './bindings.js';
import { keyOf } from './callee.js';
import { identify, usesIn, usesOfHandedMethods, type KnownCall, type Reader } from './calls.js';
import { Code } from './code.js';
import { declarationsIn } from './event-maps.js';
import { groupIntoEvents, type BusEvent } from './events.js';
import { rulesInJsx } from './jsx.js';
import { findMentions, usesOfComputedRules, type Mentions } from './mentions.js';
import { textOf } from './name.js';
import { Namer } from './naming.js';
import { rulesOnPage } from './rules.js';
import type { Call } from './syntax.js';
import type { Use, WrittenRule } from './types.js';
import { Values } from './values.js';

export interface Collection {
  project: Project;
  reader: Reader;
  uses: Use[];
  events: BusEvent[];
  rules: WrittenRule[];
  mentions: Mentions;
  bindingsFor: BindingsFor;
}

function createReader(project: Project): Reader {
  const code = new Code(project);
  // The function that `source` starts is called with the names that `source` is given.
  const values: Values = new Values(code, (call) => {
    if (keyOf(code, code.calls.get(call)) !== 'source') return undefined;
    return values.ofArgument(call, 1).flatMap((value) => {
      const items = values.ofMember([value]);
      return items.some(({ isContainer }) => isContainer) ? [value] : items;
    });
  });
  return { code, values, namer: new Namer(code, values) };
}

/** One place can be reached by several paths, such as two calls in one wrapper. */
function withoutRepeats(uses: Use[]): Use[] {
  const maps = new Map([...new Set(uses.map(({ map }) => map))].map((map, index) => [map, index]));
  return distinctBy(uses, ({ role, via, name, place, spelling, map, ends }) => [
    role,
    via,
    textOf(name),
    place.file.path,
    place.start,
    spelling?.start,
    ends,
    maps.get(map),
  ]);
}

export function collect(project: Project, folder: string): Collection {
  const reader = createReader(project);
  const { code } = reader;
  const known: KnownCall[] = [];
  const unknown: Call[] = [];
  for (const call of code.calls.keys()) {
    const identified = identify(reader, call);
    if (identified) known.push(identified);
    else unknown.push(call);
  }

  const rules = [...project.pages.flatMap(rulesOnPage), ...rulesInJsx(reader)];
  const auto = usesOfAuto(code);
  const isUsed = known.length || rules.length || auto.length || project.syntaxErrors.length;
  if (!isUsed) {
    const unread = project.others.find(({ file }) => /bellwire|standalone\.js/.test(file.text));
    if (unread) {
      throw new Refusal(
        `Bellwire is used only in files that cannot be followed, such as ${basename(unread.file.path)}.`,
      );
    }
    throw new Refusal(`Nothing in ${folder === '.' ? 'this folder' : folder} uses Bellwire.`);
  }

  const maps = new Set(known.flatMap(({ map }) => map ?? []));
  const uses = withoutRepeats([
    ...[...maps].flatMap((map) => declarationsIn(reader, map)),
    ...known.flatMap((call) => usesIn(reader, call)),
    ...usesOfHandedMethods(reader),
    ...usesOfComputedRules(reader),
    ...auto,
  ]).concat(rules.flatMap((rule) => rule.uses));

  const mentions = findMentions(reader, unknown, rules);
  const bindingsFor = createBindingFinder(code, uses, mentions);
  return {
    project,
    reader,
    uses,
    events: groupIntoEvents(code.checker, uses),
    rules,
    mentions,
    bindingsFor,
  };
}
