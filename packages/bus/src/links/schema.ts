import type { Name } from '../bus/names.js';
import { describe, isObject, wrongArgument } from '../errors/arguments.js';

/** The part of a [Standard Schema](https://standardschema.dev) that Bellwire uses. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export function checkSchema(what: string, schema: unknown, expected = 'a Standard Schema'): void {
  if (!(schema as Schema | undefined)?.['~standard']) wrongArgument(what, expected, schema);
}

/** The schema's output, or with no schema the value itself. Throws if the schema refuses it. */
export function validate(
  schema: Schema | undefined,
  what: 'payload' | 'question' | 'answer',
  type: Name,
  value: unknown,
): unknown {
  if (!schema) return value;
  const result = schema['~standard'].validate(value) ?? { value };
  if ('then' in result) {
    // Its outcome is unused, and must not surface as an unhandled rejection.
    result.then(undefined, () => {});
    throw new TypeError(
      `Bellwire: the schema of ${describe(type)} must be synchronous, but returned a promise: it is asynchronous, or a transform or check in it threw`,
    );
  }
  if (!result.issues) return result.value;

  const problems = result.issues.map(({ path = [], message }) =>
    [...path.map((step) => String(isObject(step) ? step.key : step)), message].join(': '),
  );
  throw new TypeError(`Bellwire: bad ${what} for ${describe(type)}: ${problems.join('; ')}`, {
    cause: result.issues,
  });
}
