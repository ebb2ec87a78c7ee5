/**
 * Nanoseconds for each item, from the fastest of several samples: noise only ever adds time.
 * `sample` does `items` of the work.
 */
export function fastestSample(sample, items, budgetMilliseconds = 300) {
  const deadline = performance.now() + budgetMilliseconds;
  let fastest = Infinity;
  for (let taken = 0; taken < 4 || performance.now() < deadline; taken++) {
    const start = performance.now();
    sample();
    fastest = Math.min(fastest, performance.now() - start);
  }
  return (fastest * 1e6) / items;
}

/** A benchmark whose listeners did not run measures nothing. */
export function checkCalls(actual, expected) {
  if (actual !== expected) throw new Error(`Expected ${expected} calls, but there were ${actual}`);
}
