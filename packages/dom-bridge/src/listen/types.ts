import type { Scope } from '@bellwire/bus';
import type { LifecycleOptions } from '@bellwire/bus/internal';

/** A target, or lists of them nested to any depth. `object` keeps out a string, which is iterable. */
export type Targets = EventTarget | (object & Iterable<Targets>) | (object & ArrayLike<Targets>);

/** A selector, or a test of an element. */
export type Delegate = string | ((element: Element) => unknown);

export interface ListenOptions<
  Match extends Delegate | undefined = Delegate | undefined,
> extends LifecycleOptions {
  /** Hears the descendants that match, now or later, as if each had a listener of its own. */
  delegate?: Match;
  /** Events from inside this selector, element or list are ignored. */
  except?: string | Targets | readonly (string | Targets)[] | undefined;
  /** `'enter'`, `'ctrl+shift+p'`, `'mod+k'` (Command on Apple, else Control), or an array. */
  key?: string | readonly string[] | undefined;
  /** With `false`, the repeats of a held key are skipped, though `preventDefault` still applies. */
  repeat?: boolean | undefined;
  /** Hears events outside all the targets instead. */
  outside?: boolean | undefined;
  /** Hears the event on its way down, as in `addEventListener`. */
  capture?: boolean | undefined;
  /** Promises not to call `preventDefault`, as in `addEventListener`. */
  passive?: boolean | undefined;
  /** Applied at once to events that pass the filters. Makes the listener non-passive. */
  preventDefault?: boolean | undefined;
  /** Applied at once to events that pass the filters. */
  stopPropagation?: boolean | undefined;
  /** Replaces the listener that has this id on the same target and type. */
  id?: PropertyKey | undefined;
}

/** Written as methods, so that a handler may declare a narrower event or element than we know of. */
interface HandlerForms<Heard, Current> {
  call(this: Current, event: Heard, element: Current): unknown;
  handleEvent(event: Heard, element: Current): unknown;
}

export type Handler<Heard = Event, Current = EventTarget> =
  HandlerForms<Heard, Current>['call'] | Pick<HandlerForms<Heard, Current>, 'handleEvent'>;

/** The single targets in `Targets`. A form, a select and a window are not lists. */
export type TargetIn<Given> = Given extends EventTarget
  ? Given
  : Targets extends Given
    ? EventTarget
    : Given extends Iterable<infer Item> | ArrayLike<infer Item>
      ? Targets extends Item
        ? EventTarget
        : TargetIn<Item>
      : never;

type Space = ' ' | '\n' | '\t';

type Words<Text> = Text extends `${infer First}${Space}${infer Rest}`
  ? First extends `${string}${Space}${string}`
    ? never
    : Words<First> | Words<Rest>
  : Exclude<Text, ''>;

type KnownEvents<Target> = Target extends Window
  ? WindowEventMap & Omit<DocumentEventMap, keyof WindowEventMap>
  : Target extends Node
    ? DocumentEventMap & Omit<HTMLVideoElementEventMap, keyof DocumentEventMap>
    : unknown;

/** The events that a target is known to fire, from its event map or its `on…` properties. */
type KnownName<Target> = Target extends Window | Node
  ? keyof KnownEvents<Target> & string
  : NameIn<keyof Target>;

type NameIn<Property> = Property extends `on${infer Name}` ? Name : never;

/** The known names that an unfinished name could become. */
type Completions<Target, Start> =
  Start extends KnownName<Target>
    ? never
    : string extends Start
      ? never
      : Extract<KnownName<Target>, `${Start & string}${string}`>;

type ListOf<Item> = [Item] extends [never] ? never : readonly Item[];

/** The event types that `listen` takes: any at all, but the editor offers the target's own. */
export type DomEventTypes<Target, Types> =
  | Types
  | NoInfer<
      Types extends readonly (infer Type)[]
        ? ListOf<Completions<Target, Type>>
        : Completions<Target, Types>
    >;

/**
 * A handler for each key. Nothing matches the second member, which only gives the editor names to
 * offer. In an intersection, it would stop TypeScript 5.4 from typing the handlers' parameters.
 */
export type HandlerMap<Target, Types extends string, Match> =
  | { [Type in Types]: NoInfer<DomHandler<Target, Type, Match>> }
  | NoInfer<{ [Type in KnownName<Target>]: never } & { [Symbol.iterator]: never }>;

type EventNamed<Target, Type> = Type extends keyof KnownEvents<Target>
  ? KnownEvents<Target>[Type]
  : Target extends Record<`on${Type & string}`, ((event: infer Heard) => unknown) | null>
    ? Heard
    : Event;

/** The event for a name, names separated by white space, or an array of them. */
type EventOf<Target, Types> = EventNamed<
  Target,
  Words<Types extends readonly (infer Type)[] ? Type : Types>
>;

type After<Text, Mark extends string> = Text extends `${string}${Mark}${infer Rest}`
  ? After<Rest, Mark>
  : Text;
type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}`
  ? Start
  : Text;
type TagOf<Selector> = Before<
  Before<Before<Before<After<After<Selector, ' '>, '>'>, '.'>, '#'>, '['>,
  ':'
>;

type ElementTagged<Tag> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Tag]
    : HTMLElement;

type ElementMatching<Selector> = Selector extends `${infer First},${infer Rest}`
  ? ElementMatching<First> | ElementMatching<Rest>
  : ElementTagged<TagOf<Selector>>;

/** What a handler gets as its element: the delegated match, or else the target. */
type CurrentOf<Target, Match> = Match extends string
  ? ElementMatching<Match>
  : Match extends ((element: Element) => element is infer Narrowed extends Element)
    ? Narrowed
    : Match extends undefined
      ? Target
      : HTMLElement;

/** The handler that `listen` takes for a target, event types and `delegate`. */
export type DomHandler<Target, Types, Match = undefined> = Handler<
  EventOf<Target, Types>,
  CurrentOf<Target, Match>
>;

/** Picks listeners by any of these. */
export interface ListenerFilter {
  type?: string | undefined;
  id?: PropertyKey | undefined;
  scope?: Scope | undefined;
  handler?: Handler<never, never> | undefined;
  delegate?: Delegate | undefined;
}

/** One listener that `listen` added to one target. */
export interface ListenerHandle {
  readonly type: string;
  readonly id: PropertyKey | undefined;
  readonly handler: Handler;
  readonly delegate: Delegate | undefined;
  /** Calls left: `Infinity` without `once` or `times`, and 0 once it is removed. */
  readonly remaining: number;
  /** Whether it, or its scope, is paused. */
  readonly paused: boolean;
  /** The listener misses events until `resume()`. */
  pause(): void;
  /** Ends this listener's own pause, but not its scope's. */
  resume(): void;
  /** Removes the listener. */
  off(): void;
  /** Calls this one handler now, past its filters, scheduler and count. */
  invoke(event?: Event): void;
}
