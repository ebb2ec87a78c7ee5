// All of `early.js`. Sites inline it, so it imports no code, and reads rules with two patterns.
import { EARLY, type EarlyRecord, type EarlyWindow } from './format.js';

const PATIENCE = 10_000;
const MOST_HEARD = 1000;

/** A rule that names `submit`, and a rule with no event name that fires on a form's submit. */
const NAMES_SUBMIT = /(^|[\s,])submit([\s,].*)?->/is;
const HAS_NO_EVENT =
  /^\s*(->|(prevent|stop|self|once|frame|times|except|delay|debounce|throttle)(\s(?!.*key).*)?->|(?!.*->)\S)/is;

export function recordEarlyInput(): void {
  const page = window as EarlyWindow;
  if (page[EARLY]) return;
  const early: EarlyRecord = (page[EARLY] = { version: 1, heard: [] });

  function hear(event: Event) {
    if (early.isOver) return;
    const { type, submitter } = event as SubmitEvent;
    const path = event.composedPath() as Element[];
    const target = path[0]!;
    const method = submitter?.getAttribute('formmethod') ?? target.getAttribute?.('method');
    // An edit counts without a rule on its path, because a rule elsewhere may set the field.
    const isEdit = type === 'input' || type === 'change';
    let isWanted = isEdit && event.isTrusted;

    for (const element of [...path].reverse()) {
      if (element.hasAttribute?.('data-bellwire-ignore')) break;
      for (const attribute of ['data-emit', 'data-do']) {
        const rules = element.getAttribute?.(attribute);
        if (!rules) continue;
        isWanted ||= !isEdit;
        if (type !== 'submit' || /dialog/i.test(method!) || early.isBound?.(element, attribute)) {
          continue;
        }
        for (const rule of rules.replace(/\(.*?\)/gs, '').split(';')) {
          const isHeard =
            element === target
              ? NAMES_SUBMIT.test(rule) || HAS_NO_EVENT.test(rule)
              : NAMES_SUBMIT.test(rule) && !/\sself.*->/is.test(rule);
          if (isHeard && !/\spassive.*->/is.test(rule)) event.preventDefault();
        }
      }
    }

    if (!isWanted) return;
    if (early.hear) early.hear([event, path]);
    else if (
      isEdit
        ? !early.heard.some(([other, [node]]) => other.type === type && node === target)
        : !early.heard[MOST_HEARD]
    ) {
      const isSubmit = type === 'submit' && event.isTrusted;
      early.heard.push([event, path, isSubmit && new FormData(target as HTMLFormElement)]);
    }
  }

  for (const type of ['click', 'submit', 'input', 'change']) addEventListener(type, hear, true);
  const wait = () => setTimeout(() => ((early.isOver = true), early.onOver?.()), PATIENCE);
  if (document.readyState === 'complete') wait();
  else addEventListener('load', wait);
}
