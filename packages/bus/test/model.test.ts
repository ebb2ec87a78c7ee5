import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { seeded } from '../../../test/support/property.js';
import { createBus, createModel, programs, programsWithDemand, run, runOverTime } from './model.js';

it('runs random nested programs as a simple model does', () => {
  fc.assert(
    fc.property(programs, (program) => {
      expect(run(createBus, program)).toEqual(run(createModel, program));
    }),
    seeded(3000),
  );
});

it('holds events and runs sources as the model does, which hears each held event once or reports it', async () => {
  vi.useFakeTimers();
  onTestFinished(vi.useRealTimers);
  const seen = new Set();
  const property = fc.asyncProperty(programsWithDemand, async (program) => {
    const observed = await runOverTime(createBus, program);
    expect(observed).toEqual(await runOverTime(createModel, program));
    for (const line of observed[0]) {
      seen.add(/Error|start|stop/.test(line) && line.match(/\w*Error|start|stop/)[0]);
    }
  });
  await fc.assert(property, seeded(400));
  expect([...seen]).toEqual(expect.arrayContaining(['Error', 'RangeError', 'start', 'stop']));
});
