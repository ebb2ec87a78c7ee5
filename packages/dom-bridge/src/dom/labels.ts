import { isElement, matches } from './nodes.js';

/** The control that a label stands for. */
export const labelledBy = (node: EventTarget): HTMLElement | null | false =>
  isElement(node) && matches(node, 'label') && (node as HTMLLabelElement).control;

/** A label forwards no click from one of these inside it. */
const INTERACTIVE = 'label, a[href], button, input, select, textarea';

let expected: { from: Event; control: EventTarget } | undefined;
const originals = new WeakMap<Event, Event | undefined>();

/**
 * For a click that a label has forwarded to its control, the click on the label. Engines mark such
 * a click in no common way, so this knows only of the label clicks that it was asked about.
 */
export function forwardedFrom(click: Event): Event | undefined {
  if (click.type === 'click' && !originals.has(click)) {
    const path = click.composedPath();
    const isForwarded = expected?.control === path[0] && !expected!.from.defaultPrevented;
    originals.set(click, isForwarded ? expected!.from : undefined);
    if (isForwarded) expected = undefined;

    const nearest = path.find((node) => isElement(node) && matches(node, INTERACTIVE));
    const control = nearest && labelledBy(nearest);
    if (control && !path.includes(control)) {
      expected = { from: click, control };
      // The forwarded click comes in this task, or never, as when text was selected.
      setTimeout(() => (expected = undefined));
    }
  }
  return originals.get(click);
}
