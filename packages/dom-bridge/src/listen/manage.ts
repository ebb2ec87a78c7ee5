import { isObject, wrongArgument } from '@bellwire/bus/internal';
import { createEvent } from '../dom/events.js';
import { isElement } from '../dom/nodes.js';
import { parentOf } from '../dom/tree.js';
import { callHandler } from './handler.js';
import { isMatch } from './registration.js';
import { registrationsOn, type Registration } from './registry.js';
import { toTarget, toTargets } from './targets.js';
import type { Delegate, ListenerFilter, ListenerHandle, Targets } from './types.js';

/**
 * Lists the listeners that `listen` added to a target, in the order added.
 *
 * @example
 * for (const listener of listenersOn(button, { type: 'click' })) listener.pause();
 */
export function listenersOn(target: EventTarget, filter: ListenerFilter = {}): ListenerHandle[] {
  return pick([toTarget(target)], filter).map(toHandle);
}

/**
 * Removes listeners that `listen` added, anonymous ones included, and returns how many.
 *
 * @example
 * unlisten(button, { type: 'click' });
 */
export function unlisten(targets: Targets, filter: ListenerFilter = {}): number {
  const registrations = pick(toTargets(targets), filter);
  for (const { stop } of registrations) stop();
  return registrations.length;
}

const FILTER_KEYS = ['type', 'id', 'scope', 'handler', 'delegate'] as const;

function pick(targets: EventTarget[], filter: ListenerFilter): Registration[] {
  if (!isObject(filter)) wrongArgument('options', 'an object', filter);
  // A key set to `undefined` still filters, so that an undefined handler does not match everything.
  for (const key of Object.keys(filter)) {
    if (!FILTER_KEYS.includes(key as never)) {
      wrongArgument('a filter key', FILTER_KEYS.join(' or '), key);
    }
  }
  const wanted = FILTER_KEYS.filter((key) => key in filter).map(
    (key) => [key, filter[key]] as const,
  );
  return [...new Set(targets.flatMap(registrationsOn))].filter(({ type, handler, call }) => {
    const traits = { ...call.settings, type, handler };
    return wanted.every(([key, value]) =>
      key === 'type' ? String(value).split(/\s+/).includes(type) : traits[key] === value,
    );
  });
}

function toHandle(registration: Registration): ListenerHandle {
  const { type, handler, targets, call, stop } = registration;
  const { id, delegate, scope } = call.settings;
  return {
    type,
    id,
    handler,
    delegate,
    get remaining() {
      return call.registrations.has(registration) ? call.lifecycle.remaining : 0;
    },
    get paused() {
      return registration.isPaused || !!scope?.paused;
    },
    pause: () => void (registration.isPaused = true),
    resume: () => void (registration.isPaused = false),
    off: stop,
    invoke(event) {
      const target = targets[0]!.deref();
      if (!target) return;
      const match = event && delegate && nearestMatch(event, delegate, target);
      callHandler(handler, event ?? createEvent(target, type), match || target);
    },
  };
}

function nearestMatch(event: Event, delegate: Delegate, root: EventTarget): Element | undefined {
  for (let node = event.target as Node | null; node && node !== root; node = parentOf(node)) {
    if (isElement(node) && isMatch(delegate, node)) return node;
  }
}
