// Keeps the stack trace behind each `site`. A site is only the first frame, which may turn out to be
// in a library once a source map has been read. The traces are kept out of the public fields.
import { framesIn, OWN_FRAMES, siteOf, type Frame } from './frames.js';

/** A call of the bus, such as an emit or a subscription. */
export interface CallStack {
  stack: string | undefined;
  /** The Bellwire function that subscribed for the user, such as `useEvent`. */
  owner?: string | undefined;
}

export interface ErrorStack {
  error: unknown;
  /** A stack trace captured where the inspector caught the error. */
  caughtAt: string | undefined;
}

export type Stack = CallStack | ErrorStack;

/** Its constructor returns the argument, so a subclass adds its private field to that object. */
class Existing {
  constructor(subject: object) {
    return subject;
  }
}

/** A private field, because a WeakMap that gets a key on every emit is slow and never shrinks. */
class WithStack extends Existing {
  readonly #stack: CallStack;

  constructor(subject: object, stack: CallStack) {
    super(subject);
    this.#stack = stack;
  }

  static stackOf(subject: object): CallStack | undefined {
    return #stack in subject ? subject.#stack : undefined;
  }
}

/** The subject is a source, a hearing, a live listener or a problem. It gets a stack only once. */
export const withStack = <Subject extends object>(subject: Subject, stack: CallStack) =>
  new WithStack(subject, stack) as object as Subject;

export const stackOf = (subject: object): CallStack | undefined => WithStack.stackOf(subject);

/** Keyed by a hearing or a problem whose listener failed. */
export const errorStacks = new WeakMap<object, ErrorStack>();

function stackOfError(error: unknown): string {
  try {
    const { stack, message } = error as Error;
    // V8 starts a trace with the message, whose own lines may look like frames.
    return /\n/.test(message) ? stack!.replace(message, '') : String(stack ?? '');
  } catch {
    // Anything can be thrown, including `undefined` and objects whose getters throw.
    return '';
  }
}

/** The frames that may be the user's, innermost first. */
export function* framesOf(stack: Stack): Generator<Frame> {
  if ('stack' in stack) return yield* framesIn(stack.stack, OWN_FRAMES);
  // The frames below the bus's call of the listener belong to the emitter, which did not throw.
  const [listenerCall] = framesIn(stack.caughtAt, 1);
  for (const frame of framesIn(stackOfError(stack.error))) {
    if (listenerCall && siteOf(frame) === siteOf(listenerCall)) return;
    yield frame;
  }
}
