import { coreOf } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';
import { checkName } from '../bus/names.js';
import type { Caller } from '../bus/seams.js';
import { wrongArgument } from '../errors/arguments.js';
import { checkOptions } from '../errors/options.js';
import { markPayload } from '../links/marks.js';
import { checkSchema, type Schema } from '../links/schema.js';
import type { Mark } from '../replica/types.js';
import type { Envelope } from './envelope.js';

const NOBODY: Caller = { kind: 'code' };

/** The checks that `request` and `respond` share. */
export function checkCall(
  bus: EventBus,
  type: string,
  options: { schema?: Schema | undefined },
  owner: 'request' | 'respond',
): void {
  checkName(type);
  if (coreOf(bus).routes[type]?.isRetained) {
    wrongArgument("a request's name", 'one that is not retained', type);
  }
  checkOptions(options, owner);
  if (options.schema !== undefined) checkSchema('schema', options.schema);
}

/** Emits an envelope. `caller` is who called `request` or `respond`, for the inspector. */
export function send(
  bus: EventBus,
  type: string,
  envelope: Envelope,
  caller: Caller = NOBODY,
): void {
  const core = coreOf(bus);
  if (core.links) markPayload(core, envelope, markOf(envelope));
  if (core.tracer) core.tracer.sender = caller;
  bus.emit(type, envelope);
}

/** A question that is still in some queue must not run once its request has ended. */
function markOf({ kind, asker, id }: Envelope): Mark {
  if (kind === 'probe') return { fleeting: true };
  const ticket = `${id} ${asker}`;
  const isEnd = kind === 'cancel' || kind === 'answer' || kind === 'error';
  return isEnd ? { ticket, withdraws: true } : { ticket };
}
