// What the checker shares with the packages that pages run, so that the two cannot disagree. The
// build bundles it.
export { isPattern } from '../../bus/src/bus/names.js';
export { actionDialect } from '../../dom-bridge/src/actions/dialect.js';
export type { Command } from '../../dom-bridge/src/actions/command.js';
export { emitDialect } from '../../dom-bridge/src/emit/dialect.js';
export { REQUEST_EVENTS } from '../../dom-bridge/src/emit/request.js';
export { ensure } from '../../dom-bridge/src/ensure.js';
export { parseRules } from '../../dom-bridge/src/markup/parse.js';
export { readFiring } from '../../dom-bridge/src/markup/payload.js';
export { IGNORE } from '../../dom-bridge/src/markup/roots.js';
export type { Dialect, Rule } from '../../dom-bridge/src/markup/types.js';
export { nearest } from '../../inspector/src/near.js';
