import type { Untyped } from '../bus/types.js';

/**
 * Marks a name in an event map as one that is asked with `request`, and answered with `respond`.
 *
 * @example
 * interface Events {
 *   'price:get': BusRequest<{ id: string }, number>;
 * }
 */
export interface BusRequest<Question, Answer> {
  /** Only a type. The real payloads of the name are envelopes. */
  readonly '~request': { question: Question; answer: Answer };
}

/** The names that are requests. On a bus with no event map, that is every name. */
export type RequestName<Events> = {
  [Type in keyof Events]-?: Events[Type] extends BusRequest<unknown, unknown> ? Type : never;
}[keyof Events];

type PartOf<Request, Part extends 'question' | 'answer'> = 0 extends 1 & Request
  ? Untyped
  : Request extends BusRequest<unknown, unknown>
    ? Request['~request'][Part]
    : never;

export type QuestionOf<Request> = PartOf<Request, 'question'>;
export type AnswerOf<Request> = PartOf<Request, 'answer'>;

/** Takes the place of `never` in the error for a map that has no requests. */
export type NoRequests<Events> = [RequestName<Events>] extends [never]
  ? NameDeclaredAsBusRequest
  : never;

interface NameDeclaredAsBusRequest {
  readonly '~request': never;
}
