// Compiled, not run: see test/types.test.ts.
import { EventBus } from '@bellwire/bus';
import { state } from '@bellwire/bus/state';
import { createBusContext, useBusState, useEvent, useEventValue } from '@bellwire/react';
import { useDomEvent } from '@bellwire/react/dom';
import { useEffect, useRef } from 'react';
import { expectTypeOf } from 'vitest';

interface Events {
  count: number;
  user: string | null;
  tags: string[];
}
const bus = new EventBus<Events>();
const Context = createBusContext<Events>({ retain: ['user'] });

export function Component() {
  useEffect(() => bus.on('count', () => {}), []);

  useEvent(bus, 'count', (count) => expectTypeOf(count).toEqualTypeOf<number>(), {
    enabled: true,
    filter: (count) => count > 1,
  });
  useEvent(bus, 'user', (user) => expectTypeOf(user).toEqualTypeOf<string>(), {
    filter: (user: string | null): user is string => user !== null,
  });
  // @ts-expect-error an unknown name
  useEvent(bus, 'cont', () => {});
  // @ts-expect-error a handler that asks for more than the payload has
  useEvent(bus, 'user', (user: string) => user);

  expectTypeOf(useEventValue(bus, 'count')).toEqualTypeOf<number | undefined>();
  expectTypeOf(useEventValue(bus, 'count', 0)).toEqualTypeOf<number>();
  expectTypeOf(useEventValue(bus, 'count', null)).toEqualTypeOf<number | null>();

  expectTypeOf(useEventValue(bus, 'tags', [])).toEqualTypeOf<string[]>();

  expectTypeOf(Context.useBus()).toEqualTypeOf<EventBus<Events>>();
  expectTypeOf(Context.useEventValue('user', null)).toEqualTypeOf<string | null>();
  Context.useEvent('count', (count) => expectTypeOf(count).toEqualTypeOf<number>());
  // @ts-expect-error an unknown name
  Context.useEventValue('cont');

  const input = useRef<HTMLInputElement>(null);
  useDomEvent(input, 'keydown', (event, element) => {
    expectTypeOf(event).toEqualTypeOf<KeyboardEvent>();
    expectTypeOf(element).toEqualTypeOf<HTMLInputElement>();
  });
  useDomEvent(document, 'click', (_event, link) => link.href, {
    delegate: 'a',
    except: [input, '.skip'],
  });
  useDomEvent(document, 'click', (_event, match) => match.dataset, {
    delegate: (element) => element.id,
  });
  useDomEvent(null, 'click', () => {});
}

const tags = state(bus, 'tags', []);
declare function isShallowEqual(one: unknown, other: unknown): boolean;

export function WithState() {
  expectTypeOf(useBusState(tags)).toEqualTypeOf<string[]>();
  expectTypeOf(useBusState(state(bus, 'user', null))).toEqualTypeOf<string | null>();
  expectTypeOf(useBusState(tags, (list) => list.length)).toEqualTypeOf<number>();

  const summary = useBusState(
    tags,
    (list) => ({ count: list.length }),
    (one, other) => one.count === other.count,
  );
  expectTypeOf(summary).toEqualTypeOf<{ count: number }>();
  const first = useBusState(tags, (list) => list.slice(0, 3), isShallowEqual);
  expectTypeOf(first).toEqualTypeOf<string[]>();
  const whole = useBusState(tags, undefined, (one, other) => one.length === other.length);
  expectTypeOf(whole).toEqualTypeOf<string[]>();

  // @ts-expect-error it takes a handle, not a bus and a name
  useBusState(bus, 'tags');
  // @ts-expect-error a selector of another value
  useBusState(tags, (count: number) => count);
  const compareTexts = (one: string, other: string) => one === other;
  // @ts-expect-error an isEqual of another selection
  useBusState(tags, (list) => list.length, compareTexts);
}
