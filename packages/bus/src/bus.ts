// This entry point is bundled into one file with no imports, so it can be copied into a site.
export * from './index.js';
