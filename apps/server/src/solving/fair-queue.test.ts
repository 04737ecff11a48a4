import { expect, test } from 'vitest';
import { FairQueue } from './fair-queue.ts';

/** Work is named by its party and a number, such as `a1`. */
function queueOf(slots: number, slotsPerParty: number) {
  const queue = new FairQueue(slots, slotsPerParty);
  const started = new Map<string, () => void>();
  return {
    add: (name: string) => queue.add(name[0], (giveWay) => started.set(name, giveWay)),
    finish: (name: string) => started.get(name)!(),
    waitingWithin: (turns: number) => queue.waitingWithin(turns),
    order: () => [...started.keys()].join(' '),
  };
}

test('parties take turns, however much one of them has queued', () => {
  const { add, finish, order } = queueOf(1, 1);
  for (const name of ['a1', 'a2', 'a3', 'b1', 'b2', 'c1']) add(name);
  for (const name of ['a1', 'b1', 'c1', 'a2', 'b2']) finish(name);
  expect(order()).toBe('a1 b1 c1 a2 b2 a3');
});

test('no party holds more than its share, which leaves slots for a newcomer', () => {
  const { add, order } = queueOf(3, 2);
  for (const name of ['a1', 'a2', 'a3', 'b1', 'b2']) add(name);
  expect(order()).toBe('a1 a2 b1');
});

test('one party’s long queue is not counted as standing before the others', () => {
  const { add, waitingWithin } = queueOf(1, 1);
  for (let number = 0; number < 1000; number++) add(`a${number}`);
  add('b1');
  expect(waitingWithin(3)).toBe(3 + 1);
});

test('work that is withdrawn never starts', () => {
  const { add, finish, order } = queueOf(1, 1);
  const [, withdraw] = ['a1', 'a2', 'a3'].map(add);
  withdraw();
  finish('a1');
  expect(order()).toBe('a1 a3');
});
