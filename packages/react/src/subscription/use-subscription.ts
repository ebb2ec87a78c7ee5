import { useEffect, useImperativeHandle, useInsertionEffect, useState } from 'react';
import { createKeeper, type HookOptions, type Request } from './keeper.js';

const ignoreHandle = () => {};

/** Keeps one subscription in step with a component. The hooks' guarantees rest on this timing. */
export function useSubscription<Handler, Options extends HookOptions>(
  request: Request<Handler, Options>,
): void {
  const [keeper] = useState(() => createKeeper(request));

  // Before any layout effect, so that what those emit reaches this render's handler.
  useInsertionEffect(() => keeper.commit(request));
  // In the layout phase, so that a parent hears its children's `useEffect`. Unlike
  // `useLayoutEffect`, this draws no warning from React 18 on the server.
  useImperativeHandle(ignoreHandle, () => keeper.update(false));
  // An ancestor's ref is set only after this component's layout effects.
  useEffect(() => keeper.update(true));

  // Not a layout effect's clean-up, which also runs when the component suspends again.
  useEffect(() => keeper.release, [keeper]);
  // A passive clean-up comes some time after the commit that unmounts; this comes during it.
  useInsertionEffect(() => keeper.stop, [keeper]);
}
