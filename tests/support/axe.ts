import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/** Records each serious or critical fault that axe finds on the page, but in a result that is faded as out of date. */
export async function auditAccess(page: Page, screen: string) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(async () => {
    // A result that has just arrived is still fading in.
    const fading = () =>
      document
        .getAnimations()
        .filter((animation) => (animation as CSSTransition).transitionProperty === 'opacity');
    while (fading().length > 0) await Promise.allSettled(fading().map(({ finished }) => finished));
    return (window as any).axe.run({ exclude: ['[aria-busy=true]'] }, { resultTypes: ['violations'] });
  });
  const faults = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${failureSummary} ${html}`));
  expect.soft(faults, screen).toEqual([]);
}
