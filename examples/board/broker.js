import { Aedes } from 'aedes';
import { once } from 'node:events';
import { createWebSocketStream, WebSocketServer } from 'ws';

/**
 * A broker in this process, over WebSocket on loopback. It keeps nothing once it stops. On the pages'
 * own `server`, it has the same address after a restart, so that open pages find it again.
 */
export async function startEmbeddedBroker(server = undefined) {
  const aedes = await Aedes.createBroker();
  const sockets = new WebSocketServer(server ? { server } : { host: '127.0.0.1', port: 0 });
  sockets.on('connection', (socket) => aedes.handle(createWebSocketStream(socket)));
  if (!server) await once(sockets, 'listening');

  return {
    url: `ws://127.0.0.1:${sockets.address().port}`,
    protocolVersion: 4,
    isEmpty: true,
    stop: () => new Promise((resolve) => aedes.close(() => sockets.close(resolve))),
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
