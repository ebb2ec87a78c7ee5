// Fetches a script and its source map. Nothing is ever requested from another origin.
import { FlattenMap, decodedMappings, type TraceMap } from '@jridgewell/trace-mapping';
import { messageOf } from '../format.js';
import { isCopiedFile } from './libraries.js';

export interface Script {
  /** Missing if the script could not be read, or is no longer the one that ran. */
  text?: string;
  map?: TraceMap;
  /** Why there is no `map`. Missing if the script simply names none. */
  problem?: string;
}

const TIMEOUT = 10_000;

/** Only more comments may follow it, because a bundle may have the same words in a string. */
const MAP_COMMENT = /^\/[/*][#@] sourceMappingURL=([^\s'"`*]+)(?:\s*\*\/)?(?:\s+\/\/.*)*\s*$/;

/** Servers may put this line before a map, so that other sites cannot run it as a script. */
const MAP_GUARD = /^\)\]\}'.*/;

const mapReferenceIn = (text: string) =>
  MAP_COMMENT.exec(text.slice(text.lastIndexOf(' sourceMappingURL=') - '//#'.length))?.[1];

function isOwnOrigin(url: string): boolean {
  try {
    return location.origin !== 'null' && new URL(url).origin === location.origin;
  } catch {
    return false;
  }
}

/** Inline scripts report the page's URL. Requesting a page again could have side effects. */
function isPage(url: string): boolean {
  if (typeof document === 'undefined') return false;
  const [navigation] = performance.getEntriesByType('navigation');
  return [location.href, navigation?.name].some(
    (each) => each?.split('#')[0] === url.split('#')[0],
  );
}

async function fetchOwn(url: string): Promise<Response> {
  // Chrome has `timeout` only from version 103.
  const signal = AbortSignal.timeout?.(TIMEOUT);
  // With this mode, a redirect to another origin fails too.
  const response = await fetch(url, { mode: 'same-origin', cache: 'no-cache', signal });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

/** The script's size in bytes when the page loaded it, if the browser still knows. */
function loadedSizeOf(url: string): number | undefined {
  const entries = performance.getEntriesByName(url, 'resource') as PerformanceResourceTiming[];
  return entries[0]?.decodedBodySize || undefined;
}

/** Decoded by hand, because a Content-Security-Policy may forbid fetching a `data:` URL. */
function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = decodeURIComponent(url.slice(comma + 1));
  if (!url.slice(0, comma).endsWith(';base64')) return data;
  return new TextDecoder().decode(Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)));
}

async function loadMap(reference: string, scriptUrl: string): Promise<TraceMap> {
  const isInline = reference.startsWith('data:');
  const url = isInline ? scriptUrl : new URL(reference, scriptUrl).href;
  if (!isOwnOrigin(url)) throw new Error('it is on another origin');
  const json = isInline ? decodeDataUrl(reference) : await (await fetchOwn(url)).text();
  const map = new FlattenMap(json.replace(MAP_GUARD, ''), url);
  // Decoding is lazy. Do it now, so that a broken map fails here and not in a lookup.
  decodedMappings(map);
  return map;
}

/** Never rejects: whatever goes wrong becomes the script's `problem`. */
export async function loadScript(url: string): Promise<Script> {
  if (/^webpack(-internal)?:/.test(url)) {
    return {
      problem:
        'webpack has run this script with eval, as it does under next dev --webpack, so it cannot be fetched.',
    };
  }
  if (!isOwnOrigin(url)) return { problem: "The script does not come from the page's own origin." };
  if (isPage(url)) return {};

  let text: string | undefined;
  try {
    const loadedSize = loadedSizeOf(url);
    const response = await fetchOwn(url);
    const bytes = await response.arrayBuffer();
    // After a rebuild, the server's map describes the new script and would give wrong lines.
    if (loadedSize && loadedSize !== bytes.byteLength) {
      return { problem: 'The script has changed since it ran. Reload the page.' };
    }
    text = new TextDecoder().decode(bytes);
    // Sites rarely copy the maps of Bellwire's own files, and the request would log a 404.
    if (isCopiedFile(text)) return { text };
    const reference = response.headers.get('SourceMap') ?? mapReferenceIn(text);
    return reference ? { text, map: await loadMap(reference, url) } : { text };
  } catch (error) {
    const what = text === undefined ? 'The script' : 'The source map';
    return { problem: `${what} could not be read (${messageOf(error)}).` };
  }
}
