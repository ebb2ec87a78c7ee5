import { initialOf, subscribeWith } from '../bus/contract.js';
import { ANY, coreOf } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import { checkName } from '../bus/names.js';
import { hasListeners, listenersOf, type Callback } from '../bus/route.js';
import type { Owner } from '../bus/seams.js';
import { storeDefault, watch } from '../bus/value.js';
import { checkFunction } from '../errors/arguments.js';
import { checkOptions } from '../errors/options.js';
import { notifySoon, retain } from '../links/retain.js';
import { replicaOf, storesOf } from '../replica/replica.js';
import { announceDefault } from '../replica/reset.js';
import type { Updater } from '../replica/types.js';
import type { StopOptions } from '../subscription/lifecycle.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { preserveDefault } from './default.js';
import { History } from './history.js';

/** A value that can be read and followed. Its functions can be destructured, and it is a Svelte store. */
export interface ReadonlyState<Value> {
  /** The default, which is also what a server renders. */
  readonly initial: Value;
  /** The current value, or the default if there is none. */
  get: () => Value;
  /**
   * Calls the listener at once, and again after each change, including a `forget`. A function in place of
   * the options, which Svelte passes, is ignored.
   */
  subscribe: (
    listener: (value: Value) => unknown,
    options?: StopOptions | (() => void),
  ) => Unsubscribe;
}

/** A handle to one retained name. */
export interface State<Value> extends ReadonlyState<Value> {
  /** Emits the value, which replaces every update that was made before. */
  set: (value: Value) => void;
  /**
   * Emits the updater's result. Updates that race on several buses all take effect, because an
   * updater is run again when a value arrives without its update. The updater must therefore be
   * pure.
   */
  update: (updater: (value: Value) => Value) => void;
}

/** The internals that a framework hook uses to tell a tracer which component has subscribed. */
export interface StateInternals {
  _bus: object;
  subscribe(listener: Callback, options: undefined, owner: Owner): Unsubscribe;
  /** Only on a state. Like `subscribe`, without the first call, for a listener that calls `get`. */
  _follow?(listener: Callback, owner: Owner): Unsubscribe;
}

const SUBSCRIBER = { hearsDefault: true } as const;
const FOLLOWER = { hearsDefault: true, skipsReplay: true } as const;

/**
 * Retains a name, and returns a handle to its value. The same bus and name always return the same
 * handle.
 *
 * @example
 * const todos = state(bus, 'todos', []);
 * todos.update((list) => [...list, { id, title }]);
 */
export function state<Events extends object, Type extends keyof Events>(
  bus: EventBus<Events>,
  type: Type,
  initial: NoInfer<Events[Type]>,
): State<Events[Type]>;
export function state(bus: EventBus, type: string, initial: unknown): State<unknown> {
  const core = coreOf(bus);
  checkName(type);
  const route = retain(core, type);
  if (route.state) return route.state as State<unknown>;

  initial = initialOf(bus, type, initial);
  const restoreDefault = preserveDefault(initial);
  const replica = replicaOf(route);
  replica.merger = new History(type, () => (handle.initial = initial = restoreDefault()));
  const get = () => (route.status === 'empty' ? initial : route.payload);

  /** Another tab may have written to a storage, and its `storage` event may still be on its way. */
  function reread() {
    if (core.stores) for (const store of storesOf(route)) store.load(type);
  }

  function emit(value: unknown, site: string | undefined) {
    if (core.tracer) core.tracer.sender = { kind: 'code', site };
    bus.emit(type, value);
  }

  const handle: State<unknown> & { initial: unknown } = {
    initial,
    get,
    set: (value) => emit(value, core.tracer?.site()),

    update(updater: Updater) {
      checkFunction('the updater', updater);
      reread();
      const value = updater(get());
      replica.updater = updater;
      replica.updated = value;
      try {
        emit(value, core.tracer?.site());
      } finally {
        replica.updater = replica.updated = undefined;
      }
    },

    subscribe(listener: Callback, options, owner?: Owner) {
      checkFunction('the listener', listener);
      // The value is read each time, since an earlier listener may have called `forget`.
      const hear = () => listener(route.payload);
      core.tracer?.locate(hear, owner ?? { name: listener.name || 'subscribe' });
      // The name always holds a value or the default, so the replay makes the first call.
      if (options === undefined || typeof options === 'function') {
        return subscribeWith(SUBSCRIBER, bus, type, hear);
      }
      checkOptions(options, 'subscribe');
      return subscribeWith(SUBSCRIBER, bus, type, hear, {
        signal: options.signal,
        scope: options.scope,
      });
    },
  };

  function follow(listener: Callback, owner: Owner) {
    core.tracer?.locate(listener, owner);
    return subscribeWith(FOLLOWER, bus, type, listener);
  }

  let forgets = 0;
  Object.defineProperties(handle, {
    _bus: { value: bus },
    _follow: { value: follow },
    _route: { value: route },
    _forgets: { value: () => forgets },
  });
  route.state = handle;
  watch(route, (isForgotten) => {
    if (!isForgotten) return;
    forgets++;
    announceDefault(route);
  });
  if (route.status === 'empty') {
    storeDefault(route, initial);
    // Later listeners get the default replayed. This may be a render, so the earlier ones wait.
    const { clock } = core;
    void Promise.resolve().then(() => route.status === 'default' && announceDefault(route, clock));
  }
  notifySoon(route);
  // Reading now would run any listeners, which must not happen during a render. If there are some,
  // the links' deferred catch-up loads the value instead.
  const isHeard =
    hasListeners(route) || listenersOf(core.routes[ANY]).some(({ hears }) => hears!(type));
  if (!isHeard) reread();
  return handle;
}
