// What the types cost in a large project.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const NAMES = Array.from({ length: 500 }, (_, index) => `area${index % 25}:event${index}happened`);

/** A map of 500 names, a tenth of which are emitted and heard. */
export const largeProgram = (hasPattern) => `
  import { EventBus } from '@bellwire/bus';
  interface Events { ${NAMES.map((name, index) => `'${name}': { field${index}: number }`).join(';')} }
  const bus = new EventBus<Events>();
  ${NAMES.slice(0, 50)
    .map(
      (name, index) =>
        `bus.on('${name}', (payload) => bus.emit('${name}', { field${index}: payload.field${index} }));`,
    )
    .join('')}
  ${hasPattern ? "bus.onAny('area1:*', (event) => event.type);" : ''}`;

/** The milliseconds that `tsc` takes over that program. */
export function timeTypes(hasPattern) {
  const folder = fileURLToPath(new URL('dist', import.meta.url));
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/large.ts`, largeProgram(hasPattern));
  const options = '--noEmit --strict --skipLibCheck --module nodenext --typeRoots none'.split(' ');
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const start = performance.now();
  execFileSync(process.execPath, [tsc, ...options, `${folder}/large.ts`]);
  const elapsed = performance.now() - start;
  rmSync(folder, { recursive: true });
  return elapsed;
}
