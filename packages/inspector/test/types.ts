// Compiled, not run: see test/types.test.ts.
import { EventBus, Scope } from '@bellwire/bus';
import { trace, type Recording } from '@bellwire/inspector';
import { inspect } from '@bellwire/inspector/panel';
import { expectTypeOf } from 'vitest';

const bus = new EventBus<{ ping: number }>();
using recording = trace(bus, { limit: 10, log: true, scope: new Scope() });
expectTypeOf(inspect(new EventBus())).toEqualTypeOf<Recording>();
for (const { source } of recording.events) {
  if (source.kind === 'markup') expectTypeOf(source.element).toEqualTypeOf<Element>();
}
// @ts-expect-error it is no bus
trace({});
