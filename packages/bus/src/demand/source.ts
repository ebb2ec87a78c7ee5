import { ANY, coreOf, routeOf, routesOf, type Core } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import type { CoveredNames, Covering } from '../bus/filter-types.js';
import { createNameTest, isPattern, type Name } from '../bus/names.js';
import { setRetained } from '../bus/retain.js';
import { isListener, listenersOf, type Entry, type Route } from '../bus/route.js';
import type { ErrorHandler, Untyped } from '../bus/types.js';
import { forget } from '../bus/value.js';
import { warnings } from '../development/warnings.js';
import { checkDuration, checkFunction } from '../errors/arguments.js';
import { checkOptions } from '../errors/options.js';
import { createReporter } from '../errors/report.js';
import { startUntilAborted, type StopOptions } from '../subscription/lifecycle.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { isDemand, watchListeners } from './listeners.js';

export interface SourceOptions<Events = Untyped> extends StopOptions {
  /** Milliseconds to keep running after the last listener unsubscribes. The default is 1,000. */
  linger?: number | undefined;
  /**
   * Retains each name while its source runs, so a second listener gets the current value at once.
   */
  retain?: boolean | undefined;
  /**
   * Called when `start` or a clean-up throws or rejects. The default is the bus's own `onError`.
   */
  onError?: ErrorHandler<Events> | undefined;
}

/**
 * Starts the source for one name. May return a clean-up function, or a promise of one. `signal`
 * aborts when the source stops for that name.
 */
export type StartSource<Type> = (type: Type, context: { readonly signal: AbortSignal }) => unknown;

/** The state of a running source for one name. */
interface Run {
  controller: AbortController;
  timer?: ReturnType<typeof setTimeout> | undefined;
  cleanUp?: unknown;
  /** Whether the name is retained only for this run. */
  hasRetained: boolean;
}

/**
 * Runs `start` for each name while that name has a listener. The filter is a name, a pattern or a
 * list, as for `onAny`.
 *
 * @example
 * source(bus, 'doc:*', (type) => onSnapshot(refOf(type), (doc) => bus.emit(type, doc.data())));
 */
export function source<Events extends object, const Filter extends PropertyKey>(
  bus: EventBus<Events>,
  filter: Covering<Events, Filter>,
  start: NoInfer<StartSource<CoveredNames<Events, Filter>>>,
  options?: SourceOptions<NoInfer<Events>>,
): Unsubscribe;
export function source(
  bus: EventBus,
  filter: unknown,
  start: StartSource<never>,
  options: SourceOptions = {},
): Unsubscribe {
  const core = coreOf(bus);
  const covers = createNameTest([filter].flat());
  checkFunction('start', start);
  checkOptions(options, 'source');
  const { linger = 1000, retain, onError = core.report } = options;
  if (linger !== Infinity) checkDuration('linger', linger);
  const report = createReporter(onError);
  const runs = new Map<Name, Run>();
  /** The names that start in the next microtask, if they still have a listener then. */
  const due = new Set<Name>();

  function hasListener(type: Name): boolean {
    for (let entry = core.routes[type]?.last; isListener(entry); entry = entry.previous) {
      if (isDemand(entry)) return true;
    }
    return listenersOf(core.routes[ANY]).some(
      (entry) => entry.hears!(type) && isDemand(entry) && wholeNamesOf(entry).includes(type),
    );
  }

  /**
   * The names that an `onAny` listener can start. Either its filter or the source's must give the
   * name in full, because two patterns do not say which names to start.
   */
  const wholeNamesOf = ({ hears }: Entry) => [...covers.filters, ...hears!.filters].filter(hears!);

  function onListenerChange(route: Route, entry: Entry): void {
    for (const type of entry.hears ? wholeNamesOf(entry) : [route.type]) {
      if (!covers(type) || isPattern(type)) continue;
      const run = runs.get(type);
      if (!run) {
        if (entry.route && isDemand(entry)) startSoon(type);
      } else if (hasListener(type)) {
        run.timer = void clearTimeout(run.timer);
      } else if (linger !== Infinity) {
        run.timer ??= setTimeout(() => stop(type), linger);
      }
    }
  }

  function startSoon(type: Name): void {
    due.add(type);
    void Promise.resolve().then(() => {
      if (due.delete(type) && hasListener(type)) void begin(type);
    });
  }

  async function begin(type: Name): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    const run: Run = {
      controller,
      hasRetained: !!retain && setRetained(routeOf(core, type), true),
    };
    runs.set(type, run);
    try {
      const result = start(type as never, { signal });
      run.cleanUp = typeof result === 'function' ? result : await result;
      if (signal.aborted) void cleanUp(type, run);
    } catch (error) {
      // An `AbortError` after the source has stopped, as from a cancelled fetch, is not a failure.
      const isAbort = signal.aborted && (error as Error | undefined)?.name === 'AbortError';
      if (!signal.aborted) stop(type);
      if (!isAbort) report(error, { type, payload: undefined });
    }
  }

  function stop(type: Name): void {
    const run = runs.get(type)!;
    runs.delete(type);
    clearTimeout(run.timer);
    run.controller.abort();
    void cleanUp(type, run);
    if (retain) dropValue(core, type, run.hasRetained);
  }

  async function cleanUp(type: Name, { cleanUp }: Run): Promise<void> {
    try {
      if (typeof cleanUp === 'function') await cleanUp();
    } catch (error) {
      report(error, { type, payload: undefined });
    }
  }

  return startUntilAborted(options, () => {
    const unwatch = watchListeners(core, onListenerChange);
    const listeners = routesOf(core).flatMap(listenersOf);
    listeners.sort((one, other) => one.addedAt - other.addedAt);
    for (const entry of listeners) onListenerChange(entry.route!, entry);
    return () => {
      unwatch();
      due.clear();
      for (const type of runs.keys()) stop(type);
    };
  });
}

/**
 * Forgets a stopped source's value, and undoes its `retain`. The name stays retained if it already
 * was, or if something such as a `state` now watches it. A persisted value is left alone,
 * because forgetting it would delete it in every tab.
 */
function dropValue(core: Core, type: Name, hasRetained: boolean): void {
  const route = routeOf(core, type);
  if (core.stores?.some((store) => store.covers(type))) return warnings?.sourceIsPersisted(type);
  forget([route]);
  if (!hasRetained || route.watchers?.size) return;
  setRetained(route, false);
  core.noteIfUnused(route);
}
