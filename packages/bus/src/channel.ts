export { connect, type ConnectOptions } from './channel/connect.js';
export type { Line } from './channel/types.js';
