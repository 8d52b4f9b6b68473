import { expect, test } from 'vitest';
import { Budget, CALLS_AN_HOUR } from '../../../src/main/flickr/budget';
import { HOUR, MINUTE } from '../../../src/main/system/clock';
import { memoryDisk } from '../../support/memory';
import { VirtualClock } from '../../support/virtual-time';

function setUp() {
  const clock = new VirtualClock();
  const disk = memoryDisk();
  return { clock, open: () => Budget.open({ disk, clock, report() {} }, '/budget.json') };
}

test('calls go in a burst, and no hour ever holds more than the budget', async () => {
  const { clock, open } = setUp();
  const budget = await open();
  const [start, estimate] = [clock.now(), budget.delayFor(8000)];
  const times = await clock.run(
    Promise.all(Array.from({ length: 8000 }, () => budget.take('background').then(clock.now))),
  );
  expect(times[3000]).toBe(start);
  expect(times.every((time, index) => (times[index + CALLS_AN_HOUR] ?? Infinity) - time >= HOUR)).toBe(true);
  expect(times.at(-1)! - start).toBe(estimate);
});

test('what the user waits for goes ahead of waiting background work', async () => {
  const { clock, open } = setUp();
  const budget = await open();
  const start = clock.now();
  for (let call = 0; call < 4000; call++) void budget.take('background');
  expect(budget.waitingUntil).toBe(start + HOUR);
  await budget.take('user');
  expect(clock.now()).toBe(start);
});

test('a kill forgets no call, and a clean close counts none too many', async () => {
  const { clock, open } = setUp();
  const budget = await open();
  for (let call = 0; call < 1234; call++) await budget.take('background');
  await clock.advance(MINUTE);
  expect((await open()).left).toBeLessThanOrEqual(CALLS_AN_HOUR - 1234);
  await budget.close();
  expect((await open()).left).toBe(CALLS_AN_HOUR - 1234);
  await clock.advance(HOUR);
  expect((await open()).left).toBe(CALLS_AN_HOUR);
});
