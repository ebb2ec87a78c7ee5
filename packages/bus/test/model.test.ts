import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../../../test/support/property.js';
import { createBus, createModel, programs, run } from './model.js';

it('runs random nested programs as a simple model does', () => {
  fc.assert(
    fc.property(programs, (program) => {
      expect(run(createBus, program)).toEqual(run(createModel, program));
    }),
    seeded(3000),
  );
}, 30_000);
