import { call } from './members.js';
import { attributeOf } from './nodes.js';
import { tagOf } from './tree.js';

/**
 * A key is something that an element must have to match a selector: an id, class, attribute or tag.
 * Keys only narrow the search, and `matches` decides, so they are all in lower case.
 */
export type KeyKind = '#' | '.' | '[' | 'tag' | 'any';

const MOST_CLASS_LISTS = 1000;

/** Pages repeat their class lists, and splitting one costs more than looking it up. */
const classLists = new Map<string, string[]>();

function classesOf(element: Element): string[] {
  const { className } = element;
  const text = typeof className === 'string' ? className : (attributeOf(element, 'class') ?? '');
  let classes = classLists.get(text);
  if (!classes) {
    if (classLists.size >= MOST_CLASS_LISTS) classLists.clear();
    classLists.set(text, (classes = text.toLowerCase().split(/\s/)));
  }
  return classes;
}

const keyReaders: Record<KeyKind, (element: Element) => string[]> = {
  '#': (element) => [attributeOf(element, 'id')?.toLowerCase() ?? ''],
  '.': classesOf,
  '[': (element) =>
    call(element, 'getAttributeNames').flatMap((name) => [
      name.toLowerCase(),
      attributeOf(element, name)!.toLowerCase(),
    ]),
  tag: (element) => [tagOf(element).toLowerCase()],
  any: () => [''],
};

export const keysOfElement = (element: Element, kind: KeyKind): string[] =>
  keyReaders[kind](element);

const ATTRIBUTE = /\[\s*([\w-]*)(?:="?'?([\w-]+)'?"?\s*\]|(?:"[^"]*"|'[^']*'|[^\]"'])*\])/g;

/** One key for each selector of a valid list. What is hard to read gets the key that all have. */
export function keysOfSelector(selector = '*'): [KeyKind, string][] {
  // Escapes, comments, namespaces and characters beyond ASCII.
  let text = /[\\|\x7f-\uffff]|\/\*/.test(selector) ? '*' : selector.toLowerCase();
  text = text.replace(ATTRIBUTE, (_whole, name: string, value?: string) => `[${value ?? name}`);
  while (text !== (text = text.replace(/\([^()]*\)/, '')));
  // CSS closes brackets that are left open at the end.
  if (/[("']/.test(text) || /\[[^\]]*$/.test(selector)) text = '*';

  return text.split(',').map((complex) => {
    const subject = complex
      .trim()
      .split(/[\s>+~]/)
      .pop()!;
    const [, kind, key] = /.*([#.[])([\w-]+)/.exec(subject) ?? [];
    const tag = /^[\w-]*/.exec(subject)![0];
    return key ? [kind as KeyKind, key] : [tag ? 'tag' : 'any', tag];
  });
}
