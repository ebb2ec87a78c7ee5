// `request(name)` in `data-emit`: makes an element's requests one at a time, and tells the element
// how each one goes.
import { requestFrom } from '@bellwire/bus/internal';
import { createEvent } from '../dom/events.js';
import { call } from '../dom/members.js';
import { attributeOf } from '../dom/nodes.js';
import { namesBehind } from '../markup/echoes.js';
import { reportTo } from '../markup/roots.js';
import { editedSince } from '../markup/submitted.js';
import type { Binding, Firing, RuleInPlace } from '../markup/types.js';
import { admitPayload } from './admit.js';

export const REQUEST_EVENTS = ['bellwire:pending', 'bellwire:done', 'bellwire:failed'];

const MOST_WAITING = 1000;

interface Turn {
  rule: RuleInPlace;
  name: string;
  binding: Binding;
  firing: Firing;
  /** Whether the user has edited the element since its payload was read. */
  isEdited?: boolean;
}

/** The requests of each busy element. The first is pending, and the others wait for it. */
const turnsByElement = new WeakMap<Element, Turn[]>();

/** Only a second press for the same rule counts. A submit must not be lost behind a draft's save. */
export const isRepeat = (rule: RuleInPlace, event: Event | undefined): boolean =>
  (event?.type === 'click' || event?.type === 'submit') &&
  !!turnsByElement
    .get(rule.element)
    ?.some((turn) => turn.rule.text === rule.text && turn.firing.event?.type === event.type);

export function requestInTurn(turn: Turn): void {
  const { rule, name, firing } = turn;
  const turns = turnsByElement.get(rule.element);
  if (!turns) return void takeTurns(rule.element, [turn]);

  if (isRepeat(rule, firing.event)) return;
  turns.push(turn);
  if (turns.length <= MOST_WAITING + 1) return;
  const message = `Bellwire: a request of "${name}" was dropped, because ${MOST_WAITING} others wait on its element; expected a debounce`;
  report(turns.splice(1, 1)[0]!, new RangeError(message));
}

async function takeTurns(element: Element, turns: Turn[]): Promise<void> {
  const before = attributeOf(element, 'aria-busy');
  turnsByElement.set(element, turns);
  call(element, 'setAttribute', 'aria-busy', 'true');
  const noteEdit = (event: Event) => {
    if (!namesBehind(event)) for (const turn of turns) turn.isEdited = true;
  };
  call(element, 'addEventListener', 'input', noteEdit, true);

  while (turns.length) {
    const turn = turns[0]!;
    const [outcome] = await Promise.allSettled([ask(turn)]);
    turns.shift();
    // The element is free before it is told, so that its rules can start another request.
    if (!turns.length) {
      call(element, 'removeEventListener', 'input', noteEdit, true);
      turnsByElement.delete(element);
      if (before === null) call(element, 'removeAttribute', 'aria-busy');
      else call(element, 'setAttribute', 'aria-busy', before);
    }
    if (outcome.status === 'fulfilled') tell(turn, 'bellwire:done', outcome.value);
    else if (tell(turn, 'bellwire:failed', toDetail(outcome.reason))) {
      report(turn, outcome.reason);
    }
  }
}

async function ask(turn: Turn): Promise<unknown> {
  const { rule, name, binding, firing } = turn;
  let question = firing.payload;
  try {
    question = admitPayload(binding, name, firing);
  } finally {
    tell(turn, 'bellwire:pending', question);
  }
  return requestFrom({ kind: 'markup', element: rule.element }, binding.bus!, name, question);
}

/** Returns false if the event was prevented. */
function tell(
  { rule: { element }, firing, isEdited }: Turn,
  type: string,
  detail: unknown,
): boolean {
  const init = { detail, bubbles: true, composed: true, cancelable: type === 'bellwire:failed' };
  const event = createEvent(element, type, init);
  if (isEdited || editedSince.has(firing.event!)) editedSince.set(event, element);
  return call(element, 'dispatchEvent', event);
}

function toDetail(error: unknown): object {
  const {
    name = 'Error',
    message = String(error),
    code,
  } = Object(error) as Record<string, unknown>;
  return { name, message, code };
}

/** Not through `rule.report`, which reports each problem only once. */
function report({ rule, binding }: Turn, error: unknown): void {
  reportTo([binding, ...rule.bindings()], error, rule.element);
}
