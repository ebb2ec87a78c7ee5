/**
 * The layers of each package's `src`, lowest first. A layer lists folders, or files at the top of
 * `src`. Each may import from the layers before its own, and from nothing else in the package: not
 * from the rest of its own layer, and not from an entry point.
 */
export const LAYERS = {
  bus: [
    ['development'],
    ['errors'],
    ['subscription'],
    ['bus'],
    ['helpers', 'replica'],
    ['links'],
    ['channel', 'mitt', 'persist', 'request', 'state', 'tracing'],
    ['demand', 'mqtt'],
  ],
  'dom-bridge': [
    ['ensure.ts'],
    ['dom', 'recording'],
    ['bridge', 'context', 'listen'],
    ['markup'],
    ['emit', 'panels'],
    ['actions'],
  ],
};

const isFile = (part) => part.endsWith('.ts');

/** The prefix that a folder or file has in an import path. */
const importPathOf = (part) => (isFile(part) ? part.replace(/ts$/, 'js') : `${part}/`);

function configFor(name, part, lower) {
  const allowed = [part, ...lower].map(importPathOf);
  const toSrc = isFile(part) ? '\\./' : '(\\.\\./)+';
  const exceptions = ['../', ...allowed].join('|').replaceAll('.', '\\.');
  const patterns = [
    {
      regex: `^${toSrc}(?!${exceptions})`,
      message: `${part} may import only from lower layers (${lower.join(', ') || 'it has none'}). See scripts/layers.js.`,
    },
    {
      regex: '^@bellwire/(?!bus(/|$))',
      message: 'Of the packages, a layer may import only @bellwire/bus.',
    },
  ];
  return {
    files: [`packages/${name}/src/${part}${isFile(part) ? '' : '/**'}`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

/** The ESLint configs that forbid imports which break the order of `LAYERS`. */
export const layerConfigs = Object.entries(LAYERS).flatMap(([name, layers]) =>
  layers.flatMap((layer, index) =>
    layer.map((part) => configFor(name, part, layers.slice(0, index).flat())),
  ),
);
