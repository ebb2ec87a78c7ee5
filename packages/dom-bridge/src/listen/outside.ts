// Traces each event back to the pointer or key press that caused it, to decide whether it came from
// outside an element. inside.ts defines what counts as inside.
import { addListener, stopAll } from '../dom/events.js';
import { forwardedFrom } from '../dom/labels.js';
import { isFromOverlay, isNonActivating } from '../dom/marks.js';
import { member } from '../dom/members.js';
import { isElement, matches, matchesIfKnown, realmOf } from '../dom/nodes.js';
import { ensure } from '../ensure.js';
import { containersOf, openedFromIn } from './inside.js';
import { includesPlace, type Place } from './targets.js';

/** A snapshot of an event on reaching the document, before handlers could change the DOM. */
export interface Sighting {
  event?: Event;
  /** A sequence number, used to ignore events that began before a listener was added. */
  order: number;
  path: EventTarget[];
  /**
   * Everything that the event is inside. Computed lazily, except for pointer presses and clicks.
   */
  containers?: Set<unknown>;
  /** The press or click that caused this event. */
  cause?: Sighting | undefined;
  /** True if `cause` is only a guess, as for a scripted click after a scripted `mousedown`. */
  isGuess?: boolean;
  /** Only on a press: true once no more events are expected from it. */
  isOver?: boolean;
  /** Only on a press: the types of the scripted events already attributed to it. */
  guessed?: string[];
}

/** Events that follow a `pointerdown` or `keydown`, and are attributed to that press. */
const PART_OF_A_PRESS =
  /^((aux|dbl)?click|contextmenu|mouse(up|down)|pointerup|touch(start|end)|key(up|press))$/;

/** Scripts add these to the page and click them to save or pick a file. That click is ignored. */
const FILE_CHOOSER = 'a[download], input[type=file]';

let order = 0;

const isKey = ({ event }: Sighting) => !!event?.type.startsWith('key');

/**
 * Caches what an event is inside. A key event on a control is not inside the control's target:
 * Escape, pressed just after clicking the control, must still count as outside.
 */
const containersAt = (seen: Sighting) =>
  (seen.containers ??= containersOf(seen.path, !isKey(seen)));

/** Tracks the presses in a document. One tracker is shared by all of its outside listeners. */
function watchPresses(document: Document) {
  const sightings = new WeakMap<Event, Sighting>();
  /** The last press. The initial value stands for one that began before any listener was added. */
  let press: Sighting = { order: 0, path: [], isOver: true };
  /**
   * The last pointer press. Tracked separately because a key can be pressed while the mouse button
   * is still down.
   */
  let pointerPress = press;
  let outerClick: Sighting | undefined;
  const announced = new WeakSet<EventTarget>();
  const openedFrom = new WeakMap<Element, (EventTarget | null)[]>();
  openedFromIn.set(document, openedFrom);

  const sight = (event: Event): Sighting => {
    const path = event.composedPath();
    const known = sightings.get(event);
    if (known && known.path[0] === path[0]) return known;

    // No `beforetoggle` arrives for a modal in an old browser or a shadow root. But a modal blocks
    // presses elsewhere, so if the last press was elsewhere, the modal has opened since then.
    for (const node of path as Element[]) {
      const isUnannounced = matchesIfKnown(node, ':modal') && !announced.has(node);
      if (isUnannounced && !containersAt(press).has(node)) openedFrom.set(node, press.path);
    }
    const sighting: Sighting = { event, order: ++order, path };
    sightings.set(event, sighting);

    if (beginsPress(event, path)) {
      press = sighting;
      if (!isKey(press)) containersAt((pointerPress = press));
    } else if (PART_OF_A_PRESS.test(event.type)) {
      noteCause(sighting, event as KeyboardEvent);
    }
    return sighting;
  };

  function beginsPress({ type, isTrusted }: Event, [target]: EventTarget[]): boolean {
    if (type === 'pointerdown') return true;
    if (isTrusted) return type === 'keydown';
    // A real `mousedown` is part of its `pointerdown`'s press, but a scripted one may arrive alone.
    const isContinuing =
      !press.isOver && press.event!.type === 'pointerdown' && press.path[0] === target;
    return type === 'mousedown' && !isContinuing;
  }

  function noteCause(sighting: Sighting, event: KeyboardEvent): void {
    const { type, isTrusted, detail, key } = event;
    const original = forwardedFrom(event);
    if (original) return void (sighting.cause = sightings.get(original) ?? press);
    if (type === 'click') {
      // A click fired from inside a click handler is attributed to the outer click.
      if (outerClick?.event!.eventPhase) return void (sighting.cause = outerClick);
      containersAt((outerClick = sighting));
    }

    const isByPointer = /click/.test(type) ? detail > 0 : isTrusted && !/key|menu/.test(type);
    const mayFollow =
      !press.isOver && press.event!.isTrusted === isTrusted && !press.guessed?.includes(type);
    if (isByPointer) sighting.cause = pointerPress;
    else if (mayFollow) {
      sighting.cause = press;
      sighting.isGuess = !isTrusted;
      if (!isTrusted) (press.guessed ??= []).push(type);
    }
    // Space fires its click after `keyup`, so that `keyup` does not end the press.
    press.isOver ||= type === 'click' || (type === 'keyup' && key !== ' ');
  }

  const noteOpening = ({ target, newState }: ToggleEvent) => {
    if (newState !== 'open') return;
    announced.add(target!);
    openedFrom.set(target as Element, [...press.path, member(document, 'activeElement')]);
  };

  const capture = { capture: true };
  const stop = stopAll([
    ...['pointerdown', 'mousedown', 'keydown', 'keyup', 'click'].map((type) =>
      addListener(document, type, sight, capture),
    ),
    addListener(document, 'beforetoggle', noteOpening, capture),
  ]);
  return { sight, stop, users: 0 };
}

const watchers = new WeakMap<Document, ReturnType<typeof watchPresses>>();

export interface OutsideTest {
  /**
   * True if the event, and the press that caused it, both began after this test was started and
   * happened outside all of `places`.
   */
  isOutside(
    event: Event,
    places: readonly Place[],
    isExempt?: (seen: Sighting) => boolean,
  ): boolean;
  stop(): void;
}

export function startOutsideTest(document: Document): OutsideTest {
  const watcher = ensure(watchers, document, () => watchPresses(document));
  watcher.users++;
  // Record the event being dispatched now, which may not have reached the document yet, so that it
  // counts as earlier than this test.
  const { event: current } = realmOf(document);
  if (current) watcher.sight(current);
  const start = order;

  return {
    isOutside(event, places, isExempt) {
      let seen: Sighting | undefined = watcher.sight(event);
      const [target] = seen.path;
      const isScriptedClick = event.type === 'click' && !event.isTrusted;
      if (isScriptedClick && isElement(target) && matches(target, FILE_CHOOSER)) return false;
      if (isNonActivating(event)) return false;
      for (; seen; seen = seen.isGuess && seen.cause!.order <= start ? undefined : seen.cause) {
        if (seen.order <= start || isFromOverlay(seen.path)) return false;
        // Skip the causing `keydown`: its `keyup` or click may be on a different element.
        if (isKey(seen) && seen.event !== event) continue;
        if (includesPlace(containersAt(seen), places) && !isExempt?.(seen)) return false;
      }
      return true;
    },
    stop() {
      if (--watcher.users) return;
      watcher.stop();
      watchers.delete(document);
      openedFromIn.delete(document);
    },
  };
}

/** Adds a capturing listener to the document, and passes it an `isOutside` test with each event. */
export function listenOutside(
  document: Document,
  type: string,
  listener: (event: Event, isOutside: OutsideTest['isOutside']) => void,
  passive: boolean | undefined,
): () => void {
  const { isOutside, stop } = startOutsideTest(document);
  const hear = (event: Event) => listener(event, isOutside);
  return stopAll([stop, addListener(document, type, hear, { capture: true, passive })]);
}
