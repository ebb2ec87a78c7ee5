// The one place that decides whether an unacknowledged message is sent again or given up.

/** How often the messages in flight are looked at. All times are in milliseconds. */
export const TICK = 250;
/** A broker that has held a message this long without acknowledging it has stalled. */
export const STALLED_AFTER = 10_000;
export const GIVE_UP_AFTER = 60_000;
/** Early enough for the answer to be there when the message is due. */
const PING_AFTER = STALLED_AFTER / 2;

/** How many pings the client has sent, its keep-alive pings included, and how many were answered. */
export interface Pings {
  sent: number;
  answered: number;
}

/** A message in flight. Its times count only while the client is connected. */
export interface Delivery {
  /** Whether the broker answered the last attempt with "quota exceeded". */
  isOverQuota: boolean;
  sinceFirstAttempt: number;
  sinceLastAttempt: number;
  /** The number of the first ping after the last attempt. Its answer proves that the attempt arrived. */
  ping: number;
  /** The attempts that the client holds. An acknowledgement of any of them counts. */
  packetIds: Set<number>;
  isReported: boolean;
}

export function decide(delivery: Delivery, pings: Pings): 'wait' | 'ping' | 'retry' | 'give up' {
  const { isOverQuota, sinceFirstAttempt, sinceLastAttempt, ping } = delivery;
  // On a slow line the ping is as late as the message, and nothing has failed.
  const hasFailed = isOverQuota || (sinceLastAttempt >= STALLED_AFTER && pings.answered >= ping);
  if (hasFailed) return sinceFirstAttempt >= GIVE_UP_AFTER ? 'give up' : 'retry';
  return sinceLastAttempt >= PING_AFTER && pings.sent < ping ? 'ping' : 'wait';
}
