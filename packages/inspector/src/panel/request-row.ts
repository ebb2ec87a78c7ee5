// What a row of the Events view shows of a request.
import type { Source } from '@bellwire/bus/internal';
import { format } from '../format.js';
import type { RequestRecord } from '../trace/types.js';
import { html } from './dom.js';

const BADGES: Record<RequestRecord['outcome'], string> = {
  waiting: 'badge',
  answered: 'badge',
  aborted: 'badge',
  stopped: 'badge warning',
  'timed out': 'badge warning',
  failed: 'badge error',
};

const timeOf = ({ milliseconds }: RequestRecord) =>
  milliseconds === undefined ? '' : `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;

export function requestBadges(request: RequestRecord): HTMLElement[] {
  const { takenBy, outcome } = request;
  const takers = takenBy.map((source) => (source.kind === 'link' ? `over ${source.link}` : 'here'));
  return [
    ...[...new Set(takers)].map((where) => html('span', { class: 'badge link' }, `taken ${where}`)),
    html('span', { class: BADGES[outcome] }, [outcome, timeOf(request)].filter(Boolean).join(', ')),
  ];
}

/** The names and contents of the opened row's fields. */
export function requestFields(
  request: RequestRecord,
  labelOf: (source: Source) => HTMLElement,
): [string, Node | string][] {
  const { takenBy, outcome, answer, error } = request;
  const takers = takenBy.map((source) => html('li', {}, labelOf(source)));
  const fields: [string, Node | string][] = [
    ['Taken by', takers.length ? html('ul', {}, ...takers) : 'No responder was heard to take it.'],
    ['Outcome', outcome === 'waiting' ? outcome : `${outcome} after ${timeOf(request)}`],
  ];
  if (outcome === 'answered') fields.push(['Answer', html('pre', {}, format(answer))]);
  if (error) {
    fields.push(['Error', html('div', { class: 'failure' }, `${error.name}: ${error.message}`)]);
  }
  return fields;
}
