// A simple reference implementation of `hold` and `source`, used by the model in model.ts.

export const matches = (filter, type) =>
  filter.endsWith('*') ? type.startsWith(filter.slice(0, -1)) : filter === type;

const soon = (task) => void Promise.resolve().then(task);

export function createDemand({ listenersOf, deliverAt }) {
  let holds = [];
  /**
   * An event leaves the queue in one of three ways: a listener receives it, it is dropped and
   * reported to `onError`, or its emit is halted by the depth limit.
   */
  let queue = [];
  let isReleasing = false;
  const awaitedScopes = new Set();
  let sources = [];
  /** The queue and the sources react to a new listener in the order that they were created. */
  const watchers = new Set();

  const leave = (event) => (queue = queue.filter((each) => each !== event));
  const countIn = (hold) => queue.filter((each) => each.hold === hold).length;

  function drop(event, error) {
    leave(event);
    event.hold.onError(error, event);
  }

  const takeBy = (event) => (listener) => {
    if (!listenersOf(event.type).includes(listener)) return;
    if (listener.scope?.paused) awaitedScopes.add(listener.scope);
    else leave(event);
  };

  let offered = new Set();
  function releaseSoon() {
    offered = new Set();
    if (isReleasing) return;
    isReleasing = true;
    soon(() => {
      for (let event; (event = queue.find((each) => !offered.has(each)));) {
        const { type, payload, depth } = event;
        offered.add(event);
        deliverAt(depth, listenersOf(type), type, payload, undefined, takeBy(event));
      }
      isReleasing = false;
      removeStopped();
    });
  }

  function releaseFor({ filter }) {
    if (queue.some(({ type }) => matches(filter, type))) releaseSoon();
  }

  function removeStopped() {
    holds = holds.filter(({ isStopped }) => !isStopped);
    for (const event of queue.filter(({ hold }) => hold.isStopped)) {
      const heir = holds.find(
        (hold) => matches(hold.filter, event.type) && countIn(hold) < hold.buffer,
      );
      if (heir) event.hold = heir;
      else drop(event, new Error());
    }
  }

  const isWanted = (source, type) =>
    matches(source.filter, type) &&
    listenersOf(type).some(({ filter }) => [filter, source.filter].includes(type));

  function startSoon(source, { filter }) {
    for (const type of [source.filter, filter]) {
      if (
        type.endsWith('*') ||
        !matches(filter, type) ||
        !matches(source.filter, type) ||
        source.runs.has(type)
      ) {
        continue;
      }
      source.due.add(type);
      soon(() => {
        if (!source.due.delete(type) || !isWanted(source, type)) return;
        const run = {};
        source.runs.set(type, run);
        run.cleanUp = source.start(type);
        if (source.runs.get(type) !== run) run.cleanUp();
      });
    }
  }

  function stopRun({ runs }, type) {
    const { timer, cleanUp } = runs.get(type);
    runs.delete(type);
    clearTimeout(timer);
    cleanUp?.();
  }

  /** Rechecks every running source. The real bus is notified of each change instead. */
  function updateTimers() {
    for (const source of sources) {
      for (const [type, run] of source.runs) {
        if (isWanted(source, type)) run.timer = void clearTimeout(run.timer);
        else run.timer ??= setTimeout(() => stopRun(source, type), 1000);
      }
    }
  }

  return {
    updateTimers,
    noteResume: (scope) => awaitedScopes.delete(scope) && releaseSoon(),

    noteAdded(listener) {
      if (listener.kind === 'link' || listener.filter === '*') return;
      for (const watcher of watchers) watcher(listener);
    },

    emit(event, deliverTo) {
      const covering = holds.filter(({ filter }) => matches(filter, event.type));
      const hold = covering.find((each) => countIn(each) < each.buffer) ?? covering[0];
      if (!hold) return deliverTo();
      const later = isReleasing && queue.length ? listenersOf(event.type) : [];
      queue.push(Object.assign(event, { hold }));
      if (!deliverTo((listener) => later.includes(listener), takeBy(event))) leave(event);
      if (queue.includes(event) && countIn(event.hold) > event.hold.buffer) {
        drop(event, new RangeError());
      }
    },

    hold(filter, options) {
      const hold = { filter, ...options };
      holds.push(hold);
      watchers.add(releaseFor);
      return () => {
        hold.isStopped = true;
        if (!isReleasing) removeStopped();
      };
    },

    source(filter, start, listeners) {
      const source = { filter, start, runs: new Map(), due: new Set() };
      sources.push(source);
      const watcher = (listener) => startSoon(source, listener);
      watchers.add(watcher);
      listeners.forEach(watcher);
      return () => {
        watchers.delete(watcher);
        sources = sources.filter((each) => each !== source);
        source.due.clear();
        for (const type of source.runs.keys()) stopRun(source, type);
      };
    },
  };
}
