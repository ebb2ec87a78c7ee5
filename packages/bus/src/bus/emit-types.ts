// The arguments of `emit` and `emitAsync`, which have three overloads each. Their shapes follow
// from three rules of TypeScript:
//
// - While a call is unfinished or wrong, the editor describes the first overload. So that one takes
//   a name and its payload.
// - An error is plain only if a single overload objects to the call. An overload that takes another
//   number of arguments does not object, so the others ask for a wrong number when they do not apply.
// - `Parameters<typeof bus.emit>` reads the last overload. So that one repeats the first.
//
// `Type` may be any name, even a wrong one, because TypeScript would otherwise fall back on all the
// names and blame the call on the last of them. `Type` is `any` while an override is compared, and
// `PropertyKey extends Type` then keeps out every condition on `Events`, which may be generic.

/** The names whose payload may be left out. */
export type NameWithoutPayload<Events> = {
  [Type in keyof Events]-?: undefined extends Events[Type] ? Type : never;
}[keyof Events];

/** A name with its own payload. As a union of pairs, it rejects a payload that fits only one name. */
export type EmitArguments<Events, Type extends keyof Events> = {
  [Each in Type]-?: [type: Each, payload: Events[Each]];
}[Type];

/** A name and its payload. While the name is missing or unknown, it lists every name. */
export type NameAndPayload<Events, Type extends PropertyKey> =
  | EmitArguments<Events, Type & keyof Events>
  | (PropertyKey extends Type
      ? never
      : [Type] extends [never]
        ? AnyEvent<Events>
        : Type extends keyof Events
          ? EnumAndPayload<Events, Type>
          : AnyEvent<Events>);

/**
 * For an enum member whose value is a name, since the two have no intersection. This is also where
 * TypeScript infers `Type` from, which it cannot do from an intersection for every map.
 */
type EnumAndPayload<Events, Type extends keyof Events> = [Type & keyof Events] extends [never]
  ? [
      type: Type,
      ...(undefined extends Events[Type] ? [payload?: Events[Type]] : [payload: Events[Type]]),
    ]
  : never;

type AnyEvent<Events> = [type: keyof Events, payload?: Events[keyof Events]];

/** What follows a name that needs no payload: nothing. For other names, too many arguments. */
export type NoPayload<Events, Type extends PropertyKey> =
  | { [Each in NameWithoutPayload<Events>]: [] }[Type & NameWithoutPayload<Events>]
  | (PropertyKey extends Type
      ? never
      : [Type] extends [never]
        ? [payload?: never]
        : [Type] extends [NameWithoutPayload<Events>]
          ? never
          : [never, never, never, never]);

/**
 * `NameAndPayload` for `Parameters<>`, which infers no `Given`. A call skips it, except that a
 * payload of type `any` may go with any name. It asks for two arguments where it can, because the
 * last overload's number is the one in "Expected 2 arguments, but got 1".
 */
export type EmitParameters<
  Events,
  Type extends PropertyKey,
  Given extends unknown[],
> = unknown[] extends Given
  ? NameAndPayload<Events, Type>
  : Given extends [unknown, infer Payload]
    ? 0 extends 1 & Payload
      ? Given & [PropertyKey, unknown]
      : []
    : [never, never];
