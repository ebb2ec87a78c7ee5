import { Scope } from '@bellwire/bus';
import { request, respond } from '@bellwire/bus/request';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { seeded } from '../../../test/support/property.js';
import { after, follow, joinByTimers, pass } from './request-support.js';
import { setUp } from './support.js';

afterEach(() => void vi.useRealTimers());

const BUSES = 4;
const bus = fc.nat(BUSES - 1);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ ask: bus, timeout: fc.constantFrom(50, 600, 4000) }) },
  fc.record({ respond: bus, takes: fc.constantFrom(0, 5, 400), fails: fc.boolean() }),
  fc.record({ end: fc.nat() }),
  { weight: 2, arbitrary: fc.record({ wait: fc.nat(300) }) },
);
const world = fc.record({
  links: fc.array(fc.tuple(bus, bus), { minLength: 2, maxLength: 6 }),
  // For each message in turn, the delays of its copies: none drops it, and two repeat it.
  fates: fc.array(fc.array(fc.nat(350), { maxLength: 3 }), { minLength: 1, maxLength: 30 }),
  steps: fc.array(step, { maxLength: 40, size: 'max' }),
});

it('settles every request over links that delay, repeat, reorder and drop', async () => {
  const totals = { answer: 0, RangeError: 0, TimeoutError: 0, AbortError: 0 };

  const run = async ({ links, fates, steps }) => {
    vi.useFakeTimers();
    const ends = Array.from({ length: BUSES }, () => setUp());
    let sent = 0;
    const unlinks = links
      .filter(([one, other]) => one !== other)
      .map(([one, other]) =>
        joinByTimers(ends[one].bus, ends[other].bus, () => fates[sent++ % fates.length]),
      );
    const [scopes, outcomes, runs] = [[], [], []];

    for (const [
      index,
      { ask, timeout, respond: host, takes, fails, end, wait },
    ] of steps.entries()) {
      const scope = new Scope();
      if (wait !== undefined) await pass(wait);
      else if (end !== undefined) scopes[end % scopes.length]?.dispose();
      else scopes.push(scope);

      if (ask !== undefined) {
        outcomes.push([index, follow(request(ends[ask].bus, 'ask', index, { timeout, scope }))]);
      }
      if (host !== undefined) {
        const answer = (question) => {
          runs.push(`${index} ${question}`);
          const finish = () => {
            if (fails) throw new RangeError(String(question));
            return question;
          };
          return takes ? after(takes).then(finish) : finish();
        };
        respond(ends[host].bus, 'ask', answer, { scope });
      }
    }
    await pass(4000);

    for (const [question, { answer, error }] of outcomes) {
      if (!error) expect(answer).toBe(question);
      if (error?.name === 'RangeError') expect(error.message).toBe(String(question));
      totals[error?.name ?? 'answer']++;
    }
    expect(new Set(runs).size).toBe(runs.length);

    for (const scope of scopes) scope.dispose();
    await pass(5000);
    for (const unlink of unlinks) unlink();
    expect(ends.flatMap(({ bus, errors }) => [...bus.eventNames(), ...errors])).toEqual([]);
    expect(vi.getTimerCount()).toBe(0);
  };

  await fc.assert(fc.asyncProperty(world, run), seeded(200));
  expect(Object.keys(totals)).toHaveLength(4);
  for (const total of Object.values(totals)) expect(total).toBeGreaterThan(20);
});
