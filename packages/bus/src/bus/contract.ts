// What Bellwire's other packages may know of a bus, beyond its public members.
import type { Reporter } from '../errors/report.js';
import { coreOf } from './core.js';
import type { Name } from './names.js';
import type { Retained } from './route.js';
import type { Tracer } from './seams.js';
import type { ErrorContext } from './types.js';

export function checkBus(bus: unknown): void {
  coreOf(bus);
}

/** Reads a name's retained state. Missing if the bus does not retain the name. */
export function retainedOf(bus: unknown, type: Name): Readonly<Retained> | undefined {
  const route = coreOf(bus).routes[type];
  return route?.isRetained ? route : undefined;
}

/** A name's default from the `initial` option, or else `otherwise`. */
export function initialOf(bus: unknown, type: Name, otherwise: unknown): unknown {
  const { initial } = coreOf(bus);
  return Object.hasOwn(initial, type) ? initial[type] : otherwise;
}

/** Subscribes to `forget`, and returns how to stop. `clear` does not end it. */
export function onForget(bus: unknown, listener: () => void): () => void {
  const forgetListeners = (coreOf(bus).forgetListeners ??= new Set());
  forgetListeners.add(listener);
  return () => forgetListeners.delete(listener);
}

/** The bus's `onError`, made safe to call. */
export const reporterOf = (bus: unknown): Reporter<ErrorContext> => coreOf(bus).report;

/** Missing unless the bus is traced. */
export const tracerOf = (bus: unknown): Tracer | undefined => coreOf(bus).tracer;
