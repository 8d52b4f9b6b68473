import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

/** Fails on anything serious or critical in what the page shows, in light or in dark. */
export async function expectAccessible(page: Page, view: string): Promise<void> {
  // The page's policy forbids script tags.
  if (await page.evaluate(() => !('axe' in globalThis))) await page.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark'] as const) {
    // Without motion, no colour is measured halfway through a fade.
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const found = await page.evaluate(async (onlyColour) => {
      const { violations } = await (globalThis as unknown as { axe: typeof axe }).axe.run({
        resultTypes: ['violations'],
        ...(onlyColour && { runOnly: ['color-contrast', 'link-in-text-block'] }),
      });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
        );
    }, colorScheme === 'dark');
    expect.soft(found, `${view}, ${colorScheme}`).toEqual([]);
  }
}
