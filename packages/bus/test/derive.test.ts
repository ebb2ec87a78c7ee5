import { Scope } from '@bellwire/bus';
import { derive, persist, state } from '@bellwire/bus/state';
import { describe, expect, it, vi } from 'vitest';
import { setUp } from './support.js';
import { createStorage } from './tabs.js';

function createSum() {
  const { bus, errors } = setUp();
  const [one, other] = [state(bus, 'one', 1), state(bus, 'other', 10)];
  const compute = vi.fn((a, b) => a + b);
  return { bus, errors, one, other, compute, sum: derive([one, other], compute) };
}

function follow(handle, options) {
  const values = [];
  const stop = handle.subscribe((value) => values.push(value), options);
  return Object.defineProperty(values, 'stop', { value: stop });
}

describe('a derived value', () => {
  it('is computed when it is read, and only if an input has changed', () => {
    const { bus, one, compute, sum } = createSum();
    one.set(2);
    one.set(3);
    expect([compute.mock.calls, bus.listenerCount(), bus.eventNames()]).toEqual([[], 0, []]);
    const { get } = sum;
    const reads = [get(), (one.set(3), get()), (one.set(4), get())];
    expect([reads, compute.mock.calls.length]).toEqual([[13, 13, 14], 2]);
  });

  it('has the initial value that the defaults give, and no way to set it', () => {
    const { one } = createSum();
    one.set(5);
    const list = derive([one], (value) => [value]);
    expect([list.initial, list.initial === list.initial, Object.keys(list)]).toEqual([
      [1],
      true,
      ['initial', 'get', 'subscribe'],
    ]);
  });

  it('notifies once at first, and then only when its result changes', () => {
    const { bus, one, other, compute, sum } = createSum();
    const isBig = derive([sum], (total) => total > 20);
    const [sums, flags] = [follow(sum), follow(isBig)];
    one.set(2);
    one.set(2);
    other.update((value) => value * 2);
    expect([sums, flags, compute.mock.calls.length]).toEqual([[11, 12, 22], [false, true], 3]);
    [sums, flags].forEach(({ stop }) => stop());
    expect(bus.listenerCount()).toBe(0);
  });

  it('counts an object that is set again as changed, also through another derived value', () => {
    const { bus } = setUp();
    const [form, theme] = [state(bus, 'form', { tags: [] }), state(bus, 'theme', 'light')];
    const tags = derive([form, theme], (value) => value.tags);
    const [lists, counts] = [follow(tags), follow(derive([tags], ({ length }) => length))];
    form.get().tags.push('a');
    form.set(form.get());
    theme.set('dark');
    expect([lists.length, counts]).toEqual([2, [0, 1]]);
  });

  it('follows states on two buses, and takes a signal and a scope', () => {
    const [first, second, scope] = [createSum(), createSum(), new Scope()];
    const totals = follow(
      derive([first.one, second.other], (a, b) => a + b),
      { scope },
    );
    second.other.set(20);
    scope.dispose();
    first.one.set(2);
    expect([totals, first.bus.listenerCount(), second.bus.listenerCount()]).toEqual([
      [11, 21],
      0,
      0,
    ]);
  });

  it('gives no subscriber an old value after another has changed an input', () => {
    const { one, sum } = createSum();
    sum.subscribe((total) => total === 12 && one.set(3));
    const totals = follow(sum);
    one.set(2);
    expect(totals).toEqual([11, 13]);
  });
});

describe('no mix of old and new inputs is seen', () => {
  it('in a diamond, whose work is linear even 40 diamonds deep', () => {
    const { bus, one } = createSum();
    let [top, computed] = [one, 0];
    for (let level = 0; level < 40; level++) {
      const sides = [1, -1].map((sign) => derive([top], (value) => value * sign));
      top = derive(sides, (plus, minus) => (computed++, plus + minus === 0 ? plus : 'mixed'));
    }
    const values = follow(top);
    one.set(2);
    expect([values, computed, bus.listenerCount()]).toEqual([[1, 2], 80, 1]);
  });

  it.each([
    ['a forget', (bus) => bus.forget()],
    ['a reset', (_bus, stop) => stop()],
  ])('after %s', (_name, clear) => {
    const { bus, one, other, sum } = createSum();
    const stop = persist(bus, 'app', {
      events: ['*'],
      storage: createStorage(),
      resetOnStop: true,
    });
    one.set(2);
    other.set(20);
    const totals = follow(sum);
    clear(bus, stop);
    expect(totals).toEqual([22, 11]);
  });
});

describe('errors', () => {
  it('of compute are reported once, and the last result stands until it recovers', () => {
    const { one, errors } = createSum();
    const half = derive([one], (value) => (value ? 1 / value : JSON.parse('{')));
    const [values] = [follow(half), follow(half)];
    one.set(0);
    expect([half.get(), errors]).toMatchObject([1, [{ error: expect.any(SyntaxError) }]]);
    one.set(2);
    expect([values, errors.length]).toEqual([[1, 0.5], 1]);
  });

  it('of compute do not keep a result from before a forget', () => {
    const { bus, errors } = setUp();
    const list = state(bus, 'list', []);
    list.set([{ text: 'secret' }]);
    const values = follow(derive([list], ([first]) => first.text));
    bus.forget();
    expect([values, errors.length]).toEqual([['secret', undefined], 1]);
  });

  it('of a subscriber are reported, and the others still run', () => {
    const { one, sum, errors } = createSum();
    sum.subscribe((total) => total === 12 && JSON.parse('{'));
    const totals = follow(sum);
    one.set(2);
    expect([totals, errors.length]).toEqual([[11, 12], 1]);
  });

  it.each([
    [(one) => derive(one, String), /handles must be an array/],
    [() => derive([], String), /at least one/],
    [() => derive(['one'], String), /each handle must be what state or derive returns/],
    [(one) => derive([one]), /compute must be a function/],
    [(one) => derive([one], String).subscribe(), /listener must be a function/],
  ])('of the caller are thrown: %s', (act, expected) => {
    expect(() => act(createSum().one)).toThrow(expected);
  });
});
