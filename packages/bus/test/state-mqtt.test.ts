import { state } from '@bellwire/bus/state';
import { expect, it } from 'vitest';
import { numbers, onEachVersion, settleAll } from './mqtt-support.js';

const add = (item) => (list) => [...list, item];
const before = (bus) => state(bus, 'list', []);
const listOf = ({ bus }) => state(bus, 'list', []);

onEachVersion((start) => {
  it('counts each update once when three devices race, through a cut', async () => {
    const { join } = await start();
    const parties = await Promise.all(numbers(3).map(() => join({ before })));
    for (const item of numbers(60)) {
      if (item === 20) await parties[0].goOffline();
      listOf(parties[item % 3]).update(add(item));
    }
    await parties[0].goOnline();
    await settleAll(...parties);
    parties.push(await join({ before }));

    const value = listOf(parties[0]).get();
    expect(parties.map((party) => [listOf(party).get(), party.errors])).toEqual(
      Array(4).fill([value, []]),
    );
    expect(value.toSorted((one, other) => one - other)).toEqual(numbers(60));
  });

  it('keeps the update of a device that has left, when one that was offline comes back', async () => {
    const { join } = await start();
    const [phone, laptop] = [await join({ before }), await join({ before })];
    listOf(laptop).set([]);
    await settleAll(phone, laptop);
    await phone.goOffline();
    for (const item of 'abc') listOf(phone).update(add(item));
    listOf(laptop).update(add('laptop'));
    await laptop.settle();
    await laptop.client.endAsync();
    await phone.goOnline();
    expect(listOf(await join({ before })).get()).toEqual(['laptop', 'a', 'b', 'c']);
  });

  it('lands an update on the stored value, for states that are made on an open link', async () => {
    const { join } = await start();
    const first = await join({ before });
    listOf(first).set(['stored']);
    await first.settle();
    await first.client.endAsync();

    const late = await join();
    const countSubscribes = () => late.sent.filter(({ cmd }) => cmd === 'subscribe').length;
    listOf(late).update(add('late'));
    for (const id of numbers(20)) state(late.bus, `user:${id}`, 0).update((count) => count + 1);
    await settleAll(late);
    expect([listOf(await join({ before })).get(), countSubscribes()]).toEqual([
      ['stored', 'late'],
      2,
    ]);
  });
});
