import type { OptionsOwner } from '../development/option-names.js';
import { warnings } from '../development/warnings.js';
import { isObject, wrongArgument } from './arguments.js';

/** Throws unless the options are an object. In development, it also warns of unknown keys. */
export function checkOptions(options: unknown, owner: OptionsOwner): void {
  if (!isObject(options)) wrongArgument('options', 'an object', options);
  warnings?.checkKeys(options, owner);
}
