import { isSameOption, partsOf, type LifecycleOptions } from '@bellwire/bus/internal';

export interface HookOptions extends LifecycleOptions {
  /** With `false`, nothing is subscribed. */
  enabled?: boolean | undefined;
}

/** What one render asks for. A change in `sources`, `referenced` or an option resubscribes. */
export interface Request<Handler, Options extends HookOptions> {
  sources: unknown[];
  /** Sources that sit in refs, and so can only be read after the commit. */
  referenced?: () => unknown[][];
  handler: Handler;
  options: Options;
  subscribe(session: Session<Handler, Options>, options: Options): (() => void) | undefined;
}

/** Lasts while the request stays the same, through StrictMode's remount and a hidden Activity. */
export interface Session<Handler, Options> {
  /** Counts one call, and gives the handler of the latest committed render, unless it has gone. */
  takeHandler(): Handler | undefined;
  /** The options of the latest committed render, for those that are functions. */
  latestOptions(): Options;
}

/** Holds one component's subscription, and changes it only when what is asked for changes. */
export function createKeeper<Handler, Options extends HookOptions>(
  request: Request<Handler, Options>,
) {
  let session: Session<Handler, Options> | undefined;
  let referenced: unknown[][] = [];
  let calls = 0;
  let releases = 0;
  /** Released, but with its timer kept for a moment. */
  let isLingering = false;
  let unsubscribe: (() => void) | undefined;

  const stop = () => {
    unsubscribe?.();
    unsubscribe = undefined;
    isLingering = false;
  };

  const endSession = () => {
    stop();
    session = undefined;
    calls = 0;
  };

  const takeHandler = () => {
    if (isLingering) return void stop();
    calls++;
    return request.handler;
  };

  return {
    stop,

    /** Stops, but lets a scheduled call survive StrictMode, whose first release is undone at once. */
    release(): void {
      if (releases++ || !request.options.schedule) return stop();
      isLingering = true;
      queueMicrotask(() => isLingering && stop());
    },

    /** Takes over a render's request. A new handler never hears the old name, even for a moment. */
    commit(next: Request<Handler, Options>): void {
      if (!isSameOption(keyOf(request), keyOf(next))) endSession();
      request = next;
    },

    /** Subscribes, unless that is done, disabled or spent. */
    update(areRefsSet: boolean): undefined {
      isLingering = false;
      const current = request.referenced?.() ?? [];
      // During the layout phase, the ref of an ancestor or a later sibling can be empty for a moment.
      if (!areRefsSet && current.flat().length < referenced.flat().length) return;
      if (!isSameOption(current, referenced)) endSession();
      referenced = current;

      const { enabled = true, once, times = Infinity } = request.options;
      const left = (once ? 1 : times) - calls;
      if (unsubscribe || !enabled || (calls && !left)) return;
      session ??= { takeHandler, latestOptions: () => request.options };
      unsubscribe = request.subscribe(session, { ...request.options, once: false, times: left });
    },
  };
}

/** Equal for requests that mean the same, though their options were written inline. */
function keyOf({ sources, options }: Pick<Request<unknown, HookOptions>, 'sources' | 'options'>) {
  const { schedule, enabled = true, ...rest } = options;
  const given = Object.entries<unknown>(rest)
    .filter(([, value]) => value !== undefined)
    .sort(([one], [other]) => one.localeCompare(other))
    .map(([name, value]) => (typeof value === 'function' ? name : [name, value]));
  return [sources, !!enabled, partsOf(schedule)?.signature, given];
}
