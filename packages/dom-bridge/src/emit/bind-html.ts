import type { AllowList, EventBus, Unsubscribe } from '@bellwire/bus';
import { admit, checkOptions, checkBus, tracerOf } from '@bellwire/bus/internal';
import { bind } from '../markup/binder.js';
import { bindingsAllowing, notAllowed } from '../markup/roots.js';
import { fail, readWords } from '../markup/syntax.js';
import type { BindOptions, Dialect } from '../markup/types.js';

export interface BindHtmlOptions<Events> extends BindOptions {
  /** The names that markup may emit. A schema checks and converts the payload. */
  events: AllowList<Events>;
}

/** A rule's effect is the name to emit. */
const emitDialect: Dialect<string> = {
  attribute: 'data-emit',
  rank: 0,

  parse(text, trigger) {
    if (trigger.busNames.length) fail('expected a DOM event; @name is for data-do');
    const [word, extra] = readWords(text);
    if (!word || extra || word.name === ',' || word.argument !== undefined) {
      fail('expected one event name, as in "cart:add" or "click -> cart:add"');
    }
    return word.name;
  },

  readsPayload: () => true,

  describe: ({ effect }) => ({ names: [effect] }),

  busesFor: (rule) => bindingsAllowing(rule.bindings(), rule.effect).map(({ bus }) => bus!),

  perform(rule, { payload, only }) {
    const name = rule.effect;
    const bindings = bindingsAllowing(rule.bindings(), name);
    if (!bindings.length) throw notAllowed(name, 'bindHtml');
    for (const binding of bindings) {
      if (only && !only.includes(binding.bus!)) continue;
      try {
        const admitted = admit(binding.allowList, name, payload);
        const tracer = tracerOf(binding.bus);
        if (tracer) tracer.sender = { kind: 'markup', element: rule.element };
        binding.bus!.emit(name, admitted);
      } catch (problem) {
        rule.report(problem, binding);
      }
    }
  },
};

/**
 * Makes `data-emit` attributes emit on a bus, in markup that is there now or added later.
 *
 * @example
 * // <button data-emit="cart:add" data-payload-id="007">Add</button>
 * bindHtml(bus, { events: ['cart:*'] });
 */
export function bindHtml<Events extends object>(
  bus: EventBus<Events>,
  options: BindHtmlOptions<NoInfer<Events>>,
): Unsubscribe {
  checkBus(bus);
  // Missing options get the error for a missing `events`, which is more helpful.
  checkOptions(options ?? {}, 'bindHtml');
  return bind(emitDialect, options ?? {}, {
    bus: bus as unknown as EventBus,
    events: options?.events,
  });
}
