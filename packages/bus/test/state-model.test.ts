import { state } from '@bellwire/bus/state';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../../test/support/property.js';
import * as firstRelease from './first-release.js';
import { createMesh } from './mesh.js';
import * as secondRelease from './second-release.js';
import * as thirdRelease from './third-release.js';

const index = fc.nat(1000);
const step = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constant('write'), index) },
  { weight: 10, arbitrary: fc.tuple(fc.constant('deliver'), index) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('wait'), fc.constantFrom(1, 3, 5000)) },
  fc.tuple(fc.constantFrom('cut', 'mend', 'make'), index),
);

const programs = fc.record({
  buses: fc.array(
    fc.record({ clockSkew: fc.constantFrom(0, 0, 1, -40, 3_600_000, -3_600_000), parent: index }),
    { minLength: 2, maxLength: 6 },
  ),
  extraLines: fc.array(fc.tuple(index, index), { maxLength: 3 }),
  startsWithValue: fc.boolean(),
  steps: fc.array(step, { minLength: 10, maxLength: 120, size: 'max' }),
});

const pick = (list, at) => list[at % list.length];

/**
 * Runs a program on a connected mesh, creating each bus's state lazily. Returns every bus's final
 * value, and what was written. `addReleased` may add buses of an earlier release.
 */
async function run({ buses, extraLines, startsWithValue, steps }, write, addReleased = undefined) {
  const mesh = createMesh();
  const nodes = buses.map(({ clockSkew }) => mesh.addNode({ clockSkew }));
  const handleOf = ({ bus, act }) => act(() => state(bus, 'list', []));
  const written = [];
  if (startsWithValue) {
    nodes[0].act(() => handleOf(nodes[0]).set(['first']));
    written.push('first');
    // Wait longer than any clock skew, so that every update is timestamped after this value.
    mesh.wait(3 * 3_600_000);
  }

  const released = [];
  const join = (one, other) =>
    addReleased ? released.push(addReleased(mesh, one, other)) : mesh.addLine(one, other);
  buses.forEach(({ parent }, at) => at && join(nodes[at], nodes[parent % at]));
  for (const [one, other] of extraLines.map((ends) => ends.map((at) => pick(nodes, at)))) {
    if (one !== other) mesh.addLine(one, other);
  }

  for (const [kind, at] of steps) {
    const [node, line] = [pick(nodes, at), pick(mesh.lines, at >> 1)];
    if (kind === 'write') {
      const item = `item ${written.length}`;
      written.push(item);
      node.act(() => write(handleOf(node), (list) => [...list, item]));
    } else if (kind === 'deliver') line.deliver(at % 2);
    else if (kind === 'wait') mesh.wait(at);
    else if (kind === 'make') await handleOf(node);
    else line[kind]();
  }

  for (const line of mesh.lines) line.mend();
  const handles = nodes.map(handleOf);
  await mesh.settle();
  const values = [
    ...handles.map(({ get }) => get()),
    ...released.map(({ bus }) => bus.latest('list') ?? []),
  ];
  expect(mesh.errors).toEqual([]);
  expect(values).toEqual(values.map(() => values[0]));
  return { value: values[0], written };
}

const byUpdate = (handle, updater) => handle.update(updater);
const bySet = (handle, updater) => handle.set(updater(handle.get()));

const includesEachOnce = (write, addReleased) =>
  fc.asyncProperty(programs, async (program) => {
    const { value, written } = await run(program, write, addReleased);
    expect(value.toSorted()).toEqual(written.toSorted());
  });

it('ends with one value on every bus, which includes each update once', () =>
  fc.assert(includesEachOnce(byUpdate), seeded(600)));

it('loses items where set is used instead, though the buses still agree', async () => {
  const { failed, errorInstance } = await fc.check(includesEachOnce(bySet), {
    ...seeded(600),
    endOnFailure: true,
  });
  expect([failed, errorInstance.actual.length < errorInstance.expected.length]).toEqual([
    true,
    true,
  ]);
  await fc.assert(
    fc.asyncProperty(programs, async (program) => void (await run(program, bySet))),
    seeded(100),
  );
});

describe.each([
  ['first', firstRelease],
  ['second', secondRelease],
  ['third', thirdRelease],
])('with buses of the %s release', (_name, release) => {
  const addReleased = (mesh, ...neighbours) => {
    const node = mesh.addNode({ release, retain: ['list'] });
    for (const neighbour of neighbours) mesh.addLine(node, neighbour);
    return node;
  };

  it('converges, and reports nothing, where one is in the middle of every line', () =>
    fc.assert(
      fc.asyncProperty(
        programs,
        async (program) => void (await run(program, byUpdate, addReleased)),
      ),
      seeded(150),
    ));

  it('loses nothing where one is beside every line', () =>
    fc.assert(
      includesEachOnce(byUpdate, (mesh, one, other) => {
        mesh.addLine(one, other);
        return addReleased(mesh, other);
      }),
      seeded(100),
    ));
});
