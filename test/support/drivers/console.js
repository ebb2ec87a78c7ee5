// Put at the top of every page for WebKit, whose driver has no console. It keeps what went wrong in
// `sessionStorage`, which outlasts a navigation, until webkit-tab.ts takes it.
{
  const keep = (message) => {
    const problems = JSON.parse(sessionStorage.problems ?? '[]');
    sessionStorage.problems = JSON.stringify([...problems, String(message)]);
  };
  const { error } = console;
  console.error = (...given) => (keep(given.join(' ')), error(...given));
  addEventListener(
    'error',
    ({ error, message, target }) =>
      keep(error?.message ?? message ?? `Failed to load ${target.src ?? target.href}`),
    true,
  );
  addEventListener('unhandledrejection', ({ reason }) => keep(reason?.message ?? reason));
  addEventListener('securitypolicyviolation', (event) =>
    keep(`Against ${event.violatedDirective}`),
  );
  document.currentScript.remove();
}
