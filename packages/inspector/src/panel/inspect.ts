import type { EventBus } from '@bellwire/bus';
import { tracerOf } from '@bellwire/bus/internal';
import { record, type Parts } from '../trace/trace.js';
import type { Bus, EventRecord, Problem, Recording, TraceOptions } from '../trace/types.js';
import { createEventsView } from './events-view.js';
import { createFlowView } from './flow-view.js';
import { createFrame } from './frame.js';
import { createListenersView } from './listeners-view.js';
import { countFieldChanges, createMarkupCheck } from './markup-problems.js';
import { Places } from './places.js';
import { createProblemsView } from './problems-view.js';

/** Milliseconds from a change to the redraw. Changes in between are batched into that redraw. */
const SOON = 50;
/** The polling interval, needed because unsubscribes and new bindings send no notification. */
const NOW_AND_THEN = 500;

/**
 * Traces a bus, and adds a button to the page that opens a panel on its events, flow, listeners and
 * problems. `stop()` removes it.
 *
 * @example
 * if (process.env.NODE_ENV !== 'production') inspect(bus);
 */
export function inspect(bus: Bus, options: TraceOptions = {}): Recording {
  if (typeof document === 'undefined') {
    throw new TypeError('Bellwire: inspect needs a page; on a server or in a worker, use trace');
  }
  const checkMarkup = createMarkupCheck();
  let markupProblems: Problem[] = [];
  let hasPageChanged = true;
  let fieldChanges = countFieldChanges();
  const isOutdated = () => hasPageChanged || fieldChanges !== countFieldChanges();
  const lookAgain = () => {
    hasPageChanged = false;
    fieldChanges = countFieldChanges();
    return (markupProblems = checkMarkup());
  };
  let draw: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const drawSoon = () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      draw?.();
    }, SOON);
  };

  function start({ recording, traced, resolver, problemsWith }: Parts): () => void {
    // A redraw uses the cached markup problems, because finding them scans the whole page.
    const currentProblems = () => problemsWith(markupProblems);
    const emitAgain = ({ type, payload }: EventRecord) => {
      // Without a sender, the source would be this line.
      tracerOf(bus)!.sender = { kind: 'code' };
      (bus as unknown as EventBus).emit(type as string, payload);
    };
    // The Problems tab rescans the page if it has changed, so that the list is never stale.
    const problemsNow = () => (isOutdated() && lookAgain(), currentProblems());
    const places = new Places(resolver, drawSoon);
    const views = [
      createEventsView({ emitAgain, links: traced.links, places }),
      createFlowView(recording, places),
      createListenersView(traced, places),
      createProblemsView(recording, problemsNow, places),
    ];
    const { host, update } = createFrame(views, () => recording.events, currentProblems);
    draw = update;
    update();
    // Mounted outside the body, because some libraries replace or morph the body.
    document.documentElement.append(host);

    const observer = new MutationObserver(() => (hasPageChanged = true));
    observer.observe(document, { subtree: true, childList: true, attributes: true });
    const interval = setInterval(() => {
      // Skip the scan during page load, when a rule's binding or target may not exist yet.
      const isDue = document.readyState !== 'loading' && (isOutdated() || markupProblems.length);
      if (isDue) lookAgain();
      update();
    }, NOW_AND_THEN);

    return () => {
      draw = undefined;
      clearTimeout(timer);
      clearInterval(interval);
      observer.disconnect();
      host.remove();
    };
  }

  const findMore = () => (draw ? lookAgain() : markupProblems);
  return record(bus, options, { onChange: () => draw && drawSoon(), findMore, start });
}
