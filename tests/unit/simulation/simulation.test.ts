import { expect, test } from 'vitest';
import { runSchedule } from './schedule';

// To run one schedule again, or many more: SCHEDULES=417-417 npx vitest run simulation.test
const [FIRST = 1, LAST = 1000] = process.env.SCHEDULES?.split('-').map(Number) ?? [];

test(
  'each photo arrives once, in rank, as asked and never more public, through random schedules',
  { timeout: 600_000 },
  async () => {
    const violations: string[] = [];
    const seen = { crashes: 0, lostAnswers: 0, editsInFlight: 0 };
    for (let seed = FIRST; seed <= LAST && violations.length < 20; seed++) {
      const outcome = await runSchedule(seed);
      violations.push(...outcome.violations.map((violation) => `schedule ${seed}: ${violation}`));
      for (const name of ['crashes', 'lostAnswers', 'editsInFlight'] as const) seen[name] += outcome[name];
    }
    expect(violations).toEqual([]);
    // Guards against schedules that have become too gentle to show anything.
    for (const count of Object.values(seen))
      expect(count).toBeGreaterThanOrEqual(Math.floor((LAST - FIRST) / 10));
  },
);
