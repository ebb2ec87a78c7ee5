import { coreOf, type Core } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import type { Untyped } from '../bus/types.js';
import { createReporter } from '../errors/report.js';
import { checkOptions } from '../errors/options.js';
import { startUntilAborted } from '../subscription/lifecycle.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { admit, parseAllowList, type ParsedAllowList } from './allow-list.js';
import { Hub } from './hub.js';
import { checkTime } from '../replica/stamp.js';
import type { LinkKind, LinkOptions, LinkTracer, AttachedLink } from './types.js';
import type { Stamp } from '../replica/types.js';

/** The bus's side of one link, which is passed to the transport. */
export interface Link {
  core: Core;
  hub: Hub;
  attached: AttachedLink;
  allowList: ParsedAllowList;
  /** Emits an incoming event if it is allowed, new and valid. Never throws. */
  receive(type: Name, payload: unknown, stamp: Stamp): void;
  /** Set by a transport that resends events, so that each rejected event is reported only once. */
  wasRefused?(stamp: Stamp): boolean;
  report(error: unknown, type?: Name, payload?: unknown): void;
}

/** What each kind of link implements: how to send events, and how to stop receiving them. */
export interface Transport extends Omit<AttachedLink, 'kind' | 'listed' | 'allows' | 'send'> {
  /** Omitted by receive-only links. Errors are reported. Returns `false` if it sent nothing. */
  send?: ((type: Name, payload: unknown, stamp: Stamp) => unknown) | undefined;
  /** Called once the link can send, so that listeners can reply to the first events it receives. */
  start?(): void;
  close(): void;
}

/**
 * The setup shared by every link. `prepare` validates the transport's own arguments and returns a
 * function that opens the transport, which is not called if the signal has already aborted.
 */
export function openLink(
  bus: unknown,
  options: LinkOptions<Untyped>,
  kind: LinkKind,
  prepare: (link: Link) => () => Transport,
): Unsubscribe {
  const core = coreOf(bus);
  // Missing options fall through to the error for a missing `events`, which is more helpful.
  checkOptions(options ?? {}, kind);
  const allowList = parseAllowList(options?.events);
  const report = createReporter(options.onError ?? core.report);
  const hub = (core.links ??= new Hub(core)) as Hub;
  const attached: AttachedLink = { kind, ...allowList };
  const tracer = () => core.tracer as LinkTracer | undefined;

  const link: Link = {
    core,
    hub,
    attached,
    allowList,
    report: (error, type, payload) => report(error, { type, payload }),
    receive(type, payload, stamp) {
      if (!hub.isNew(type, stamp)) return;
      if (!allowList.allows(type)) {
        if (core.tracer && !link.wasRefused?.(stamp)) tracer()!.refused(type, payload, attached);
        return;
      }
      try {
        checkTime(type, stamp);
        hub.receive(type, admit(allowList, type, payload), stamp, attached);
      } catch (error) {
        if (link.wasRefused?.(stamp)) return;
        tracer()?.refused(type, payload, attached, [error]);
        link.report(error, type, payload);
      }
    },
  };

  const open = prepare(link);
  return startUntilAborted(
    options,
    () => {
      const { send, start, close, ...traits } = open();
      Object.assign(attached, traits);
      attached.send =
        send &&
        ((type, payload, stamp) => {
          try {
            if (send(type, payload, stamp) !== false) tracer()?.sent(attached);
          } catch (error) {
            link.report(error, type, payload);
          }
        });
      hub.add(attached);
      start?.();

      return () => {
        // A cached relay may still have `attached`, which must not keep the link's target alive.
        for (const key of ['send', ...Object.keys(traits)]) Reflect.set(attached, key, undefined);
        hub.remove(attached);
        close();
      };
    },
    true,
  );
}
