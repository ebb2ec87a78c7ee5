import { hasResponder, tracerOf } from '@bellwire/bus/internal';
import { bindingsAllowing, notAllowed } from '../markup/roots.js';
import { fail, readWords, toText } from '../markup/syntax.js';
import type { Binding, Dialect, RuleInPlace } from '../markup/types.js';
import { admitPayload } from './admit.js';
import { isRepeat, REQUEST_EVENTS, requestInTurn } from './request.js';

/** What follows the arrow: `name`, or `request(name)`. */
interface Sending {
  name: string;
  isRequest: boolean;
}

/** An emit goes to every bus that allows its name. A request has one answer, so it goes to one. */
function bindingsFor(rule: RuleInPlace<Sending>): Binding[] {
  const { name, isRequest } = rule.effect;
  const allowing = bindingsAllowing(rule.bindings(), name);
  if (!isRequest || allowing.length < 2) return allowing;
  return [allowing.find(({ bus }) => hasResponder(bus, name)) ?? allowing[0]!];
}

export const emitDialect: Dialect<Sending> = {
  attribute: 'data-emit',
  rank: 0,

  parse(text, trigger) {
    if (trigger.busNames.length) fail('expected a DOM event; @name is for data-do');
    const [word, extra] = readWords(text);
    const isRequest = word?.name.toLowerCase() === 'request' && word.argument !== undefined;
    if (isRequest && !extra) {
      const name = toText(word.argument!);
      if (name && !/[\s,]/.test(word.argument!)) return { name, isRequest };
      fail('expected one name to request, as in "request(cart:save)"');
    }
    if (!word || extra || word.name === ',' || word.argument !== undefined) {
      fail('expected one event name, as in "cart:add" or "click -> cart:add"');
    }
    return { name: word.name, isRequest };
  },

  readsPayload: () => true,

  nameOf: ({ name }) => name,

  dispatches: ({ isRequest }, type) => isRequest && REQUEST_EVENTS.includes(type),

  swallows: isRepeat,

  describe: ({ effect }) => ({ names: [effect.name] }),

  busesFor: (rule) => bindingsFor(rule).map(({ bus }) => bus!),

  perform(rule, firing) {
    const { name, isRequest } = rule.effect;
    const bindings = bindingsFor(rule);
    if (!bindings.length) throw notAllowed(name, 'bindHtml');
    for (const binding of bindings) {
      if (firing.only && !firing.only.includes(binding.bus!)) continue;
      if (isRequest) return requestInTurn({ rule, name, binding, firing });
      try {
        const admitted = admitPayload(binding, name, firing);
        const tracer = tracerOf(binding.bus);
        if (tracer) tracer.sender = { kind: 'markup', element: rule.element };
        binding.bus!.emit(name, admitted);
      } catch (problem) {
        rule.report(problem, binding);
      }
    }
  },
};
