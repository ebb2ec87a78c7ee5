import { EventBus, waitFor } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { parentPort } from 'node:worker_threads';

const bus = new EventBus({ retain: ['job:input'] });
const stop = connect(bus, parentPort, { events: ['job:*'] });
bus.emit('job:result', 2 * (await waitFor(bus, 'job:input')));
stop();
