import { delay, EventBus, hold } from '@bellwire/bus';
import { trace } from '@bellwire/inspector';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => void [vi.useRealTimers(), vi.restoreAllMocks()]);

function setUp(holdOptions = {}, traceOptions = {}) {
  const bus = new EventBus({ onError() {} });
  return { bus, recording: trace(bus, traceOptions), stop: hold(bus, 'chart:*', holdOptions) };
}

const released = () => new Promise((resolve) => setTimeout(resolve));

it('lists a late listener under the original record, with causes intact and no problem', async () => {
  const { bus, recording } = setUp();
  bus.on('open', () => [1, 2].forEach((id) => bus.emit('chart:draw', id)));
  bus.on('drawn', () => {});
  bus.emit('open');
  const [open, first, second] = recording.events;
  expect(first).toMatchObject({ held: 'waiting', heard: [] });

  bus.on('chart:draw', function draw(id) {
    bus.emit('drawn', id);
  });
  await released();
  for (const record of [first, second]) {
    expect(record).toMatchObject({ held: 'released', heard: [{ name: 'draw' }] });
  }
  const causes = recording.events.map(({ cause }) => recording.events.indexOf(cause));
  expect(causes).toEqual([-1, 0, 0, 1, 2]);
  expect(open).not.toHaveProperty('held');
  expect(recording.problems()).toEqual([]);
});

it('leaves an event waiting when only a logger has heard it', () => {
  const { bus, recording } = setUp();
  bus.onAny(function log() {});
  bus.emit('chart:draw');
  expect(recording.events).toMatchObject([{ held: 'waiting', heard: [{ name: 'log' }] }]);
});

it('marks the events that do not fit or whose hold stops as dropped, for good', () => {
  vi.useFakeTimers();
  const { bus, recording, stop } = setUp({ buffer: 1 });
  const states = () => recording.events.map(({ held }) => held);
  bus.onAny(() => {}, { schedule: delay(9) });
  for (const id of [1, 2]) bus.emit('chart:draw', id);
  expect(states()).toEqual(['waiting', 'dropped']);
  stop();
  vi.runAllTimers();
  expect(states()).toEqual(['dropped', 'dropped']);
});

it('suggests hold for a name that nothing holds or hears', () => {
  const { bus, recording } = setUp();
  bus.emit('map:draw');
  expect(recording.problems()).toMatchObject([
    { kind: 'unheard', message: expect.stringContaining('queue the event with hold') },
  ]);
});

it('logs a held event when it is emitted, and again with all its listeners', async () => {
  const [group, log] = ['groupCollapsed', 'log', 'groupEnd'].map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  const { bus } = setUp({}, { log: true });
  bus.emit('chart:draw');
  bus.on('chart:draw', function draw() {});
  bus.on('chart:draw', function save() {});
  await released();
  expect(group.mock.calls).toEqual([
    ['Bellwire: %s (held, waiting)', 'chart:draw'],
    ['Bellwire: %s (held, released)', 'chart:draw'],
  ]);
  const hearings = log.mock.calls.filter(([label]) => label === 'Heard by');
  expect(hearings.map(([, name]) => name)).toEqual(['draw', 'save']);
});

it('goes by the queue, and not by when a scheduler calls a listener', async () => {
  vi.useFakeTimers();
  const { bus, recording } = setUp();
  const outcomes = () => recording.events.map(({ held }) => held);
  bus.onAny(() => {}, { schedule: delay(1) });
  for (const id of [1, 2]) bus.emit('chart:draw', id);
  await vi.advanceTimersByTimeAsync(1);
  expect(outcomes()).toEqual(['waiting', 'waiting']);
  bus.on('chart:draw', () => {}, { schedule: delay(1000) });
  await vi.advanceTimersByTimeAsync(1);
  expect(outcomes()).toEqual(['released', 'released']);
});
