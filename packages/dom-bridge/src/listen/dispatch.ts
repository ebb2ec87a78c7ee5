import { checkOptions, wrongArgument } from '@bellwire/bus/internal';
import { createEvent } from '../dom/events.js';
import { call } from '../dom/members.js';
import { toTargets } from './targets.js';
import type { Targets } from './types.js';

/**
 * Fires a `CustomEvent` on each target. By default it bubbles, is composed and can be cancelled.
 * Returns `false` if a listener cancelled it.
 *
 * @example
 * if (dispatch(dialog, 'note:close', { id })) dialog.close();
 */
export function dispatch(
  targets: Targets,
  type: string,
  detail?: unknown,
  init: EventInit = {},
): boolean {
  if (typeof type !== 'string') wrongArgument('an event type', 'a string', type);
  checkOptions(init, 'dispatch');
  const { bubbles = true, composed = true, cancelable = true } = init;
  return toTargets(targets)
    .map((target) => {
      const event = createEvent(target, type, { bubbles, composed, cancelable, detail });
      return call(target, 'dispatchEvent', event);
    })
    .every(Boolean);
}
