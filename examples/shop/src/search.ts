import { request } from '@bellwire/bus/request';
import { listen } from '@bellwire/dom-bridge';
import { bus } from './bus.js';

/** Asks for the products that match the field. Typing on aborts the search before. */
export function startSearch(field: HTMLInputElement, status: Element): void {
  let lastSearch: AbortController | undefined;

  listen(field, 'input', async () => {
    lastSearch?.abort();
    const { signal } = (lastSearch = new AbortController());
    try {
      const ids = await request(bus, 'catalogue:search', field.value, { signal });
      status.textContent = field.value.trim() && `${ids.length} found`;
      bus.emit('catalogue:found', ids);
    } catch (error) {
      if (signal.aborted) return;
      status.textContent = 'The search failed.';
      throw error;
    }
  });
}
