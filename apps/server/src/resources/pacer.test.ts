import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pacer } from './pacer.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a request after a lull does not wait, and those that follow share one run at the end of the period', () => {
  const task = vi.fn();
  const pacer = new Pacer(task);
  const runsAfter = (ms: number) => {
    pacer.request(100);
    vi.advanceTimersByTime(ms);
    return task.mock.calls.length;
  };
  expect([0, 40, 40, 40, 1000, 0].map(runsAfter)).toEqual([1, 1, 1, 2, 3, 4]);
  expect(vi.getTimerCount()).toBe(0);
});
