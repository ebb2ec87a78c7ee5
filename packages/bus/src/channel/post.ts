import { describe, isObject } from '../errors/arguments.js';
import type { Link } from '../links/link.js';
import type { EventMessage, Message } from '../links/message.js';
import { toPlainData } from './plain-data.js';
import type { Port } from './types.js';

/**
 * Returns true if the message was sent or will be. `isRepeated` marks a message that is sent again
 * later anyway, so failing to post it on a line that is not open is not an error.
 */
export type Post = (message: Message, isRepeated?: unknown) => boolean;

/** Electron throws a plain `Error`. */
const isCloneError = (error: unknown): error is Error =>
  isObject(error) &&
  (error.name === 'DataCloneError' || /could not be cloned/.test(String(error.message)));

/** Posts messages, and treats a rejected promise as it does a throw. */
export function createPost(link: Link, port: Port): { post: Post; isOffline(): boolean } {
  let isOffline = false;

  function attempt(message: Message, isRepeated: unknown, original = message): boolean {
    try {
      const result = port.post(message);
      isOffline = false;
      if (isObject(result) && typeof result.then === 'function') {
        Promise.resolve(result).catch((error) => recover(error, message, isRepeated, original));
      }
      return true;
    } catch (error) {
      return recover(error, message, isRepeated, original);
    }
  }

  function recover(error: unknown, message: Message, isRepeated: unknown, original: Message) {
    const { type, payload } = original as Partial<EventMessage>;
    // Convert to plain data only after an error, so that plain payloads are not copied twice. A line
    // also throws while it is closed, and a second attempt would not help there.
    const mayBeProxy = isObject(payload) && (isCloneError(error) || !port.opensLater);
    if (mayBeProxy && message === original) {
      try {
        return attempt(
          { ...message, payload: toPlainData(payload) } as Message,
          isRepeated,
          original,
        );
      } catch (failure) {
        error = failure;
      }
    }
    if (isCloneError(error)) {
      const text = `Bellwire: the payload of ${describe(type)} cannot be cloned; expected plain data. `;
      error = new DOMException(text + error.message, 'DataCloneError');
    } else if (port.opensLater) {
      isOffline = true;
      if (isRepeated) return true;
    }
    link.report(error, type, payload);
    return false;
  }

  return {
    post: (message, isRepeated) => attempt(message, isRepeated),
    isOffline: () => isOffline,
  };
}
