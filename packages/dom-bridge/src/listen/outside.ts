import { addListener, stopAll } from '../dom/events.js';
import { realmOf } from '../dom/nodes.js';

/** The events that follow a `pointerdown`, and so belong to the place where it began. */
const PART_OF_A_PRESS = /^((aux|dbl)?click|contextmenu|mouse(up|down)|pointerup|touch(start|end))$/;

const isKeyClick = (event: Event) => event.isTrusted && !(event as UIEvent).detail;

/** Hears a document's events from outside something, in the capture phase. Returns how to stop. */
export function listenOutside(
  document: Document,
  type: string,
  isInside: (event: Event) => boolean,
  listener: (event: Event) => void,
  passive: boolean | undefined,
): () => void {
  const followsPress = PART_OF_A_PRESS.test(type);
  /** The event during which this was added, which may not have reached the document yet. */
  let opening = realmOf(document).event;
  let keyTarget = opening?.type.startsWith('key') ? opening.target : undefined;
  let insideEvent: Event | undefined;
  let pressBegan: 'inside' | 'outside' | undefined;

  const notePress = (event: Event) => {
    // A real `mousedown` continues its `pointerdown`; a scripted one may come alone.
    if (event !== opening && (event.type === 'pointerdown' || !event.isTrusted)) {
      pressBegan = isInside(event) ? 'inside' : 'outside';
    }
  };

  const isFromOutsidePress = (event: Event) => {
    const began = pressBegan;
    if (began === 'inside') pressBegan = undefined;
    const isByPointer = type.endsWith('click')
      ? (event as UIEvent).detail > 0
      : event.isTrusted && type !== 'contextmenu';
    // A real click with no pointer came from the keyboard, whatever press was last seen.
    return isByPointer ? began === 'outside' : began !== 'inside' || event.isTrusted;
  };

  const hear = (event: Event) => {
    const isAfterOutsidePress = !followsPress || isFromOutsidePress(event);
    // The click that Enter or Space makes belongs to that key's press.
    const isOpening =
      event === opening || (followsPress && isKeyClick(event) && event.target === keyTarget);
    opening = keyTarget = undefined;
    // A handler inside may click something outside, such as a hidden file input.
    if (insideEvent !== event && insideEvent?.eventPhase) return;
    if (isInside(event)) insideEvent = followsPress ? event : undefined;
    else if (isAfterOutsidePress && !isOpening) listener(event);
  };

  return stopAll([
    ...(followsPress ? ['pointerdown', 'mousedown'] : []).map((press) =>
      addListener(document, press, notePress, { capture: true }),
    ),
    addListener(document, type, hear, { capture: true, passive }),
  ]);
}
