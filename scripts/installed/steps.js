import { setTimeout as sleep } from 'node:timers/promises';
import { say } from '../lib/script.js';

const PATIENCE_MS = 90_000;

/**
 * @template T
 * @param {string} claim
 * @param {() => T | Promise<T>} check throws unless the claim holds
 * @returns {Promise<T>}
 */
export async function step(claim, check) {
  const start = Date.now();
  const result = await check();
  say(`ok  ${claim} (${Math.round((Date.now() - start) / 1000)} s)`);
  return result;
}

/**
 * @template T
 * @param {() => T | Promise<T>} attempt is repeated until it stops throwing, or for too long
 * @returns {Promise<T>}
 */
export async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(200);
    }
  }
}
