/** `attributeName` would let an SVG animation write any of the others. */
const REFUSED_NAME =
  /^(on.*|(form)?action|attributename|data-(emit|do|payload(-.*)?|(panel|bellwire)-.*))$/is;

/** Attributes that are only ever shown, where "JavaScript: a guide" is harmless. */
const PROSE = /^(title|alt|placeholder|label|aria-.*)$/i;

function refuse(what: string): never {
  throw new TypeError(`refused to ${what}`);
}

export function checkAttribute(name: string, value = ''): void {
  if (REFUSED_NAME.test(name.trim())) {
    refuse(`change ${name}; expected no event handler, form action or Bellwire attribute`);
  }
  // Browsers skip white space and control characters in a scheme, and SVG has lists of URLs.
  const squeezed = value.replace(/[\s\p{Cc}]/gu, '');
  if (/(^|;)javascript:/i.test(squeezed) && name && !PROSE.test(name)) {
    refuse('write a javascript: URL; expected another scheme');
  }
}
