import type { Lifecycle } from '@bellwire/bus/internal';
import { ensure } from '../ensure.js';
import type { Settings } from './settings.js';
import type { Handler } from './types.js';

/** The state shared by all the targets and event types of one `listen` call. */
export interface Call {
  settings: Settings;
  /** Handles `once`, `times`, `signal` and `scope`. */
  lifecycle: Lifecycle<() => unknown>;
  registrations: Set<Registration>;
}

/** One handler for one event type on one target. With `outside`, it can have several targets. */
export interface Registration {
  call: Call;
  type: string;
  handler: Handler;
  targets: WeakRef<EventTarget>[];
  order: number;
  isPaused: boolean;
  stop: () => void;
  /**
   * Adds the native listener again, in case `document.open()` removed it. The browser ignores
   * duplicates.
   */
  renew?: () => void;
}

/**
 * Each target's registrations, grouped so that those which could duplicate or replace each other
 * share a set. Adding a listener then searches one set, not all the target's listeners.
 */
const registrationsByTarget = new WeakMap<EventTarget, Map<unknown, Set<Registration>>>();

const keyOf = ({ id, delegate }: Settings, handler: Handler) => id ?? delegate ?? handler;

/**
 * Detects iframe navigation: the frame's `window` keeps its identity, but gets a new prototype and
 * loses its listeners.
 */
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
