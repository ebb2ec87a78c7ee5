export const namedError = (name: string, problem: string): Error =>
  Object.assign(new Error(`Bellwire: ${problem}`), { name });

/** React Native's signals have no reason. */
export const abortReasonOf = ({ reason }: AbortSignal, what: string): unknown =>
  reason !== undefined ? reason : namedError('AbortError', `${what} was aborted`);
