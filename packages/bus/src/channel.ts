export { connect, type ConnectOptions } from './channel/connect.js';
