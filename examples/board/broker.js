import { Aedes } from 'aedes';
import { once } from 'node:events';
import { createWebSocketStream, WebSocketServer } from 'ws';

/** A broker in this process, over WebSocket on loopback. It keeps nothing once it stops. */
export async function startEmbeddedBroker() {
  const aedes = await Aedes.createBroker();
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  server.on('connection', (socket) => aedes.handle(createWebSocketStream(socket)));
  await once(server, 'listening');

  return {
    url: `ws://127.0.0.1:${server.address().port}`,
    protocolVersion: 4,
    stop: () => new Promise((resolve) => aedes.close(() => server.close(resolve))),
  };
}

/** The broker that `MQTT_URL` names. */
export function realBroker(url) {
  if (!URL.canParse(url) || !/^wss?:/.test(url)) {
    throw new TypeError(
      `MQTT_URL must start with ws:// or wss://, for the browser, but is "${url}"`,
    );
  }
  return { url, protocolVersion: 5 };
}
