import { ANALYSIS_KINDS } from '@berm/analyses';
import { expect, it } from 'vitest';
import { inspect, press, sees } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { WorkspacePage } from '../support/browser-workspace.ts';

/** What the kinds that cannot start with a result ask for. */
const NEXT_STEPS = {
  newmark: 'Add a file, or generate some.',
  'rock-joints': 'Paste or import a table of dip and dip direction.',
  sweep: 'Choose the input to vary.',
  tornado: 'Add the inputs to vary.',
  'goal-seek': 'Choose the input to vary.',
  'back-analysis': 'Choose the material.',
  probability: 'Add the inputs to sample.',
};

describeInBrowser('starting every kind of analysis', () => {
  const office = designOffice();
  const resultsOf = ({ page }: WorkspacePage) => page.getByRole('region', { name: 'Results' });

  async function startFrom(wizard: string) {
    const screen = new WorkspacePage(await office.visit('/', office.designer));
    await screen.page.getByRole('link', { name: wizard, exact: true }).click();
    return screen;
  }

  it.each(['slope', 'retaining wall', 'embedded wall', 'reinforced soil', 'culvert'])(
    'gives a result from the wizard’s own answers: %s',
    async (subject) => {
      const screen = await startFrom(`New ${subject}`);
      await screen.button('Create the project').waitFor();
      await inspect(screen.page, `wizard ${subject}`);
      await press(screen.page, 'Create the project');
      expect(await resultsOf(screen).getByRole('status').innerText()).toMatch(/= \d/);
    },
  );

  it('adds each kind to a slope, and gives a result or says what to do next', async () => {
    const screen = await startFrom('New slope');
    await screen.page.getByLabel('Water table').check();
    await press(screen.page, 'Create the project');
    const results = resultsOf(screen);

    for (const [kind, { title }] of Object.entries(ANALYSIS_KINDS)) {
      await screen.selectInOutline('Stability');
      await press(screen.page, 'Add to Analyses');
      await screen.page.getByRole('menuitem', { name: title, exact: true }).click();
      await results.getByText(title, { exact: true }).first().waitFor();
      if (kind in NEXT_STEPS) await sees(results, NEXT_STEPS[kind]);
      else
        await expect.poll(() => results.getByRole('status').innerText(), { message: title }).toMatch(/= \d/);

      if (kind === 'strength-reduction')
        expect(await screen.field('Required factor').inputValue()).toBe('1.3');
      if (kind === 'rock-wedge') await sees(screen.page, '1 of 1 check passes · 1 factor is not checked');
      await press(screen.page, 'Undo');
    }
  });
});
