// The events of the web components' context protocol:
// https://github.com/webcomponents-cg/community-protocols/blob/main/proposals/context.md
import { call } from '../dom/members.js';
import { realmOf } from '../dom/nodes.js';

export type ContextCallback = (value: unknown, unsubscribe?: () => void) => unknown;

export interface ContextEvent extends Event {
  context?: unknown;
  /** Lit's addition: the element itself, which a closed shadow root hides from the event's path. */
  contextTarget?: EventTarget;
  callback?: ContextCallback;
  subscribe?: boolean;
}

export const REQUEST = 'context-request';
/** Lit's convention for a provider that has started, which the protocol does not have. */
export const PROVIDER = 'context-provider';

export function dispatchContextEvent(
  contextTarget: EventTarget,
  type: string,
  fields: Pick<ContextEvent, 'context' | 'callback' | 'subscribe'>,
): void {
  const event = new (realmOf(contextTarget).Event)(type, { bubbles: true, composed: true });
  call(contextTarget, 'dispatchEvent', Object.assign(event, fields, { contextTarget }));
}
