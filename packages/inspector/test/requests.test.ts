import { EventBus, Scope } from '@bellwire/bus';
import { connectMqtt } from '@bellwire/bus/mqtt';
import { request, respond } from '@bellwire/bus/request';
import { trace } from '@bellwire/inspector';
import mqtt from 'mqtt';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { after, follow, joinByTimers, never, pass } from '../../bus/test/request-support.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const here = { kind: 'code', site: expect.stringMatching(/requests\.test\.ts:\d+:\d+$/) };

it('makes one record of a request, at both ends', async () => {
  const [near, far] = [new EventBus(), new EventBus()];
  const [asking, answering] = [trace(near), trace(far)];
  joinByTimers(near, far);
  follow(request(near, 'ask', { id: 'a1' }));
  await pass(390);
  expect(asking.events.map(({ request }) => request.outcome)).toEqual(['waiting']);
  respond(far, 'ask', () => after(20, 450));
  await pass(1000);

  const link = { kind: 'link', link: 'connect' };
  const recordOf = (source, taker) => ({
    type: 'ask',
    payload: { id: 'a1' },
    source,
    heard: [],
    request: { takenBy: [taker], outcome: 'answered', answer: 450 },
  });
  expect(asking.events).toMatchObject([recordOf(here, link)]);
  expect(answering.events).toMatchObject([recordOf(link, here)]);
  expect(asking.events[0].request.milliseconds).toBeGreaterThan(410);
  expect([...asking.problems(), ...answering.problems()]).toEqual([]);
});

it('tells each outcome, and counts only a timeout that nobody took as a problem', async () => {
  const bus = new EventBus();
  const recording = trace(bus);
  const scope = new Scope();
  const stop = respond(bus, 'ask', (fails) =>
    fails ? Promise.reject(new URIError('No')) : never(),
  );
  follow(request(bus, 'ask', true));
  follow(request(bus, 'ask', false, { timeout: 5 }));
  follow(request(bus, 'ask', false, { scope }));
  follow(request(bus, 'ask', false));
  follow(request(bus, 'aks', false, { timeout: 5 }));
  await pass(5);
  scope.dispose();
  stop();
  await pass(0);

  const requests = recording.events.map(({ request }) => request);
  expect(requests.map(({ outcome }) => outcome)).toEqual([
    'failed',
    'timed out',
    'aborted',
    'stopped',
    'timed out',
  ]);
  expect(requests[0].error).toEqual({ name: 'URIError', message: 'No' });
  expect(recording.problems()).toEqual([
    { kind: 'unanswered', message: expect.stringContaining('"aks" timed out'), site: here.site },
  ]);
});

it('blames an offline link for an unanswered request, only if it carries the name', async () => {
  const bus = new EventBus({ onError() {} });
  const recording = trace(bus);
  const options = { manualConnect: true, clean: false, clientId: 'till' };
  const client = mqtt.connect('mqtt://127.0.0.1', options);
  const stop = connectMqtt(bus, client, { topic: 'shop', events: ['far'] });
  for (const type of ['far', 'near']) follow(request(bus, type, undefined, { timeout: 5 }));
  await pass(5);
  stop();

  expect(recording.problems().map(({ message }) => message)).toEqual([
    expect.stringContaining('Check the connection of mqtt (topic "shop", offline).'),
    expect.stringContaining('Call respond for it'),
  ]);
});

it('gives what a responder emits the request as its cause', async () => {
  const bus = new EventBus();
  const recording = trace(bus);
  respond(bus, 'ask', () => bus.emit('asked'));
  await request(bus, 'ask');
  const [asked, caused] = recording.events;
  expect([caused.type, caused.cause]).toEqual(['asked', asked]);
});
