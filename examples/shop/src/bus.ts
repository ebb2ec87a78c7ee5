import { EventBus } from '@bellwire/bus';
import { inspect } from '@bellwire/inspector/panel';
import type { ShopEvents } from './events.js';

export const bus = new EventBus<ShopEvents>();

declare const process: { env: { NODE_ENV: string } };

// A production build drops this call, and with it all of the inspector.
if (process.env.NODE_ENV !== 'production' && location.search === '?inspect') inspect(bus);
