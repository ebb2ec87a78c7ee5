import { checkBalance, fail, split } from './syntax.js';
import { parseTrigger, USUAL_EVENTS } from './trigger.js';
import type { Dialect, Rule } from './types.js';

const LONGEST_RULES = 10_000;
const MOST_CACHED = 500;

export interface ParsedRules {
  text: string;
  rules: Rule[];
  failures: { text: string; problem: unknown }[];
  /** Whether there is nothing to set up or report until an event comes. */
  isPlain: boolean;
}

/** Pages repeat their rules: a thousand rows share one text. */
const caches: Map<string, ParsedRules>[] = [];

export function parseRules(dialect: Dialect, text: string, document: Document): ParsedRules {
  if (text.length > LONGEST_RULES) {
    const problem = new RangeError(`expected at most ${LONGEST_RULES} characters of rules`);
    return { text, rules: [], failures: [{ text, problem }], isPlain: false };
  }
  const cache = (caches[dialect.rank] ??= new Map());
  let parsed = cache.get(text) as ParsedRules | undefined;
  if (!parsed) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(text, (parsed = parseAfresh(dialect, text, document)));
  }
  return parsed;
}

function parseAfresh(dialect: Dialect, attribute: string, document: Document): ParsedRules {
  const rules: Rule[] = [];
  const failures: ParsedRules['failures'] = [];
  for (const text of split(attribute, ';').filter(Boolean)) {
    try {
      rules.push(parseRule(dialect, text, document));
    } catch (problem) {
      failures.push({ text, problem });
    }
  }
  const isPlain = !failures.length && rules.every((rule) => isPlainRule(dialect, rule));
  return { text: attribute, rules, failures, isPlain };
}

function parseRule(dialect: Dialect, text: string, document: Document): Rule {
  checkBalance(text);
  const parts = split(text, '->');
  if (parts.length > 2) fail('expected one -> in a rule, and ; between rules');
  const effect = parts.pop()!;
  const trigger = parseTrigger(parts[0] ?? '', document);
  return { text, trigger, effect: dialect.parse(effect, trigger, document) };
}

function isPlainRule(dialect: Dialect, rule: Rule): boolean {
  const { types = [], elsewhere, isOnReady } = rule.trigger;
  return (
    !elsewhere &&
    !isOnReady &&
    types.every((type) => USUAL_EVENTS.includes(type)) &&
    !dialect.mayAttach?.(rule)
  );
}
