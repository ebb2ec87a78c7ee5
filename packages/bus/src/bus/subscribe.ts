import { checkFunction, wrongArgument } from '../errors/arguments.js';
import { startLifecycle } from '../subscription/lifecycle.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { ANY, type Core } from './core.js';
import { addEntry, type Callback } from './listener-list.js';
import type { Name } from './names.js';
import type { ListenerOptions } from './types.js';

interface HeardEvent {
  type: Name;
  payload: unknown;
}

/** Subscribes to one name or, with `hears`, to every name that passes that test. */
export function subscribe(
  core: Core,
  type: Name,
  listener: Callback,
  options: ListenerOptions | undefined,
  hears?: (type: Name) => boolean,
): Unsubscribe {
  checkFunction('the listener', listener);
  return options === undefined && !hears && !(core.slots.size && core.slots.get(type)?.held)
    ? (addEntry(core.table, type, listener, 0, ++core.births).stop as Unsubscribe)
    : subscribeWithOptions(core, type, listener, options ?? {}, hears);
}

function subscribeWithOptions(
  core: Core,
  type: Name,
  listener: Callback,
  options: ListenerOptions,
  hears?: (type: Name) => boolean,
): Unsubscribe {
  const { id, priority = 0, replay = !hears } = options;
  if (typeof priority !== 'number' || isNaN(priority)) {
    wrongArgument('priority', 'a number', priority);
  }
  const birth = ++core.births;

  // A scheduled call comes from a timer, where no emit is there to catch its failure.
  const guarded: Callback = (value) => {
    if (core.depth) return listener(value);
    const event = hears ? (value as HeardEvent) : { type, payload: value };
    core.invoke(listener, value, event.type, event.payload);
  };

  const { run, stop } = startLifecycle(options, guarded, ({ run, stop }) => {
    const entry = addEntry(core.table, type, listener, priority, birth);
    const list = core.table[type]!;
    const remove = entry.stop;
    entry.call = hears ? (event) => hears((event as HeardEvent).type) && run(event) : run;
    entry.stop = stop;
    if (type === ANY) core.countExtras(1);
    if (id !== undefined) {
      (list.stopsById ??= new Map()).get(id)?.();
      list.stopsById.set(id, stop);
    }
    return () => {
      remove();
      list.stopsById?.delete(id);
      if (type === ANY) core.countExtras(-1);
    };
  });

  if (replay) {
    for (const name of hears ? [...core.slots.keys()].filter(hears) : [type]) {
      const slot = core.slots.get(name);
      // A payload emitted since the listener was added has reached it already.
      if (slot?.held && slot.version < birth) {
        const { payload } = slot.held;
        const value = hears ? { type: name, payload } : payload;
        core.nest(name, payload, () => core.invoke(run, value, name, payload));
      }
    }
  }
  return stop;
}
