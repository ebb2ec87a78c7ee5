// Which press an event belongs to, and so whether it came from outside. What is inside: inside.ts.
import { addListener, stopAll } from '../dom/events.js';
import { forwardedFrom } from '../dom/labels.js';
import { isFromOverlay, isNonActivating } from '../dom/marks.js';
import { member } from '../dom/members.js';
import { isElement, matches, matchesIfKnown, realmOf } from '../dom/nodes.js';
import { ensure } from '../ensure.js';
import { containersOf, openedFromIn } from './inside.js';
import { includesPlace, type Place } from './targets.js';

/** An event as it stood on reaching the document, before any handler could change the page. */
export interface Sighting {
  event?: Event;
  /** Rises with each event, to tell which came before a listener. */
  order: number;
  path: EventTarget[];
  /** Worked out when first needed, which for a pointer's press or a click is at once. */
  containers?: Set<unknown>;
  /** The press or click that it came from. */
  cause?: Sighting | undefined;
  /** Whether that is only a guess, as for a scripted click after a scripted `mousedown`. */
  isGuess?: boolean;
  /** On a press: nothing more is expected of it. */
  isOver?: boolean;
  /** On a press: the types of the scripted events that were taken to come from it. */
  guessed?: string[];
}

/** The events that follow a `pointerdown` or `keydown`, and so belong to the place where it began. */
const PART_OF_A_PRESS =
  /^((aux|dbl)?click|contextmenu|mouse(up|down)|pointerup|touch(start|end)|key(up|press))$/;

/** Scripts click these to save or choose a file, and have to add them to the page first. */
const FILE_CHOOSER = 'a[download], input[type=file]';

let order = 0;

const isKey = ({ event }: Sighting) => !!event?.type.startsWith('key');

/** A key on a control is not meant for what it controls, as Escape after a click on it shows. */
const containersAt = (seen: Sighting) =>
  (seen.containers ??= containersOf(seen.path, !isKey(seen)));

/** Follows the presses in a document, for all its outside listeners. */
function watchPresses(document: Document) {
  const sightings = new WeakMap<Event, Sighting>();
  /** The last press. It starts as one from before any listener, which may still be going on. */
  let press: Sighting = { order: 0, path: [], isOver: true };
  /** A key may be pressed in the middle of this one. */
  let pointerPress = press;
  let outerClick: Sighting | undefined;
  const announced = new WeakSet<EventTarget>();
  const openedFrom = new WeakMap<Element, (EventTarget | null)[]>();
  openedFromIn.set(document, openedFrom);

  const sight = (event: Event): Sighting => {
    const path = event.composedPath();
    const known = sightings.get(event);
    if (known && known.path[0] === path[0]) return known;

    // Old browsers and shadow roots do not tell of a modal's opening. But it blocks presses
    // elsewhere, so it has opened since the last one that was elsewhere.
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
    // A real `mousedown` continues its `pointerdown`; a scripted one may come alone.
    const isContinuing =
      !press.isOver && press.event!.type === 'pointerdown' && press.path[0] === target;
    return type === 'mousedown' && !isContinuing;
  }

  function noteCause(sighting: Sighting, event: KeyboardEvent): void {
    const { type, isTrusted, detail, key } = event;
    const original = forwardedFrom(event);
    if (original) return void (sighting.cause = sightings.get(original) ?? press);
    if (type === 'click') {
      // A click that a handler makes belongs to the one that it is handling.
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
    // Space clicks after its `keyup`.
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
  /** Whether an event, and the press that made it, began after this test and outside the places. */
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
  // The event during which this starts may not have reached the document yet.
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
        // Where a key went down says nothing of where it comes up, or of what it clicks.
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

/** Hears a document's events in the capture phase, with a test of whether each is from outside. */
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
