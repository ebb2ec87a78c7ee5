import type { ErrorContext, PeerLink } from '@bellwire/bus/internal';

/** Chromium silently drops dispatches nested about 43 deep, so a cycle must end before that. */
const DEEPEST = 32;

/** The number of nested bridge dispatches in progress, across all buses. */
export let depth = 0;
let overflow: ErrorContext | undefined;

/**
 * Passes one event across a bridge, guarding against infinite loops. Past the depth limit, every
 * bus involved halts as the stack unwinds, and the outermost one reports the cycle.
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
    link.core.halt(cause);
  }
}
