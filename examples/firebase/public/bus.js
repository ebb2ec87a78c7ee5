import { EventBus } from './vendor/standalone.js';

/**
 * @template Question, Answer
 * @typedef {import('./vendor/standalone.js').BusRequest<Question, Answer>} BusRequest
 */

/**
 * @typedef {{ id: string, text: string }} Note
 * @typedef {{
 *   'auth:user': { id: string, email: string } | null,
 *   'auth:sign-in': BusRequest<{ email: string, password: string, intent?: string }, void>,
 *   'auth:sign-out': BusRequest<void, void>,
 *   'note:draft': { text: string },
 *   'note:add': BusRequest<{ text: string }, void>,
 *   'note:remove': BusRequest<{ id: string }, void>,
 *   [notesOfUser: `notes:${string}`]: Note[],
 *   'store:status': string,
 *   'page:problem': string,
 * }} Events
 */

// `auth:user` has no default. Until Auth has answered, its rules do not run, so the page shows
// neither "signed in" nor "signed out".
/** @type {EventBus<Events>} */
export const bus = new EventBus({ retain: ['auth:user', 'store:status', 'page:problem'] });

export function reportLoadFailure(error) {
  console.error(error);
  bus.emit('page:problem', 'Firebase did not load. Check your connection, and reload.');
}
