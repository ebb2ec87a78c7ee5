import type { Lifecycle } from '@bellwire/bus/internal';
import { ensure } from '../ensure.js';
import type { Settings } from './settings.js';
import type { Handler } from './types.js';

/** What one `listen` call shares among its targets and types. */
export interface Call {
  settings: Settings;
  /** Holds the count, the signal and the scope. */
  lifecycle: Lifecycle<() => unknown>;
  registrations: Set<Registration>;
}

/** One handler for one type, on one target or, with `outside`, around several. */
export interface Registration {
  call: Call;
  type: string;
  handler: Handler;
  targets: WeakRef<EventTarget>[];
  order: number;
  isPaused: boolean;
  stop: () => void;
}

/**
 * A target's registrations, on shelves: those that could repeat or replace each other share one,
 * so adding a listener does not look at all the others.
 */
const shelvesByTarget = new WeakMap<EventTarget, Map<unknown, Set<Registration>>>();

const shelfKey = ({ id, delegate }: Settings, handler: Handler) => id ?? delegate ?? handler;

export function findSimilar(
  target: EventTarget,
  settings: Settings,
  handler: Handler,
): Registration[] {
  return [...(shelvesByTarget.get(target)?.get(shelfKey(settings, handler)) ?? [])];
}

export function registrationsOn(target: EventTarget): Registration[] {
  return [...(shelvesByTarget.get(target)?.values() ?? [])]
    .flatMap((shelf) => [...shelf])
    .sort((one, other) => one.order - other.order);
}

export function setRegistered(registration: Registration, isRegistered: boolean): void {
  const key = shelfKey(registration.call.settings, registration.handler);
  for (const reference of registration.targets) {
    const target = reference.deref();
    if (!target) continue;
    const shelves = ensure(shelvesByTarget, target, () => new Map());
    const shelf = ensure(shelves, key, () => new Set());
    if (isRegistered) shelf.add(registration);
    else shelf.delete(registration);
    if (!shelf.size) shelves.delete(key);
  }
}
