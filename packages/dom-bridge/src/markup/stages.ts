/**
 * What follows from a change to a root's markup or bindings happens in this order:
 *
 * 1. `rules`: attributes are parsed, and bound or released.
 * 2. `followers`: each dialect's follower is told what has changed.
 * 3. `targets`: rules that keep track of their targets look for them.
 * 4. `subscriptions`: `@name` rules subscribe, so a retained payload finds everything bound.
 * 5. `events`: what those payloads have changed fires its DOM events, which find it all done.
 * 6. `ready`: the rules of that name fire, and find every rule subscribed.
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
 * The work that one root has yet to do. Each root has its own queue, so none waits for another.
 *
 * A change can affect elements of several roots, when roots are nested or an element moves. All of
 * its work goes in the queue of the root that saw it, so that the order holds across those
 * elements too. That is why functions are passed a queue, and do not look up the element's own.
 */
export interface StageQueue {
  /**
   * Runs a task in its stage. If the queue is idle, that is at once, with all the tasks that it
   * adds. A task that is waiting already is not added again.
   */
  add(stage: (typeof STAGES)[number], task: () => void): void;
  /** From inside a task, runs what is waiting in earlier stages, before the task goes on. */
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
          // A task may have made work for an earlier stage.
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
