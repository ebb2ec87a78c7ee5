import type { Callback, Route } from '../bus/route.js';
import type { Owner } from '../bus/seams.js';
import type { Untyped } from '../bus/types.js';
import { checkFunction, isObject, wrongArgument } from '../errors/arguments.js';
import { toUnsubscribe } from '../subscription/unsubscribe.js';
import type { ReadonlyState, StateInternals } from './state.js';

type ValuesOf<Handles extends readonly unknown[]> = {
  -readonly [Index in keyof Handles]: Handles[Index] extends ReadonlyState<infer Value>
    ? Value
    : never;
};

interface Input extends ReadonlyState<unknown>, Omit<StateInternals, 'subscribe'> {
  /** On a state. */
  _route: Route;
  _forgets(): number;
  /** On a derived value: the states that it depends on, directly or not. */
  _states?: Input[];
  /** On a derived value: how often it has changed, as of its last `get`. */
  _changes?: () => number;
}

const NO_RESULT = {};

/** Remembers what some inputs were, to tell whether they have changed. */
class Snapshot {
  values: unknown[] | undefined;
  #changes: number[] = [];
  readonly #inputs: Input[];

  constructor(inputs: Input[]) {
    this.#inputs = inputs;
  }

  /** An object that has been set again may have been mutated. */
  refresh(): 'same' | 'changed' | 'set again' {
    const [values, changes] = [this.values, this.#changes];
    this.values = this.#inputs.map((input) => input.get());
    this.#changes = this.#inputs.map((input) => input._changes?.() ?? input._route.emittedAt);
    const isSame = this.values.map((value, index) => !!values && Object.is(value, values[index]));
    const isSetAgain = (value: unknown, index: number) =>
      isSame[index] && isObject(value) && this.#changes[index] !== changes[index];
    return this.values.some(isSetAgain) ? 'set again' : isSame.every(Boolean) ? 'same' : 'changed';
  }
}

/**
 * Returns a read-only handle to a value that is computed from other handles. It computes only when
 * an input has changed, and notifies only when the result has.
 *
 * @example
 * const left = derive([todos], (list) => list.filter((todo) => !todo.done).length);
 */
export function derive<const Handles extends readonly ReadonlyState<unknown>[], Value>(
  handles: Handles,
  compute: (...values: ValuesOf<Handles>) => Value,
): ReadonlyState<Value>;
export function derive(
  handles: readonly ReadonlyState<unknown>[],
  compute: (...values: Untyped) => unknown,
): ReadonlyState<unknown> {
  if (!Array.isArray(handles) || !handles.length) {
    wrongArgument('the handles', 'an array of at least one handle', handles);
  }
  const inputs = [...handles] as Input[];
  for (const input of inputs) {
    if (!input?._bus) wrongArgument('each handle', 'what state or derive returns', input);
  }
  checkFunction('compute', compute);

  // Values are pulled from the inputs, so no subscriber can see a mix of old and new ones. Only the
  // states notify, which also keeps the work linear however many paths lead to them.
  const states = [...new Set(inputs.flatMap((input) => input._states ?? input))];
  const [ofStates, ofInputs] = [new Snapshot(states), new Snapshot(inputs)];
  const { core, type } = states[0]!._route;
  let value: unknown;
  let changes = 0;
  let forgetsAtResult = 0;
  let initial: { value: unknown } | undefined;

  function computeOr(otherwise: unknown, values: unknown[]): unknown {
    try {
      return compute(...values);
    } catch (error) {
      core.report(error, { type, payload: states[0]!.get() });
      return otherwise;
    }
  }

  function get(): unknown {
    const change = ofStates.refresh() === 'same' ? 'same' : ofInputs.refresh();
    if (change === 'same') return value;
    let next = computeOr(NO_RESULT, ofInputs.values!);
    const forgets = states.reduce((sum, each) => sum + each._forgets(), 0);
    // The last result must not outlive a `forget`, or the next user would see it.
    if (next === NO_RESULT && forgets === forgetsAtResult) return value;
    forgetsAtResult = forgets;
    if (next === NO_RESULT) next = undefined;
    if (!Object.is(next, value) || (change === 'set again' && isObject(next))) changes++;
    return (value = next);
  }

  const handle: ReadonlyState<unknown> = {
    get initial() {
      initial ??= {
        value: computeOr(
          undefined,
          inputs.map((input) => input.initial),
        ),
      };
      return initial.value;
    },
    get,
    subscribe(listener: Callback, options, owner?: Owner) {
      checkFunction('the listener', listener);
      owner ??= { name: listener.name || 'derive', site: core.tracer?.site() };
      let heard: number | undefined;
      const hear = () => {
        get();
        if (heard === changes) return;
        heard = changes;
        return listener(value);
      };
      const stops = states.map((each) =>
        (each.subscribe as StateInternals['subscribe'])(hear, options as undefined, owner!),
      );
      return toUnsubscribe(() => stops.forEach((stop) => stop()));
    },
  };
  return Object.defineProperties(handle, {
    _bus: { value: states[0]!._bus },
    _states: { value: states },
    _changes: { value: () => changes },
  });
}
