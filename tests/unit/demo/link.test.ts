import { expect, onTestFinished, test, vi } from 'vitest';
import { Link } from '../../../src/main/demo/http/link';

const waits = vi.hoisted(() => [] as number[]);
vi.mock('node:timers/promises', () => ({ setTimeout: async (ms: number) => void waits.push(ms) }));

test('uploads queue for one link, which makes up for late timers but saves up no idle time', async () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(10_000);
  onTestFinished(() => clock.mockRestore());
  const link = new Link(() => 1000, new AbortController().signal);

  await Promise.all([link.carry(100), link.carry(100)]);
  expect(waits).toEqual([75, 175]);

  clock.mockReturnValue(10_175 + 10);
  await link.carry(100);
  expect(waits.at(-1)).toBe(90);

  clock.mockReturnValue(60_000);
  await link.carry(100);
  expect(waits.at(-1)).toBe(75);
});
