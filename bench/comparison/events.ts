// One small app, written with each set of libraries. Every version has typed events, sends
// `signed-out` to the other tabs without an echo, and keeps a stored list in sync between them.
export type Events = {
  toast: string;
  'signed-out': undefined;
};
