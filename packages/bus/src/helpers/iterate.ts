import { coreOf } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import { checkCount, checkOptions, describe } from '../errors/arguments.js';
import { startUntilAborted } from '../subscription/lifecycle.js';

export interface IterateOptions {
  /** Ends the loop on abort, after what was buffered. */
  signal?: AbortSignal | undefined;
  /** Whether a retained payload comes first. The default is `true`. */
  replay?: boolean | undefined;
  /** How many payloads may wait for the reader. The default is 10,000. */
  buffer?: number | undefined;
}

const DONE = { done: true, value: undefined } as const;

/**
 * An async iterator of payloads, which subscribes at once. A reader that falls further behind
 * than `buffer` gets what was buffered, then a `RangeError`.
 *
 * @example
 * for await (const job of iterate(bus, 'job:queued', { signal })) await run(job);
 */
export function iterate<Events extends object, Type extends keyof Events>(
  bus: EventBus<Events>,
  type: Type,
  options: IterateOptions = {},
): AsyncIterableIterator<Events[Type]> {
  type Result = IteratorResult<Events[Type], undefined>;
  coreOf(bus);
  checkOptions(options);
  const { signal, replay, buffer = 10_000 } = options;
  checkCount('buffer', buffer);

  const payloads: Events[Type][] = [];
  const readers: ((result: Result) => void)[] = [];
  let isOpen = !signal?.aborted;
  let overflow: RangeError | undefined;

  const hear = (value: Events[Type]) => {
    const reader = readers.shift();
    if (reader) return reader({ done: false, value });
    if (payloads.length < buffer) return void payloads.push(value);
    overflow = new RangeError(
      `Bellwire: the reader of ${describe(type)} fell more than ${buffer} events behind; read faster, or raise buffer`,
    );
    stop();
  };

  const unsubscribe = bus.on(type, hear, { signal, replay });
  const stop = startUntilAborted(signal, () => () => {
    isOpen = false;
    unsubscribe();
    for (const reader of readers.splice(0)) reader(DONE);
  });

  return {
    async next(): Promise<Result> {
      if (payloads.length) return { done: false, value: payloads.shift()! };
      if (isOpen) return new Promise((resolve) => readers.push(resolve));
      const error = overflow;
      overflow = undefined;
      if (error) throw error;
      return DONE;
    },
    async return(): Promise<Result> {
      stop();
      payloads.length = 0;
      overflow = undefined;
      return DONE;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
