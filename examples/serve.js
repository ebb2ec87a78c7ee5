import { realBroker, startEmbeddedBroker } from './board/broker.js';
import { boardMount } from './board/mount.js';
import { startServer } from './board/server.js';
import { mounts } from './mounts.js';
import { serveStatic } from './static-server.js';

const { MQTT_URL, PORT = 5170 } = process.env;
const given = MQTT_URL && realBroker(MQTT_URL);
const { url, server } = await serveStatic(mounts, Number(PORT));
const broker = given || (await startEmbeddedBroker(server));
mounts.unshift(boardMount(broker));
console.log(`\nBellwire's examples: ${url}\n`);
startServer(broker, console.log);
