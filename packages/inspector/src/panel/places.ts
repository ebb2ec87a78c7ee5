// Shows each site as the author's file and line. Drawing one is what loads its source map.
import { shorten } from '../places/frames.js';
import { isPending, type Resolver } from '../places/resolver.js';
import { stackOf, errorStacks, type Stack } from '../places/stacks.js';
import type { Place } from '../trace/types.js';
import { html } from './dom.js';

/** A source, a hearing, a listener or a problem. */
interface Subject {
  site?: string | undefined;
}

export interface PlaceText {
  /** Such as `Cart.tsx:12:5`. */
  short: string;
  /** The whole path, for tooltips and the filter. */
  full: string;
  /** Set if a source map could not be used. A script that names none may be the author's own. */
  mark?: 'generated' | undefined;
  title: string;
  place?: Place;
}

/** Shown while a map loads, instead of a generated line that would send the user astray. */
const LOADING: PlaceText = { short: '…', full: '', title: 'Reading the source map' };

function textOfPlace(place: Place): PlaceText {
  const { file, line, column, isMapped, problem, code } = place;
  const full = `${file}:${line}:${column}`;
  const mark = !isMapped && problem ? 'generated' : undefined;
  const title = [full, code, mark && problem].filter(Boolean).join('\n');
  return { short: shorten(full), full, mark, title, place };
}

const partsOf = ({ short, mark, title }: PlaceText) => [
  html('span', { class: 'site', title }, short),
  ...(mark ? [' ', html('span', { class: 'mark', title }, mark)] : []),
];

/** Such as "useEvent in Cart". */
export const withComponent = (name: string, text: PlaceText | undefined): string =>
  text?.place?.component ? `${name} in ${text.place.component}` : name;

export class Places {
  readonly #awaited = new WeakSet<Promise<unknown>>();

  constructor(
    private readonly resolver: Resolver,
    private readonly redraw: () => void,
  ) {}

  /** The text as it is known now. The panel is redrawn when a source map adds to it. */
  textOf(subject: Subject, stack = stackOf(subject)): PlaceText | undefined {
    const text = stack && this.#textOfStack(stack);
    if (text) return text;
    // A rule in markup has its text for a site.
    const { site } = subject;
    return site ? { short: site, full: site, title: site } : undefined;
  }

  label(text: PlaceText | undefined): HTMLElement {
    const parts = text ? partsOf(text) : [html('span', { class: 'site' }, 'before the trace')];
    return html('span', {}, ...parts);
  }

  /** An element that fills itself in once the place is known, for rows that are drawn only once. */
  siteLabel(subject: Subject): HTMLElement {
    return this.#follow(stackOf(subject), () => [this.label(this.textOf(subject))]);
  }

  /** Some text, followed by the component's name if the subject is a hook's listener. */
  nameLabel(subject: Subject, name: string): HTMLElement {
    return this.#follow(stackOf(subject), () => [withComponent(name, this.textOf(subject))]);
  }

  /** The line that threw. Missing if it is not known yet, or what was thrown has no stack trace. */
  errorTextOf(failure: Subject): PlaceText | undefined {
    const stack = errorStacks.get(failure);
    const text = stack && this.#textOfStack(stack);
    return text === LOADING ? undefined : text;
  }

  errorLabel(failure: Subject): HTMLElement {
    const label = this.#follow(errorStacks.get(failure), () => {
      const text = this.errorTextOf(failure);
      const code = text?.place?.code;
      return text ? ['Thrown at ', this.label(text), code ? html('code', {}, code) : ''] : [];
    });
    label.className = 'thrown';
    return label;
  }

  /** All that is shown about a subject's places, for the filter. */
  searchTextsOf(subject: Subject): (string | undefined)[] {
    const text = this.textOf(subject);
    return [subject.site, text?.full, text?.place?.component, this.errorTextOf(subject)?.full];
  }

  #textOfStack(stack: Stack): PlaceText | undefined {
    const place = this.resolver.placeOf(stack);
    if (!isPending(place)) return place && textOfPlace(place);
    if (!this.#awaited.has(place)) void place.then(this.redraw);
    this.#awaited.add(place);
    return LOADING;
  }

  #follow(stack: Stack | undefined, draw: () => (Node | string)[]): HTMLElement {
    const element = html('span', {}, ...draw());
    const place = stack && this.resolver.placeOf(stack);
    if (isPending(place)) void place.then(() => element.replaceChildren(...draw()));
    return element;
  }
}
