// The output of `check`.
import type { Collection } from '../collect/collect.js';
import type { Verdict } from '../judge/judge.js';
import { excerpt, paint, printable, type Terminal } from './terminal.js';
import { count, pathFrom, placeToText, toJsonPlace } from './text.js';

export function problemsToJson({ problems }: Verdict, { cwd }: Terminal): object {
  return {
    problems: problems.map(({ kind, level, name, place, message }) => ({
      kind,
      level,
      name,
      ...toJsonPlace(place, cwd),
      message,
    })),
  };
}

export function problemsToLines(
  { problems, unfollowed }: Verdict,
  { events, project }: Collection,
  terminal: Terminal,
): string[] {
  const lines = problems.flatMap(({ kind, level, place, message }) => {
    const style = level === 'error' ? 'red' : 'yellow';
    const where = paint(terminal, 'bold', placeToText(place, terminal.cwd));
    return [
      `${where} ${paint(terminal, style, `${level} ${kind}`)}: ${printable(message)}`,
      ...excerpt(terminal, place, style),
      '',
    ];
  });

  const errors = problems.filter(({ level }) => level === 'error').length;
  const found = [
    errors && count(errors, 'error'),
    problems.length - errors && count(problems.length - errors, 'warning'),
  ];
  const total = found.filter(Boolean).join(' and ') || 'No problems';
  lines.push(
    `${total} in ${count(events.length, 'event')} and ${count(project.fileCount, 'file')}.`,
  );

  const files = unfollowed.map(({ path }) => pathFrom(terminal.cwd, path)).sort();
  if (files.length) {
    lines.push(
      printable(
        `Some names got no warning, because they appear where they cannot be followed: ${files.join(', ')}.`,
      ),
    );
  }
  return lines;
}
