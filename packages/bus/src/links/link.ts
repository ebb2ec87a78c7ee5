import { coreOf } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import type { ErrorContext, Untyped } from '../bus/types.js';
import { describe, isObject } from '../errors/arguments.js';
import { createReporter } from '../errors/report.js';
import { checkOptions } from '../errors/options.js';
import { startUntilAborted } from '../subscription/lifecycle.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { admit, parseAllowList, type ParsedAllowList } from './allow-list.js';
import { Hub } from './hub.js';
import { checkTime, FORMAT_VERSION } from './stamp.js';
import type { LinkKind, LinkOptions, LinkTracer, OpenLink, Stamp } from './types.js';

/** What a transport is given: the bus's end of one link. */
export interface Link {
  hub: Hub;
  allowList: ParsedAllowList;
  /** Emits an event from outside, if it is allowed, new and valid. Never throws. */
  receive(type: Name, payload: unknown, stamp: Stamp): void;
  report(error: unknown, type?: Name, payload?: unknown): void;
  /** Ends the bus's emits under way, for a cycle that the transport has found. */
  halt(overflow?: ErrorContext): void;
  /** Whether this release reads that format version. The first that it does not is reported. */
  understands(version: unknown): boolean;
}

/** One kind of link: how events leave, and how to stop listening for those that come. */
export interface Transport extends Pick<OpenLink, 'isQueued' | 'target' | 'isOffline'> {
  /** Left out where nothing leaves. What it throws is reported. `false` says that it sent nothing. */
  send?: ((type: Name, payload: unknown, stamp: Stamp) => unknown) | undefined;
  close(): void;
}

/**
 * The mechanism under every link. `prepare` checks the transport's own arguments, and returns the
 * function that opens it, which an aborted signal skips.
 */
export function openLink(
  bus: unknown,
  options: LinkOptions<Untyped>,
  kind: LinkKind,
  prepare: (link: Link) => () => Transport,
): Unsubscribe {
  const core = coreOf(bus);
  // Left out, the options get the error for a missing `events`, which says more.
  checkOptions(options ?? {}, kind);
  const allowList = parseAllowList(options?.events);
  const report = createReporter(options.onError ?? core.report);
  const hub = (core.links ??= new Hub(core)) as Hub;
  const opened: OpenLink = { kind, ...allowList };
  const tracer = () => core.tracer as LinkTracer | undefined;
  const reported = new WeakSet<object>();
  let hasReportedVersion = false;

  const link: Link = {
    halt: (overflow) => core.halt(overflow),
    hub,
    allowList,
    report(error, type, payload) {
      if (isObject(payload)) {
        if (reported.has(payload) && hub.repeated.has(payload)) return;
        reported.add(payload);
      }
      report(error, { type, payload });
    },
    receive(type, payload, stamp) {
      if (!hub.isNew(type, stamp)) return;
      if (!allowList.allows(type)) {
        return tracer()?.refused(type, payload, kind, "It is not in the link's events.");
      }
      try {
        checkTime(type, stamp);
        hub.emitArrival(type, admit(allowList, type, payload), { stamp, from: opened });
      } catch (error) {
        tracer()?.refused(type, payload, kind, String((error as Error | undefined)?.message));
        link.report(error, type, payload);
      }
    },
    understands(version) {
      if (version === FORMAT_VERSION) return true;
      if (!hasReportedVersion) {
        hasReportedVersion = true;
        const message = `Bellwire: ignoring events of format version ${describe(version)}; this release reads version ${FORMAT_VERSION}`;
        link.report(new Error(message));
      }
      return false;
    },
  };

  const open = prepare(link);
  return startUntilAborted(options, () => {
    const { send, close, ...traits } = open();
    Object.assign(opened, traits);
    opened.send =
      send &&
      ((type, payload, stamp) => {
        try {
          if (send(type, payload, stamp) !== false) tracer()?.sent(opened);
        } catch (error) {
          link.report(error, type, payload);
        }
      });
    hub.add(opened);

    return () => {
      opened.send = undefined;
      hub.remove(opened);
      close();
    };
  });
}
