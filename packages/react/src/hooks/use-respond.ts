import type { EventBus } from '@bellwire/bus';
import {
  checkFunction,
  checkName,
  checkOptions,
  checkSchema,
  respondAt,
  tracerOf,
  type AnswerOf,
  type NoRequests,
  type QuestionOf,
  type RequestName,
} from '@bellwire/bus/internal';
import type { Responder, RespondOptions } from '@bellwire/bus/request';
import { useRef } from 'react';
import { isSameOptions, Subscription, type HookOptions } from '../subscription/subscription.js';
import { useSubscription } from '../subscription/use-subscription.js';

export interface UseRespondOptions<Question = unknown> extends RespondOptions<Question> {
  /** With `false`, nothing is answered, and open requests fail. */
  enabled?: boolean | undefined;
}

/**
 * Answers a name's requests while the component is mounted. The latest responder is called, and a
 * render does not resubscribe. Unmounting fails the requests that are still open.
 *
 * @example
 * useRespond(bus, 'confirm', (question) => new Promise((answer) => setOpen({ question, answer })));
 */
export function useRespond<Events extends object, Type extends RequestName<Events>>(
  bus: EventBus<Events>,
  type: Type | NoRequests<Events>,
  responder: NoInfer<Responder<QuestionOf<Events[Type]>, AnswerOf<Events[Type]>>>,
  options?: NoInfer<UseRespondOptions<QuestionOf<Events[Type]>>>,
): void;
export function useRespond(
  bus: EventBus,
  type: string,
  responder: AnyResponder,
  options?: UseRespondOptions,
): void {
  useRespondAt(tracerOf(bus)?.site(), bus, type, responder, options);
}

type AnyResponder = Responder<unknown, unknown>;
type Validate = NonNullable<RespondOptions['schema']>['~standard']['validate'];

/** The schema is kept as a function, so that one which is written inline counts as unchanged. */
interface Options extends HookOptions {
  validate: Validate | undefined;
}

/** `site` is a stack trace of the component's call, captured for the inspector. */
export function useRespondAt(
  site: string | undefined,
  bus: EventBus,
  type: string,
  responder: AnyResponder,
  given: UseRespondOptions = {},
): void {
  checkName(type);
  checkFunction('the responder', responder);
  checkOptions(given, 'useRespond');
  const { enabled, signal, scope, schema } = given;
  if (schema !== undefined) checkSchema('schema', schema);
  const validate = schema && ((question: unknown) => schema['~standard'].validate(question));
  const options = { enabled, signal, scope, validate };

  const committed = useRef<RespondSubscription>(undefined);
  const last = committed.current;
  const isSame = last?.bus === bus && last.type === type && isSameOptions(last.options, options);
  const subscription = isSame ? last : new RespondSubscription(site, bus, type, options);
  useSubscription(committed, subscription, responder, options);
}

class RespondSubscription extends Subscription<AnyResponder, Options> {
  private isLeaving = false;

  constructor(
    private readonly site: string | undefined,
    readonly bus: EventBus,
    readonly type: string,
    options: Options,
  ) {
    super(options);
  }

  protected subscribe({ signal, scope, validate }: Options): () => void {
    const schema = validate && {
      '~standard': { validate: (question: unknown) => this.options!.validate!(question) },
    };
    // After an unmount, `takeHandler` stops the responder, which fails the request.
    const answer: AnyResponder = (question, context) => this.takeHandler()?.(question, context);
    const owner = { name: 'useRespond', site: this.site };
    return respondAt(owner, this.bus, this.type, answer, { signal, scope, schema });
  }

  override start(): void {
    this.isLeaving = false;
    super.start();
  }

  /** Waits a microtask, or StrictMode's unmount and remount would fail the open requests. */
  override release(): void {
    if (!this.handler) return this.stop();
    this.isLeaving = true;
    queueMicrotask(() => this.isLeaving && this.stop());
  }
}
