import type { EventMessage } from '../links/message.js';

const PATIENCE = 1000;
const MOST_WAITING = 1000;

/**
 * The provisional events that a peer has promised to send again. If it has crashed, or cannot hear
 * the reply, they are used after all. Those that it may withdraw never are.
 */
export function awaitResends(receive: (message: EventMessage) => void) {
  const waiting = new Map<string, EventMessage>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const keyOf = ({ origin, sequence }: EventMessage) => `${sequence} ${origin}`;

  function stop(): void {
    waiting.clear();
    timer = void clearTimeout(timer);
  }

  function useAll(): void {
    // A listener may close the link, which empties the map.
    waiting.forEach(receive);
    stop();
  }

  return {
    add(message: EventMessage): void {
      if (message.ticket && !message.withdraws) return;
      waiting.set(keyOf(message), message);
      timer ??= setTimeout(useAll, PATIENCE);
      if (waiting.size > MOST_WAITING) useAll();
    },
    noteResent(message: EventMessage): void {
      if (waiting.size && waiting.delete(keyOf(message)) && !waiting.size) stop();
    },
    stop,
  };
}
