/**
 * What follows from a change to the page or its bindings happens in this order:
 *
 * 1. `rules`: attributes are parsed, and bound or released.
 * 2. `panels`: panels that came, went or changed are looked at.
 * 3. `controls`: controls find their panels, and get their attributes.
 * 4. `subscriptions`: `@name` rules subscribe, so a retained payload finds everything bound.
 * 5. `ready`: those rules fire, and find every rule subscribed.
 * 6. `address`: the panel that the address names is shown, and so has the last word.
 */
const tasksByStage = {
  rules: new Set<() => void>(),
  panels: new Set<() => void>(),
  controls: new Set<() => void>(),
  subscriptions: new Set<() => void>(),
  ready: new Set<() => void>(),
  address: new Set<() => void>(),
};

let isRunning = false;

/**
 * Runs a task in its stage. Outside any stage that is at once, with all the tasks that it adds. One
 * that is waiting already is not added again.
 */
export function inStage(stage: keyof typeof tasksByStage, task: () => void): void {
  tasksByStage[stage].add(task);
  if (isRunning) return;
  isRunning = true;
  try {
    const stages = Object.values(tasksByStage);
    for (let tasks; (tasks = stages.find(({ size }) => size));) {
      for (const next of tasks) {
        tasks.delete(next);
        next();
        // A task may have made work for an earlier stage.
        if (stages.find(({ size }) => size) !== tasks) break;
      }
    }
  } finally {
    isRunning = false;
  }
}
