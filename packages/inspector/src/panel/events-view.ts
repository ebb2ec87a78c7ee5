import type { Source, TracedBus } from '@bellwire/bus/internal';
import { format, messageOf, nameOf, preview, toLongLine } from '../format.js';
import { unheardRecords } from '../trace/hints.js';
import { carriersOf, describeLink, destinationsOf, nameOfLink } from '../trace/links.js';
import { describeSource, HELD_TEXTS, logRecord } from '../trace/log.js';
import type { EventRecord, Hearing } from '../trace/types.js';
import {
  count,
  drawIfChanged,
  elementLabel,
  empty,
  html,
  plural,
  pointAt,
  setChildren,
  type View,
  type ViewState,
} from './dom.js';
import type { Places } from './places.js';
import { requestBadges, requestFields } from './request-row.js';

interface BusAccess extends Pick<TracedBus, 'links'> {
  places: Places;
  emitAgain(record: EventRecord): void;
}

/** How many rows are rendered at first, which keeps the DOM small however many events arrive. */
const PAGE = 200;
const DEEPEST_INDENT = 6;

const clock = /* @__PURE__ */ new Intl.DateTimeFormat('en-GB', {
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  fractionalSecondDigits: 3,
});

const depthOf = ({ cause }: EventRecord): number => (cause ? 1 + depthOf(cause) : 0);
const failuresOf = ({ heard }: EventRecord) => heard.filter((hearing) => 'error' in hearing).length;

function sourceLabel(source: Source, places: Places): HTMLElement {
  if (source.kind === 'markup') return elementLabel(source.element);
  if (source.kind === 'link') {
    return html('span', { class: 'badge link' }, `from ${nameOfLink(source)}`);
  }
  return source.site ? places.siteLabel(source) : html('span', { class: 'site' }, 'code');
}

function outcomeOf(record: EventRecord): (HTMLElement | false)[] {
  const { heard, sent, held, refused, request } = record;
  const failures = failuresOf(record);
  if (request) return requestBadges(request);
  if (refused) return [html('span', { class: 'badge warning' }, 'refused')];
  return [
    ...destinationsOf(record).map((link) => html('span', { class: 'badge link' }, `to ${link}`)),
    unheardRecords.has(record) &&
      heard.length > 0 &&
      html('span', { class: 'badge warning' }, 'only by onAny'),
    failures > 0 && html('span', { class: 'badge error' }, `${count(failures)} failed`),
    !!held &&
      html('span', { class: held === 'dropped' ? 'badge warning' : 'badge held' }, `held, ${held}`),
    (!held || heard.length > 0) &&
      html(
        'span',
        { class: heard.length || sent.length ? 'badge' : 'badge warning' },
        `${count(heard.length)} heard`,
      ),
  ];
}

function hearingRow(hearing: Hearing, places: Places): HTMLElement {
  return html(
    'li',
    { class: 'error' in hearing && 'has-failed' },
    html('span', { class: 'function' }, places.nameLabel(hearing, hearing.name || 'anonymous')),
    places.siteLabel(hearing),
    html('span', { class: 'time' }, `${hearing.milliseconds.toFixed(1)} ms`),
    'error' in hearing && html('div', { class: 'failure' }, messageOf(hearing.error)),
    'error' in hearing && places.errorLabel(hearing),
  );
}

function detailsOf(record: EventRecord, bus: BusAccess): HTMLElement[] {
  const { payload, cause, heard, held, refused, request } = record;
  const field = (name: string, ...content: (Node | string | false)[]) => [
    html('dt', {}, name),
    html('dd', {}, ...content),
  ];
  const carriers = carriersOf(record).join(', ') || (bus.links().length ? 'No link sent it.' : '');
  const closed = bus
    .links()
    .filter(({ allows }) => !allows(record.type))
    .map(describeLink)
    .sort();
  const more = heard.length > PAGE && html('li', {}, `and ${count(heard.length - PAGE)} more`);
  const hearings = () =>
    html('ul', {}, ...heard.slice(0, PAGE).map((hearing) => hearingRow(hearing, bus.places)), more);
  return [
    ...field(request ? 'Question' : 'Payload', html('pre', {}, format(payload))),
    ...field(
      'Source',
      sourceLabel(record.source, bus.places),
      cause ? `, during "${nameOf(cause.type)}"` : '',
    ),
    ...(held ? field('Held', HELD_TEXTS[held]) : []),
    ...(refused
      ? field('Refused', refused)
      : [
          ...(request
            ? requestFields(request, (taker) => sourceLabel(taker, bus.places)).flatMap((each) =>
                field(...each),
              )
            : field('Heard by', heard.length ? hearings() : 'No listener ran.')),
          ...(carriers ? field('Sent to', carriers) : []),
          ...(closed.length
            ? field('Not sent to', `${closed.join(', ')}: the name is not on the allow-list.`)
            : []),
        ]),
    ...field(
      'Actions',
      !request &&
        html(
          'button',
          { onclick: () => bus.emitAgain(record) },
          refused ? 'Emit it here' : 'Emit again',
        ),
      html('button', { onclick: () => logRecord(record) }, 'Log to console'),
    ),
  ];
}

/** Returns an event's row, and a function that updates the row when its record changes. */
function createRow(record: EventRecord, bus: BusAccess) {
  const outcome = html('span', { class: 'outcome' });
  const body = html('dl');
  const name = html('span', { class: record.cause ? 'name caused' : 'name' }, nameOf(record.type));
  name.style.setProperty('--depth', String(Math.min(depthOf(record), DEEPEST_INDENT)));

  const summary = html(
    'summary',
    {},
    html('span', { class: 'time' }, clock.format(record.time)),
    name,
    html('span', { class: 'preview' }, previewOf(record)),
    html('span', { class: 'source' }, sourceLabel(record.source, bus.places)),
    outcome,
  );
  pointAt(summary, record.source.kind === 'markup' ? record.source.element : undefined);

  const update = () => {
    const { heard, request } = record;
    const state = [
      heard.length,
      record.held,
      failuresOf(record),
      carriersOf(record),
      request?.outcome,
      request?.takenBy.length,
    ];
    row.classList.toggle('has-failed', failuresOf(record) > 0);
    drawIfChanged(outcome, state, () => outcomeOf(record));
    if (row.open) drawIfChanged(body, state, () => detailsOf(record, bus));
  };
  const row = html('details', { class: 'event', ontoggle: update }, summary, body);
  return { row, update };
}

const previewOf = ({ payload }: EventRecord) => (payload === undefined ? '' : preview(payload));

const searchTexts = new WeakMap<EventRecord, string>();

/** As much as an opened row shows. Cached, because the filter reads every record on every redraw. */
function searchTextOf(record: EventRecord): string {
  const { payload } = record;
  if (!searchTexts.has(record)) {
    searchTexts.set(record, payload === undefined ? '' : toLongLine(payload));
  }
  return searchTexts.get(record)!;
}

function passes(record: EventRecord, { matches }: ViewState, places: Places): boolean {
  const { type, source, heard } = record;
  return (
    matches(nameOf(type), describeSource(record), searchTextOf(record)) ||
    (source.kind === 'code' && matches(...places.searchTextsOf(source))) ||
    heard.some((hearing) => matches(hearing.name, ...places.searchTextsOf(hearing)))
  );
}

export function createEventsView(bus: BusAccess): View {
  const rows = new WeakMap<EventRecord, ReturnType<typeof createRow>>();
  let most = PAGE;
  let redraw: () => void;
  const older = html('button', { class: 'older', onclick: () => ((most += PAGE), redraw()) });

  const view: View = {
    title: 'Events',
    update(container, state) {
      redraw = () => view.update(container, state);
      // Filtering looks up every record's source location, so skip it when there is no filter.
      const passing = state.isFiltered
        ? state.events.filter((record) => passes(record, state, bus.places))
        : state.events;
      if (!passing.length) {
        most = PAGE;
        return container.replaceChildren(
          state.isFiltered
            ? empty(
                'No event matches the filter',
                'It looks at names, payloads, sources and listeners.',
              )
            : empty('No events yet', 'Use the page, and each emit appears here.'),
        );
      }

      const isAtEnd = container.scrollHeight - container.scrollTop - container.clientHeight < 8;
      const shown = passing.slice(-most).map((record) => {
        if (!rows.has(record)) rows.set(record, createRow(record, bus));
        const { row, update } = rows.get(record)!;
        update();
        return row;
      });
      const hidden = passing.length - shown.length;
      older.textContent = `Show more of ${plural(hidden, 'older event')}`;
      const last = container.lastElementChild;
      setChildren(container, hidden ? [older, ...shown] : shown);
      // Auto-scroll to new events, unless the user has scrolled up.
      if (isAtEnd && last !== shown.at(-1)) container.scrollTop = container.scrollHeight;
    },
  };
  return view;
}
