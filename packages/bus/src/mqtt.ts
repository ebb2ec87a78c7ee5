export type { MqttClient } from './mqtt/client.js';
export { connectMqtt, type MqttOptions } from './mqtt/connect-mqtt.js';
export type { Codec } from './links/json.js';
