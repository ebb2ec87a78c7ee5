// The output of `map`, as text and as JSON.
import type ts from 'typescript';
import type { BusEvent } from '../collect/events.js';
import { isAnyName, isWhole, textOf } from '../collect/name.js';
import type { Use } from '../collect/types.js';
import { distinctBy } from '../distinct.js';
import { paint, printable, type Terminal } from './terminal.js';
import { placeToText, toJsonPlace, typeToText } from './text.js';

/** The same place can declare an event for several maps, or use it on several buses. */
export const distinctUses = ({ uses }: BusEvent): Use[] =>
  distinctBy(uses, ({ role, place }) => [role, place.file.path, place.start]);

/** Such as `useEvent in Cart`, or `onAny of cart:* in showLog`. */
export function describeUse({ role, via, name, within }: Use): string {
  const subject = isWhole(name) ? '' : ` of ${isAnyName(name) ? 'any name' : textOf(name)}`;
  if (role === 'declares') return within ? `in ${within}` : 'in the event map';
  return `${via}${subject}${within ? ` ${within.startsWith('<') ? 'on' : 'in'} ${within}` : ''}`;
}

export function mapToJson(events: BusEvent[], { cwd }: Terminal): object {
  return {
    events: events.map((event) => ({
      name: event.name,
      uses: distinctUses(event).map(({ role, place }) => ({ role, ...toJsonPlace(place, cwd) })),
    })),
  };
}

export function mapToLines(
  events: BusEvent[],
  checker: ts.TypeChecker,
  terminal: Terminal,
): string[] {
  return events.flatMap((event, index) => {
    const { name, payload, doc } = event;
    const rows = distinctUses(event).map((use) => ({
      use,
      where: placeToText(use.place, terminal.cwd),
    }));
    const width = rows.reduce((widest, { where }) => Math.max(widest, where.length), 0);
    return [
      ...(index ? [''] : []),
      paint(terminal, 'bold', name) +
        (payload ? printable(`  ${typeToText(checker, payload)}`) : ''),
      ...(doc ? doc.split(/\r\n?|\n/) : []).map((line) => `  ${paint(terminal, 'dim', line)}`),
      ...rows.map(({ use, where }) =>
        printable(`  ${use.role.padEnd(8)}  ${where.padEnd(width)}  ${describeUse(use)}`),
      ),
    ];
  });
}
