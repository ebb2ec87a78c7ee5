import { throwInDeno } from '@bellwire/bus/internal';
import { isProtected, tagOf } from '../dom/tree.js';
import { namesBehind } from '../markup/echoes.js';
import type { Dialect } from '../markup/types.js';
import { followPanels } from '../panels/follow.js';
import { attachToBus } from './bus-trigger.js';
import { parseCommand, type Command } from './command.js';
import {
  attachControl,
  findTargets,
  isControlRule,
  makesControl,
  targetsOf,
} from './control-rules.js';
import { noteMissingFields } from './missing-fields.js';
import { createSearch } from './search.js';
import { resolveValue } from './values.js';

declare const process: { env: { NODE_ENV?: string } };

export const actionDialect: Dialect<Command> = {
  attribute: 'data-do',
  rank: 1,
  parse: parseCommand,
  readsPayload: ({ values }) => values.some((value) => typeof value === 'object'),
  follow: followPanels,
  describe: (rule) => ({
    names: rule.trigger.busNames,
    targets: rule.effect.target.length ? findTargets(rule, createSearch(rule.root)) : undefined,
  }),

  mayAttach: (rule) => makesControl(rule) || rule.trigger.busNames.length > 0,
  attach: (rule) => [
    ...(makesControl(rule, rule.element) ? [attachControl(rule)] : []),
    ...rule.trigger.busNames.map((name) => attachToBus(rule, name)),
  ],

  perform(rule, { payload, event, name, isFirstValue = name === undefined, later }) {
    const { element, effect } = rule;
    const targets = targetsOf(rule).filter((target) => {
      if (effect.action.writesNothing || !isProtected(target)) return true;
      rule.report(`refused to change a <${tagOf(target)}>; expected an element around it`);
      return false;
    });
    const values = effect.values.map((value) => resolveValue(value, payload));
    effect.action.check?.(values);
    effect.action.run(targets, values, {
      element,
      event,
      later,
      isFirstValue,
      names: name === undefined ? (namesBehind(event) ?? []) : [name],
      control: isControlRule(rule) ? element : undefined,
      sanitize: rule.bindings().find(({ sanitize }) => sanitize)?.sanitize,
    });
  },
};

// Development only. `development/warnings.ts` in the bus package explains the `try`.
try {
  /* @__PURE__ */ throwInDeno();
  if (process.env.NODE_ENV !== 'production') noteMissingFields(actionDialect);
} catch {
  noteMissingFields(actionDialect);
}
