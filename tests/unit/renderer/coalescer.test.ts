import { describe, expect, it } from 'vitest';
import { Coalescer } from '../../../src/renderer/app/coalescer';

function manualCoalescer() {
  const runs: { finish: () => void; isCurrent: () => boolean }[] = [];
  const coalescer = new Coalescer((isCurrent) => new Promise((finish) => runs.push({ finish, isCurrent })));
  const settle = () => new Promise((resolve) => setImmediate(resolve));
  return { runs, coalescer, settle };
}

describe('Coalescer', () => {
  it('serves a burst with one more run, and answers its callers only after that run', async () => {
    const { runs, coalescer, settle } = manualCoalescer();
    const answered: number[] = [];
    for (const call of [1, 2, 3]) void coalescer.run().then(() => answered.push(call));
    expect(runs).toHaveLength(1);
    runs[0]!.finish();
    await settle();
    expect(answered).toEqual([1]);
    runs[1]!.finish();
    await settle();
    expect(answered).toEqual([1, 2, 3]);
    expect(runs).toHaveLength(2);
  });

  it('marks only the run in flight as discarded', async () => {
    const { runs, coalescer, settle } = manualCoalescer();
    void coalescer.run();
    coalescer.discard();
    void coalescer.run();
    runs[0]!.finish();
    await settle();
    expect(runs.map(({ isCurrent }) => isCurrent())).toEqual([false, true]);
  });
});
