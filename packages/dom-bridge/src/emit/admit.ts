import { admit } from '@bellwire/bus/internal';
import type { Binding, Firing } from '../markup/types.js';

/** The payload to send, after the binding's schema. Throws if that refuses it. */
export function admitPayload({ allowList }: Binding, name: string, firing: Firing): unknown {
  try {
    return admit(allowList, name, firing.payload);
  } catch (error) {
    if (!firing.fallback) throw error;
    try {
      return admit(allowList, name, firing.fallback.payload);
    } catch {
      throw error;
    }
  }
}
