import { EventBus } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { request, respond } from '@bellwire/bus/request';
import { expose, wrap } from 'comlink/dist/esm/comlink.mjs';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { checkCalls } from '../timing.js';

const REQUESTS = 5000;

const double = async ({ turn }) => turn * 2;

function joinedBus(port) {
  const bus = new EventBus();
  connect(bus, port, { events: ['double'] });
  return bus;
}

/** `serve` runs in the worker. `join` returns how to ask it. */
const callers = {
  Bellwire: {
    serve: (port) => respond(joinedBus(port), 'double', double),
    join(worker) {
      const bus = joinedBus(worker);
      return (question) => request(bus, 'double', question);
    },
  },
  Comlink: {
    serve: (port) => expose(double, nodeEndpoint(port)),
    join: (worker) => wrap(nodeEndpoint(worker)),
  },
  postMessage: {
    serve(port) {
      port.on('message', async ({ id, question }) =>
        port.postMessage({ id, answer: await double(question) }),
      );
    },
    join(worker) {
      const waiting = new Map();
      let lastId = 0;
      worker.on('message', ({ id, answer }) => {
        waiting.get(id)(answer);
        waiting.delete(id);
      });
      return (question) =>
        new Promise((resolve) => {
          waiting.set(++lastId, resolve);
          worker.postMessage({ id: lastId, question });
        });
    },
  },
};

/** Nanoseconds for each round trip to a worker, with so many under way at once. */
export async function timeRequests(name, inFlight) {
  const worker = new Worker(new URL(import.meta.url), { workerData: name });
  const ask = callers[name].join(worker);
  let fastest = Infinity;
  for (let taken = 0; taken < 6; taken++) {
    let [asked, right] = [0, 0];
    const askInTurn = async () => {
      while (asked < REQUESTS) {
        const turn = ++asked;
        if ((await ask({ turn })) === turn * 2) right++;
      }
    };
    const start = performance.now();
    await Promise.all(Array.from({ length: inFlight }, askInTurn));
    fastest = Math.min(fastest, performance.now() - start);
    checkCalls(right, REQUESTS);
  }
  await worker.terminate();
  return (fastest * 1e6) / REQUESTS;
}

if (!isMainThread) callers[workerData].serve(parentPort);
