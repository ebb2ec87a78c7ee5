// Serialises a responder's error, and rebuilds it as an `Error` for the asker.
import type { Core } from '../bus/core.js';
import { describe, isObject } from '../errors/arguments.js';
import type { Failure } from './envelope.js';

/**
 * The original errors, used as `cause` on the same bus. They are kept out of the envelope, because
 * a DOM bridge would pass it to other buses without cloning.
 */
const thrown = /* @__PURE__ */ new WeakMap<Failure, { core: Core; cause: unknown }>();

/** Copies only `code` and `status`, because an error's other custom fields may hold secrets. */
const detailsOf = (error: object) =>
  Object.fromEntries(
    (['code', 'status'] as const)
      .map((key) => [key, (error as Failure)[key]] as const)
      .filter(([, value]) => typeof value === 'string' || Number.isFinite(value)),
  );

/** Accepts any thrown value, because some libraries throw plain objects with a `message`. */
export function toFailure(cause: unknown, core: Core): Failure {
  const error = isObject(cause) ? cause : { message: cause };
  const { name, message } = error as Record<string, unknown>;
  const failure = {
    name: typeof name === 'string' ? name : 'Error',
    message: typeof message === 'string' ? message : `The responder threw ${describe(cause)}`,
    ...detailsOf(error),
  };
  thrown.set(failure, { core, cause });
  return failure;
}

export function toError(failure: Failure, core: Core): Error {
  const local = thrown.get(failure);
  const error = new Error(failure.message, local?.core === core ? { cause: local.cause } : {});
  return Object.assign(error, { name: failure.name }, detailsOf(failure));
}
