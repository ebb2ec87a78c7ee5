// The DOM that the product's parser and payload reader need.
import { createRequire } from 'node:module';
import { join } from 'node:path';

interface Jsdom {
  JSDOM: new () => { window: Window };
}

let document: Document | undefined;

/** jsdom is slow to load, so a project with no rules does without it. */
export function getDocument(): Document {
  if (!document) {
    const { JSDOM } = createRequire(join(import.meta.dirname, '/'))('jsdom') as Jsdom;
    document = new JSDOM().window.document;
  }
  return document;
}
