import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inspect, sees } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';

describeInBrowser('the choices of walls and culverts', () => {
  const office = designOffice();

  async function open(example: string, change: (file: any) => void) {
    const file = JSON.parse(readFileSync(`docs/examples/${example}.json`, 'utf8'));
    change(file);
    const id = await office.createProject(file);
    const screen = await office.open(office.designer, id);
    const model = async (): Promise<any> => (await screen.saved(), office.model(id));
    /** Opens folds of the form until a field shows. */
    const reveal = async (label: string | RegExp) => {
      const folds = screen.properties.locator(
        'details:not([open]) > summary, button[aria-expanded="false"]:not([aria-haspopup])',
      );
      const field = screen.properties.getByLabel(label).filter({ visible: true }).first();
      await screen.properties.getByRole('textbox').first().waitFor();
      while ((await field.count()) === 0)
        await folds.filter({ visible: true }).last().click({ timeout: 3000 });
      await field.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      return field;
    };
    return { screen, page: screen.page, model, reveal };
  }

  it('adds an anchor to the library, and gives it to a row', async () => {
    const { screen, page, model, reveal } = await open('anchored-sheet-pile', (file) => {
      file.analyses.staged.supports.tie.tendon = { kind: 'library' };
    });
    await screen.choose('Add to Anchors and walings', 'Anchor');
    await screen.enter('Strands', 6);
    await inspect(page, 'an anchor of the library');
    await screen.selectInOutline('In stages, Eurocode 7');
    await sees(page, /takes its tendon from the library/);
    await (await reveal(/^Type$/)).selectOption({ label: 'Anchor' });
    await expect.poll(async () => (await model()).analyses.staged.supports.tie.tendon.type).toBeDefined();
    await page
      .getByText(/takes its tendon from the library/)
      .first()
      .waitFor({ state: 'hidden' });
    await inspect(page, 'a tendon from the library');
  });

  it('tags a combination, and chooses its soil and its side pressure', async () => {
    const { screen, page, model, reveal } = await open('road-culvert', (file) => {
      file.designCode.combinations = { mine: { soilFactors: { friction: 1.4 } } };
    });
    await screen.selectInOutline('Project and design code');
    await (await reveal('Limit state')).selectOption({ label: 'UPL: uplift' });
    await (await reveal('Pressure on a culvert’s sides')).selectOption({ label: 'Active' });
    await expect
      .poll(async () => (await model()).designCode.combinations.mine)
      .toMatchObject({ limitState: 'UPL', sidePressure: 'active' });
    await inspect(page, 'an own combination');
  });
});
