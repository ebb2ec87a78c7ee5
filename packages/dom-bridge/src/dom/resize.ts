import { animationFrame } from '@bellwire/bus';
import { Lifecycle } from '@bellwire/bus/internal';
import { addListener, stopAll } from './events.js';
import { realmOf } from './nodes.js';

/** Acts, at most once a frame, when a node's window or that box is resized. Returns how to stop. */
export function onResize(node: Node, act: () => void, box?: Element | null): () => void {
  const lifecycle = new Lifecycle<void>({ schedule: animationFrame() }, act);
  const run = () => lifecycle.run();
  const realm = realmOf(node);
  const observer = box && realm.ResizeObserver ? new realm.ResizeObserver(run) : undefined;
  observer?.observe(box!);
  return stopAll([
    () => lifecycle.stop(),
    addListener(realm, 'resize', run),
    () => observer?.disconnect(),
  ]);
}
