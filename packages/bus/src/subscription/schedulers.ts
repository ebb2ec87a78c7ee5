import { checkDuration, wrongArgument } from '../errors/arguments.js';

/**
 * Controls when a listener runs. Created by `delay`, `debounce`, `throttle` or `animationFrame`.
 */
export interface Scheduler {
  /** A type-only brand, so that no other object type-checks as a scheduler. */
  readonly '~scheduler': true;
}

type Task = () => unknown;

/** One listener's timer. Listeners that share a scheduler each get their own. */
export interface Timer {
  /** Returns the task's result if the task ran at once. */
  push(task: Task): unknown;
  cancel(): void;
}

/** The runtime shape of a `Scheduler`. Two with the same `signature` behave identically. */
interface SchedulerParts {
  signature: string;
  createTimer(): Timer;
}

/** Returns the internals of a `schedule` option, or throws if it is not a scheduler. */
export function partsOf(schedule: Scheduler | undefined): SchedulerParts | undefined {
  const parts = schedule as SchedulerParts | undefined;
  if (parts && !parts.createTimer) {
    wrongArgument('schedule', 'a scheduler such as debounce(200)', schedule);
  }
  return parts;
}

type Timeout = ReturnType<typeof setTimeout>;

function defineScheduler(kind: string, milliseconds: number, createTimer: () => Timer): Scheduler {
  checkDuration(kind, milliseconds);
  const parts: SchedulerParts = { signature: `${kind}(${milliseconds})`, createTimer };
  return parts as unknown as Scheduler;
}

/** Runs the listener for every event, that many milliseconds later. */
export function delay(milliseconds: number): Scheduler {
  return defineScheduler('delay', milliseconds, () => {
    const pending = new Set<Timeout>();
    return {
      push(task) {
        const timeout = setTimeout(() => {
          pending.delete(timeout);
          task();
        }, milliseconds);
        pending.add(timeout);
      },
      cancel: () => pending.forEach((timeout) => clearTimeout(timeout)),
    };
  });
}

/** Runs the listener for the last event, once none has come for that many milliseconds. */
export function debounce(milliseconds: number): Scheduler {
  return defineScheduler('debounce', milliseconds, () => {
    let timeout: Timeout | undefined;
    return {
      push(task) {
        clearTimeout(timeout);
        timeout = setTimeout(task, milliseconds);
      },
      cancel: () => clearTimeout(timeout),
    };
  });
}

/** Runs the listener for the first event at once, then for the last of each such period. */
export function throttle(milliseconds: number): Scheduler {
  return defineScheduler('throttle', milliseconds, () => {
    let period: Timeout | undefined;
    let waiting: Task | undefined;

    const startPeriod = (task: Task | undefined) => {
      waiting = undefined;
      period = task && setTimeout(() => startPeriod(waiting), milliseconds);
      return task?.();
    };
    return {
      push: (task) => (period === undefined ? startPeriod(task) : void (waiting = task)),
      cancel: () => clearTimeout(period),
    };
  });
}

/** The fallback frame length where there is no `requestAnimationFrame`, as in Node. */
const FRAME_MILLISECONDS = 16;

function requestFrame(task: Task): () => void {
  if (typeof requestAnimationFrame === 'function') {
    const frame = requestAnimationFrame(task);
    return () => cancelAnimationFrame(frame);
  }
  const timeout = setTimeout(task, FRAME_MILLISECONDS);
  return () => clearTimeout(timeout);
}

/** Runs the listener for the latest event, at most once a frame. */
export function animationFrame(): Scheduler {
  return defineScheduler('animationFrame', 0, () => {
    let cancelFrame: (() => void) | undefined;
    let latest: Task;
    return {
      push(task) {
        latest = task;
        cancelFrame ??= requestFrame(() => {
          cancelFrame = undefined;
          latest();
        });
      },
      cancel: () => cancelFrame?.(),
    };
  });
}
