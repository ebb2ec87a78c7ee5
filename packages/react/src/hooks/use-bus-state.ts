import {
  checkFunction,
  tracerOf,
  wrongArgument,
  type StateInternals,
} from '@bellwire/bus/internal';
import type { ReadonlyState } from '@bellwire/bus/state';
import { useRef, useSyncExternalStore } from 'react';

/**
 * Returns the value of a `state` or a `derive`, or the part that `select` picks. The component re-renders only when that
 * part changes. Server rendering and hydration use the state's `initial`.
 *
 * @example
 * const left = useBusState(todos, (list) => list.filter((todo) => !todo.done).length);
 */
export function useBusState<Value>(handle: ReadonlyState<Value>): Value;
/** Returns the part of a state that `select` picks, and re-renders only when that part changes. */
export function useBusState<Value, Selected>(
  handle: ReadonlyState<Value>,
  select: (value: Value) => Selected,
  isEqual?: (one: Selected, other: Selected) => boolean,
): Selected;
/** Returns a state's value, and re-renders only when `isEqual` says that it has changed. */
export function useBusState<Value>(
  handle: ReadonlyState<Value>,
  select: undefined,
  isEqual?: (one: Value, other: Value) => boolean,
): Value;
export function useBusState(
  handle: ReadonlyState<unknown>,
  select: Select = selectAll,
  isEqual: IsEqual = Object.is,
): unknown {
  const kept = useRef<Selection>(undefined);
  let last = kept.current;
  if (!last || last.handle !== handle) {
    const bus = (handle as Partial<StateInternals> | undefined)?._bus;
    last = kept.current = createSelection(handle, bus && tracerOf(bus)?.site());
  }
  // Checked after the handle, so that the error for `useBusState(bus, 'name')` names the first
  // argument.
  checkFunction('select', select);
  checkFunction('isEqual', isEqual);

  // React reads the snapshot several times for each value, and would loop if it got a new object
  // each time, so the selection is cached. Each render has its own copy of the cache, because a
  // render that is not committed yet may have another selector.
  let value = last.select === select && last.isEqual === isEqual ? last.value : NOTHING;
  let { selected } = last;
  const read = (isOnServer?: boolean) => {
    const next = isOnServer ? handle.initial : handle.get();
    if (Object.is(next, value)) return selected;
    const fresh = select(next);
    if (selected === NOTHING || !isEqual(selected, fresh)) selected = fresh;
    last.select = select;
    last.isEqual = isEqual;
    last.value = value = next;
    return (last.selected = selected);
  };
  return useSyncExternalStore(last.subscribe, read, () => read(true));
}

type Select = (value: unknown) => unknown;
type IsEqual = (one: unknown, other: unknown) => boolean;

const selectAll: Select = (value) => value;

const NOTHING: unknown = Symbol();

/** One component's subscription, and the last selection that it made. */
interface Selection {
  handle: ReadonlyState<unknown>;
  subscribe(onChange: () => void): () => void;
  select: Select;
  isEqual: IsEqual;
  value: unknown;
  selected: unknown;
}

/** `site` is a stack trace of the component's call, captured for the inspector. */
function createSelection(handle: ReadonlyState<unknown>, site: string | undefined): Selection {
  if (typeof handle?.subscribe !== 'function' || !handle.get) {
    wrongArgument('the handle', 'what state(bus, name, initial) returns', handle);
  }
  const { subscribe, _follow } = handle as ReadonlyState<unknown> & StateInternals;
  let hasSubscribed = false;
  return {
    handle,
    subscribe(onChange) {
      const owner = { name: 'useBusState', site };
      // React looks for a missed change after it first subscribes, but not when a hidden
      // `<Activity>` is shown again.
      if (hasSubscribed || !_follow) return subscribe(onChange, undefined, owner);
      hasSubscribed = true;
      return _follow(onChange, owner);
    },
    select: selectAll,
    isEqual: Object.is,
    value: NOTHING,
    selected: NOTHING,
  };
}
