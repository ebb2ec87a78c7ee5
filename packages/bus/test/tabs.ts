// Simulated tabs that share a storage as Chromium's do. Each tab reads from a cache of its own, and
// the test decides when a write reaches the shared storage, and when another tab hears of it.
import * as core from '@bellwire/bus';
import * as channel from '@bellwire/bus/channel';
import * as stored from '@bellwire/bus/state';
import { vi } from 'vitest';

export const currentRelease = { ...core, ...channel, ...stored };

/** A storage with no delays. Its `items` are a map that the test can read and change. */
export function createStorage(texts = {}) {
  const items = new Map(Object.entries(texts));
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
    key: (index) => [...items.keys()][index] ?? null,
    get length() {
      return items.size;
    },
  };
}

const put = (items, key, text) => void (text === null ? items.delete(key) : items.set(key, text));

/** Stubs the global `addEventListener`, so call `vi.unstubAllGlobals()` after the test. */
export function createBrowser() {
  const shared = createStorage();
  /** Closed tabs stay in the list, because their last writes are still on their way. */
  const tabs = [];
  const errors = [];

  function open(release = currentRelease) {
    const storage = createStorage(Object.fromEntries(shared.items));
    const [outgoing, incoming, messages] = [[], [], []];
    /** The keys of this tab's writes that it has not heard back. Its cache keeps its own value. */
    const unconfirmed = [];
    const window = new EventTarget();
    const write = (key, text) => {
      put(storage.items, key, text);
      outgoing.push([key, text]);
      unconfirmed.push(key);
    };
    Object.assign(storage, { setItem: write, removeItem: (key) => write(key, null) });

    const onError = (error, { type, payload }) => errors.push({ error, type, payload, tab });
    const tab = {
      release,
      storage,
      incoming,
      messages,
      isOpen: true,
      bus: new release.EventBus({ onError }),
      scope: new release.Scope(),
      /** A `BroadcastChannel` to every other open tab. */
      channel: Object.assign(new EventTarget(), {
        postMessage(message) {
          for (const other of tabs) {
            if (other !== tab && other.isOpen) other.messages.push(structuredClone(message));
          }
        },
      }),
      /** Runs a task with this tab's window. */
      act(task) {
        vi.stubGlobal('addEventListener', window.addEventListener.bind(window));
        vi.stubGlobal('removeEventListener', window.removeEventListener.bind(window));
        return task();
      },
      fire: (type, fields) => window.dispatchEvent(Object.assign(new Event(type), fields)),

      /** Each of these three takes one step, and returns whether there was one to take. */
      send() {
        if (!outgoing.length) return false;
        const [key, text] = outgoing.shift();
        const old = shared.getItem(key);
        put(shared.items, key, text);
        for (const each of tabs) each.incoming.push([key, old, text, each === tab]);
        return true;
      },
      hear() {
        if (!tab.isOpen || !incoming.length) return false;
        const [key, oldValue, newValue, isOwn] = incoming.shift();
        if (isOwn) return !!unconfirmed.shift();
        if (!unconfirmed.includes(key)) put(storage.items, key, newValue);
        if (oldValue === newValue) return true;
        tab.fire('storage', { key, oldValue, newValue, storageArea: storage });
        return true;
      },
      deliver() {
        if (!tab.isOpen || !messages.length) return false;
        return tab.channel.dispatchEvent(new MessageEvent('message', { data: messages.shift() }));
      },

      /** A closed page runs no clean-up, so whatever its scope does at the end has no effect. */
      close() {
        tab.fire('pagehide');
        tab.isOpen = false;
        Object.assign(storage, { setItem() {}, removeItem() {} });
        tab.channel.postMessage = () => {};
        const reported = errors.length;
        tab.act(() => tab.scope.dispose());
        errors.length = reported;
      },
    };
    tabs.push(tab);
    return tab;
  }

  /** Takes every step that is due, until the tabs are quiet. */
  async function settle() {
    for (let rounds = 0, isBusy = true; isBusy; rounds++) {
      if (rounds > 5000) throw new Error('The tabs answer each other for ever');
      await Promise.resolve();
      isBusy = tabs.map((tab) => tab.send() + tab.hear() + tab.deliver()).some(Boolean);
    }
  }

  return { shared, tabs, errors, open, settle };
}
