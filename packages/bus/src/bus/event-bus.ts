import { warnings } from '../development/warnings.js';
import { describe, wrongArgument } from '../errors/arguments.js';
import { checkOptions } from '../errors/options.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { ANY, Core, routesOf } from './core.js';
import type {
  EmitParameters,
  NameAndPayload,
  NameWithoutPayload,
  NoPayload,
} from './emit-types.js';
import { checkName, createNameTest, type Name } from './names.js';
import {
  hasListeners,
  listenersOf,
  remove,
  type Callback,
  type Entry,
  type Route,
} from './route.js';
import { ONCE, subscribe } from './subscribe.js';
import type {
  BusEvent,
  BusOptions,
  Matching,
  Listener,
  ListenerOptions,
  NameFilter,
  NamesMatching,
  Narrowing,
  Untyped,
} from './types.js';
import { forget } from './value.js';

/**
 * A typed event bus. `on`, `once`, `off` and `emit` are bound, so they can be destructured.
 *
 * @example
 * const bus = new EventBus<{ 'cart:add': { id: string } }>();
 * const off = bus.on('cart:add', ({ id }) => console.log(id));
 * bus.emit('cart:add', { id: 'a1' });
 */
export class EventBus<Events extends object = Untyped> {
  /**
   * Uses `declare` so that the field is not first set to `undefined`: engines read a field faster
   * if it is written only once.
   * @internal
   */
  declare readonly _core: Core;

  /** Creates a bus. Its type argument is the event map: each name with its payload's type. */
  constructor(options: BusOptions<NoInfer<Events>> = {}) {
    this._core = new Core(options as BusOptions<Untyped>);
    const isOwn = this.on === EventBus.prototype.on;
    this.on = this.on.bind(this);
    this._core.ownOn = isOwn && this.on;
    this.once = this.once.bind(this);
    this.off = this.off.bind(this);
    this.emit = this.emit.bind(this);
  }

  /** Subscribes. The options may be left out; this form is for a `filter` that is a type guard. */
  on<Type extends keyof Events, Narrowed extends Events[Type]>(
    type: Type,
    listener: Listener<Narrowed>,
    options: Narrowing<ListenerOptions, Events[Type], Narrowed>,
  ): Unsubscribe;
  /** Subscribes. The same function can be subscribed twice, and then runs twice. */
  on<Type extends keyof Events>(
    type: Type,
    listener: Listener<Events[Type]>,
    options?: ListenerOptions<Events[Type]>,
  ): Unsubscribe;
  on(type: unknown, listener: Listener<never>, options?: object): Unsubscribe {
    checkName(type);
    this._core.tracer?.locate(listener);
    return subscribe(this._core, type, listener as Callback, options);
  }

  /** Subscribes for one call. The options may be left out; this form is for a type guard. */
  once<Type extends keyof Events, Narrowed extends Events[Type]>(
    type: Type,
    listener: Listener<Narrowed>,
    options: Narrowing<ListenerOptions, Events[Type], Narrowed>,
  ): Unsubscribe;
  /** Subscribes for one call. */
  once<Type extends keyof Events>(
    type: Type,
    listener: Listener<Events[Type]>,
    options?: ListenerOptions<Events[Type]>,
  ): Unsubscribe;
  once(type: keyof Events, listener: Listener<never>, options?: object): Unsubscribe {
    this._core.tracer?.locate(listener);
    if (options !== undefined) checkOptions(options, 'on');
    // A subclass's `on` might mutate its options, so only the built-in `on` gets the shared `ONCE`.
    else if (this.on === this._core.ownOn) return this.on(type, listener as Callback, ONCE);
    // The proxy is needed because a spread misses inherited options, such as the `signal` getter of
    // an `AbortController`.
    const get = (own: object, key: never) => own[key] ?? options?.[key];
    return this.on(type, listener as Callback, new Proxy({ ...options, once: true }, { get }));
  }

  /** Removes that listener's oldest subscription to `type`. */
  off(type: keyof Events, listener: Listener<never>): void {
    checkName(type);
    if (typeof listener !== 'function') {
      wrongArgument('the listener', 'a function (to remove them all, use clear)', listener);
    }
    let oldest: Entry | undefined;
    for (let entry = this._core.routes[type]?.first; entry; entry = entry.next) {
      if (entry.listener === listener && !(oldest && oldest.addedAt < entry.addedAt)) {
        oldest = entry;
      }
    }
    if (oldest) remove.call(oldest);
  }

  /** Calls the listeners synchronously. Their errors go to `onError`, never to the caller. */
  emit<Type extends PropertyKey = never>(...event: NameAndPayload<Events, Type>): void;
  /** Emits an event that needs no payload. The listeners' errors go to `onError`. */
  emit<Type extends PropertyKey>(
    type: (Type & NameWithoutPayload<Events>) | (Type extends never ? Type : never),
    ...nothing: NoPayload<Events, Type>
  ): void;
  /** The same as the first form. It is the one that `Parameters<typeof bus.emit>` reads. */
  emit<Type extends PropertyKey, Given extends unknown[] = unknown[]>(
    ...event: EmitParameters<Events, Type, Given>
  ): void;
  emit(type: unknown, payload?: unknown): void {
    // Fast path: nearly every name is a string, so skip the cost of calling `checkName`.
    if (typeof type !== 'string') checkName(type);
    const core = this._core;
    if (core.tracer === undefined) core.emit(type as Name, payload);
    else core.tracer.emit(type as Name, payload);
  }

  /**
   * Emits, and waits for the listeners' promises. If any fail, rejects with one `AggregateError`.
   */
  emitAsync<Type extends PropertyKey = never>(
    ...event: NameAndPayload<Events, Type>
  ): Promise<void>;
  /** Emits an event that needs no payload, and waits for the listeners' promises. */
  emitAsync<Type extends PropertyKey>(
    type: (Type & NameWithoutPayload<Events>) | (Type extends never ? Type : never),
    ...nothing: NoPayload<Events, Type>
  ): Promise<void>;
  /** The same as the first form. It is the one that `Parameters<typeof bus.emitAsync>` reads. */
  emitAsync<Type extends PropertyKey, Given extends unknown[] = unknown[]>(
    ...event: EmitParameters<Events, Type, Given>
  ): Promise<void>;
  emitAsync(type: unknown, payload?: unknown): Promise<void> {
    checkName(type);
    const outcomes: unknown[] = [];
    (this._core.tracer ?? this._core).emit(type, payload, outcomes);
    return Promise.allSettled(outcomes).then((results) => {
      const errors = results.flatMap((result) => ('reason' in result ? [result.reason] : []));
      if (errors.length) {
        throw new AggregateError(errors, `Bellwire: listeners of ${describe(type)} failed`);
      }
    });
  }

  /**
   * Subscribes to every event, or to those that match a filter: a name, a pattern such as
   * `'cart:*'`, or a list of those. The options may be left out; this form is for a type guard.
   */
  onAny<Narrowed extends BusEvent<Events>>(
    listener: Listener<Narrowed>,
    options: Narrowing<ListenerOptions, BusEvent<Events>, Narrowed>,
  ): Unsubscribe;
  /** Subscribes to every event. The listener gets `{ type, payload }`. */
  onAny(
    listener: Listener<BusEvent<Events>>,
    options?: ListenerOptions<BusEvent<Events>>,
  ): Unsubscribe;
  /** Subscribes to the events that match `filter`, narrowed by a type guard in the options. */
  onAny<
    const Filter extends PropertyKey,
    Narrowed extends BusEvent<Events, NamesMatching<Events, Filter>>,
  >(
    filter: Matching<Events, Filter> | readonly Matching<Events, Filter>[],
    listener: Listener<Narrowed>,
    options: Narrowing<
      ListenerOptions,
      NoInfer<BusEvent<Events, NamesMatching<Events, Filter>>>,
      Narrowed
    >,
  ): Unsubscribe;
  /** Subscribes to a name, a pattern such as `'cart:*'`, or a list of those. */
  onAny<const Filter extends PropertyKey>(
    filter: Matching<Events, Filter> | readonly Matching<Events, Filter>[],
    listener: NoInfer<Listener<BusEvent<Events, NamesMatching<Events, Filter>>>>,
    options?: NoInfer<ListenerOptions<BusEvent<Events, NamesMatching<Events, Filter>>>>,
  ): Unsubscribe;
  // The last two overloads are slow to type-check on a large map, so other calls must not reach them.
  /** Subscribes to a name, a pattern or a list, in generic code and with a type guard. */
  onAny<
    const Filter extends NameFilter<Events>,
    Narrowed extends BusEvent<Events, NamesMatching<Events, Filter>>,
  >(
    filter: Filter | readonly Filter[],
    listener: Listener<Narrowed>,
    options: Narrowing<ListenerOptions, BusEvent<Events, NamesMatching<Events, Filter>>, Narrowed>,
  ): Unsubscribe;
  /** Subscribes to a name, a pattern or a list, in generic code. */
  onAny<const Filter extends NameFilter<Events>>(
    filter: Filter | readonly Filter[],
    listener: Listener<BusEvent<Events, NamesMatching<Events, Filter>>>,
    options?: ListenerOptions<BusEvent<Events, NamesMatching<Events, Filter>>>,
  ): Unsubscribe;
  onAny(...given: unknown[]): Unsubscribe {
    const [filter, listener, options] = typeof given[0] === 'function' ? ['*', ...given] : given;
    const hears = createNameTest([filter].flat());
    this._core.tracer?.locate(listener);
    return subscribe(this._core, ANY, listener as Callback, options as ListenerOptions, hears);
  }

  /** The retained payload, if there is one. */
  latest<Type extends keyof Events>(type: Type): Events[Type] | undefined {
    checkName(type);
    return this._core.routes[type]?.payload as Events[Type] | undefined;
  }

  /** Whether a payload is retained, even if that payload is `null` or `undefined`. */
  hasLatest(type: keyof Events): boolean {
    checkName(type);
    return (this._core.routes[type]?.status ?? 'empty') !== 'empty';
  }

  /**
   * Drops the retained payload of one name, or of all names. Other buses are not told, except
   * through `persist`.
   */
  forget(...only: [] | [type: keyof Events]): void {
    const core = this._core;
    warnings?.checkForgotten(only[0], routesFor(core, only).length > 0);
    core.stores?.forEach((store) => store.beforeForget(only as Name[]));
    forget(routesFor(core, only));
  }

  /** Removes the listeners of one name, or all listeners. Retained payloads and links stay. */
  clear(...only: [] | [type: keyof Events]): void {
    for (const entry of routesFor(this._core, only).flatMap(listenersOf)) remove.call(entry);
  }

  /** Counts one name's listeners or, without a name, all listeners including those of `onAny`. */
  listenerCount(...only: [] | [type: keyof Events]): number {
    return routesFor(this._core, only).flatMap(listenersOf).length;
  }

  /** The names that have listeners. */
  eventNames(): (keyof Events)[] {
    // Routes stay cached after their listeners have gone, so key order is not subscription order.
    return routesOf(this._core)
      .filter((route) => route.type !== ANY && hasListeners(route))
      .sort((one, other) => one.usedAt - other.usedAt)
      .map(({ type }) => type as keyof Events);
  }
}

/**
 * Checks the argument count, so that an accidental `undefined` throws instead of meaning "every
 * name".
 */
function routesFor(core: Core, only: unknown[]): Route[] {
  if (!only.length) return routesOf(core);
  checkName(only[0]);
  return [core.routes[only[0]] ?? []].flat();
}
