// Compiled, not run: see test/types.test.ts.
import type { BusRequest } from '@bellwire/bus/request';
import { EventBus } from '@bellwire/bus';
import { bindHtml, bridge, listen, unlisten, type DomEvents } from '@bellwire/dom-bridge';
import { bindActions } from '@bellwire/dom-bridge/actions';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

type Events = { 'cart:add': { qty: number }; 'cart:clear': void };
const bus = new EventBus<Events>();

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into the DOM's own
  interface DocumentEventMap extends DomEvents<Events, 'app:'> {}
}
document.addEventListener('app:cart:add', ({ detail }) =>
  expectTypeOf(detail).toEqualTypeOf<{ qty: number }>(),
);

bridge(bus, document, {
  events: { 'cart:add': z.object({ qty: z.coerce.number() }), 'cart:clear': true },
});
bindHtml(bus, {
  events: ['cart:*'],
  onError: (_error, { element }) => expectTypeOf(element).toEqualTypeOf<Element>(),
});
bindActions({ bus, events: ['cart:add'] });
bindActions();
// @ts-expect-error a schema whose output is not the payload
bridge(bus, document, { events: { 'cart:add': z.object({ qty: z.string() }) } });
// @ts-expect-error an unknown name
bindHtml(bus, { events: ['cart:ad'] });
// @ts-expect-error an unknown name
bindActions({ bus, events: ['cart:ad'] });

declare const form: HTMLFormElement;
declare const inputs: NodeListOf<HTMLInputElement>;

listen(form, 'submit', function (event, element) {
  expectTypeOf(event).toEqualTypeOf<SubmitEvent>();
  expectTypeOf(element).toEqualTypeOf<HTMLFormElement>();
  expectTypeOf(this).toEqualTypeOf<HTMLFormElement>();
});
listen([[inputs]], 'keydown  focus', (event, element) => {
  expectTypeOf(event).toEqualTypeOf<KeyboardEvent | FocusEvent>();
  expectTypeOf(element).toEqualTypeOf<HTMLInputElement>();
});
listen(window, ['hashchange'], (event) => expectTypeOf(event).toEqualTypeOf<HashChangeEvent>());
listen(new WebSocket(''), 'close', (event) => expectTypeOf(event).toEqualTypeOf<CloseEvent>());
listen(form, 'app:cart:add', ({ detail }) => expectTypeOf(detail.qty).toEqualTypeOf<number>());
listen(form, 'unknown', (event) => expectTypeOf(event).toEqualTypeOf<Event>());
listen(form, 'unknown', (event: CustomEvent<number>) => event.detail);
listen(form, 'click', { handleEvent: (event) => event.clientX });

listen(document, 'click', (_event, row) => expectTypeOf(row).toEqualTypeOf<HTMLTableRowElement>(), {
  delegate: 'tbody > tr.row',
});
listen(document, 'click', (_event, match) => expectTypeOf(match).toEqualTypeOf<HTMLElement>(), {
  delegate: '.row',
});
listen(document, 'click', (_event, match) => match.dataset, { delegate: (element) => element.id });
listen(
  document,
  'click',
  (_event, match) => expectTypeOf(match).toEqualTypeOf<HTMLAnchorElement | HTMLButtonElement>(),
  {
    delegate: 'a[href], button:enabled',
  },
);
listen(
  form,
  {
    keydown: (event, field) => expectTypeOf([event.key, field.value]).toEqualTypeOf<string[]>(),
    'focus blur': (event) => expectTypeOf(event).toEqualTypeOf<FocusEvent>(),
  },
  { delegate: 'input' },
);
unlisten(form, { handler: (event: KeyboardEvent) => event });

export const onAny = <Target extends HTMLElement, Type extends string>(
  target: Target,
  type: Type,
) => [
  listen(target, type, () => {}),
  listen([target], [type], () => {}),
  listen(target, { click() {} }),
];

// @ts-expect-error a handler of another event
listen(form, 'keydown', (event: MouseEvent) => event);
// @ts-expect-error a target that may be missing
listen(document.querySelector('p'), 'click', () => {});
// @ts-expect-error a selector is no target
listen('#save', 'click', () => {});

// In bindHtml, the schema of a request's name is one for its question.
const bookings = new EventBus<{ save: BusRequest<{ seats: number }, string>; note: string }>();
bindHtml(bookings, { events: { save: z.object({ seats: z.coerce.number() }), note: z.string() } });
bindHtml(bookings, { events: ['save'] });
// @ts-expect-error a schema that gives another question
bindHtml(bookings, { events: { save: z.object({ seats: z.string() }) } });
