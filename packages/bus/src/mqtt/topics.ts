import { isPattern } from '../bus/names.js';
import { describe, wrongArgument } from '../errors/arguments.js';

export function checkPrefix(prefix: unknown): asserts prefix is string {
  if (typeof prefix !== 'string' || /^$|^\$|\/$|[+#\p{Cc}\p{Cs}\p{NChar}]/u.test(prefix)) {
    wrongArgument(
      'topic',
      'a prefix such as "shop/room-1", with no wildcard, control character, leading $ or trailing /',
      prefix,
    );
  }
}

export function checkEscape(escape: unknown): void {
  if (typeof escape !== 'string' || /[^ -~]|[a-z\d:]/i.test(escape)) {
    wrongArgument('escape', 'a string of ASCII punctuation other than ":", such as ".*"', escape);
  }
}

/** How a link's names become topics. */
export interface TopicRules {
  prefix: string;
  /** Characters to escape beyond those that `encodeURIComponent` does. */
  escape: string;
}

const hexOf = (character: string) => character.charCodeAt(0).toString(16).toUpperCase();

function escapeCharacter(character: string, escape: string): string {
  if (character === ':') return '/';
  if (escape.includes(character)) return `%${hexOf(character)}`;
  // `encodeURIComponent` throws for half of a surrogate pair.
  return /\p{Cs}/u.test(character) ? `%u${hexOf(character)}` : encodeURIComponent(character);
}

/** Maps a name to a unique topic that contains no wildcards. See docs/formats.md. */
export const topicOf = ({ prefix, escape }: TopicRules, type: string): string =>
  `${prefix}/${type.replace(/[^a-zA-Z\d]/gu, (each) => escapeCharacter(each, escape))}`;

/** A hint to append to an error message, if a `.` or `*` in the name or topic may be the cause. */
export const hintOfEscape = (subject: string): string =>
  /[.*]/.test(subject)
    ? ` (NATS and RabbitMQ give "." and "*" a meaning: keep them out of the prefix, and give every party the option escape: '.*')`
    : '';

/** A topic that no name maps to, because a `%` in a name is always escaped. */
export const unusedTopicOf = (prefix: string): string => `${prefix}/%`;

const MOST_TOPIC_BYTES = 65_535;
/** The aedes broker's limit on topic levels. Mosquitto's is 200. */
const MOST_LEVELS = 100;

export const fitsBrokers = (topic: string): boolean =>
  topic.length < MOST_LEVELS ||
  (byteLengthOf(topic) <= MOST_TOPIC_BYTES && topic.split('/').length <= MOST_LEVELS);

/**
 * Throws for a topic that is too long: the broker would disconnect, and the client would resend the
 * message for ever.
 */
export function checkTopic(topic: string, type: string): void {
  if (!fitsBrokers(topic)) {
    const expected = `short enough for a topic of ${MOST_TOPIC_BYTES} bytes and ${MOST_LEVELS} levels`;
    wrongArgument('a name on MQTT', expected, `${type.slice(0, 40)}…`);
  }
}

export const byteLengthOf = (text: string): number => new TextEncoder().encode(text).length;

/** An MQTT wildcard matches whole levels only, so `cart:a*` must subscribe to all of `cart/#`. */
export function filterOf(rules: TopicRules, listed: string): string {
  const filter = isPattern(listed)
    ? `${topicOf(rules, listed.slice(0, listed.lastIndexOf(':') + 1))}#`
    : topicOf(rules, listed);
  checkTopic(filter, listed);
  return filter;
}

/**
 * Tests a topic against filters. In MQTT `cart/#` also matches `cart`, but not on NATS, so that does
 * not count as a match here.
 */
export function createTopicTest(filters: readonly string[]): (topic: string) => boolean {
  const whole = new Set(filters);
  const starts = filters.filter((each) => each.endsWith('#')).map((each) => each.slice(0, -1));
  return (topic) => whole.has(topic) || starts.some((start) => topic.startsWith(start));
}

/** Drops filters that another covers, because on MQTT 5 each matching filter delivers a copy. */
export const withoutOverlaps = (filters: readonly string[]): string[] =>
  [...new Set(filters)].filter(
    (filter) => !createTopicTest(filters.filter((other) => other !== filter))(filter),
  );

/**
 * Rejects nested prefixes: the outer link would receive the inner link's messages and report them
 * as being on the wrong topic.
 */
export function checkNotNested(prefix: string, other: string): void {
  if (prefix.startsWith(`${other}/`) || other.startsWith(`${prefix}/`)) {
    wrongArgument('topic', `neither under nor over another link's, ${describe(other)}`, prefix);
  }
}
