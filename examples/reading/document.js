import { escape } from './code.js';

/** `sections` is the list of contents, each with an `id` and the `html` of its title. */
export function toDocument({ title, heading, sections, body }) {
  const items = sections.map(({ id, html }) => `<li><a href="#${escape(id)}">${html}</a></li>`);
  const contents = `<nav class="contents" aria-label="Contents"><ol>${items.join('')}</ol></nav>`;
  return `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>${escape(title)} · Bellwire</title>
  <link rel="stylesheet" href="/examples/base.css" />
  <link rel="stylesheet" href="/examples/reading/reading.css" />
  <body class="reading">
    <nav class="row" aria-label="Site"><a href="/">Home</a> <a href="/docs/">Manual</a></nav>
    <main>${heading}${items.length > 1 ? contents : ''}<article>${body}</article></main>
  </body>
</html>`;
}
