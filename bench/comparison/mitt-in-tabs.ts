import mitt from 'mitt';
import type { Events } from './events.js';

export const bus = mitt<Events>();
const channel = new BroadcastChannel('app');
let isArriving = false;
bus.on('*', (type, payload) => {
  if (type === 'signed-out' && !isArriving) channel.postMessage({ type, payload });
});
channel.onmessage = ({ data }) => {
  isArriving = true;
  try {
    bus.emit(data.type, data.payload);
  } finally {
    isArriving = false;
  }
};
