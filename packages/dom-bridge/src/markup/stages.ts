/**
 * A change to a root's markup or bindings is processed in these stages, in order:
 *
 * 1. `rules`: attributes are parsed, and bound or released.
 * 2. `followers`: each dialect's follower is told what has changed.
 * 3. `targets`: rules that track their targets look them up.
 * 4. `subscriptions`: `@name` rules subscribe, so retained payloads replay after all binding.
 * 5. `events`: fields set by those payloads fire `input` and `change`, once all are set.
 * 6. `ready`: `ready` rules fire, once every `@name` rule has subscribed.
 * 7. `settled`: for work that has to see, or override, what all the rules have done.
 */
const STAGES = [
  'rules',
  'followers',
  'targets',
  'subscriptions',
  'events',
  'ready',
  'settled',
] as const;

/**
 * One root's pending work. Each root has its own queue, so that no root delays another.
 *
 * A change can affect elements of several roots, when roots are nested or an element moves. All the
 * resulting work goes in the queue of the root that saw the change, so that the stage order holds
 * across those elements too. That is why functions take a queue as a parameter, instead of looking
 * up the element's own.
 */
export interface StageQueue {
  /**
   * Queues a task in a stage. If the queue is idle, the task runs synchronously, along with any
   * tasks that it adds. A task that is already queued is not added twice.
   */
  add(stage: (typeof STAGES)[number], task: () => void): void;
  /** Called from inside a task, to run the pending tasks of earlier stages before continuing. */
  flushEarlierStages(): void;
}

export function createStageQueue(): StageQueue {
  const tasksByStage = STAGES.map(() => new Set<() => void>());
  const firstWaiting = () => tasksByStage.findIndex(({ size }) => size);
  const idle = STAGES.length;
  let running: number = idle;

  function flushEarlierStages(): void {
    const outer = running;
    try {
      while ((running = firstWaiting()) >= 0 && running < outer) {
        const tasks = tasksByStage[running]!;
        for (const task of tasks) {
          tasks.delete(task);
          task();
          // The task may have queued work in an earlier stage, which must run first.
          if (firstWaiting() !== running) break;
        }
      }
    } finally {
      running = outer;
    }
  }

  return {
    add(stage, task) {
      tasksByStage[STAGES.indexOf(stage)]!.add(task);
      if (running === idle) flushEarlierStages();
    },
    flushEarlierStages,
  };
}
