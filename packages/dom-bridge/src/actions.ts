export { bindActions, type BindActionsOptions } from './actions/bind-actions.js';
export { select } from './actions/select.js';
export { hide, show, toggle } from './panels/show-hide.js';
