/** A reason that a command cannot run. It is printed without a stack, and the exit status is 2. */
export class Refusal extends Error {}

/** The words of a file system error, without its code, its call and its path. */
export const reasonOf = (error: unknown): string =>
  (error as Error).message.replace(/^E[A-Z]+: ([^,]+),.*/s, '$1');
