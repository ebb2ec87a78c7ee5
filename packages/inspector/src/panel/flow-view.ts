// The Flow tab. Each event name gets its own lane (a row of the diagram), so arrows never cross,
// however many names there are.
import { nameOf } from '../format.js';
import { unheardRecords } from '../trace/hints.js';
import { destinationsOf } from '../trace/links.js';
import { describeSource } from '../trace/log.js';
import type { EventRecord, LiveListener, Recording } from '../trace/types.js';
import { count, drawIfChanged, empty, html, plural, pointAt, svg, type View } from './dom.js';
import { withComponent, type Places, type PlaceText } from './places.js';

const MOST_LANES = 200;
const MOST_NODES = 4;
const [ROW, ARROW] = [26, 64];

interface FlowNode {
  label: string;
  title?: string | undefined;
  kind: 'code' | 'markup' | 'link' | 'held' | 'warning' | 'more';
  element?: Element | undefined;
  count: number;
  failures: number;
}

interface Lane {
  name: string;
  sources: Map<string, FlowNode>;
  listeners: Map<string, FlowNode>;
}

function tally(nodes: Map<string, FlowNode>, node: Omit<FlowNode, 'count' | 'failures'>): FlowNode {
  const key = `${node.kind} ${node.title} ${node.label}`;
  if (!nodes.has(key)) nodes.set(key, { ...node, count: 0, failures: 0 });
  const tallied = nodes.get(key)!;
  tallied.count++;
  return tallied;
}

const labelOf = (place: PlaceText | undefined) =>
  place?.mark ? `${place.short} (${place.mark})` : place?.short;

const listenerNode = (name: string, place: PlaceText | undefined) => ({
  kind: 'code' as const,
  label: [withComponent(name, place), labelOf(place)].filter(Boolean).join(' ') || 'anonymous',
  title: place?.title,
});

function lanesOf(events: EventRecord[], listeners: LiveListener[], places: Places): Lane[] {
  const lanes = new Map<string | symbol, Lane>();
  const laneOf = (type: string | symbol) => {
    if (!lanes.has(type)) {
      lanes.set(type, { name: nameOf(type), sources: new Map(), listeners: new Map() });
    }
    return lanes.get(type)!;
  };

  for (const record of events) {
    const { type, source, heard, sent, held, refused, request } = record;
    const lane = laneOf(type);
    const place = source.kind === 'code' ? places.textOf(source) : undefined;
    const label = labelOf(place) ?? describeSource(record);
    const element = source.kind === 'markup' ? source.element : undefined;
    tally(lane.sources, { kind: source.kind, label, title: place?.title, element });
    for (const hearing of heard) {
      tally(lane.listeners, listenerNode(hearing.name, places.textOf(hearing))).failures += +(
        'error' in hearing
      );
    }
    for (const link of destinationsOf(record)) tally(lane.listeners, { kind: 'link', label: link });
    for (const taker of request?.takenBy ?? []) {
      if (taker.kind !== 'code') continue;
      const node = tally(lane.listeners, listenerNode('respond', places.textOf(taker)));
      node.failures += +!!request?.error;
    }
    const isUnheard = request
      ? request.outcome === 'timed out' && !request.takenBy.length
      : unheardRecords.has(record) || !(heard.length || sent.length);
    if (held === 'waiting') tally(lane.listeners, { kind: 'held', label: 'held, waiting' });
    else if (held === 'dropped') tally(lane.listeners, { kind: 'warning', label: 'held, dropped' });
    else if (isUnheard) {
      tally(lane.listeners, { kind: 'warning', label: refused ? 'refused' : 'unheard' });
    }
  }

  // A name that has listeners but no emits gets a lane too. Lanes are sorted by name, so it usually
  // ends up next to a misspelt emit.
  for (const listener of listeners) {
    if (listener.type === '*' || lanes.get(listener.type)?.sources.size) continue;
    tally(
      laneOf(listener.type).listeners,
      listenerNode(listener.name, places.textOf(listener)),
    ).count = 0;
  }
  return [...lanes.values()].sort((one, other) =>
    one.name.localeCompare(other.name, 'en', { numeric: true }),
  );
}

/** Sorts nodes by failures and then by count, and collapses a long tail into one "more" node. */
function mainNodes(nodes: Map<string, FlowNode>): FlowNode[] {
  const sorted = [...nodes.values()].sort(
    (one, other) => other.failures - one.failures || other.count - one.count,
  );
  if (sorted.length <= MOST_NODES + 1) return sorted;
  const rest = sorted.splice(MOST_NODES);
  const title = rest
    .slice(0, 20)
    .map(({ label }) => label)
    .join('\n');
  return [
    ...sorted,
    {
      kind: 'more',
      failures: 0,
      label: `${rest.length} more`,
      title,
      count: rest.reduce((sum, node) => sum + node.count, 0),
    },
  ];
}

function drawArrows(nodes: FlowNode[], height: number, direction: 'in' | 'out'): SVGElement {
  const middle = height / 2;
  const arrows = nodes.flatMap((node, index) => {
    const y = middle + (index - (nodes.length - 1) / 2) * ROW;
    const [from, to] = direction === 'in' ? [y, middle] : [middle, y];
    // Each arrow is horizontal next to its source or listener, to leave room for the count.
    const line =
      direction === 'in'
        ? `M0 ${from}H30C44 ${from} 44 ${to} 58 ${to}`
        : `M0 ${from}C12 ${from} 12 ${to} 24 ${to}H58`;
    const width = Math.min(1 + Math.log10(node.count || 1) / 2, 3);
    return [
      svg('path', { d: line, class: 'line', 'stroke-width': width }),
      svg('path', { d: `M57 ${to - 4}l7 4l-7 4z`, class: 'head' }),
      svg(
        'text',
        {
          x: direction === 'in' ? 2 : 56,
          y: y - 4,
          'text-anchor': direction === 'in' ? 'start' : 'end',
        },
        count(node.count),
      ),
    ];
  });
  return svg('svg', { width: ARROW, height, 'aria-hidden': 'true' }, ...arrows);
}

function drawNodes(nodes: FlowNode[], side: string): HTMLElement {
  const draw = ({ label, title = label, kind, element, count: times, failures }: FlowNode) =>
    pointAt(
      html(
        'li',
        { class: `node ${failures ? 'error' : kind}`, title },
        failures ? `${count(failures)} failed: ${label}` : label,
        html('span', { class: 'unseen' }, `, ${plural(times, 'time')}`),
      ),
      element,
    );
  return html('ul', { class: side, 'aria-label': side }, ...nodes.map(draw));
}

function drawLane({ name, sources, listeners }: Lane): HTMLElement {
  const [from, to] = [mainNodes(sources), mainNodes(listeners)];
  const height = Math.max(from.length, to.length) * ROW + 6;
  return html(
    'div',
    { class: 'lane' },
    drawNodes(from, 'sources'),
    drawArrows(from, height, 'in'),
    html('div', { class: 'node name', title: name }, name),
    drawArrows(to, height, 'out'),
    drawNodes(to, 'listeners'),
  );
}

export const createFlowView = (recording: Recording, places: Places): View => ({
  title: 'Flow',
  update(container, { events, matches, isFiltered }) {
    const nodesOf = ({ sources, listeners }: Lane) => [...sources.values(), ...listeners.values()];
    const all = lanesOf(events, recording.listeners(), places).filter((lane) =>
      matches(lane.name, ...nodesOf(lane).map(({ label }) => label)),
    );
    const lanes = all.slice(0, MOST_LANES);
    const state = lanes.map((lane) => [
      lane.name,
      nodesOf(lane).map(({ label, count, failures }) => [label, count, failures]),
    ]);

    drawIfChanged(container, [state, all.length, isFiltered], () => {
      if (!lanes.length) {
        return [
          isFiltered
            ? empty('No name matches the filter', 'It looks at names, sources and listeners.')
            : empty(
                'Nothing has flowed yet',
                'Each name gets a lane here, from its sources to its listeners.',
              ),
        ];
      }
      const titles = ['Sources', '', 'Names', '', 'Listeners'].map((title) =>
        html('span', {}, title),
      );
      return [
        html('div', { class: 'lane heading' }, ...titles),
        ...lanes.map(drawLane),
        all.length > lanes.length &&
          empty(`${count(all.length - lanes.length)} more names`, 'Filter to see them.'),
      ];
    });
  },
});
