import { expect, it } from 'vitest';
import { inspect, press, sees, tab } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { WorkspacePage } from '../support/browser-workspace.ts';
import { embeddedProject } from '../support/embedded.ts';
import { ANCHORED_WALL, PROPPED_WALL } from '../verification/embedded-models.ts';

describeInBrowser('embedded walls', () => {
  const office = designOffice();

  const open = async (wall) => {
    const file = embeddedProject({ ...wall, analysis: { ...wall.analysis, name: 'Wall' } });
    const id = await office.createProject(file);
    const screen = await office.open(office.designer, id);
    await screen.selectInOutline('Wall');
    return { screen, page: screen.page, stored: async () => (await office.model(id)).analyses.main };
  };
  const tendons = ({ page }: WorkspacePage) => page.locator('[data-overlay^=in-place] .tendon').count();

  it('builds an anchored wall in the wizard, and steps through its stages', async () => {
    const page = await office.visit('/', office.designer);
    await page.getByRole('link', { name: 'New embedded wall' }).click();
    await page.getByLabel('Retained height').fill('9');
    await page.getByLabel('Rows of supports').selectOption('2');
    await page.getByLabel('Depth of row 2').fill('5');
    await page.getByLabel('Water table').check();
    await inspect(page, 'embedded wizard');
    await press(page, 'Create the project');
    const screen = new WorkspacePage(page);
    await screen.saved();
    await screen.selectInOutline('Wall');

    const stage = page.getByRole('combobox', { name: 'Stage' });
    await expect
      .poll(() => stage.locator('option').allInnerTexts())
      .toEqual([
        '1. Dig to 2 m',
        '2. Install and stress anchors at 1.5 m',
        '3. Dig to 5.5 m',
        '4. Install and stress anchors at 5 m',
        '5. Dig to 9 m',
      ]);
    for (const title of ['Moment', 'Shear', 'Deflection']) await sees(screen.drawing, title);
    await inspect(page, 'embedded last stage');
    for (const [number, rows] of [
      [4, 2],
      [3, 1],
      [2, 1],
      [1, 0],
    ]) {
      await press(page, 'Previous stage');
      await page.locator(`[data-overlay^="diagrams ${number} "]`).waitFor();
      expect(await tendons(screen)).toBe(rows);
    }
    await press(page, 'Next stage');
    await page.getByRole('combobox', { name: 'Combination' }).selectOption({ index: 2 });
    await page.locator('[data-overlay^="diagrams 2 DA1-2"]').waitFor();
    await inspect(page, 'embedded second stage');
    await tab(screen, 'Tables');
    await press(page, 'Forces in the supports');
    await sees(page, 'Anchors, row 2');
  });

  it('drags the anchor, the floor and the toe, and shows a collapse by its stage', async () => {
    const { screen, page, stored } = await open(ANCHORED_WALL);
    await sees(screen.drawing, /158\.\d kN/);
    await screen.drag([-0.072, -1.5], [-0.072, -2]);
    await screen.drag([-4.2, -7], [-4.2, -7.5]);
    await screen.saved();
    expect(await stored()).toMatchObject({ excavation: 7.5, supports: { a: { depth: 2 } } });

    await screen.drag([0, -12], [0, -8.5]);
    await sees(screen.drawing, 'The wall collapses');
    await sees(page, /The embedment is insufficient at stage 3/);
    await inspect(page, 'embedded collapse');
  });

  it('edits and reorders the stages, and says what is wrong on the stage itself', async () => {
    const { screen, page, stored } = await open({
      ...PROPPED_WALL,
      analysis: { ...PROPPED_WALL.analysis, stages: undefined },
    });
    await press(page, 'Stages');
    const dialog = page.getByRole('dialog');
    await press(dialog, 'Edit these stages');
    await press(dialog, 'Move stage 3 up');
    await sees(dialog.getByRole('listitem').nth(1), /Stage 2: the prop at 5 m is below the ground in front/);
    await inspect(page, 'embedded stages');
    await press(dialog, 'Move stage 2 down');

    await press(dialog, /^3\s*Install props at 5/);
    await press(dialog, 'Add a stage');
    await dialog.getByLabel('Remove: Props at 1.50 m').check();
    await press(dialog, 'Done');
    // The moment at the back, once the upper prop is out, of case EW-15.
    await sees(screen.drawing, /17[12]\.\d kN/);
    await screen.saved();
    expect(Object.values((await stored()).stages)).toContainEqual({ order: 4, remove: ['p1'] });
    await inspect(page, 'embedded props');
  });

  it('adds a wall to the section of a slope', async () => {
    const screen = await office.open(office.designer, await office.createProject());
    await screen.choose('Add to Analyses', 'Embedded wall');
    await screen.page.locator('[data-overlay^=diagrams]').waitFor();
    await inspect(screen.page, 'embedded in a slope');
  });
});
