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

/** `encodeURIComponent` throws for half of a surrogate pair. */
const escapeCharacter = (character: string) =>
  /\p{Cs}/u.test(character)
    ? `%u${character.charCodeAt(0).toString(16).toUpperCase()}`
    : encodeURIComponent(character);

/** No two names share a topic, and no name makes a wildcard. */
export const topicOf = (prefix: string, type: string): string =>
  `${prefix}/${type.replace(/[^\w-]/gu, (each) => (each === ':' ? '/' : escapeCharacter(each)))}`;

/** A topic that no name has, since a name's `%` is escaped. */
export const unusedTopicOf = (prefix: string): string => `${prefix}/%`;

const MOST_TOPIC_BYTES = 65_535;
/** aedes's limit. Mosquitto's is 200. */
const MOST_LEVELS = 100;

/** A broker hangs up on such a topic, and the client would send it again for ever. */
export function checkTopic(topic: string, type: string): void {
  if (topic.length < MOST_LEVELS) return;
  if (byteLengthOf(topic) > MOST_TOPIC_BYTES || topic.split('/').length > MOST_LEVELS) {
    const expected = `short enough for a topic of ${MOST_TOPIC_BYTES} bytes and ${MOST_LEVELS} levels`;
    wrongArgument('a name on MQTT', expected, `${type.slice(0, 40)}…`);
  }
}

export const byteLengthOf = (text: string): number => new TextEncoder().encode(text).length;

/** A wildcard stands for whole levels, so `cart:a*` needs all of `cart/#`. */
export function filterOf(prefix: string, listed: string): string {
  const filter = isPattern(listed)
    ? `${topicOf(prefix, listed.slice(0, listed.lastIndexOf(':') + 1))}#`
    : topicOf(prefix, listed);
  checkTopic(filter, listed);
  return filter;
}

/** On MQTT 5, each filter that matches a message delivers a copy of it. */
export function withoutOverlaps(filters: readonly string[]): string[] {
  const wildcards = filters.filter((filter) => filter.endsWith('#'));
  const covers = (wildcard: string, filter: string) =>
    wildcard !== filter && `${filter}/`.startsWith(wildcard.slice(0, -1));
  return [...new Set(filters)].filter((filter) => !wildcards.some((each) => covers(each, filter)));
}

/** The link of the outer prefix would take the other's messages for forged ones. */
export function checkNotNested(prefix: string, other: string): void {
  if (prefix.startsWith(`${other}/`) || other.startsWith(`${prefix}/`)) {
    wrongArgument('topic', `neither under nor over another link's, ${describe(other)}`, prefix);
  }
}
