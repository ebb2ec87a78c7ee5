// What each of Bellwire's functions does with the names that it is given. A test holds these tables
// to the API listing.
import type { End, Role } from './types.js';

/** A place in a call where names are given. */
export interface Slot {
  role: Role;
  /** The argument's index. A slot with none stands for every name. */
  argument?: number;
  /** The argument is an options object, and the names are in this option. */
  option?: string;
  /** Set if it takes patterns, an array of names, or an object with names as its keys. */
  isList?: true;
  ends?: readonly End[];
  isDefault?: true;
}

const BOTH = ['sends', 'hears'] as const;

const name = (role: Role, argument: number): Slot => ({ role, argument });
const filter = (role: Role, argument: number): Slot => ({ role, argument, isList: true });
const option = (role: Role, argument: number, option: string, more?: Partial<Slot>): Slot => ({
  ...filter(role, argument),
  option,
  ...more,
});

const link = (ends: readonly End[]) => option('carries', 2, 'events', { ends });
const initial = option('other', 0, 'initial', { isDefault: true });
const busOptions = [option('other', 0, 'retain'), initial];

export const FUNCTIONS: Record<string, Slot[]> = {
  EventBus: busOptions,
  'EventBus.on': [name('listens', 0)],
  'EventBus.once': [name('listens', 0)],
  'EventBus.onAny': [filter('listens', 0)],
  'EventBus.latest': [name('listens', 0)],
  'EventBus.hasLatest': [name('listens', 0)],
  'EventBus.emit': [name('emits', 0)],
  'EventBus.emitAsync': [name('emits', 0)],
  'EventBus.off': [name('other', 0)],
  'EventBus.forget': [name('other', 0)],
  'EventBus.clear': [name('other', 0)],
  'EventBus.listenerCount': [name('other', 0)],

  waitFor: [name('listens', 1)],
  iterate: [name('listens', 1)],
  hold: [filter('other', 1)],
  source: [filter('other', 1)],
  request: [name('requests', 1)],
  respond: [name('responds', 1)],
  state: [name('state', 1)],

  persist: [link([]), option('other', 2, 'adopt')],
  connect: [link(BOTH)],
  connectMqtt: [link(BOTH)],
  toMitt: [{ role: 'carries', ends: BOTH }],
  bridge: [link(BOTH), option('other', 2, 'queue')],
  provide: [link(['hears'])],

  bindHtml: [option('allows', 1, 'events', { ends: ['sends'] })],
  bindActions: [option('allows', 0, 'events', { ends: ['hears'] })],

  useEvent: [name('listens', 1)],
  useAnyEvent: [filter('listens', 1)],
  useEventValue: [name('listens', 1)],
  useRespond: [name('responds', 1)],
  createBusContext: busOptions,
  'BusContext.BusProvider': [initial],
  'BusContext.useEvent': [name('listens', 0)],
  'BusContext.useAnyEvent': [filter('listens', 0)],
  'BusContext.useEventValue': [name('listens', 0)],
  'BusContext.useRespond': [name('responds', 0)],
};

/** The values of `bridge`'s `direction` that leave out one end. */
export const DIRECTIONS: Record<string, End> = { 'to-dom': 'hears', 'from-dom': 'sends' };

/** The rest of the API. The types that these take, if any, are those of DOM events. */
export const WITHOUT_NAMES = [
  'EventBus.eventNames',
  'BusContext.useBus',
  'Scope',
  'partOf',
  'animationFrame',
  'debounce',
  'delay',
  'throttle',
  'derive',
  'erase',
  'useBusState',
  'dispatch',
  'listen',
  'listenersOn',
  'unlisten',
  'useDomEvent',
  'hide',
  'refresh',
  'select',
  'show',
  'toggle',
  'inspect',
  'trace',
];
