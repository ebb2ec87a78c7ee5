// What Bellwire's other packages may know of a bus, beyond its public members.
import type { Reporter } from '../errors/report.js';
import { coreOf, routeOf } from './core.js';
import type { Name } from './names.js';
import { watch, type Retained } from './route.js';
import type { Tracer, Watcher } from './seams.js';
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

/** Hears of a name's changes other than emits, for as long as it is retained or has a listener. */
export const watchRetained = (bus: unknown, type: Name, watcher: Watcher): (() => void) =>
  watch(routeOf(coreOf(bus), type), watcher);

/** The bus's `onError`, made safe to call. */
export const reporterOf = (bus: unknown): Reporter<ErrorContext> => coreOf(bus).report;

/** Missing unless the bus is traced. */
export const tracerOf = (bus: unknown): Tracer | undefined => coreOf(bus).tracer;
