import { demand, fail, readWords, splitArguments } from '../markup/syntax.js';
import type { Trigger } from '../markup/trigger.js';
import { ACTIONS, type Action } from './table.js';
import { parseTarget, type Target } from './target.js';
import { parseCondition, parseValue, type Value } from './values.js';

/** The part of a `data-do` rule after the arrow: `action[(arguments)] [target]`. */
export interface Command {
  action: Action;
  values: (Value | boolean)[];
  target: Target;
}

export function parseCommand(text: string, trigger: Trigger, document: Document): Command {
  const { name, argument, end } = readWords(text).next().value ?? fail('expected an action');
  const action = demand(ACTIONS, name, 'action');
  if (action === ACTIONS.reload && trigger.isOnReady) {
    fail('refused to reload on ready, which would never end; expected another trigger');
  }

  const { parameters = [] } = action;
  const given = splitArguments(argument);
  const least = parameters.filter((parameter) => !parameter.endsWith('?')).length;
  if (given.length < least || given.length > parameters.length || given.includes('')) {
    const hint = given.length > parameters.length && least ? '; quote text that has a comma' : '';
    fail(
      `expected ${name}${parameters.length ? `(${parameters.join(', ')})` : ' with no arguments'}${hint}`,
    );
  }

  const values = given.map((value, index) =>
    parameters[index] === 'condition?' ? parseCondition(value) : parseValue(value),
  );
  action.check?.(values.map((value) => (typeof value === 'object' ? undefined : value)));
  return { action, values, target: parseTarget(text.slice(end).trim(), document) };
}
