import { call } from '../dom/members.js';
import { attributeOf, realmOf } from '../dom/nodes.js';
import { obeysMarkup, recordOf } from './records.js';

/** The words of `data-panel-scroll`, if it is there and its media query matches. */
function scrollWordsOf(panel: Element): string[] | undefined {
  const words = attributeOf(panel, 'data-panel-scroll')
    ?.toLowerCase()
    .split(/[\s,]+/);
  if (!words || !obeysMarkup(panel)) return undefined;
  const media = attributeOf(panel, 'data-panel-scroll-media');
  return !media || realmOf(panel).matchMedia(media).matches ? words : undefined;
}

export function scrollToPanel(panel: Element, isAddress: boolean | undefined): void {
  const words = scrollWordsOf(panel);
  if (words && (isAddress || !words.includes('hash'))) call(panel, 'scrollIntoView');
}

export function scrollBack(panel: Element): void {
  const { opener } = recordOf(panel);
  if (opener && scrollWordsOf(panel)?.includes('back')) call(opener, 'scrollIntoView');
}
