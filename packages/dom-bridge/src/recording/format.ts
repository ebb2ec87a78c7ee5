// What `early.js` leaves for the library. Sites inline that script and update the library later, so
// this must stay compatible: see docs/formats.md.

export const EARLY: unique symbol = /* @__PURE__ */ Symbol.for('bellwire.early');

/** A click, a submit or an edit, with its path as it was during the dispatch, and a submit's fields. */
export type Heard = [event: Event, path: EventTarget[], fields?: FormData | false];

export interface EarlyRecord {
  version: 1;
  /** A repeat of an event on the same target may be left out. */
  heard: Heard[];
  /** Set once the page has had ten seconds after `load`, and nothing more is recorded. */
  isOver?: true;
  /** Set by the library, which then gets each event in place of `heard`. */
  hear?(heard: Heard): void;
  isBound?(element: Element, attribute: string): boolean;
  onOver?(): void;
}

export type EarlyWindow = { [EARLY]?: EarlyRecord };
