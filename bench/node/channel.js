import { EventBus } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';

const EVENTS = 20_000;

/** Each joins two ports, and returns how to send a payload from one to `hear` on the other. */
export const senders = {
  Bellwire(from, to, hear) {
    const [sender, receiver] = [new EventBus(), new EventBus()];
    connect(sender, from, { events: ['tick'] });
    connect(receiver, to, { events: ['tick'] });
    receiver.on('tick', hear);
    return (payload) => sender.emit('tick', payload);
  },
  postMessage(from, to, hear) {
    to.addEventListener('message', ({ data }) => hear(data.payload));
    return (payload) => from.postMessage({ type: 'tick', payload });
  },
};

/** Nanoseconds for each event, from the first send to the last arrival. */
export async function timeChannel(name) {
  const { port1, port2 } = new MessageChannel();
  let finish;
  const send = senders[name](port1, port2, ({ turn }) => turn === EVENTS && finish());
  let fastest = Infinity;
  for (let taken = 0; taken < 6; taken++) {
    const start = performance.now();
    await new Promise((resolve) => {
      finish = resolve;
      for (let turn = 1; turn <= EVENTS; turn++) send({ turn });
    });
    fastest = Math.min(fastest, performance.now() - start);
  }
  port1.close();
  return (fastest * 1e6) / EVENTS;
}
