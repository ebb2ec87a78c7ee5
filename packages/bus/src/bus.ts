// Built as one module with no imports, to be copied into a site.
export * from './index.js';
