import { isObject } from '@bellwire/bus/internal';
import { detailOf } from '../dom/events.js';
import { call } from '../dom/members.js';
import { attributeOf } from '../dom/nodes.js';
import { tagOf } from '../dom/tree.js';
import { isCustomCheckbox, isField, readField, readForm } from './form-fields.js';
import { isIgnored } from './roots.js';
import type { Firing } from './types.js';

const LONGEST_PAYLOAD = 1_000_000;
const PREFIX = 'data-payload-';

const hasKeys = (value: unknown): value is object => isObject(value) && !Array.isArray(value);

/**
 * Reads an element's payload. A `command` event adds what it knows, under the element's own keys.
 * `fields` stands in for what a form holds now.
 */
export function readFiring(element: Element, event?: Event, fields?: FormData): Firing {
  const payload = readPayload(element, event, fields);
  const { command, source } = (event ?? {}) as { command?: unknown; source?: Element | null };
  const canExtend = payload === undefined || hasKeys(payload);
  if (event?.type !== 'command' || typeof command !== 'string' || !canExtend) {
    return { payload, event };
  }
  const extended = { command, ...(source && readSource(source)), ...payload };
  return { payload: extended, event, fallback: { payload } };
}

/** The button that sent a command. */
function readSource(source: Element): object | undefined {
  if (isIgnored(source)) return undefined;
  const [value, written] = [attributeOf(source, 'value'), readPayload(source)];
  return { ...(value !== null && { value }), ...(hasKeys(written) && written) };
}

/** The element or the event's detail, then `data-payload`, then `data-payload-*`, key by key. */
function readPayload(element: Element, event?: Event, fields?: FormData): unknown {
  const json = attributeOf(element, 'data-payload');
  const named = call(element, 'getAttributeNames')
    .filter((name) => name.startsWith(PREFIX))
    .map((name) => [toCamelCase(name.slice(PREFIX.length)), attributeOf(element, name)!] as const);

  const length = named.reduce((sum, [, value]) => sum + value.length, json?.length ?? 0);
  if (length > LONGEST_PAYLOAD) {
    throw new RangeError(`expected at most ${LONGEST_PAYLOAD} characters of payload`);
  }

  const written = json === null ? {} : parseJson(json);
  if (!hasKeys(written)) return written;
  const own = (event && detailOf(event)) ?? readElement(element, event, fields);
  if (json === null && !named.length) return own;
  return { ...(hasKeys(own) && own), ...written, ...Object.fromEntries(named) };
}

function readElement(element: Element, event?: Event, fields?: FormData): object | undefined {
  if (isField(element) || isCustomCheckbox(element)) return readField(element);
  if (tagOf(element) !== 'form') return undefined;
  const submitter = event?.target === element ? (event as SubmitEvent).submitter : undefined;
  return readForm(element as HTMLFormElement, submitter, fields);
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw new SyntaxError(`expected JSON in data-payload (${(cause as Error).message})`, { cause });
  }
}

const toCamelCase = (name: string) =>
  name.replace(/-([a-z])/g, (_dash, letter: string) => letter.toUpperCase());
