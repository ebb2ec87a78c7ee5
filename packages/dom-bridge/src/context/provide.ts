import type { AllowList, EventBus, Unsubscribe } from '@bellwire/bus';
import {
  checkOptions,
  createReporter,
  isPattern,
  parseAllowList,
  reporterOf,
  retainedNamesOf,
  startUntilAborted,
  wrongArgument,
  type LinkOptions,
  type Name,
  type Untyped,
} from '@bellwire/bus/internal';
import { addListener, stopAll } from '../dom/events.js';
import { member } from '../dom/members.js';
import { isEventTarget, realmOf, wrongTarget } from '../dom/nodes.js';
import { ensure } from '../ensure.js';
import { currentValueOf, subscribeConsumer, type Consumer } from './consumer.js';
import {
  dispatchContextEvent,
  PROVIDER,
  REQUEST,
  type ContextCallback,
  type ContextEvent,
} from './protocol.js';

export interface ProvideOptions<Events> extends LinkOptions<Events> {
  /** The names that elements may ask for. */
  events: AllowList<Events>;
  /** Prepended to each name, to make the context that elements ask for. */
  prefix?: string | undefined;
}

/**
 * Offers a bus's values to the elements inside a target, through the web components' context
 * protocol. An element needs no Bellwire to read them, and can be added at any time.
 *
 * @example
 * provide(bus, document, { events: ['auth:user'] });
 * // In a Lit element:
 * new ContextConsumer(this, { context: createContext('auth:user'), subscribe: true });
 */
export function provide<Events extends object>(
  bus: EventBus<Events>,
  target: EventTarget,
  options: ProvideOptions<NoInfer<Events>>,
): Unsubscribe;
export function provide(
  bus: EventBus,
  target: EventTarget,
  options: ProvideOptions<Untyped>,
): Unsubscribe {
  const busReporter = reporterOf(bus);
  if (!isEventTarget(target)) wrongTarget('target', 'an EventTarget', target);
  checkOptions(options ?? {}, 'provide');
  const { listed, allows } = parseAllowList(options?.events);
  const { prefix = '', onError = busReporter } = options;
  if (typeof prefix !== 'string') wrongArgument('prefix', 'a string', prefix);
  const report = createReporter(onError);

  const consumersByName = new Map<Name, Map<ContextCallback, Consumer>>();
  /** The consumer whose request is being repeated, until that comes back here. */
  let repeated: Consumer | undefined;

  /** No pattern matches a symbol, or `*` would take the contexts of other libraries. */
  function nameOf(context: unknown): Name | undefined {
    if (typeof context === 'symbol') return listed.includes(context) ? context : undefined;
    const type =
      typeof context === 'string' && context.startsWith(prefix) && context.slice(prefix.length);
    return type !== false && allows(type) ? type : undefined;
  }

  function give(
    type: Name,
    callback: ContextCallback,
    ...given: Parameters<ContextCallback>
  ): void {
    const fail = (error: unknown) => report(error, { type, payload: given[0] });
    try {
      const result = callback(...given);
      if (result) Promise.resolve(result).catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  function onRequest(event: ContextEvent): void {
    const { context, callback, subscribe, contextTarget } = event;
    const type = nameOf(context);
    if (type === undefined || typeof callback !== 'function') return;
    event.stopImmediatePropagation();
    if (!subscribe) return give(type, callback, currentValueOf(bus, type));

    const consumers = ensure(consumersByName, type, () => new Map());
    const element = contextTarget ?? event.composedPath()[0]!;
    const consumer: Consumer = ensure(consumers, callback, () =>
      subscribeConsumer(
        bus,
        type,
        { context, element, callback },
        (...given) => give(type, callback, ...given),
        () => consumers.delete(callback) && !consumers.size && consumersByName.delete(type),
      ),
    );
    if (consumer === repeated) repeated = undefined;
    else consumer.answer();
  }

  const repeat = ({ element, context, callback }: Consumer) =>
    dispatchContextEvent(element, REQUEST, { context, callback, subscribe: true });

  function onProvider({ context }: ContextEvent): void {
    const consumers = consumersByName.get(nameOf(context)!);
    for (const consumer of consumers ? [...consumers.values()] : []) {
      // An earlier consumer's callback may have removed this one.
      if (consumers!.get(consumer.callback) !== consumer) continue;
      const outer = repeated;
      repeat((repeated = consumer));
      // A nearer provider has taken it, and a plain element may not unsubscribe from this one.
      repeated?.unsubscribe();
      repeated = outer;
    }
  }

  return startUntilAborted(options, () => {
    const stopListening = stopAll([
      addListener(target, REQUEST, onRequest),
      addListener(target, PROVIDER, onProvider),
    ]);
    const names = [
      ...listed.filter((each) => !isPattern(each)),
      ...retainedNamesOf(bus).filter(allows),
    ];
    for (const type of new Set(names)) {
      const context = typeof type === 'string' ? prefix + type : type;
      dispatchContextEvent(announcerOf(target), PROVIDER, { context });
    }

    return () => {
      stopListening();
      const all = [...consumersByName.values()].flatMap((consumers) => [...consumers.values()]);
      for (const consumer of all) consumer.unsubscribe();
      all.forEach(repeat);
    };
  });
}

/** Lit's `ContextRoot` is usually on the body, which an event on the document would not reach. */
function announcerOf(target: EventTarget): EventTarget {
  const window = realmOf(target);
  const { document } = window;
  const isPage = document && (target === window || target === document);
  return (isPage && (member(document, 'body') ?? member(document, 'documentElement'))) || target;
}
