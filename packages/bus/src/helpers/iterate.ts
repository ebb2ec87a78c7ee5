import { coreOf } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import { checkName } from '../bus/names.js';
import { checkCount, describe } from '../errors/arguments.js';
import { checkOptions } from '../errors/options.js';
import { endedSignalOf, startUntilAborted } from '../subscription/lifecycle.js';
import type { Scope } from '../subscription/scope.js';
import { Queue } from './queue.js';

export interface IterateOptions {
  /** Ends the loop on abort, once the queued payloads have been read. */
  signal?: AbortSignal | undefined;
  /** Ends the loop in the same way when the scope is disposed. */
  scope?: Scope | undefined;
  /** Whether a retained payload comes first. The default is `true`. */
  replay?: boolean | undefined;
  /** The maximum number of unread payloads to queue. The default is 10,000. */
  buffer?: number | undefined;
}

/** Adds nothing in projects whose `lib` has no `Symbol.asyncDispose`, so they still compile. */
type AsyncDisposableIfKnown = SymbolConstructor extends {
  readonly asyncDispose: infer Key extends symbol;
}
  ? { [Dispose in Key]: () => Promise<void> }
  : object;

const DONE = { done: true, value: undefined } as const;

/**
 * Subscribes at once, and returns an async iterator of payloads. A loop that falls more than
 * `buffer` events behind gets the queued payloads, then a `RangeError`.
 *
 * @example
 * for await (const job of iterate(bus, 'job:queued', { signal })) await run(job);
 */
export function iterate<Events extends object, Type extends keyof Events>(
  bus: EventBus<Events>,
  type: Type,
  options: IterateOptions = {},
): AsyncIterableIterator<Events[Type]> & AsyncDisposableIfKnown {
  type Result = IteratorResult<Events[Type], undefined>;
  const { tracer } = coreOf(bus);
  checkOptions(options, 'iterate');
  const { replay, buffer = 10_000, signal, scope } = options;
  checkCount('buffer', buffer);

  const payloads = new Queue<Events[Type]>();
  const readers = new Queue<(result: Result) => void>();
  let isOpen = false;
  let overflow: RangeError | undefined;

  const hear = (value: Events[Type]) => {
    const reader = readers.take();
    if (reader) return reader({ done: false, value });
    if (payloads.size < buffer) return payloads.add(value);
    overflow = new RangeError(
      `Bellwire: the reader of ${describe(type)} fell more than ${buffer} events behind; read faster, or raise buffer`,
    );
    stop();
  };

  checkName(type);
  tracer?.locate(hear, { name: 'iterate' });
  const stop = startUntilAborted(options, () => {
    // The filter checks the signals, because another `abort` listener may emit before ours runs.
    const unsubscribe = bus.on(type, hear, {
      replay,
      filter: () => !endedSignalOf({ signal, scope }),
    });
    isOpen = true;
    return () => {
      isOpen = false;
      unsubscribe();
      while (readers.size) readers.take()!(DONE);
    };
  });

  const end = async (): Promise<Result> => {
    stop();
    payloads.clear();
    overflow = undefined;
    return DONE;
  };

  const iterator = {
    async next(): Promise<Result> {
      if (payloads.size) return { done: false, value: payloads.take()! };
      if (isOpen) return new Promise((resolve) => readers.add(resolve));
      const error = overflow;
      overflow = undefined;
      if (error) throw error;
      return DONE;
    },
    return: end,
    // Engines such as Hermes may lack these symbols. Transpiled code then uses the fallback keys.
    [Symbol.asyncIterator ?? '@@asyncIterator']: () => iterator,
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: async () => void (await end()),
  } as unknown as AsyncIterableIterator<Events[Type]> & AsyncDisposableIfKnown;
  return iterator;
}
