import { EventBus, Scope } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { request, respond } from '@bellwire/bus/request';
import { getEventListeners } from 'node:events';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import * as firstRelease from './first-release.js';
import exchange from './request-exchange-v1.json';
import { after, follow, joinByTimers, never, pass } from './request-support.js';
import { createPorts, join, record, setUp } from './support.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void [vi.useRealTimers(), vi.restoreAllMocks()]);

function setUpPair(delaysOf = undefined) {
  const [near, far] = [setUp(), setUp()];
  joinByTimers(near.bus, far.bus, delaysOf);
  return { near: near.bus, far: far.bus, errors: () => [...near.errors, ...far.errors] };
}

/** A responder that never answers. Gives the signals of its calls. */
function stall(bus, options = undefined) {
  const signals = [];
  const stop = respond(bus, 'ask', (_, { signal }) => (signals.push(signal), never()), options);
  return { stop, aborted: () => signals.map(({ aborted }) => aborted) };
}

describe('1. it crosses any link', () => {
  it('answers on one bus, at once or later', async () => {
    const { bus } = setUp();
    respond(bus, 'ask', (number) => (number > 1 ? after(5, number * 2) : undefined));
    const outcomes = [follow(request(bus, 'ask', 1)), follow(request(bus, 'ask', 2))];
    await pass(5);
    expect(outcomes).toStrictEqual([{ answer: undefined }, { answer: 4 }]);
  });

  it('passes through a bus of the first release', async () => {
    vi.useRealTimers();
    const [near, middle, far] = [new EventBus(), new firstRelease.EventBus(), new EventBus()];
    for (const bus of [near, far]) {
      const [port1, port2] = createPorts();
      connect(bus, port1, { events: { ask: true } });
      firstRelease.connect(middle, port2, { events: ['ask'] });
    }
    respond(far, 'ask', async (number) => number * 2);
    expect(await request(near, 'ask', 21)).toBe(42);
  });

  it('ignores other payloads and malformed envelopes', async () => {
    const { bus, errors } = setUp();
    const heard = record(bus, 'ask');
    const { aborted } = stall(bus);
    const outcome = follow(request(bus, 'ask', 1));
    const good = { ...heard[0], kind: 'answer', responder: 'r', value: 'right' };
    const changes = [
      ...[undefined, 2, '1'].map((bellwireRequest) => ({ bellwireRequest })),
      ...[undefined, 'Answer', 'constructor', {}].map((kind) => ({ kind })),
      ...[undefined, 'another', 1, [good.asker]].map((asker) => ({ asker })),
      ...[undefined, '1', 0, 2, 1.5, NaN, [1]].map((id) => ({ id })),
      ...[undefined, 1].map((responder) => ({ responder })),
      ...[undefined, null, 'text', { name: 1 }].map((value) => ({ kind: 'error', value })),
    ];
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    for (const other of [undefined, null, 1, 'ask', [], {}, proxy]) bus.emit('ask', other);
    for (const change of changes) bus.emit('ask', { ...good, ...change });
    await pass(1);
    expect([outcome, aborted(), errors]).toEqual([{}, [false], []]);
    bus.emit('ask', good);
    await pass(0);
    expect(outcome).toEqual({ answer: 'right' });
  });

  it('reports a question once for each link that cannot carry it', async () => {
    vi.useRealTimers();
    const [near, far] = [setUp(), setUp()];
    join(near.bus, far.bus);
    join(near.bus, new EventBus());
    respond(far.bus, 'ask', () => 1);
    const heard = record(near.bus, 'ask');
    const scope = new Scope();
    follow(request(near.bus, 'ask', () => {}, { scope }));
    await vi.waitUntil(() => heard.filter(({ kind }) => kind === 'ask').length > 2, 10_000);
    scope.dispose();
    expect(near.errors.map(({ error }) => error.name)).toEqual([
      'DataCloneError',
      'DataCloneError',
    ]);
  });
});

describe('2. it never hangs', () => {
  it('times out after ten seconds, and says that nobody took it', async () => {
    const outcome = follow(request(setUp().bus, 'ask'));
    await pass(9999);
    expect(outcome).toEqual({});
    await pass(1);
    expect(outcome.error.name).toBe('TimeoutError');
    expect(outcome.error.message).toMatch(/"ask" timed out after 10000 ms: no responder was heard/);
  });

  it.each([
    ['never answers', never, () => [1]],
    ['has its answer lost', () => 1, (sent) => (sent?.kind === 'answer' ? [] : [1])],
  ])('says that a responder took it, if that %s', async (_, answer, delaysOf) => {
    const { near, far } = setUpPair(delaysOf);
    respond(far, 'ask', answer);
    const outcome = follow(request(near, 'ask', 1, { timeout: 500 }));
    await pass(500);
    expect(outcome.error.message).toMatch(/a responder took it/);
  });

  it('waits for ever if told to', async () => {
    const { bus } = setUp();
    respond(bus, 'ask', () => after(60_000, 'at last'));
    const outcome = follow(request(bus, 'ask', 1, { timeout: Infinity }));
    await pass(60_000);
    expect(outcome).toEqual({ answer: 'at last' });
  });

  it('rejects at once when the last responder that works on it is stopped', async () => {
    const { near, far } = setUpPair();
    const [one, other] = [stall(far), stall(far)];
    const outcome = follow(request(near, 'ask'));
    await pass(5);
    one.stop();
    await pass(5);
    expect([outcome, one.aborted(), other.aborted()]).toEqual([{}, [true], [false]]);
    other.stop();
    await pass(5);
    expect(outcome.error).toMatchObject({
      name: 'AbortError',
      message: expect.stringMatching(/"ask" was stopped/),
    });
  });

  it('goes on if one of two responders is stopped in the task that asked', async () => {
    const { bus } = setUp();
    const { stop } = stall(bus);
    respond(bus, 'ask', () => after(5, 'second'));
    const outcome = follow(request(bus, 'ask'));
    stop();
    await pass(5);
    expect(outcome).toEqual({ answer: 'second' });
  });

  it('cancels a far responder that had not been heard of when a near one was stopped', async () => {
    const { near, far } = setUpPair(() => [50]);
    await pass(100);
    const [nearOne, farOne] = [stall(near), stall(far)];
    const outcome = follow(request(near, 'ask'));
    nearOne.stop();
    await pass(100);
    expect([outcome.error.name, farOne.aborted()]).toEqual(['AbortError', [true]]);
  });

  it('finds a responder that comes after clear', async () => {
    const { bus } = setUp();
    const waiting = request(bus, 'ask', 1);
    bus.clear();
    respond(bus, 'ask', (number) => number);
    expect([await waiting, await request(bus, 'ask', 2)]).toEqual([1, 2]);
  });
});

describe('3. start-up order does not matter', () => {
  it.each([0, 333, 750])('finds a responder or a link that appears after %i ms', async (wait) => {
    const { near, far } = setUpPair(() => [30]);
    const [alone, unlinked] = [new EventBus(), new EventBus()];
    respond(unlinked, 'ask', () => 'link');
    const outcomes = [near, alone].map((bus) => follow(request(bus, 'ask', 1, { timeout: 1000 })));
    await pass(wait);
    respond(far, 'ask', () => 'responder');
    joinByTimers(alone, unlinked, () => [30]);
    await pass(250);
    expect(outcomes).toEqual([{ answer: 'responder' }, { answer: 'link' }]);
  });

  it('needs no timer to find a responder on its own bus', async () => {
    const { bus } = setUp();
    const answer = request(bus, 'ask');
    respond(bus, 'ask', () => 'here');
    expect(await answer).toBe('here');
  });

  it('runs a responder once over a slow link that repeats', async () => {
    const { near, far } = setUpPair((sent) => (sent?.kind === 'answer' ? [2000] : [400, 900]));
    const answer = vi.fn(() => 1);
    respond(far, 'ask', answer);
    const outcome = follow(request(near, 'ask'));
    await pass(9000);
    expect([outcome, answer.mock.calls.length]).toEqual([{ answer: 1 }, 1]);
  });

  it('takes no question while its scope is paused', async () => {
    const { bus } = setUp();
    const scope = new Scope();
    respond(bus, 'ask', () => 'resumed', { scope });
    scope.pause();
    const outcome = follow(request(bus, 'ask'));
    await pass(500);
    expect(outcome).toEqual({});
    scope.resume();
    await pass(250);
    expect(outcome).toEqual({ answer: 'resumed' });
  });
});

describe('4. the first outcome wins', () => {
  it("aborts the other responders' signals, and not the winner's", async () => {
    const { near, far } = setUpPair();
    const others = [stall(near), stall(far)];
    let winner;
    respond(far, 'ask', (_, { signal }) => ((winner = signal), after(5, 'first')));
    respond(near, 'ask', () => after(50, 'late'));
    const outcome = follow(request(near, 'ask'));
    await pass(100);
    expect([outcome, winner.aborted]).toEqual([{ answer: 'first' }, false]);
    expect(others.flatMap(({ aborted }) => aborted())).toEqual([true, true]);
  });

  it.each([
    [new RangeError('Too far'), 'RangeError', 'Too far'],
    [new DOMException('Gone', 'NotFoundError'), 'NotFoundError', 'Gone'],
    [{ message: 'Denied', code: 7 }, 'Error', 'Denied'],
    ['text', 'Error', 'text'],
    [undefined, 'Error', 'The responder threw undefined'],
    [Object.create(null), 'Error', 'The responder threw an object'],
  ])('rejects with what the responder throws: %#', async (thrown, name, message) => {
    const { near, far, errors } = setUpPair();
    respond(far, 'ask', (isAsync) => {
      if (isAsync) return Promise.reject(thrown);
      throw thrown;
    });
    const outcomes = [true, false].map((isAsync) => follow(request(near, 'ask', isAsync)));
    await pass(5);
    for (const { error } of outcomes) {
      expect([error instanceof Error, error.name, error.message]).toEqual([true, name, message]);
    }
    expect(errors()).toEqual([]);
  });

  it("uses each schema's output, and rejects what one refuses", async () => {
    const { near, far, errors } = setUpPair();
    respond(far, 'ask', (number) => number + 1, { schema: z.coerce.number() });
    const outcomes = [
      request(near, 'ask', '1', { schema: z.coerce.string() }),
      request(near, 'ask', 'one'),
      request(near, 'ask', 1, { schema: z.string() }),
    ].map(follow);
    await pass(5);
    expect(outcomes.map(({ answer, error }) => answer ?? String(error))).toEqual([
      '2',
      expect.stringMatching(/^TypeError: Bellwire: bad question for "ask"/),
      expect.stringMatching(/^TypeError: Bellwire: bad answer for "ask"/),
    ]);
    expect(errors()).toEqual([]);
  });
});

describe('5. abort travels', () => {
  it("aborts the responder's signal on abort, dispose and timeout", async () => {
    const { near, far } = setUpPair();
    const { aborted } = stall(far);
    const [controller, scope] = [new AbortController(), new Scope()];
    const outcomes = [{ signal: controller.signal }, { scope }, { timeout: 20 }].map((options) =>
      follow(request(near, 'ask', 1, options)),
    );
    await pass(10);
    expect(aborted()).toEqual([false, false, false]);
    controller.abort('enough');
    scope.dispose();
    await pass(20);
    expect(aborted()).toEqual([true, true, true]);
    expect(outcomes.map(({ error }) => error.name ?? error)).toEqual([
      'enough',
      'AbortError',
      'TimeoutError',
    ]);
  });

  it('sends nothing for a signal that is aborted already', async () => {
    const { bus } = setUp();
    const heard = record(bus, 'ask');
    await expect(request(bus, 'ask', 1, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
    expect(heard).toEqual([]);
  });

  it('starts no responder when the cancellation overtakes the question', async () => {
    const { near, far } = setUpPair((sent) => [sent?.kind === 'ask' ? 50 : 1]);
    const { aborted } = stall(far);
    follow(request(near, 'ask', 1, { timeout: 10 }));
    await pass(100);
    expect(aborted()).toEqual([]);
  });
});

describe('6. nothing is left', () => {
  it('leaves no listener or timer, whatever the outcome', async () => {
    const { bus } = setUp();
    const { signal } = new AbortController();
    const outcomes = { answer: () => 1, error: () => Promise.reject(new Error()), never };
    const stop = respond(bus, 'ask', (kind) => outcomes[kind](), { signal });
    for (const kind in outcomes) follow(request(bus, 'ask', kind, { signal, timeout: 5 }));
    await pass(5);
    expect([bus.listenerCount(), vi.getTimerCount()]).toEqual([1, 0]);
    stop();
    expect([bus.listenerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
  });

  it('keeps memory level, also when names are made at run time', async () => {
    vi.useRealTimers();
    const { bus } = setUp();
    respond(bus, 'ask', (turn) => turn);
    const heapAfter = async (start, end) => {
      for (let turn = start; turn < end; turn++) {
        await request(bus, 'ask', turn);
        const stop = respond(bus, `ask:${turn}`, () => turn);
        await request(bus, `ask:${turn}`).finally(stop);
      }
      gc();
      return process.memoryUsage().heapUsed;
    };
    const before = await heapAfter(0, 10_000);
    expect((await heapAfter(10_000, 60_000)) - before).toBeLessThan(1_000_000);
  });

  it('sends a linear number of messages for 10,000 waiting questions', async () => {
    // No delays and no timeouts, since the fake clock's own cost is quadratic in its timers.
    const { near, far } = setUpPair(() => [0]);
    const heard = record(near, 'ask');
    const answers = Array.from({ length: 10_000 }, (_, turn) =>
      request(near, 'ask', turn, { timeout: Infinity }),
    );
    await pass(2000);
    expect(heard.length).toBeLessThan(10_100);
    for (let copy = 0; copy < 3; copy++) respond(far, 'ask', (turn) => turn);
    await pass(250);
    expect(await Promise.all(answers)).toEqual(answers.map((_, turn) => turn));
    expect(heard.filter(({ kind }) => kind === 'ask')).toHaveLength(20_000);
  });
});

describe('7. types', () => {
  // The rules that the compiler holds are in types.ts.
  it('throws for a retained name, and for other wrong arguments', () => {
    const { bus } = setUp({ retain: ['state'] });
    const calls = [
      [() => request(bus, 'state'), /not retained, but got "state"/],
      [() => respond(bus, 'state', never), /not retained/],
      [() => request({}, 'ask'), /bus must be/],
      [() => request(bus, undefined), /event name must be/],
      [() => request(bus, 'ask', 1, { timeout: -1 }), /timeout must be/],
      [() => request(bus, 'ask', 1, { signal: {} }), /signal must be/],
      [() => request(bus, 'ask', 1, { schema: {} }), /schema must be a Standard Schema/],
      [() => respond(bus, 'ask', 1), /responder must be a function/],
    ];
    for (const [call, message] of calls) expect(call).toThrow(message);
    expect([bus.listenerCount(), vi.getTimerCount()]).toEqual([0, 0]);
  });

  it('warns of a misspelt option', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    respond(new EventBus(), 'ask', never, { schema: z.string(), shema: 1 });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"shema"')]]);
  });
});

describe('version 1 of the envelope', () => {
  const answer = (question) => {
    if (question === 'wrong') throw new RangeError('No such product');
    return question === 'slow' ? never() : { price: 450 };
  };
  const asRecorded = (envelopes) =>
    JSON.parse(JSON.stringify(envelopes), (key, value) =>
      key === 'asker' || key === 'responder' ? key.toUpperCase() : value,
    );

  it('is what both ends write and read', async () => {
    const { near, far } = setUpPair();
    const heard = record(near, 'ask');
    const ask = async (question, options = undefined) => {
      const outcome = follow(request(near, 'ask', question, options));
      await pass(10);
      return outcome;
    };
    const outcomes = [await ask('late')];
    const stop = respond(far, 'ask', answer);
    await pass(250);
    outcomes.push(await ask('wrong'), await ask('slow', { timeout: 5 }));
    const scope = new Scope();
    outcomes.push(await ask('slow', { scope }));
    scope.dispose();
    outcomes.push(await ask('slow'));
    stop();
    await pass(10);

    expect(asRecorded(heard)).toEqual(exchange.envelopes);
    expect(outcomes.map(({ answer, error }) => answer ?? error.name)).toEqual([
      { price: 450 },
      'RangeError',
      'TimeoutError',
      'AbortError',
      'AbortError',
    ]);
  });

  it('is answered as recorded, when an asker of that version asks', async () => {
    const { bus } = setUp();
    const heard = record(bus, 'ask');
    let stop;
    for (const envelope of exchange.envelopes) {
      if (envelope.kind === 'probe') stop = respond(bus, 'ask', answer);
      if (envelope.kind === 'stopped') stop();
      if (!envelope.responder) bus.emit('ask', envelope);
      await pass(1);
    }
    expect(asRecorded(heard)).toEqual(exchange.envelopes);
  });
});
