// How a link sends until its peer has spoken. Each event is posted at once and also kept, to be sent
// again when the peer is known to be listening. The peer drops duplicates by their stamps.
//
// A port may queue messages by itself, and then nothing can take one back. So while an event that may
// be withdrawn is waiting, it and the events after it are posted as `provisional`. The peer ignores
// those, and gets what is left of them, in order, once it has spoken.
import type { Link } from '../links/link.js';
import type { EventMessage } from '../links/message.js';
import { addListeners } from '../subscription/page.js';
import { createBacklog } from './backlog.js';
import type { Post } from './post.js';
import type { Port } from './types.js';

export interface StartUp {
  /** The number of events that are kept. */
  readonly size: number;
  send(message: EventMessage): boolean;
  /** Call when the peer has spoken. `asks` is that field of its message. */
  finish(asks: unknown): void;
  /** Call if the link closes first. */
  abandon(): void;
}

const mayBeWithdrawn = ({ ticket, withdraws }: EventMessage) => !!ticket && !withdraws;

export function startUp(link: Link, port: Port, post: Post): StartUp {
  const backlog = createBacklog(link, port.early === 'queued');
  /** The kept events that the peer has been told to ignore. */
  const ignored = new WeakSet<EventMessage>();
  /** Set while later events are provisional too. */
  let stopFollowingPage: (() => void) | undefined;

  const asKept = (message: EventMessage): EventMessage =>
    port.startsLate ? { ...message, kept: true } : message;

  /** Posts the provisional events for good, except those that may still be withdrawn. */
  function confirm(): void {
    if (!stopFollowingPage) return;
    stopFollowingPage();
    stopFollowingPage = undefined;
    for (const message of backlog.messages) {
      if (!mayBeWithdrawn(message) && ignored.delete(message)) post(asKept(message), true);
    }
  }

  return {
    get size() {
      return backlog.messages.length;
    },

    send(message) {
      if (!backlog.needs(message)) {
        const isSent = post(message, true);
        if (message.withdraws && !backlog.messages.some(mayBeWithdrawn)) confirm();
        return isSent;
      }
      const hasRoom = backlog.hasRoom();
      // An event that does not fit is sent only once, and must not overtake the others.
      if (!hasRoom) confirm();
      const isProvisional = mayBeWithdrawn(message) || !!stopFollowingPage;
      if (!hasRoom) {
        const isSent = post(isProvisional ? { ...message, provisional: true } : message);
        if (isSent) backlog.keep(message);
        return isSent;
      }

      // Kept first, because on a synchronous line the peer replies before `post` returns.
      const copy = backlog.keep(message)!;
      if (isProvisional) {
        ignored.add(copy);
        stopFollowingPage ??= addListeners(globalThis, { pagehide: confirm });
      }
      const flagged = asKept(message);
      if (post(isProvisional ? { ...flagged, provisional: true } : flagged, true)) return true;
      backlog.remove(copy);
      if (!backlog.messages.some(mayBeWithdrawn)) confirm();
      return false;
    },

    finish(asks) {
      stopFollowingPage?.();
      // A window that did not ask may run an older release and have reloaded since, so it would get
      // the events twice.
      for (const message of backlog.messages) {
        if (asks || !port.reloads || ignored.has(message)) post(message);
      }
    },

    abandon: confirm,
  };
}
