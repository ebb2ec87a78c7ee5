// The places where a name's text appears, but its use cannot be followed.
import ts from 'typescript';
import { TEMPLATE_BLOCK } from '../find/page.js';
import type { Place } from '../find/text-file.js';
import { ensure } from '../product.js';
import type { Reader } from './calls.js';
import { FUNCTIONS } from './functions.js';
import { ANY_NAME, covers, isAnyName, isWhole, type Name } from './name.js';
import { asFilter } from './naming.js';
import {
  argumentsOf,
  calleeOf,
  isIndirectCall,
  isInside,
  memberOf,
  nameAround,
  unwrap,
  type Call,
} from './syntax.js';
import type { Use, WrittenRule } from './types.js';

const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export class Mentions {
  readonly #texts: Place[] = [];
  readonly #names = new Map<string, Place[]>();
  readonly #patterns: { name: Name; place: Place }[] = [];

  /** Adds text that may have names anywhere in it. */
  addText(place: Place): void {
    this.#texts.push(place);
  }

  addName(name: Name, place: Place): void {
    if (isWhole(name)) ensure(this.#names, name[0]!, () => []).push(place);
    else if (!isAnyName(name)) this.#patterns.push({ name, place });
  }

  /** Where the name itself is written. */
  exactly(name: string): Place[] {
    const word = `(?<![\\w:./-])${escape(name)}(?![:./-]?\\w)`;
    return [...(this.#names.get(name) ?? []), ...this.#search(word)];
  }

  /** Also finds its patterns, such as `cart:*` and `cart:${…}`, and these constants that hold it. */
  of(name: string, constants: string[] = []): Place[] {
    const groups = Array.from(name.matchAll(/[:./]/g), ({ index }) => name.slice(0, index + 1));
    const words = [
      ...groups.map((group) => `(?<![\\w:./-])${escape(group)}(\\*|\\$?\\{|<[%?]|["'] ?\\+)`),
      ...constants.map((constant) => `${/^\w/.test(constant) ? '\\b' : ''}${escape(constant)}\\b`),
    ];
    const patterns = this.#patterns.filter((each) => covers(each.name, name));
    return [
      ...this.exactly(name),
      ...patterns.map(({ place }) => place),
      ...words.flatMap((word) => this.#search(word)),
    ];
  }

  #search(word: string): Place[] {
    const pattern = new RegExp(word, 'g');
    return this.#texts.flatMap(({ file, start, end }) =>
      Array.from(file.text.slice(start, end).matchAll(pattern), ({ index, 0: { length } }) => ({
        file,
        start: start + index,
        end: start + index + length,
      })),
    );
  }
}

const HAS_RULE = /data-(emit|do)\s*[*^$~|]?=/;

export function findMentions(reader: Reader, unknownCalls: Call[], rules: WrittenRule[]): Mentions {
  const { code, values, namer } = reader;
  const { others, pages, syntaxErrors } = code.project;
  const mentions = new Mentions();

  for (const place of others) mentions.addText(place);
  for (const { script } of syntaxErrors) mentions.addText(script);
  for (const { rule, place } of rules) if (!rule) mentions.addText(place);
  for (const { unread, elements } of pages) {
    for (const place of unread) mentions.addText(place);
    // Such as `onclick="bellwire.bus.emit('save')"`, and the like in Alpine and Vue.
    for (const { attributes, places } of elements) {
      for (const [name, value] of attributes) {
        const isCode = name !== 'data-do' && /\(.*['"`]/s.test(value);
        if (isCode || TEMPLATE_BLOCK.test(value)) mentions.addText(places.get(name)!);
      }
    }
  }

  for (const node of code.strings) {
    const text = ts.isTemplateExpression(node) ? node.getText() : node.text;
    if (HAS_RULE.test(text)) mentions.addText(code.placeOf(node)!);
  }

  /** `isDeep` follows parameters to the callers, which is too eager for a call such as `log(name)`. */
  function addNames(expression: ts.Node, isDeep: boolean): void {
    const node = unwrap(expression);
    if (ts.isArrayLiteralExpression(node)) {
      return node.elements.forEach((item) => addNames(item, isDeep));
    }
    if (ts.isObjectLiteralExpression(node)) {
      for (const member of node.properties.filter(ts.isPropertyAssignment)) {
        if (ts.isStringLiteral(member.name)) addNames(member.name, isDeep);
        addNames(member.initializer, isDeep);
      }
    } else if (!ts.isFunctionLike(node) && !ts.isCallExpression(node)) {
      const found = values.of(node).filter(({ site }) => isDeep || isInside(site, node));
      for (const { name, place, isGuess } of namer.names(found).map(asFilter)) {
        if (!isGuess) mentions.addName(name, place);
      }
    }
  }

  for (const { right } of code.assignments) addNames(right, false);
  for (const call of unknownCalls) {
    const member = memberOf(unwrap(calleeOf(call)));
    if (code.calls.get(call) && !isIndirectCall(calleeOf(call))) continue;
    const mayBeOurs = `EventBus.${member}` in FUNCTIONS;
    for (const argument of argumentsOf(call)) addNames(argument, mayBeOurs);
    // It may be a constant from a package that has not been built.
    const [first] = argumentsOf(call);
    const isReference = first && (ts.isIdentifier(first) || ts.isPropertyAccessExpression(first));
    if (mayBeOurs && isReference && !code.declarationOf(first)) {
      mentions.addText(code.placeOf(first)!);
    }
  }

  for (const { value } of rulesSetByCode(reader)) {
    for (const { spelling, place } of namer.names(values.of(value))) {
      mentions.addText(spelling ?? place);
    }
  }
  return mentions;
}

/** The expressions that become a rule or its name, other than in JSX. */
function rulesSetByCode({ code }: Reader): { isEmit: boolean; value: ts.Node }[] {
  const found: { isEmit: boolean; value: ts.Node }[] = [];
  const add = (attribute: string | undefined, value: ts.Node | undefined) => {
    if (value && /^data-(emit|do)$/.test(attribute ?? '')) {
      found.push({ isEmit: attribute === 'data-emit', value });
    }
  };
  for (const { left, right } of code.assignments) {
    if (ts.isPropertyAccessExpression(left) && memberOf(left.expression) === 'dataset') {
      add(`data-${left.name.text}`, right);
    }
  }
  for (const node of code.strings) {
    const { parent } = node;
    if (ts.isTemplateExpression(node)) {
      let before = node.head.text;
      for (const { expression, literal } of node.templateSpans) {
        add(
          /(data-emit)=["']?[^"'=]*$/.exec(before)?.[1] ??
            /(data-do)=["']?([^"']*@[^\s"']*)?$/.exec(before)?.[1],
          expression,
        );
        before = literal.text;
      }
    } else if (ts.isCallExpression(parent) && parent.arguments[0] === node) {
      add(node.text, parent.arguments[1]);
    } else if (ts.isPropertyAssignment(parent) && parent.name === node) {
      add(node.text, parent.initializer);
    }
  }
  return found;
}

/** A rule that is made from an unknown value may use any name, on its own side. */
export function usesOfComputedRules(reader: Reader): Use[] {
  const { code, values, namer } = reader;
  return rulesSetByCode(reader).flatMap(({ isEmit, value }) => {
    if (!namer.names(values.of(value)).some(({ name }) => isAnyName(name))) return [];
    const common = {
      name: ANY_NAME,
      isGuess: true,
      place: code.placeOf(value)!,
      within: nameAround(value),
    };
    const via = isEmit ? 'data-emit' : 'data-do';
    return (isEmit ? (['emits', 'requests'] as const) : (['listens'] as const)).map((role) => ({
      ...common,
      role,
      via,
    }));
  });
}
