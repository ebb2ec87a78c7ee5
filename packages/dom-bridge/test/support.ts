import { EventBus } from '@bellwire/bus';
import { bindHtml } from '@bellwire/dom-bridge';
import { bindActions } from '@bellwire/dom-bridge/actions';
import { onTestFinished } from 'vitest';

export const $ = (selector) => document.querySelector(selector);

let previous;

/** Fills the page, and gives a signal that aborts when it is filled again or the test ends. */
export function render(html = '') {
  previous?.abort();
  document.body.innerHTML = html;
  const controller = (previous = new AbortController());
  onTestFinished(() => controller.abort());
  return controller.signal;
}

/** Fills the page and binds both attributes. Events are logged as `[type, payload]`. */
export function bindPage(html, { events = ['*'], retained = {}, sanitize = undefined } = {}) {
  const signal = render(html);
  const bus = new EventBus({ retain: Object.keys(retained) });
  for (const [type, payload] of Object.entries(retained)) bus.emit(type, payload);

  const emitted = [];
  const errors = [];
  const onError = (error, { element }) => errors.push({ message: error.message, element });
  bus.onAny(({ type, payload }) => emitted.push([type, payload]));
  const unbind = [
    bindActions({ bus, events, sanitize, onError, signal }),
    bindHtml(bus, { events, onError, signal }),
  ];
  return {
    bus,
    emitted,
    errors,
    signal,
    unbind,
    names: () => emitted.splice(0).map(([type]) => type),
  };
}

export function fire(target, type, init = {}) {
  const Kind = type.startsWith('key') ? KeyboardEvent : Event;
  const event = new Kind(type, { bubbles: true, cancelable: true, ...init });
  target.dispatchEvent(event);
  return event;
}

/** Lets mutation observers run. */
export const nextMicrotask = () => Promise.resolve();
