// The merge on its own. It has no public entry, so this is the one test that imports a source file.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../../test/support/property.js';
import { needsRebase, rebase } from '../src/state/rebase.js';

const stampOf = (time, since, writers = {}, more = {}) =>
  Object.freeze({
    origin: 'peer',
    sequence: 1,
    time,
    includes: Object.freeze({ since, writers: Object.freeze(writers), ...more }),
  });

/** Updates by the writer `me`, each of which appends the time at which it was made. */
function updatesAt(...times) {
  const log = times.map((madeAt) =>
    Object.freeze({ updater: (list) => [...list, madeAt], madeAt, dated: 10.5 }),
  );
  return { writer: 'me', confirmed: 0, since: (time) => log.filter(({ madeAt }) => madeAt > time) };
}

const own = (stamp) => ({ stamp, isEmitted: true, isOwn: true });
const current = own(stampOf(10.5, 10, { me: 30 }));

describe('rebase', () => {
  it('lets a newer value stand that includes every update', () => {
    const result = rebase(current, updatesAt(20, 30), ['theirs'], stampOf(11, 10, { me: 30 }));
    expect(result).toMatchObject({ value: ['theirs'], dating: undefined, missing: 0 });
  });

  it('runs only the updates that came after a set', () => {
    const { value, dating } = rebase(current, updatesAt(20, 30), [], stampOf(25, 25));
    expect([value, dating.includes]).toEqual([[30], { since: 25, writers: { me: 30 } }]);
  });

  it("does not run them on an old release's copy of our own value", () => {
    const relayed = { origin: 'old', sequence: 1, time: 10.6 };
    expect(rebase(current, updatesAt(20, 30), [20, 30], relayed).value).toEqual([20, 30]);
  });

  it('says when the list of writers no longer shows whether an update is included', () => {
    const isUncertain = (floor) =>
      rebase(current, updatesAt(20, 30), [], stampOf(11, 10, {}, { floor })).isUncertain;
    expect([isUncertain(15), isUncertain(25)]).toEqual([false, true]);
  });

  it('gives a value that has each update once, and outranks both of its parents', () => {
    const times = fc.uniqueArray(fc.integer({ min: 11, max: 99 }), { minLength: 1 });
    const property = fc.property(times, fc.nat(), fc.nat(), (given, cut, lead) => {
      const made = given.toSorted((one, other) => one - other);
      const included = made.slice(0, cut % made.length);
      const ours = own(stampOf(10.5, 10, { me: made.at(-1) }));
      const theirs = stampOf(10 + (lead % 10) / 10, 10, { me: included.at(-1) ?? 10, peer: 50 });
      const { value, dating } = rebase(ours, updatesAt(...made), included, theirs);
      expect([value, dating.includes.writers]).toEqual([made, { me: made.at(-1), peer: 50 }]);
      expect(dating.time).toBeGreaterThan(Math.max(10.5, theirs.time));
    });
    fc.assert(property, seeded(200));
  });
});

it.each([
  ['has an update that ours lacks', current, stampOf(10.1, 10, { peer: 25 }), true],
  ['has no update that ours lacks', current, stampOf(10.1, 10, { me: 20 }), false],
  [
    'races with a value of another bus',
    { ...current, isOwn: false },
    stampOf(10.1, 10, { peer: 25 }),
    false,
  ],
  [
    "lacks a third bus's update",
    own(stampOf(10.5, 10, { me: 30, third: 22 })),
    stampOf(10.1, 10, { peer: 25 }),
    false,
  ],
  ['builds on an earlier set', current, stampOf(5.1, 5, { peer: 40 }), false],
  ['builds on a later set', current, stampOf(10.2, 10.2), true],
  [
    'was updated after a forget',
    { ...current, isEmitted: false },
    stampOf(10.1, 10, { peer: 40 }),
    true,
  ],
  [
    'was updated before a forget',
    { ...current, isEmitted: false },
    stampOf(10.1, 10, { peer: 25 }),
    false,
  ],
])('says whether to merge an outranked value that %s', (_name, ours, theirs, expected) => {
  expect(needsRebase(ours, updatesAt(20, 30), theirs)).toBe(expected);
});
