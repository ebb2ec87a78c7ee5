import { admit } from '@bellwire/bus/internal';
import type { Binding, Firing } from '../markup/types.js';

/** The payload to send, after the binding's schema. Throws if that refuses it. */
export function admitPayload({ allowList }: Binding, name: string, { payload }: Firing): unknown {
  return admit(allowList, name, payload);
}
