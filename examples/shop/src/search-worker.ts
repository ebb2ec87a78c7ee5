// Searches the catalogue, off the page's thread.
import { EventBus } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { respond } from '@bellwire/bus/request';
import { CATALOGUE } from './catalogue.js';
import type { ShopEvents } from './events.js';

const wordsOf = (text: string) => text.toLowerCase().match(/[^\s,]+/g) ?? [];

const bus = new EventBus<ShopEvents>();
connect(bus, self, { events: ['catalogue:search'] });

respond(bus, 'catalogue:search', async (text, { signal }) => {
  const found = [];
  for (const { id, name, tags } of CATALOGUE) {
    // A worker hears a cancellation only between tasks, so a search must pause now and then.
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    const known = wordsOf(`${name} ${tags}`);
    if (wordsOf(text).every((word) => known.some((each) => each.startsWith(word)))) found.push(id);
  }
  return found;
});
