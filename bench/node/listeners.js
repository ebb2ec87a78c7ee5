const KINDS = 200;

// Closures of one function share their code, which the engine then inlines into the emit, and the
// figure means nothing. So this module is written out with many functions.
const source = `
  export const tally = { calls: 0 };
  export const makers = [${'() => (count) => { tally.calls += count; },'.repeat(KINDS)}];`;
const { tally, makers } = await import(`data:text/javascript,${encodeURIComponent(source)}`);

let made = 0;

/** A new function, which adds its payload to the tally. */
export const createListener = () => makers[made++ % KINDS]();

/** How many calls there have been since this was last asked. */
export function takeCalls() {
  const { calls } = tally;
  tally.calls = 0;
  return calls;
}
