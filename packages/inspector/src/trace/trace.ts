import {
  checkBus,
  checkOptions,
  isObject,
  setDisposer,
  startUntilAborted,
  wrongArgument,
  type StopOptions,
  type TracedBus,
} from '@bellwire/bus/internal';
import { Resolver } from '../places/resolver.js';
import { stackOf, errorStacks, withStack, type Stack } from '../places/stacks.js';
import { failedRecords } from './hints.js';
import { logRecord } from './log.js';
import type { Bus, EventRecord, Problem, Recording, TraceOptions } from './types.js';
import { watch, type Sink } from './watch.js';

/** The limit is per kind, so hints about dynamic event names cannot crowd out real failures. */
const MOST_PROBLEMS = 100;

/**
 * Records a bus's emits, the listeners that ran, and any problems. A trace does not count as a
 * listener, and does not change how the bus behaves.
 *
 * @example
 * const recording = trace(bus);
 * bus.emit('cart:add', { id: 'a1' });
 * recording.check(); // throws if a listener failed
 */
export function trace(bus: Bus, options: TraceOptions = {}): Recording {
  return record(bus, options);
}

export interface Parts {
  recording: Recording;
  traced: TracedBus;
  resolver: Resolver;
  /** The bus's problems plus `more`, without the dismissed ones. */
  problemsWith(more: Problem[]): Problem[];
}

/** What the panel adds to a recording. */
export interface Extras {
  onChange?(): void;
  /**
   * Scans for extra problems. A problem that persists must be the same object each time, or it
   * would not stay dismissed.
   */
  findMore?(): Problem[];
  /** Called when the recording starts. Returns a clean-up function, called when it stops. */
  start?(parts: Parts): () => void;
}

export function record(bus: Bus, options: TraceOptions, extras: Extras = {}): Recording {
  checkBus(bus);
  checkOptions(options, 'trace');
  const { limit = 1000, log } = options;
  if (!(limit >= 1 && Math.floor(limit) === limit)) {
    wrongArgument('limit', 'a whole number above 0', limit);
  }

  /** Grows to twice the limit before it is trimmed, to amortise the cost of dropping records. */
  let records: EventRecord[] = [];
  const problems = new Map<string, Problem>();
  const counts = new Map<string, number>();
  const dismissed = new WeakSet<Problem>();
  const errors: unknown[] = [];
  let traced: TracedBus | undefined;
  const resolver = new Resolver();
  const placeOf = async (stack: Stack | undefined) => stack && resolver.placeOf(stack);
  const changed = () => extras.onChange?.();

  const problemsWith = (more: Problem[]) =>
    [...problems.values(), ...more].filter((each) => !dismissed.has(each));

  const sink: Sink = {
    began(added) {
      if (records.push(added) > 2 * limit) records = records.slice(-limit);
      changed();
    },
    ended: (done) => void (log && logRecord(done)),
    found(finding) {
      if (!finding || problems.has(finding.key)) return;
      const count = counts.get(finding.kind) ?? 0;
      if (count === MOST_PROBLEMS) return;
      counts.set(finding.kind, count + 1);
      const problem = { kind: finding.kind, ...finding.describe() };
      problems.set(finding.key, problem);
      if (finding.stack) withStack(problem, finding.stack);
      if (finding.errorStack) errorStacks.set(problem, finding.errorStack);
      if (finding.record) failedRecords.set(problem, finding.record);
      if (log) console.warn('Bellwire: %s', problem.message, problem.site ?? problem.element ?? '');
      changed();
    },
    failed: (error) => void (errors.length < MOST_PROBLEMS && errors.push(error)),
    changed,
  };

  const recording = setDisposer(
    {
      get events() {
        return records.slice(-limit);
      },
      listeners: () =>
        (traced?.listeners() ?? []).map((each) =>
          withStack({ type: each.type ?? '*', site: each.site, name: each.name }, each),
        ),
      problems: () => problemsWith(extras.findMore?.() ?? []),
      dismiss(problem: Problem) {
        if (typeof problem?.kind !== 'string') {
          wrongArgument('problem', 'one of problems()', problem);
        }
        if (problem.kind !== 'failed') dismissed.add(problem);
        changed();
      },
      resolve(subject: object) {
        if (!isObject(subject)) {
          wrongArgument('subject', 'a record, a listener or a problem, not its site', subject);
        }
        return placeOf(stackOf((subject as Partial<EventRecord>).source ?? subject));
      },
      resolveError(failure: object) {
        if (!isObject(failure) || 'stack' in failure) {
          wrongArgument('failure', "an item of a record's heard, or a problem", failure);
        }
        return placeOf(errorStacks.get(failure));
      },
      check() {
        if (!errors.length) return;
        const messages = [...problems.values()]
          .filter(({ kind }) => kind === 'failed')
          .map(({ message, site }) => (site ? `${message} (${site})` : message));
        throw new AggregateError([...errors], `Bellwire: ${messages.join('\n')}`);
      },
      stop: () => stop(),
    },
    () => stop(),
  );

  const stop = startUntilAborted(options as StopOptions, () => {
    const watched = watch(bus, sink);
    traced = watched.traced;
    const stopExtras = extras.start?.({ recording, traced, resolver, problemsWith });
    return () => {
      watched.stop();
      traced = undefined;
      stopExtras?.();
    };
  });
  return recording;
}
