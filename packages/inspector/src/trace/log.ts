import { describeElement, nameOf } from '../format.js';
import { carriersOf } from './links.js';
import { nameOfLink } from './links.js';
import type { EventRecord } from './types.js';

export function describeSource({ source }: EventRecord): string {
  if (source.kind === 'code') return source.site ?? 'code';
  return source.kind === 'markup' ? describeElement(source.element) : nameOfLink(source);
}

/** What has become of an event that a `hold` queued. */
export const HELD_TEXTS = {
  waiting: 'It is waiting for a listener, or for a bridge that receives it.',
  released: 'It waited, and was delivered when one came.',
  dropped: 'It was dropped, because its queue was full or was stopped.',
};

/**
 * Logs a record as a console group. The event name is passed through `%s`, because a `%` in the
 * console's first argument would be read as a format specifier.
 */
export function logRecord(record: EventRecord): void {
  const { type, payload, source, cause, heard, sent, held, refused, request } = record;
  console.groupCollapsed(held ? `Bellwire: %s (held, ${held})` : 'Bellwire: %s', nameOf(type));
  console.log('Payload', payload);
  console.log('From', source.kind === 'markup' ? source.element : describeSource(record));
  if (cause) console.log('During', nameOf(cause.type));
  if (held) console.log('Held:', HELD_TEXTS[held]);
  if (refused) console.log('Refused:', refused);
  if (request) console.log('Request', request);
  if (sent.length) console.log('Sent to', carriersOf(record).join(', '));
  for (const hearing of heard) {
    const failure = 'error' in hearing ? [hearing.error] : [];
    console.log(
      'Heard by',
      hearing.name,
      hearing.site ?? '',
      `${hearing.milliseconds.toFixed(1)} ms`,
      ...failure,
    );
  }
  console.groupEnd();
}
