// Bundled as a single module with no imports, so that it can be copied into a site.
export * from '@bellwire/bus';
export * from '@bellwire/bus/channel';
export * from '@bellwire/bus/request';
export * from '@bellwire/bus/state';
export * from './actions.js';
export * from './index.js';
