let waiting: Set<() => void> | undefined;

/** Runs some binding work, and then, in order, all that was put off with `afterBatch`. */
export function batch(work: () => void): void {
  if (waiting) return work();
  waiting = new Set([work]);
  try {
    for (const task of waiting) {
      waiting.delete(task);
      task();
    }
  } finally {
    waiting = undefined;
  }
}

/** Puts a task behind the rest of the batch. One that is waiting already is not added again. */
export function afterBatch(task: () => void): void {
  if (waiting) waiting.add(task);
  else batch(task);
}
