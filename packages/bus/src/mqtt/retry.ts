// The one place that decides whether an unacknowledged message is sent again or given up.

/** How often in-flight messages are checked. All times are in milliseconds. */
export const TICK = 250;
/** A broker that has held a message this long without acknowledging it has stalled. */
export const STALLED_AFTER = 10_000;
export const GIVE_UP_AFTER = 60_000;
/** Early enough for the ping's response to arrive before the message counts as stalled. */
const PING_AFTER = STALLED_AFTER / 2;

/** How many pings the client has sent, including keep-alive pings, and how many were answered. */
export interface Pings {
  sent: number;
  answered: number;
}

/** A message in flight. Its elapsed times advance only while the client is connected. */
export interface Delivery {
  /** Whether the broker answered the last attempt with "quota exceeded". */
  isOverQuota: boolean;
  sinceFirstAttempt: number;
  sinceLastAttempt: number;
  /**
   * The number of the first ping after the last attempt. A response to that ping proves that the
   * attempt reached the broker.
   */
  ping: number;
  /** The packet ids of the attempts in the client's store. An acknowledgement of any one counts. */
  packetIds: Set<number>;
  isReported: boolean;
}

export function decide(delivery: Delivery, pings: Pings): 'wait' | 'ping' | 'retry' | 'give up' {
  const { isOverQuota, sinceFirstAttempt, sinceLastAttempt, ping } = delivery;
  // On a slow connection the ping is as late as the message, so a delay alone is not a failure.
  const hasFailed = isOverQuota || (sinceLastAttempt >= STALLED_AFTER && pings.answered >= ping);
  if (hasFailed) return sinceFirstAttempt >= GIVE_UP_AFTER ? 'give up' : 'retry';
  return sinceLastAttempt >= PING_AFTER && pings.sent < ping ? 'ping' : 'wait';
}
