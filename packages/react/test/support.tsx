import { act, Suspense, useLayoutEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

// A warning from React fails the test.
beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => {
  const warnings = [...console.error.mock.calls];
  vi.restoreAllMocks();
  vi.useRealTimers();
  expect(warnings).toEqual([]);
});

export function mount(element) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const render = (next) => act(() => root.render(next));
  onTestFinished(() => {
    act(() => root.unmount());
    container.remove();
  });
  render(element);
  return { container, render };
}

export const emit = (bus, ...event) => act(() => bus.emit(...event));

/** Runs a function in the layout phase of every commit that renders it. */
export function DuringCommit({ run }) {
  useLayoutEffect(() => void run());
  return null;
}

const never = new Promise(() => {});

function Pending() {
  throw never;
}

export function Suspendable({ isSuspended, children }) {
  return (
    <Suspense fallback="Loading">
      {children}
      {isSuspended && <Pending />}
    </Suspense>
  );
}
