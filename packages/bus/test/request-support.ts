import { connect } from '@bellwire/bus/channel';
import { vi } from 'vitest';

export const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

export const never = () => new Promise(() => {});

export const after = (milliseconds, value) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds, value));

/** How a promise stands, for a test that moves the clock itself. */
export function follow(promise) {
  const state = {};
  promise.then(
    (answer) => (state.answer = answer),
    (error) => (state.error = error),
  );
  return state;
}

/** Links two buses through JSON. A message arrives once for each delay that `delaysOf` gives it. */
export function joinByTimers(one, other, delaysOf = () => [1]) {
  const ends = [new EventTarget(), new EventTarget()];
  const stops = [one, other].map((bus, index) => {
    ends[index].postMessage = (message) => {
      const text = JSON.stringify(message);
      const arrive = () =>
        ends[1 - index].dispatchEvent(new MessageEvent('message', { data: JSON.parse(text) }));
      for (const delay of delaysOf(message.payload)) {
        if (delay) setTimeout(arrive, delay);
        else queueMicrotask(arrive);
      }
    };
    return connect(bus, ends[index], { events: ['ask'] });
  });
  return () => stops.forEach((stop) => stop());
}
