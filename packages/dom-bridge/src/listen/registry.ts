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
  /** Adds its native listener again, which `document.open()` may have erased. A repeat adds nothing. */
  renew?: () => void;
}

/**
 * A target's registrations, in sets: those that could repeat or replace each other share one,
 * so adding a listener does not look at all the others.
 */
const registrationsByTarget = new WeakMap<EventTarget, Map<unknown, Set<Registration>>>();

const keyOf = ({ id, delegate }: Settings, handler: Handler) => id ?? delegate ?? handler;

/** A frame keeps its `window` through a navigation, but not that window's prototype or listeners. */
const prototypesByWindow = new WeakMap<EventTarget, unknown>();

function registeredOn(target: EventTarget): Map<unknown, Set<Registration>> | undefined {
  const registered = registrationsByTarget.get(target);
  if ((target as Window).window === target) {
    const prototype: unknown = Object.getPrototypeOf(target);
    if (prototypesByWindow.get(target) !== prototype) {
      prototypesByWindow.set(target, prototype);
      registered?.forEach((similar) => similar.forEach(({ stop }) => stop()));
    }
  }
  return registered;
}

export function findSimilar(
  target: EventTarget,
  settings: Settings,
  handler: Handler,
): Registration[] {
  return [...(registeredOn(target)?.get(keyOf(settings, handler)) ?? [])];
}

export function registrationsOn(target: EventTarget): Registration[] {
  return [...(registeredOn(target)?.values() ?? [])]
    .flatMap((similar) => [...similar])
    .sort((one, other) => one.order - other.order);
}

export function setRegistered(registration: Registration, isRegistered: boolean): void {
  const key = keyOf(registration.call.settings, registration.handler);
  for (const reference of registration.targets) {
    const target = reference.deref();
    if (!target) continue;
    const byKey = ensure(registrationsByTarget, target, () => new Map());
    const similar = ensure(byKey, key, () => new Set());
    if (isRegistered) similar.add(registration);
    else similar.delete(registration);
    if (!similar.size) byKey.delete(key);
  }
}
