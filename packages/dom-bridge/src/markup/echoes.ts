// The events that `set-value` fires. They look like the user's, so that frameworks follow them, but
// a rule that sent one back to the name that it came from would overwrite newer text with older.

/** For each such event, the bus names whose payloads led to it. */
const namesByEvent = new WeakMap<Event, readonly string[]>();

export function markEcho(event: Event, names: readonly string[]): Event {
  namesByEvent.set(event, names);
  return event;
}

/** `undefined` for an event that `set-value` did not fire. */
export const namesBehind = (event: Event | undefined): readonly string[] | undefined =>
  event && namesByEvent.get(event);
