import { coreOf } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import type { Covering } from '../bus/filter-types.js';
import { createNameTest } from '../bus/names.js';
import type { ErrorHandler, Untyped } from '../bus/types.js';
import { checkCount, checkFunction } from '../errors/arguments.js';
import { checkOptions } from '../errors/options.js';
import { createReporter } from '../errors/report.js';
import { startUntilAborted, type StopOptions } from '../subscription/lifecycle.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { HeldEvents, type Hold } from './held-events.js';

export interface HoldOptions<Events = Untyped> extends StopOptions {
  /**
   * Loads the code that will listen. Runs at the first held event, and again only after failing.
   */
  load?: (() => unknown) | undefined;
  /** The maximum number of queued events. The default is 1,000. */
  buffer?: number | undefined;
  /** Called when `load` fails or an event is dropped. The default is the bus's own `onError`. */
  onError?: ErrorHandler<Events> | undefined;
}

/**
 * Queues events that have no listener, and delivers them in order once one subscribes. The filter
 * is a name, a pattern or a list, as for `onAny`.
 *
 * @example
 * hold(bus, 'chart:*', { load: () => import('./chart.js') });
 */
export function hold<Events extends object, const Filter extends PropertyKey>(
  bus: EventBus<Events>,
  filter: Covering<Events, Filter>,
  options?: HoldOptions<NoInfer<Events>>,
): Unsubscribe;
export function hold(bus: EventBus, filter: unknown, options: HoldOptions = {}): Unsubscribe {
  const core = coreOf(bus);
  const covers = createNameTest([filter].flat());
  checkOptions(options, 'hold');
  const { load, buffer = 1000, onError = core.report } = options;
  if (load !== undefined) checkFunction('load', load);
  checkCount('buffer', buffer);
  const report = createReporter(onError);
  let loading: 'started' | 'failed' | undefined;

  const added: Hold = {
    covers,
    room: buffer,
    report,
    awaitsLoad: !!load,
    load(event, isRepeat) {
      if (!load || loading === 'started' || (loading && isRepeat)) return;
      loading = 'started';
      new Promise((resolve) => resolve(load())).then(
        () => {
          added.awaitsLoad = false;
          (core.gates as HeldEvents).releaseAll();
        },
        (error: unknown) => {
          loading = 'failed';
          report(error, event);
        },
      );
    },
  };
  return startUntilAborted(options, () =>
    ((core.gates ??= new HeldEvents(core)) as HeldEvents).add(added),
  );
}
