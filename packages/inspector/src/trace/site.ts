/** The frames before the user's: the tracer's own, and that of the public function. */
const OWN_FRAMES = 2;

/** The `file:line:column` of the user's call, in a stack as V8, SpiderMonkey or JavaScriptCore writes it. */
export function siteIn(stack = ''): string | undefined {
  const isV8 = stack.includes('\n    at ');
  const frames = stack
    .split('\n')
    .filter((line) => (isV8 ? line.startsWith('    at ') : !line.includes('[native code]')));
  // A function that is passed along, as in `names.forEach(emit)`, is called from a frame with no place.
  const pattern = isV8 ? /^ +at (?:async )?(?:.*? \()?(.+:\d+:\d+)\)?$/ : /^.*?@(.+:\d+:\d+)$/;
  for (const frame of frames.slice(OWN_FRAMES)) {
    const [, site] = pattern.exec(frame) ?? [];
    if (site) return site;
  }
}

/** Without its folders and its query, for where there is little room. */
export function shorten(site: string): string {
  const [, file, place] = /^(.*?)(?:[?#].*)?(:\d+:\d+)$/.exec(site) ?? [];
  return place ? (file!.split(/[/\\]/).pop() || '(index)') + place : site;
}
