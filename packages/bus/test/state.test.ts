import { EventBus, Scope } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { state } from '@bellwire/bus/state';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createMesh } from './mesh.js';
import { createWire, record, setUp } from './support.js';

afterEach(() => vi.restoreAllMocks());

const add = (item) => (list) => [...list, item];
const increment = (count) => count + 1;

describe('a handle', () => {
  it('is a view of a retained name, whose functions work unbound', () => {
    const { bus } = setUp();
    const { get, set, update } = state(bus, 'count', 0);
    const heard = record(bus, 'count');
    set(1);
    update(increment);
    bus.emit('count', 10);
    update(increment);
    expect([heard, get(), bus.latest('count'), record(bus, 'count')]).toEqual([
      [0, 1, 2, 10, 11],
      11,
      11,
      [11],
    ]);
  });

  it('is the same for a bus and name, and keeps its first default', () => {
    const [{ bus }, name] = [setUp(), Symbol()];
    expect(state(bus, name, 1)).toBe(state(bus, name, 2));
    expect([state(bus, name, 3).initial, state(setUp().bus, name, 4).get()]).toEqual([1, 4]);
  });

  it("takes the bus's own default, and what was emitted before it", () => {
    const { bus } = setUp({ initial: { theme: 'dark' }, retain: ['count'] });
    bus.emit('count', 5);
    const [theme, count] = [state(bus, 'theme', 'light'), state(bus, 'count', 0)];
    count.update(increment);
    expect([theme.initial, theme.get(), count.initial, count.get()]).toEqual([
      'dark',
      'dark',
      0,
      6,
    ]);
  });

  it('keeps a name that was made at run time, among many that come and go', () => {
    const { bus } = setUp();
    bus.on('user:7', () => {})();
    state(bus, 'user:7', null).set('Ada');
    for (let id = 0; id < 2000; id++) bus.on(`other:${id}`, () => {})();
    expect(bus.latest('user:7')).toBe('Ada');
  });

  it('goes back to its default on forget', () => {
    const { bus } = setUp();
    const list = state(bus, 'list', []);
    list.update(add('a'));
    bus.forget();
    expect([list.get(), bus.latest('list')]).toEqual([[], []]);
    list.update(add('b'));
    expect(list.get()).toEqual(['b']);
  });

  it("goes through a subclass's emit", () => {
    const seen = [];
    class Logged extends EventBus {
      emit(type, payload) {
        seen.push(payload);
        super.emit(type, payload);
      }
    }
    const count = state(new Logged(), 'count', 0);
    count.set(1);
    count.update(increment);
    expect(seen).toEqual([1, 2]);
  });

  it('throws for wrong arguments', () => {
    const { bus } = setUp();
    const count = state(bus, 'count', 0);
    expect(() => state({}, 'count', 0)).toThrow(/bus must be an EventBus/);
    expect(() => state(bus, 7, 0)).toThrow(/event name must be/);
    expect(() => count.update(1)).toThrow(/updater must be a function, but got 1/);
    expect(() => count.subscribe()).toThrow(/listener must be a function/);
  });

  it('warns that retain takes no pattern', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    setUp({ retain: ['user:*'] });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/no pattern, so "user:\*".*state\(/)]]);
  });
});

describe('a default', () => {
  it('stays the same object through a forget, unless it was mutated', () => {
    const { bus } = setUp();
    const initial = { tags: new Set(['a']), sizes: [1] };
    const form = state(bus, 'form', initial);
    form.set({ tags: new Set(), sizes: [] });
    bus.forget();
    expect(form.get()).toBe(initial);

    form.get().tags.add('b');
    bus.forget();
    expect(form.get()).toEqual({ tags: new Set(['a']), sizes: [1] });
    expect(form.get().sizes).toBe(initial.sizes);
  });
});

describe('subscribe', () => {
  it('calls at once, for each emit and for forget, until it is stopped', () => {
    const { bus, calls } = setUp();
    const count = state(bus, 'count', 0);
    const stop = count.subscribe((value) => calls.push(value));
    count.set(1);
    bus.forget('count');
    stop();
    count.set(2);
    bus.forget('count');
    expect([calls, bus.listenerCount()]).toEqual([[0, 1, 0], 0]);
  });

  it('takes a signal and a scope', () => {
    const [{ bus, calls }, scope] = [setUp(), new Scope()];
    const count = state(bus, 'count', 0);
    count.subscribe(() => calls.push('aborted'), { signal: AbortSignal.abort() });
    count.subscribe((value) => calls.push(value), { scope });
    scope.pause();
    count.set(1);
    bus.forget();
    scope.resume();
    count.set(2);
    scope.dispose();
    count.set(3);
    expect([calls, bus.listenerCount()]).toEqual([[0, 2], 0]);
  });

  it('ends on the default when an earlier listener forgets', () => {
    const { bus, calls } = setUp();
    const user = state(bus, 'user', null);
    bus.on('user', (name) => name === 'banned' && bus.forget('user'));
    user.subscribe((name) => calls.push(name));
    user.set('banned');
    expect(calls.at(-1)).toBe(null);
  });

  it('is ended by clear, for forget too', () => {
    const { bus, calls } = setUp();
    state(bus, 'count', 0).subscribe((value) => calls.push(value));
    bus.clear();
    bus.forget();
    expect(calls).toEqual([0]);
  });

  it('reports what its listener throws, also in the first call', () => {
    const { bus, errors } = setUp();
    state(bus, 'text', '{').subscribe(JSON.parse);
    expect(errors).toEqual([{ error: expect.any(SyntaxError), type: 'text', payload: '{' }]);
  });
});

/** Creates two buses, syncs the value `first` if it is given, and then disconnects them. */
async function createPair(first = undefined, options = {}) {
  const mesh = createMesh();
  const nodes = [mesh.addNode(), mesh.addNode(options)];
  const [one, other] = nodes.map(({ bus }) => state(bus, 'list', []));
  const line = mesh.addLine(...nodes);
  if (first) one.set(first);
  await mesh.settle();
  line.cut();
  mesh.wait(10);
  const mend = async () => {
    line.mend();
    await mesh.settle();
    expect(one.get()).toEqual(other.get());
    return one.get();
  };
  return { mesh, nodes, line, one, other, mend };
}

describe('across a link', () => {
  it('never sends a default, not even after forget', async () => {
    const [{ bus }, { wire, sent, receive }] = [setUp(), createWire()];
    const list = state(bus, 'list', []);
    connect(bus, wire, { events: ['*'] });
    receive({ bellwire: 1, kind: 'hello' });
    list.set(['a']);
    bus.forget('list');
    receive({ bellwire: 1, kind: 'hello' });
    expect(sent.map(({ kind, payload }) => payload ?? kind)).toEqual(['hello', ['a']]);
  });

  it('asks an open link to catch up once, however many names are retained', async () => {
    const [{ bus }, { wire, sent }] = [setUp(), createWire()];
    connect(bus, wire, { events: ['user:*'] });
    state(bus, 'elsewhere', 0);
    await Promise.resolve();
    for (let id = 0; id < 100; id++) state(bus, `user:${id}`, null);
    await Promise.resolve();
    expect(sent.map(({ kind }) => kind)).toEqual(['hello', 'hello']);
  });

  it('asks nothing of a link that has stopped meanwhile', async () => {
    const [{ bus }, { wire, sent }] = [setUp(), createWire()];
    const stop = connect(bus, wire, { events: ['*'] });
    state(bus, 'list', []);
    stop();
    await Promise.resolve();
    expect(sent).toHaveLength(1);
  });

  it('lands updates on the real value, also those from before the bus had any link', async () => {
    const mesh = createMesh();
    const nodes = [mesh.addNode(), mesh.addNode()];
    const [one, other] = nodes.map(({ bus }) => state(bus, 'list', []));
    one.set(['real']);
    mesh.wait(10);
    other.update(add('a'));
    other.update(add('b'));
    const heard = record(nodes[0].bus, 'list');
    mesh.addLine(...nodes);
    await mesh.settle();
    expect([heard, other.get()]).toEqual([
      [['real'], ['real', 'a', 'b']],
      ['real', 'a', 'b'],
    ]);
  });

  it.each(['set', 'emit'])('lets %s replace earlier updates, but not later ones', async (how) => {
    const { mesh, nodes, one, other, mend } = await createPair(['old']);
    one.update(add('own, before'));
    other.update(add('before'));
    mesh.wait(10);
    if (how === 'set') one.set(['new']);
    else nodes[0].bus.emit('list', ['new']);
    mesh.wait(10);
    other.update(add('after'));
    expect(await mend()).toEqual(['new', 'after']);
  });

  it('lets a set replace an update that it has heard, though its clock is behind', async () => {
    const { mesh, nodes, one, other, mend } = await createPair(['old'], { clockSkew: 3_600_000 });
    nodes[1].act(() => other.update(add('ahead')));
    await mend();
    nodes[0].act(() => one.set(['new']));
    await mesh.settle();
    expect([one.get(), other.get()]).toEqual([['new'], ['new']]);
  });

  it('keeps updates in order, and counts each once, when the clock is set back', async () => {
    const mesh = createMesh();
    const nodes = [mesh.addNode(), mesh.addNode()];
    const [one, other] = nodes.map(({ bus }) => state(bus, 'list', []));
    one.set(['real']);
    mesh.wait(10_000);
    other.update(add('a'));
    mesh.wait(-5000);
    other.update(add('b'));
    mesh.addLine(...nodes);
    await mesh.settle();
    expect([one.get(), other.get()]).toEqual(Array(2).fill(['real', 'a', 'b']));
  });

  it("does not take a listener's echo of an arrival for a set", async () => {
    const { mesh, nodes, line, one, other, mend } = await createPair(['old']);
    await mend();
    const { bus } = nodes[1];
    bus.once('list', (list) => bus.emit('list', list), { replay: false });
    one.update(add('heard'));
    one.update(add('unheard'));
    mesh.wait(10);
    line.deliver(0);
    line.cut();
    other.update(add('own'));
    expect((await mend()).toSorted()).toEqual(['heard', 'old', 'own', 'unheard']);
  });

  it('keeps a set that follows another within the millisecond', async () => {
    const { mesh, line, one, other, mend } = await createPair();
    await mend();
    one.set(['first']);
    one.set(['second']);
    line.deliver(0);
    mesh.wait(10);
    for (const item of 'abc') other.update(add(item));
    expect(await mend()).toEqual(['second', 'a', 'b', 'c']);
  });

  it("keeps the update of a bus that has gone, even where the other's value outranks it", async () => {
    const { mesh, line, one, other } = await createPair(['old']);
    one.update(add('gone'));
    for (const item of 'abc') other.update(add(item));
    line.mend();
    while (line.deliver(0));
    expect([other.get(), mesh.errors]).toEqual([['old', 'gone', 'a', 'b', 'c'], []]);
  });

  it('counts updates that race after both buses have forgotten', async () => {
    const { mesh, nodes, one, other, mend } = await createPair(['old']);
    for (const { bus } of nodes) bus.forget();
    one.update(add('a'));
    mesh.wait(10);
    other.update(add('b'));
    expect((await mend()).toSorted()).toEqual(['a', 'b']);
  });

  it('does not make updates again that it has forgotten', async () => {
    const { nodes, one, other, mend } = await createPair(['old']);
    one.update(add('secret'));
    nodes[0].bus.forget();
    for (const item of 'ab') other.update(add(item));
    expect(await mend()).toEqual(['old', 'a', 'b']);
  });

  it('counts an update that a listener makes during another', async () => {
    const { nodes, one, other, mend } = await createPair(['old']);
    nodes[0].bus.once('list', () => one.update(add('inner')), { replay: false });
    one.update(add('outer'));
    for (const item of 'abc') other.update(add(item));
    expect((await mend()).toSorted()).toEqual(['a', 'b', 'c', 'inner', 'old', 'outer']);
  });

  it('changes nothing for an updater that throws at the call', async () => {
    const { mesh, one, other, mend } = await createPair(['old']);
    const updater = vi.fn(() => JSON.parse('{'));
    expect(() => one.update(updater)).toThrow(SyntaxError);
    other.update(add('a'));
    expect([await mend(), updater.mock.calls.length, mesh.errors]).toEqual([['old', 'a'], 1, []]);
  });

  it('reports an updater that throws when it is run again, and runs the rest', async () => {
    const { mesh, one, other, mend } = await createPair(['old']);
    other.set([]);
    mesh.wait(10);
    one.update(([first]) => [first.toUpperCase()]);
    one.update(add('a'));
    expect([await mend(), mesh.errors]).toEqual([['a'], [expect.any(TypeError)]]);
  });

  it.each([
    [1000, []],
    [
      1001,
      [
        expect.objectContaining({
          name: 'RangeError',
          message: expect.stringContaining('more than 1000'),
        }),
      ],
    ],
    [2001, [expect.any(RangeError)]],
    [5000, [expect.any(RangeError)]],
  ])(
    'makes the last 1,000 of %i updates again, and reports needing more',
    async (count, errors) => {
      const { mesh, one, other, mend } = await createPair();
      one.set([]);
      mesh.wait(10);
      for (let item = 0; item < count; item++) other.update((list) => [(list[0] ?? 0) + 1]);
      expect([await mend(), mesh.errors]).toEqual([[1000], errors]);
    },
  );

  it('reports a malformed list of updates, and goes on', () => {
    const [{ bus, errors }, { wire, receive }] = [setUp(), createWire()];
    const list = state(bus, 'list', []);
    connect(bus, wire, { events: ['*'] });
    const message = {
      bellwire: 1,
      kind: 'event',
      type: 'list',
      payload: ['x'],
      origin: 'peer',
      sequence: 1,
      time: 1,
    };
    for (const includes of [
      7,
      { since: 1 },
      { writers: {} },
      { since: 1, writers: { a: 'soon' } },
      { since: 1, writers: { a: 8e15 } },
    ]) {
      receive({ ...message, includes });
    }
    list.update(add('a'));
    expect([list.get(), errors.length]).toEqual([['a'], 5]);
  });
});

describe('many writers', () => {
  /** A bus that joins, adds an item and leaves, as a page load does. */
  async function visit(mesh, host, item) {
    const node = mesh.addNode();
    const line = mesh.addLine(host, node);
    state(node.bus, 'list', []).update(add(item));
    await mesh.settle();
    line.cut();
    mesh.wait(5000);
  }

  it('all count when 50 race', async () => {
    const mesh = createMesh();
    const [host, ...nodes] = Array.from({ length: 51 }, () => mesh.addNode());
    const list = state(host.bus, 'list', []);
    nodes.forEach((node, item) => {
      mesh.wait(1);
      state(node.bus, 'list', []).update(add(item));
      mesh.addLine(host, node);
    });
    await mesh.settle();
    expect([new Set(list.get()).size, list.get().length, mesh.errors]).toEqual([50, 50, []]);
  });

  it('leave a stamp of bounded size, and do not make an early one repeat itself', async () => {
    const { mesh, nodes, one, other, mend } = await createPair();
    other.update(add('early'));
    await mend();
    for (let item = 0; item < 100; item++) await visit(mesh, nodes[0], item);
    const { wire, sent } = createWire();
    connect(nodes[0].bus, wire, { events: ['*'] });
    expect(Object.keys(sent[1].includes.writers)).toHaveLength(32);
    expect([one.get().length, other.get(), mesh.errors]).toEqual([101, one.get(), []]);
  });

  it('are reported where they hide whether an update from long ago was included', async () => {
    const { mesh, nodes, other, mend } = await createPair(['old']);
    other.update(add('offline'));
    mesh.wait(10);
    for (let item = 0; item < 40; item++) await visit(mesh, nodes[0], item);
    await mend();
    expect(mesh.errors.map(({ message }) => message)).toEqual([
      expect.stringContaining('"list" may be lost'),
    ]);
  });
});

describe('an arrival', () => {
  /** Returns the value that a bus holding `before` ends up with when `after` arrives. */
  async function arrive(before, after) {
    const { mesh, one, other, mend } = await createPair();
    one.set(before);
    mesh.wait(10);
    other.set(after);
    await mend();
    expect(one.get()).toStrictEqual(after);
    return one.get();
  }
  const row = (id) => ({ id, tags: ['a'], due: new Date(id), size: BigInt(id) });

  it('keeps the rows that did not change, wherever they have moved', async () => {
    const before = [1, 2, 3, 4].map(row);
    const after = await arrive(before, [
      row(9),
      row(4),
      row(1),
      { ...row(4), tags: ['b'] },
      row(2),
    ]);
    expect(after.map((each) => before.indexOf(each))).toEqual([-1, 3, 0, -1, 1]);
    expect(after[3].due).toBe(before[3].due);
  });

  it('keeps the parts of objects, maps and sets', async () => {
    const create = (name) => ({
      byId: new Map([
        [1, row(1)],
        [2, { name }],
      ]),
      picked: new Set([1]),
      none: NaN,
    });
    const before = create('old');
    const after = await arrive(before, create('new'));
    expect([after.byId.get(1) === before.byId.get(1), after.picked === before.picked]).toEqual([
      true,
      true,
    ]);
  });

  it.each([
    [{ a: undefined }, { b: undefined }],
    [{ a: 1 }, { a: 1, b: undefined }],
    [{ a: [1, 2] }, { a: [[1], 2] }],
    [{ a: [] }, { a: {} }],
    [[new Date(1)], [new Date(2)]],
    [[new Uint8Array([1])], [new Uint8Array([2])]],
    [[new Map([[1, 1]])], [new Map([[1, 2]])]],
    [[new Set([1])], [new Set([2])]],
    [[{ a: null }], [{ a: NaN }]],
    [{ keep: [1] }, JSON.parse('{ "keep": [1], "__proto__": { "x": 1 } }')],
  ])('is not mistaken for what was held: %o, then %o', async (before, after) => {
    expect(await arrive(before, after)).not.toBe(before);
  });

  it('may have a cycle', async () => {
    const create = (name) => {
      const node = { name };
      return Object.assign(node, { self: node });
    };
    const after = await arrive(create('old'), create('new'));
    expect(after.self).toBe(after);
  });

  it('keeps the rows of a long list after a prepend', async () => {
    const before = Array.from({ length: 2000 }, (_, id) => ({ user: { name: `User ${id}` } }));
    const after = await arrive(before, [{ user: { name: 'New' } }, ...before]);
    expect(after.filter((each, index) => each !== before[index - 1])).toHaveLength(1);
  });

  it('still finds a row in a map or a set that has it as a key', async () => {
    const create = (name, first = row(1)) => ({
      rows: [first],
      notes: new Map([[first, name]]),
      picked: new Set([first, name]),
    });
    const before = create('old');
    const { rows, notes, picked } = await arrive(before, create('new'));
    expect([rows === before.rows, notes.get(rows[0]), picked.has(rows[0])]).toEqual([
      true,
      'new',
      true,
    ]);
  });

  it('keeps equal items of a set apart', async () => {
    expect((await arrive(new Set([row(1)]), new Set([row(1), row(1)]))).size).toBe(2);
  });

  describe('that is not a tree', () => {
    /** Unlike `arrive`, this does not compare the values, which would take too long. */
    function receive(before, payload) {
      const [{ bus }, wire] = [setUp(), createWire()];
      const value = state(bus, 'value', before);
      connect(bus, wire.wire, { events: ['value'] });
      const stamp = { origin: 'peer', sequence: 1, time: 1 };
      wire.receive({ bellwire: 1, kind: 'event', type: 'value', payload, ...stamp });
      return value.get();
    }

    it('arrives whole with 4,000 nodes that know their parent', () => {
      const create = (name) => {
        const root = { name, children: [] };
        for (let id = 0; id < 4000; id++) root.children.push({ id, parent: root });
        return root;
      };
      const root = receive(create('old'), create('new'));
      const attached = root.children.filter(({ parent }) => parent === root);
      expect([root.name, attached.length]).toEqual(['new', 4000]);
    });

    it.each([
      ['objects', (below) => ({ 0: below, 1: below })],
      ['arrays', (below) => [below, below]],
    ])('keeps %s that are shared 40 levels deep', (_name, wrap) => {
      const create = (leaf) => Array.from({ length: 40 }).reduce(wrap, leaf);
      const before = create({ name: 'old' });
      expect(receive(before, create({ name: 'old' })) === before).toBe(true);
      let node = receive(before, create({ name: 'new' }));
      for (let level = 0; level < 40; level++, node = node[1]) {
        expect(node[0] === node[1]).toBe(true);
      }
      expect(node).toEqual({ name: 'new' });
    });
  });
});
