import { expect, test, vi } from 'vitest';
import { runSchedule } from './schedule';

// Breaks the lost-answer check as other uploaders have it: a photo that is not listed at once is sent again.
vi.mock('../../../src/main/outbox/steps/context', async (original) => ({
  ...(await original<object>()),
  LIST_LAG: 0,
}));

test('the simulation finds doubled photos when the outbox does not allow for lagging lists', async () => {
  const violations: string[] = [];
  for (let seed = 1; seed <= 60; seed++) violations.push(...(await runSchedule(seed)).violations);
  expect(violations).toContainEqual(expect.stringMatching(/^2 copies of/));
});
