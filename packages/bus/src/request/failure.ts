// What a responder threw, on its way to the asker.
import type { Core } from '../bus/core.js';
import { describe, isObject } from '../errors/arguments.js';
import type { Failure } from './envelope.js';

/** Kept out of the envelope, which a bridge would hand to other buses as it is. */
const thrown = /* @__PURE__ */ new WeakMap<Failure, { core: Core; cause: unknown }>();

/** No other field of an error crosses, since it may be a secret. */
const detailsOf = (error: object) =>
  Object.fromEntries(
    (['code', 'status'] as const)
      .map((key) => [key, (error as Failure)[key]] as const)
      .filter(([, value]) => typeof value === 'string' || Number.isFinite(value)),
  );

/** Anything can be thrown, and some libraries throw plain objects with a `message`. */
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
