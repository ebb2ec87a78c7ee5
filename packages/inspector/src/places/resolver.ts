// Turns a stack trace into the place in the author's code. Scripts are loaded only when asked for.
import { isIgnored, originalPositionFor, sourceContentFor } from '@jridgewell/trace-mapping';
import type { Place } from '../trace/types.js';
import { functionNameAt, isComponentName, isHookName } from './components.js';
import { framesIn, type Frame } from './frames.js';
import { isCopiedFile, isInCheckout, isInNodeModules } from './libraries.js';
import { loadScript, type Script } from './scripts.js';
import { framesOf, type Stack } from './stacks.js';

/** A development server gives an edited module a new URL each time, so the cache needs a bound. */
const MOST_SCRIPTS = 500;
const LONGEST_CODE = 200;

interface LoadedScript extends Script {
  /** The lines of each source file that has been looked at. */
  lines: Map<string, string[] | undefined>;
}

interface MappedFrame {
  place: Place;
  lines: string[] | undefined;
  isLibrary: boolean;
}

function mapFrame({ url, line, column }: Frame, script: LoadedScript): MappedFrame {
  const { map, text, lines: cache } = script;
  const original = map && originalPositionFor(map, { line, column: Math.max(column - 1, 0) });
  const isMapped = !!map && typeof original?.source === 'string';
  const problem = map && !isMapped ? 'The source map has no entry for this line.' : script.problem;
  const place: Place = isMapped
    ? { file: original.source!, line: original.line!, column: original.column! + 1, isMapped }
    : { file: url, line, column, isMapped, ...(problem && { problem }) };

  const content = isMapped ? sourceContentFor(map, place.file) : map ? undefined : text;
  const source = typeof content === 'string' ? content : undefined;
  if (source && !cache.has(place.file)) cache.set(place.file, source.split(/\r\n?|\n/));
  const lines = source ? cache.get(place.file) : undefined;
  const code = lines?.[place.line - 1]?.trim();
  if (code && code.length <= LONGEST_CODE) place.code = code;

  const isLibrary =
    isInNodeModules(place.file) || isCopiedFile(source) || (isMapped && isIgnored(map, place.file));
  return { place, lines, isLibrary };
}

/** Yields a promise whenever it has to wait for a script, and otherwise runs synchronously. */
type Lookup<Result> = Generator<Promise<unknown>, Result>;

export const isPending = (value: object | undefined): value is Promise<unknown> =>
  !!value && 'then' in value;

export class Resolver {
  readonly #scripts = new Map<string, LoadedScript | Promise<unknown>>();
  readonly #places = new WeakMap<Stack, Place | undefined | Promise<Place | undefined>>();
  readonly #ownStack = new Error().stack;
  #ownFile: string | undefined;

  /** Gives a promise only while a script is loading, so that the panel can draw without flicker. */
  placeOf(stack: Stack): Place | undefined | Promise<Place | undefined> {
    if (!this.#places.has(stack)) {
      const lookup = this.#findPlace(stack);
      const advance = (): Place | undefined | Promise<Place | undefined> => {
        const step = lookup.next();
        if (!step.done) return step.value.then(advance);
        this.#places.set(stack, step.value);
        return step.value;
      };
      this.#places.set(stack, advance());
    }
    return this.#places.get(stack);
  }

  *#findPlace(stack: Stack): Lookup<Place | undefined> {
    const isHook = 'owner' in stack && isHookName(stack.owner);
    let first: Frame | undefined;
    let place: Place | undefined;
    for (const frame of framesOf(stack)) {
      first ??= frame;
      if (isInNodeModules(frame.url)) continue;
      const mapped = yield* this.#map(frame);
      if (mapped.isLibrary || isInCheckout(mapped.place.file, yield* this.#findOwnFile())) continue;
      place ??= mapped.place;
      if (!isHook) break;
      // The place is the hook's call. If that is in a custom hook, the component is further down.
      const name = functionNameAt(mapped.lines, mapped.place.line, frame.name);
      if (isComponentName(name)) place.component = name;
      if (!isHookName(name)) break;
    }
    if (place || !first || 'error' in stack) return place;
    // A library has called the bus by itself, so its line is the best there is.
    return (yield* this.#map(first)).place;
  }

  *#findOwnFile(): Lookup<string> {
    if (this.#ownFile !== undefined) return this.#ownFile;
    const [frame] = framesIn(this.#ownStack);
    const isNeeded = frame && !isInNodeModules(frame.url);
    return (this.#ownFile = isNeeded ? (yield* this.#map(frame)).place.file : '');
  }

  *#map(frame: Frame): Lookup<MappedFrame> {
    for (;;) {
      const script = this.#scripts.get(frame.url) ?? this.#load(frame.url);
      if (!isPending(script)) return mapFrame(frame, script);
      yield script;
    }
  }

  #load(url: string): Promise<unknown> {
    const scripts = this.#scripts;
    const loading = loadScript(url).then((script) => {
      scripts.set(url, { ...script, lines: new Map() });
      const loaded = [...scripts].filter(([, each]) => !isPending(each));
      if (loaded.length > MOST_SCRIPTS) scripts.delete(loaded.find(([key]) => key !== url)![0]);
    });
    scripts.set(url, loading);
    return loading;
  }
}
