import highlighter from 'highlight.js/lib/common';

export const escape = (text) =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A coloured block of code. It may scroll, so it has to be reachable by keyboard. */
export function toCodeBlock(text, language = '', { hasLineNumbers = false } = {}) {
  const code = text.trimEnd();
  const isKnown = language !== 'console' && highlighter.getLanguage(language);
  const html = isKnown ? highlighter.highlight(code, { language }).value : escape(code);
  // The style sheet draws the numbers, so that they are not copied with the code.
  const numbers = code.split('\n').map((_, index) => index + 1);
  const attribute = hasLineNumbers ? ` data-lines="${numbers.join('\n')}"` : '';
  return `<pre class="code" tabindex="0"${attribute}><code>${html}</code></pre>`;
}

/** Colours each `<pre data-language>` of a page that is written by hand. */
export const colourSamples = (html) =>
  html.replace(/<pre data-language="(\w+)">\n?(.*?)<\/pre\s*>/gs, (_, language, code) =>
    toCodeBlock(code.replaceAll('&lt;', '<'), language),
  );
