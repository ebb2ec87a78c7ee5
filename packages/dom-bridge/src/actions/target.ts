import { checkBalance, demand, fail, lookUp, readWords } from '../markup/syntax.js';
import { readSelector } from '../markup/trigger.js';
import { STEPS, type Search, type Step } from './steps.js';

/** A chain of steps from an element. A CSS selector is the one step `all(selector)`. */
export type Target = { step: Step; argument: string }[];

export function parseTarget(text: string, document: Document): Target {
  if (!text) return [];
  if (!lookUp(STEPS, /^[^\s(]*/.exec(text)![0])) {
    return [{ step: STEPS.all!, argument: readSelector(text, document) }];
  }
  checkBalance(text);
  return Array.from(readWords(text), ({ name, argument }) => {
    const step = demand(STEPS, name, 'step');
    if (step.argument === 'index') {
      if (!/^-?\d+$/.test(argument ?? '')) fail(`expected a whole number for ${name}`);
      return { step, argument: argument! };
    }
    if (argument && !step.argument) fail(`expected no argument for ${name}`);
    if (!argument && step.argument === 'selector') fail(`expected a selector for ${name}`);
    return { step, argument: argument ? readSelector(argument, document) : '*' };
  });
}

export function resolveTarget(element: Element, target: Target, search: Search): Element[] {
  return target.reduce(
    (elements, { step, argument }) => step.take(elements, argument, search),
    [element],
  );
}
