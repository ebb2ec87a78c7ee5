import type { ErrorContext, PeerLink } from '@bellwire/bus/internal';

/** Chromium silently drops dispatches nested about 43 deep, so a cycle must end before that. */
const DEEPEST = 32;

/** How many bridged dispatches are under way, over all buses. */
export let depth = 0;
let overflow: ErrorContext | undefined;

/**
 * Runs one crossing of a bridge. Past the limit, every bus in the cascade halts as the stack
 * unwinds through it, and the outermost reports the cycle.
 */
export function nest(link: PeerLink, level: number, event: ErrorContext, cross: () => void): void {
  const outer = depth;
  if (level > DEEPEST) overflow ??= event;
  if (!overflow) {
    depth = level;
    try {
      cross();
    } finally {
      depth = outer;
    }
  }
  if (overflow) {
    const cause = outer ? undefined : overflow;
    if (cause) overflow = undefined;
    link.hub.core.halt(cause);
  }
}
