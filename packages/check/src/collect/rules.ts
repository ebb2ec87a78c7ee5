// The rules in `data-emit` and `data-do`, and where each name in them is written.
import { TEMPLATE_TAG, type Page } from '../find/page.js';
import type { Place } from '../find/text-file.js';
import { actionDialect, emitDialect, parseRules, type Dialect, type Rule } from '../product.js';
import { getDocument } from './document.js';
import type { Name } from './name.js';
import type { Attribute, Role, Spelling, Use, WrittenRule } from './types.js';

export const DIALECTS: Record<Attribute, Dialect> = {
  'data-emit': emitDialect,
  'data-do': actionDialect,
};

export const ATTRIBUTES = Object.keys(DIALECTS) as Attribute[];

/** Stands for a computed part while a rule is parsed. It is a character for private use. */
const COMPUTED = '\uE000';

export interface WrittenAttribute extends Pick<
  WrittenRule,
  'attribute' | 'elementPlace' | 'page' | 'element'
> {
  /** The value, after entities and escapes. It has several parts if some of it is computed. */
  value: Name;
  place: Place;
  /** Where the value is written. It differs from `place` if it is in a constant. */
  spelling: Spelling | undefined;
  within: string | undefined;
}

export function rulesOnPage(page: Page): WrittenRule[] {
  return page.elements.flatMap((element) =>
    ATTRIBUTES.filter((attribute) => element.attributes.has(attribute)).flatMap((attribute) => {
      const place = element.places.get(attribute)!;
      return rulesIn({
        attribute,
        value: element.attributes.get(attribute)!.split(new RegExp(TEMPLATE_TAG)),
        place,
        spelling: place,
        within: `<${element.tag}>`,
        elementPlace: { ...place, start: element.start },
        page,
        element: element.hasTemplateBlocks() ? undefined : element,
      });
    }),
  );
}

export function rulesIn(written: WrittenAttribute): WrittenRule[] {
  const { attribute, value, place, elementPlace, page, element, within } = written;
  const text = value.join(COMPUTED);
  const { rules, failures } = parseRules(DIALECTS[attribute], text, getDocument());
  const common = { attribute, elementPlace, page, element, isComputed: value.length > 1 };

  let end = 0;
  const valid = rules.map((rule): WrittenRule => {
    const start = indexOfRule(text, rule.text, end);
    end = start + rule.text.length;
    const uses = namesIn(attribute, rule).map(({ role, name, index }): Use => {
      const spelling = locate(written.spelling, text, name, index < 0 ? index : start + index);
      const isHere =
        spelling && written.spelling!.start === place.start && spelling.file === place.file;
      return {
        role,
        via: attribute,
        name: name.split(COMPUTED),
        place: isHere ? spelling : place,
        spelling,
        within,
      };
    });
    return { ...common, place: uses[0]?.place ?? place, rule, problem: undefined, uses };
  });

  const invalid = failures.map((failure): WrittenRule => {
    const [firstWord] = /^[^\s&<>"']*/.exec(failure.text)!;
    const found = locate(place, text, firstWord, indexOfRule(text, failure.text, 0));
    const problem = (failure.problem as Error).message.replace('Bellwire: ', '');
    const { start } = found ?? place;
    const at = { ...place, start, end: Math.min(place.end, start + failure.text.length) };
    return { ...common, place: at, rule: undefined, problem, uses: [] };
  });
  return [...valid, ...invalid];
}

/** A rule's text may also be part of an earlier rule, so it has to follow a semicolon. */
function indexOfRule(text: string, rule: string, from: number): number {
  const isAtStart = (index: number) => /(^|;)\s*$/.test(text.slice(0, index));
  return indicesOf(text, rule).find((index) => index >= from && isAtStart(index)) ?? from;
}

/** `index` is that in the rule's text, or -1 if the name is written with an escape. */
function namesIn(
  attribute: Attribute,
  { text, trigger, effect }: Rule,
): { role: Role; name: string; index: number }[] {
  if (attribute === 'data-emit') {
    const { name, isRequest } = effect as { name: string; isRequest: boolean };
    const index = text.lastIndexOf(name);
    const isLast = /^["']?\s*\)?$/.test(text.slice(index + name.length));
    return [{ role: isRequest ? 'requests' : 'emits', name, index: isLast ? index : -1 }];
  }
  return trigger.busNames.map((name) => {
    const isWholeName = (index: number) => /^(\s|,|->)/.test(text.slice(index + 1 + name.length));
    const index = indicesOf(text, `@${name}`).find(isWholeName);
    return { role: 'listens', name, index: index === undefined ? -1 : index + 1 };
  });
}

function indicesOf(text: string, part: string): number[] {
  const indices = [];
  for (let index = text.indexOf(part); part && index >= 0; index = text.indexOf(part, index + 1)) {
    indices.push(index);
  }
  return indices;
}

/**
 * Finds in the file the word that is at `index` in the decoded value. Entities and line ends shift
 * the offsets, but they leave the order of the word's occurrences as it is.
 */
function locate(
  source: Spelling | undefined,
  value: string,
  word: string,
  index: number,
): Spelling | undefined {
  if (!source || index < 0) return undefined;
  const blank = (text: string) => ' '.repeat(text.length);
  const raw = source.file.text
    .slice(source.start, source.end)
    .replace(/&#?\w+;/g, blank)
    .replace(TEMPLATE_TAG, blank);
  const [decoded, written] = [indicesOf(value, word), indicesOf(raw, word)];
  const offset = decoded.length === written.length ? written[decoded.indexOf(index)] : undefined;
  if (offset === undefined) return undefined;
  return { ...source, start: source.start + offset, end: source.start + offset + word.length };
}
