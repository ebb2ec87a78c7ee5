// Reads an HTML file into its scripts, its import map and its elements.
import { parse, type DefaultTreeAdapterTypes as Html } from 'parse5';
import { IGNORE } from '../product.js';
import type { Place, TextFile } from './text-file.js';

/** An element of HTML or of JSX, as far as it is known before the page runs. */
export interface Markup {
  tag: string;
  attributes: Map<string, string>;
  children: Markup[];
}

export interface PageElement extends Markup {
  start: number;
  /** Where each attribute's value is written. */
  places: Map<string, Place>;
  /** Whether a server may repeat or leave out some of what is inside. */
  hasTemplateBlocks(): boolean;
}

export interface Page {
  file: TextFile;
  /** Leaves out what is inside `data-bellwire-ignore`. */
  elements: PageElement[];
  /** The `src` of each script. */
  sources: string[];
  /** Each inline script, padded with spaces so that its offsets are those of the page. */
  inlineScripts: string[];
  importMap: Record<string, unknown>;
  /** Scripts of other types, which often hold a template. */
  unread: Place[];
}

/** What a template language replaces before the browser sees the page. */
export const TEMPLATE_TAG = /\{\{.*?\}\}+|\{%.*?%\}|<%.*?%>|<\?.*?\?>|\$\{.*?\}/gs;

/** A template tag that may include another file, or repeat a part of this one. */
export const TEMPLATE_BLOCK =
  /\{%|<%|<\?(?!xml)|\{\{-?\s*([#>]|range|if|template|partial|block)|<!--#include/;

export function readPage(file: TextFile): Page {
  const page: Page = {
    file,
    elements: [],
    sources: [],
    inlineScripts: [],
    importMap: {},
    unread: [],
  };
  /** The classic scripts of a page share their variables, so they become one file. */
  let classic = '';

  function readScript(node: Html.Element, { attributes }: Markup) {
    const type = attributes.get('type')?.trim().toLowerCase() ?? '';
    const isClassic = /^((text|application)\/(x-)?(java|ecma)script.*|text\/babel)?$/.test(type);
    const source = attributes.get('src')?.trim();
    const { startOffset: start = 0, endOffset: end = 0 } =
      node.childNodes[0]?.sourceCodeLocation ?? {};
    const text = file.text.slice(start, end);

    if (type === 'importmap') page.importMap = { ...importsIn(text), ...page.importMap };
    else if (type !== 'module' && !isClassic) page.unread.push({ file, start, end });
    else if (source) page.sources.push(source);
    else if (!text.trim()) return;
    else if (isClassic && start > classic.length) classic = `${classic.padEnd(start)}${text}\n;`;
    else page.inlineScripts.push(' '.repeat(start) + text);
  }

  // Not recursive, because a page that never closes its tags can nest very deeply.
  const root = parse(withTemplatesTamed(file.text), {
    sourceCodeLocationInfo: true,
    scriptingEnabled: false,
  });
  const pending: [Html.ChildNode, Markup | undefined, boolean][] = [];
  const queue = (nodes: Html.ChildNode[], parent: Markup | undefined, isIgnored: boolean) => {
    for (const node of nodes.toReversed()) pending.push([node, parent, isIgnored]);
  };
  queue(root.childNodes, undefined, false);
  while (pending.length) {
    const [node, parent, isInIgnored] = pending.pop()!;
    if (!('tagName' in node)) continue;
    const element = toElement(node, file);
    const isIgnored = isInIgnored || element.attributes.has(IGNORE);
    parent?.children.push(element);
    if (!isIgnored) page.elements.push(element);
    if (node.tagName === 'script') readScript(node, element);
    // The fields in a template are not part of the form around it.
    if ('content' in node) queue(node.content.childNodes, undefined, isIgnored);
    else queue(node.childNodes, element, isIgnored);
  }
  if (classic) page.inlineScripts.push(classic);
  return page;
}

const TEMPLATE_COMMENT =
  /\{#\s.*?#\}|\{\{!--.*?--\}\}|\{\{--.*?--\}\}|<%(#|--).*?%>|\{% comment %\}.*?\{% endcomment %\}/gs;

/** Blanks a template's comments, and the quotes in its tags, which would end an attribute. Offsets stay. */
const withTemplatesTamed = (text: string) =>
  text
    .replace(TEMPLATE_COMMENT, (comment) => ' '.repeat(comment.length))
    .replace(/\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|<\?.*?\?>/g, (tag) => tag.replace(/["']/g, ' '));

function toElement(
  { tagName, attrs, sourceCodeLocation }: Html.Element,
  file: TextFile,
): PageElement {
  const { startOffset: start = 0, endOffset: end = 0, attrs: locations } = sourceCodeLocation ?? {};
  const places = new Map<string, Place>();
  for (const { name } of attrs) {
    const { startOffset = start, endOffset = start } = locations?.[name] ?? {};
    const [before = ''] = /^[^=]*=\s*["']?/.exec(file.text.slice(startOffset, endOffset)) ?? [];
    places.set(name, { file, start: startOffset + before.length, end: endOffset });
  }
  return {
    tag: tagName,
    attributes: new Map(attrs.map(({ name, value }) => [name, value])),
    children: [],
    start,
    places,
    hasTemplateBlocks: () => TEMPLATE_BLOCK.test(file.text.slice(start, end)),
  };
}

/** A browser ignores an import map that is not valid, too. */
function importsIn(text: string): object | undefined {
  try {
    return (JSON.parse(text) as { imports?: object }).imports;
  } catch {
    return undefined;
  }
}
