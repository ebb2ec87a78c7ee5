// Reads stack traces in the formats of V8, SpiderMonkey and JavaScriptCore.

export interface Frame {
  /** The function's name as the engine reports it. It may be empty. */
  name: string;
  url: string;
  /** Counted from 1, like the column. */
  line: number;
  column: number;
}

/** The frames above the user's call: the tracer's own, and that of the bus's public function. */
export const OWN_FRAMES = 2;

const V8_PREFIX = '    at ';
const V8_FRAME = /^ +at (?:async )?(?:(.*?) \()?(.+):(\d+):(\d+)\)?$/;
const OTHER_FRAME = /^(.*?)@(.+):(\d+):(\d+)$/;

/** A generator, because an emit needs only the first frame and should not pay for the rest. */
export function* framesIn(stack = '', skipped = 0): Generator<Frame> {
  const isV8 = stack.includes(`\n${V8_PREFIX}`);
  for (let start = 0, end; start < stack.length; start = end + 1) {
    end = stack.indexOf('\n', start);
    if (end < 0) end = stack.length;
    const text = stack.slice(start, end);
    const isFrame = isV8 ? text.startsWith(V8_PREFIX) : !text.includes('[native code]');
    if (!isFrame || skipped-- > 0) continue;
    // A built-in caller, such as forEach in `names.forEach(emit)`, has a frame with no position.
    const [, name = '', url, line, column] = (isV8 ? V8_FRAME : OTHER_FRAME).exec(text) ?? [];
    if (url) yield { name, url, line: Number(line), column: Number(column) };
  }
}

export const siteOf = ({ url, line, column }: Frame): string => `${url}:${line}:${column}`;

/** The `file:line:column` of the user's call, in a stack trace that the tracer captured. */
export function siteIn(stack: string | undefined): string | undefined {
  const [frame] = framesIn(stack, OWN_FRAMES);
  return frame && siteOf(frame);
}

/** Removes a site's folders and query string, for display where there is little room. */
export function shorten(site: string): string {
  const [, file, position] = /^(.*?)(?:[?#].*)?(:\d+:\d+)$/.exec(site) ?? [];
  return position ? (file!.split(/[/\\]/).pop() || '(index)') + position : site;
}
