// Each command is a pipeline: find the files, collect the uses, judge or plan, and print.
import { resolve } from 'node:path';
import { collect, type Collection } from './collect/collect.js';
import { covers } from './collect/name.js';
import { asFilter } from './collect/naming.js';
import { openProject } from './find/project.js';
import { judge } from './judge/judge.js';
import { didYouMean } from './judge/kinds.js';
import { mapToJson, mapToLines } from './print/map.js';
import { mapToMarkdown } from './print/markdown.js';
import { problemsToJson, problemsToLines } from './print/problems.js';
import { planToLines } from './print/rename.js';
import { describeSyntaxErrors, type Terminal } from './print/terminal.js';
import { nearest } from './product.js';
import { Refusal } from './refusal.js';
import { checkNewName, planRename } from './rename/plan.js';
import { writeEdits } from './rename/write.js';

export interface Outcome {
  status: 0 | 1 | 2;
  /** For standard output. */
  lines: string[];
  /** For standard error, so that they stay out of JSON and Markdown. */
  notes: string[];
}

interface Given {
  names: string[];
  folder: string;
  options: Record<string, string | boolean | undefined>;
}

interface Command {
  /** The arguments before the folder. */
  parameters: string[];
  options: Record<string, { type: 'boolean' | 'string' }>;
  run(given: Given, terminal: Terminal): Outcome;
}

const FLAG = { type: 'boolean' } as const;

const read = (folder: string, { cwd }: Terminal, { skipsTests = false } = {}) =>
  collect(openProject(resolve(cwd, folder), folder, skipsTests), folder);

const toJson = (value: object) => [JSON.stringify(value, undefined, 2)];

const notesOn = ({ project }: Collection, terminal: Terminal) =>
  describeSyntaxErrors(project.syntaxErrors, terminal);

export const COMMANDS: Record<string, Command> = {
  check: {
    parameters: [],
    options: { strict: FLAG, json: FLAG },
    run({ folder, options }, terminal) {
      const collection = read(folder, terminal, { skipsTests: true });
      const verdict = judge(collection);
      const hasFailed = verdict.problems.some(({ level }) => level === 'error' || options.strict);
      const [status, notes] = [hasFailed ? 1 : 0, notesOn(collection, terminal)] as const;
      if (options.json) return { status, lines: toJson(problemsToJson(verdict, terminal)), notes };
      return {
        status,
        lines: [...problemsToLines(verdict, collection, terminal), ...notes],
        notes: [],
      };
    },
  },

  map: {
    parameters: [],
    options: { event: { type: 'string' }, markdown: FLAG, json: FLAG },
    run({ folder, options }, terminal) {
      if (options.json && options.markdown) {
        throw new Refusal('Give --json or --markdown, but not both.');
      }
      const collection = read(folder, terminal);
      const wanted = (options.event ?? '*') as string;
      const filter = asFilter({ name: [wanted] }).name;
      const events = collection.events.filter(({ name }) => covers(filter, name));
      if (!events.length && options.event !== undefined) {
        const meant = nearest(
          wanted,
          collection.events.map(({ name }) => name),
        );
        throw new Refusal(`No event matches "${wanted}".${didYouMean(meant)}`);
      }
      const lines = options.json
        ? toJson(mapToJson(events, terminal))
        : options.markdown
          ? mapToMarkdown(events, collection.project)
          : events.length
            ? mapToLines(events, collection.project.checker, terminal)
            : ['No events.'];
      return { status: 0, lines, notes: notesOn(collection, terminal) };
    },
  },

  rename: {
    parameters: ['old', 'new'],
    options: { 'dry-run': FLAG },
    run({ names, folder, options }, terminal) {
      const [old, name] = names as [string, string];
      checkNewName(name);
      const collection = read(folder, terminal);
      const plan = planRename(collection, old, name, terminal.cwd);
      if (!options['dry-run']) writeEdits(plan.edits, terminal.cwd);
      const lines = planToLines(plan, names, !!options['dry-run'], terminal);
      return { status: plan.left.length ? 1 : 0, lines, notes: notesOn(collection, terminal) };
    },
  },
};
