import type { Unsubscribe } from '@bellwire/bus';
import { isObject, Lifecycle, toUnsubscribe, wrongArgument } from '@bellwire/bus/internal';
import { checkHandler } from './handler.js';
import { register } from './registration.js';
import { findSimilar, type Call, type Registration } from './registry.js';
import { isSameOption, readSettings, type Settings } from './settings.js';
import { referenceTo, toTargets } from './targets.js';
import type {
  Delegate,
  DomEventTypes,
  DomHandler,
  Handler,
  HandlerMap,
  ListenOptions,
  TargetIn,
  Targets,
} from './types.js';

/**
 * Adds DOM listeners, and returns one function that removes them. Adding a listener that is already
 * registered has no effect.
 *
 * @example
 * listen(table, 'click', (event, row) => select(row.dataset.id), { delegate: 'tr' });
 * listen(document, 'keydown', openSearch, { key: 'mod+k', preventDefault: true });
 */
export function listen<
  Given extends Targets,
  const Types extends string | readonly string[],
  const Match extends Delegate | undefined = undefined,
>(
  targets: Given,
  types: DomEventTypes<TargetIn<Given>, Types>,
  handler: NoInfer<DomHandler<TargetIn<Given>, Types, Match>>,
  options?: ListenOptions<Match>,
): Unsubscribe;
// TypeScript infers an inline `delegate` function only after the handler, so it needs an overload.
/** Adds DOM listeners, with a `delegate` function that is written inline. */
export function listen<Given extends Targets, const Types extends string | readonly string[]>(
  targets: Given,
  types: DomEventTypes<TargetIn<Given>, Types>,
  handler: NoInfer<DomHandler<TargetIn<Given>, Types, Delegate>>,
  options: ListenOptions,
): Unsubscribe;
/**
 * Adds a handler for each key of a map.
 *
 * @example
 * listen([input, area], { focus: highlight, blur: save }, { scope });
 */
export function listen<
  Given extends Targets,
  Types extends string,
  const Match extends Delegate | undefined = undefined,
>(
  targets: Given,
  handlers: HandlerMap<TargetIn<Given>, Types, Match>,
  options?: ListenOptions<Match>,
): Unsubscribe;
/** Adds a handler for each key of a map, with a `delegate` function that is written inline. */
export function listen<Given extends Targets, Types extends string>(
  targets: Given,
  handlers: HandlerMap<TargetIn<Given>, Types, Delegate>,
  options: ListenOptions,
): Unsubscribe;
export function listen(given: unknown, types: unknown, third?: unknown, fourth?: unknown) {
  const targets = toTargets(given);
  const isMap = isObject(types) && !Array.isArray(types);
  const pairs = (isMap ? Object.entries(types) : [[types, third]]).flatMap(toPairs);
  const settings = readSettings((isMap ? third : fourth) ?? {}, targets);
  return start(targets.map(referenceTo), pairs, settings);
}

type Pair = [type: string, handler: Handler];

function toPairs([types, handler]: unknown[]): Pair[] {
  checkHandler(handler);
  return [types].flat().flatMap((names) => {
    const words = typeof names === 'string' && names.match(/\S+/g);
    if (!words) wrongArgument('an event type', 'one or more names', names);
    return words.map((type): Pair => [type, handler as Handler]);
  });
}

/**
 * Kept separate from `listen`: closures created here must not capture the targets, or removed
 * elements could never be garbage-collected.
 */
function start(targets: WeakRef<EventTarget>[], pairs: Pair[], settings: Settings): Unsubscribe {
  const { signal, scope, once, times, outside, id } = settings;
  const registrations = new Set<Registration>();
  const lifecycle = new Lifecycle({ signal, scope, once, times }, (task: () => unknown) => task());
  lifecycle.start(() => registrations.forEach(({ stop }) => stop()));
  const call: Call = { settings, lifecycle, registrations };

  const add = (group: WeakRef<EventTarget>[], [type, handler]: Pair) => {
    const similar = group
      .flatMap((target) => findSimilar(target.deref()!, settings, handler))
      .filter((other) => other.type === type && other.call.settings.id === id);
    const twin = similar.find((other) =>
      isSameOption(
        [other.handler, other.targets, other.call.settings.signature],
        [handler, group, settings.signature],
      ),
    );
    twin?.renew?.();
    if (twin) return twin;
    const registration = register(call, group, type, handler);
    if (id !== undefined) for (const { stop } of similar) stop();
    return registration;
  };

  const groups = outside && targets.length ? [targets] : targets.map((target) => [target]);
  const added = lifecycle.remaining
    ? groups.flatMap((group) => pairs.map((pair) => add(group, pair)))
    : [];
  if (!registrations.size) lifecycle.stop();
  return toUnsubscribe(() => added.splice(0).forEach(({ stop }) => stop()));
}
