import type { TracedBus } from '@bellwire/bus/internal';
import { nameOf, preview } from '../format.js';
import { describeLink } from '../trace/links.js';
import { count, drawIfChanged, empty, html, plural, type View } from './dom.js';
import { withComponent, type Places, type PlaceText } from './places.js';

const MOST_ROWS = 300;
const MOST_NAMES = 8;

interface Group {
  place: PlaceText | undefined;
  name: string;
  types: Set<string>;
  count: number;
  /** The 100 ms time slots in which the listeners were added. More than two suggest a leak. */
  moments: Set<number>;
}

function table(caption: string, titles: string[], rows: (Node | string)[][]): HTMLElement {
  const row = (cells: (Node | string)[]) =>
    html('tr', {}, ...cells.map((cell) => html('td', {}, cell)));
  return html(
    'table',
    {},
    html('caption', {}, caption, rows.length > MOST_ROWS && `; the first ${MOST_ROWS} rows`),
    html(
      'thead',
      {},
      html('tr', {}, ...titles.map((title) => html('th', { scope: 'col' }, title))),
    ),
    html('tbody', {}, ...rows.slice(0, MOST_ROWS).map(row)),
  );
}

const listOf = ([...types]: Set<string>) =>
  types.slice(0, MOST_NAMES).join(', ') +
  (types.length > MOST_NAMES ? ` and ${types.length - MOST_NAMES} more` : '');

export const createListenersView = (traced: TracedBus, places: Places): View => ({
  title: 'Listeners',
  update(container, { matches, isFiltered }) {
    const bySite = new Map<string, Group>();
    for (const listener of traced.listeners()) {
      const { type = '*', filters = [type], site, time } = listener;
      const types = filters.map(nameOf);
      const place = places.textOf(listener, listener);
      const name = withComponent(listener.name, place);
      if (!matches(...types, site, place?.full, name)) continue;
      const key = `${place?.full} ${name}`;
      if (!bySite.has(key)) {
        bySite.set(key, { place, name, types: new Set(), count: 0, moments: new Set() });
      }
      const group = bySite.get(key)!;
      for (const each of types) group.types.add(each);
      group.count++;
      if (!listener.owner) group.moments.add(Math.floor(time / 100));
    }
    const groups = [...bySite.values()]
      .sort((one, other) => other.count - one.count)
      .map((group) => ({
        ...group,
        types: listOf(group.types),
        isGrowing: group.moments.size > 2,
      }));
    const retained = traced
      .retained()
      .filter(({ type }) => matches(nameOf(type)))
      .map(
        ({ type, status, payload }) =>
          [nameOf(type), status === 'empty' ? 'nothing yet' : preview(payload, 400)] as const,
      );

    const links = traced
      .links()
      .map((link) => [describeLink(link), link.listed.map(nameOf).join(', ')] as const)
      .filter((texts) => matches(...texts))
      .sort();

    drawIfChanged(container, [groups, links, retained, isFiltered], () => [
      groups.length
        ? table(
            plural(
              groups.reduce((sum, group) => sum + group.count, 0),
              'listener',
            ),
            ['Added at', 'Function', 'Hears', 'Listeners'],
            groups.map((group) => [
              places.label(group.place),
              html('span', { class: 'function' }, group.name || 'anonymous'),
              html('span', { class: 'name' }, group.types),
              html(
                'span',
                {},
                group.isGrowing &&
                  html(
                    'span',
                    {
                      class: 'badge warning',
                      title: 'Added at different times, and all still there',
                    },
                    'growing',
                  ),
                ` ${count(group.count)}`,
              ),
            ]),
          )
        : empty(
            isFiltered ? 'No listener matches the filter' : 'No listeners',
            'Each line that subscribes appears here, with its count.',
          ),
      links.length > 0 &&
        table(
          plural(links.length, 'link'),
          ['Link', 'Carries'],
          links.map(([link, names]) => [link, html('span', { class: 'name' }, names)]),
        ),
      retained.length > 0 &&
        table(
          plural(retained.length, 'retained name'),
          ['Name', 'Payload'],
          retained.map(([name, payload]) => [
            html('span', { class: 'name' }, name),
            html('code', {}, payload),
          ]),
        ),
    ]);
  },
});
