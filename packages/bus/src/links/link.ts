import { coreOf, type Core } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import type { Untyped } from '../bus/types.js';
import { checkOptions, describe } from '../errors/arguments.js';
import { createReporter } from '../errors/report.js';
import { startUntilAborted } from '../subscription/lifecycle.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { admit, createGate, type Gate } from './allow-list.js';
import { Hub } from './hub.js';
import { FORMAT_VERSION } from './stamp.js';
import type { LinkOptions, Outlet, Stamp } from './types.js';

/** What a transport is given: the bus's end of one link. */
export interface Link {
  core: Core;
  hub: Hub;
  gate: Gate;
  /** Emits an event from outside, if it is allowed, new and valid. Never throws. */
  receive(type: Name, payload: unknown, stamp: Stamp): void;
  report(error: unknown, type?: Name, payload?: unknown): void;
  /** Whether this release reads that format version. The first that it does not is reported. */
  understands(version: unknown): boolean;
}

/** One kind of link: how events leave, and how to stop listening for those that come. */
export interface Transport {
  /** Left out where nothing leaves. What it throws is reported. */
  send?: Outlet['send'] | undefined;
  /** Whether sending runs nobody's code. Such links are served first, so nothing overtakes them. */
  isQueued?: boolean;
  close(): void;
}

/**
 * The mechanism under `bridge`, `connect` and `toMitt`. `prepare` checks the transport's own
 * arguments, and returns the function that opens it, which an aborted signal skips.
 */
export function openLink(
  bus: unknown,
  options: LinkOptions<Untyped>,
  prepare: (link: Link) => () => Transport,
): Unsubscribe {
  const core = coreOf(bus);
  // Left out, the options get the error for a missing `events`, which says more.
  checkOptions(options ?? {});
  const gate = createGate(options?.events);
  const report = createReporter(options.onError ?? core.report);
  const hub = (core.hub ??= new Hub(core));
  let outlet: Outlet;
  let hasReportedVersion = false;

  const link: Link = {
    core,
    hub,
    gate,
    report: (error, type, payload) => report(error, { type, payload }),
    receive(type, payload, stamp) {
      if (!gate.allows(type) || !hub.isNew(type, stamp)) return;
      try {
        core.emitInFull(type, admit(gate, type, payload), undefined, { stamp, from: outlet });
      } catch (error) {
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
  return startUntilAborted(options.signal, () => {
    const { send, isQueued, close } = open();
    let isOpen = true;
    outlet = {
      allows: (type) => isOpen && !!send && gate.allows(type),
      send(type, payload, stamp) {
        try {
          send!(type, payload, stamp);
        } catch (error) {
          link.report(error, type, payload);
        }
      },
    };
    hub.outlets = isQueued ? [outlet, ...hub.outlets] : [...hub.outlets, outlet];
    core.countExtras(1);

    return () => {
      isOpen = false;
      hub.outlets = hub.outlets.filter((other) => other !== outlet);
      core.countExtras(-1);
      close();
    };
  });
}
