// A simulated network of buses, each with its own clock. The test controls when each connection
// (line) delivers, disconnects and reconnects.
import { EventBus } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { onTestFinished } from 'vitest';

const realNow = Date.now;

export function createMesh() {
  const errors = [];
  const lines = [];
  let time = 1_800_000_000_000;
  let skew = 0;
  Date.now = () => time + skew;
  onTestFinished(() => void (Date.now = realNow));

  /** `act` runs a task with this bus's clock. `release` supplies `EventBus` and `connect`. */
  function addNode({ clockSkew = 0, release = { EventBus, connect }, retain = [] } = {}) {
    const bus = new release.EventBus({ retain, onError: (error) => errors.push(error) });
    const act = (task) => ((skew = clockSkew), task());
    return { bus, act, connect: release.connect };
  }

  /** `cut` loses the messages in flight. `mend` creates new links, as a reconnection does. */
  function addLine(...nodes) {
    const line = { queues: [[], []], isCut: true };
    let ends = [];
    let stops = [];
    line.mend = () => {
      if (!line.isCut) return;
      line.isCut = false;
      ends = line.queues.map((queue) =>
        Object.assign(new EventTarget(), {
          postMessage: (message) => queue.push(structuredClone(message)),
        }),
      );
      stops = nodes.map(({ act, bus, connect }, side) =>
        act(() => connect(bus, ends[side], { events: ['*'] })),
      );
    };
    line.cut = () => {
      line.isCut = true;
      for (const stop of stops) stop();
      for (const queue of line.queues) queue.length = 0;
    };
    /** Delivers the oldest message that one side has sent. Returns whether there was one. */
    line.deliver = (side) => {
      const data = line.queues[side].shift();
      const hear = () => ends[1 - side].dispatchEvent(new MessageEvent('message', { data }));
      return !!data && nodes[1 - side].act(hear);
    };
    line.mend();
    lines.push(line);
    return line;
  }

  /** Delivers messages until none are left, and returns how many there were. */
  async function settle() {
    let count = 0;
    for (let before; before !== count;) {
      before = count;
      await Promise.resolve();
      for (const line of lines) count += line.deliver(0) + line.deliver(1);
      if (count > 200_000) throw new Error('The buses answer each other for ever');
    }
    return count;
  }

  return {
    errors,
    lines,
    addNode,
    addLine,
    settle,
    wait: (milliseconds) => (time += milliseconds),
  };
}
