// The catalogue that `map --markdown` prints. It has no line numbers, and its paths start at the
// folder, so that a committed copy changes only when the events do.
import type { BusEvent } from '../collect/events.js';
import type { Role } from '../collect/types.js';
import type { Project } from '../find/project.js';
import { ensure } from '../product.js';
import { describeUse, distinctUses } from './map.js';
import { pathFrom, typeToText } from './text.js';

const oneLine = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** Also escapes what would start a list, or make a link out of an address. */
const asText = (text: string) =>
  oneLine(text)
    .replace(/[\\`*_[\]<>&#|~!$@]|^[-+=]|(?<=^\d+)[.)]|:(?=\/\/)|(?<=www)\./gi, '\\$&')
    .replace(/:(?=[\w+-]+:)/g, '\\:');

function asCode(given: string): string {
  const text = oneLine(given);
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const [fence, space] = ['`'.repeat(longest + 1), longest ? ' ' : ''];
  return fence + space + text + space + fence;
}

const asAddress = (path: string) =>
  path
    .split('/')
    .map((part) =>
      encodeURIComponent(part).replace(
        /[()]/g,
        (bracket) => `%${bracket.charCodeAt(0).toString(16)}`,
      ),
    )
    .join('/');

/** Mermaid reads `#34;` as a character, and would read the rest as its own syntax or as HTML. */
const asLabel = (text: string) =>
  `"${oneLine(text).replace(/[^\p{L}\p{N} ./:_-]|(?<!\w)_|_(?!\w)/gu, (character) => `#${character.codePointAt(0)};`)}"`;

const ARROWS: Partial<Record<Role, (file: string, event: string) => string>> = {
  emits: (file, event) => `${file} --> ${event}`,
  listens: (file, event) => `${event} --> ${file}`,
  requests: (file, event) => `${file} -- requests --> ${event}`,
  responds: (file, event) => `${event} -- responds --> ${file}`,
  state: (file, event) => `${file} <-- state --> ${event}`,
  carries: (file, event) => `${event} -. carries .- ${file}`,
};

function diagramOf(events: BusEvent[], root: string): string[] {
  const files = new Map<string, string>();
  const arrows = events.flatMap(({ uses }, index) =>
    uses.flatMap(({ role, place }) => {
      const arrow = ARROWS[role];
      if (!arrow) return [];
      const file = ensure(files, pathFrom(root, place.file.path), () => `file${files.size + 1}`);
      return arrow(file, `event${index + 1}`);
    }),
  );
  const nodes = [
    ...events.map(({ name }, index) => `event${index + 1}([${asLabel(name)}])`),
    ...Array.from(files, ([path, id]) => `${id}[${asLabel(path)}]`),
  ];
  return [
    '```mermaid',
    'flowchart LR',
    ...[...nodes, ...new Set(arrows)].map((line) => `  ${line}`),
    '```',
  ];
}

export function mapToMarkdown(events: BusEvent[], { root, checker }: Project): string[] {
  const sections = events.flatMap((event) => {
    const { name, payload, doc } = event;
    const items = distinctUses(event).map((use) => {
      const path = pathFrom(root, use.place.file.path);
      return `- **${use.role}**: [${asText(path)}](${asAddress(path)}), ${asText(describeUse(use))}`;
    });
    return [
      `## ${asCode(name)}`,
      ...(doc ? [asText(doc)] : []),
      ...(payload ? [`Payload: ${asCode(typeToText(checker, payload))}`] : []),
      [...new Set(items)].join('\n'),
    ];
  });
  const blocks = [
    '# Events',
    'Made by `bellwire map --markdown`.',
    diagramOf(events, root).join('\n'),
    ...sections,
  ];
  return [blocks.join('\n\n')];
}
