// Compiled, not run: see test/types.test.ts.
import { EventBus, Scope } from '@bellwire/bus';
import { trace, type Place, type Recording } from '@bellwire/inspector';
import { inspect } from '@bellwire/inspector/panel';
import { expectTypeOf } from 'vitest';

const bus = new EventBus<{ ping: number }>();
using recording = trace(bus, { limit: 10, log: true, scope: new Scope() });
expectTypeOf(inspect(new EventBus())).toEqualTypeOf<Recording>();
for (const { source } of recording.events) {
  if (source.kind === 'markup') expectTypeOf(source.element).toEqualTypeOf<Element>();
}
expectTypeOf(await recording.resolve(recording.events[0]!)).toEqualTypeOf<Place | undefined>();
// @ts-expect-error a site is only the first frame, so it takes the object that has the site
void recording.resolve('app.js:1:1');
// @ts-expect-error it is no bus
trace({});
