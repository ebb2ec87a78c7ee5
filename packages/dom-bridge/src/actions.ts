export { bindActions, type BindActionsOptions } from './actions/bind-actions.js';
export { refresh } from './actions/refresh.js';
export { select } from './actions/select.js';
export { hide, show, toggle } from './panels/change.js';
