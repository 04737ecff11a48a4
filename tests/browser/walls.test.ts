import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { download, inspect, press, sees, submit, tab } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { WorkspacePage } from '../support/browser-workspace.ts';

const T_WALL = JSON.parse(readFileSync(new URL('../../docs/examples/t-wall.json', import.meta.url), 'utf8'));
const OUTLINE = '[data-overlay=works] .structure';

describeInBrowser('retaining walls', () => {
  const office = designOffice();

  const verdict = ({ outline }: WorkspacePage, name: string) =>
    outline.getByRole('img', { name, exact: true }).waitFor();
  const utilisation = async ({ page }: WorkspacePage) =>
    parseFloat(
      (await page.getByRole('status', { name: 'Greatest utilisation' }).innerText()).replace('U = ', ''),
    );
  const wallOf = async (id: string) => (await office.model(id)).analyses.main.wall;

  it('two people take a wall from failing to passing, one by dragging and one by typing', async () => {
    const id = await office.createProject(T_WALL);
    const [designer, checker] = [
      await office.open(office.designer, id),
      await office.open(office.checker, id),
    ];
    for (const screen of [designer, checker]) {
      await screen.selectInOutline('T-wall');
      await verdict(screen, 'Fails');
    }
    await expect.poll(() => utilisation(checker)).toBe(156);
    await inspect(designer.page, 'wall failing');

    // The utilisation follows the heel while it is still held, and nothing is saved until it is let go.
    await designer.hold([2.25, 0], [3, 0]);
    await expect.poll(() => utilisation(designer)).toBeLessThan(150);
    await expect.poll(() => checker.drawn(OUTLINE)).toContainEqual([3, 0]);
    expect(await office.edits(id)).toEqual([]);
    await checker.enter(/^Toe/, 1.5);
    await checker.saved();
    await designer.page.mouse.up();

    for (const screen of [designer, checker]) {
      await verdict(screen, 'Passes');
      await expect
        .poll(() => screen.drawn(OUTLINE))
        .toEqual(
          expect.arrayContaining([
            [3, 0],
            [-2.2, 0],
          ]),
        );
    }
    expect(await wallOf(id)).toMatchObject({ heel: 3, toe: 1.5 });
    expect((await office.edits(id)).map(({ actor }) => actor.name).sort()).toEqual(['Checker', 'Designer']);
    await inspect(checker.page, 'wall passing');
  });

  it('sizes a wall as one edit, which undo takes back', async () => {
    const id = await office.createProject(T_WALL);
    const screen = await office.open(office.designer, id);
    await screen.selectInOutline('T-wall');
    await press(screen.page, 'Size this wall');
    await sees(screen.page.getByRole('dialog'), /The cross-section goes from 7.32 m² to/);
    await submit(screen.page, 'Apply');
    await verdict(screen, 'Passes');
    expect(await office.edits(id)).toHaveLength(1);

    await press(screen.page, /^Undo/);
    await verdict(screen, 'Fails');
    await screen.saved();
    expect(await wallOf(id)).toEqual(T_WALL.analyses.main.wall);
  });

  it('shows the forces, the diagrams and the bars, and saves the bar drawing', async () => {
    const screen = await office.open(office.designer, await office.createProject(T_WALL));
    const { page } = screen;
    await tab(screen, 'Tables');
    await press(page, 'Forces for sliding and bearing');
    await sees(page, '274.6');
    await tab(screen, 'Diagrams');
    await press(page, 'Stem: moment');
    await inspect(page, 'wall moment');
    await press(page, 'Bar drawing');
    await sees(page.getByRole('img', { name: 'Bar drawing' }), /^\(1\) Ø12/);
    await inspect(page, 'wall bars');
    const saved = await download(page, () => screen.choose('Save the drawing', 'Figure as DXF'));
    expect(readFileSync(saved, 'utf8')).toContain('RESULT bar-drawing');
  });

  it.each(['Reinforced concrete cantilever', 'Gabions'])('starts a wall in the wizard: %s', async (type) => {
    const page = await office.visit('/', office.designer);
    await page.getByRole('link', { name: 'New retaining wall' }).click();
    await page.getByLabel('Type of wall').selectOption(type);
    await page.getByLabel('Retained height').fill('3');
    await inspect(page, `wall wizard ${type}`);
    await press(page, 'Create the project');
    const screen = new WorkspacePage(page);
    await screen.saved();
    await screen.selectInOutline('Wall');
    await expect.poll(() => utilisation(screen)).toBeGreaterThan(0);
    await sees(screen.drawing, '4.00');
    await inspect(page, `wall from the wizard ${type}`);
  });

  it('adds a wall to the section of a slope', async () => {
    const screen = await office.open(office.designer, await office.createProject());
    await screen.choose('Add to Analyses', 'Retaining wall');
    await expect.poll(() => utilisation(screen)).toBeGreaterThan(0);
    await screen.page.locator('[data-overlay=earthworks] .cut').first().waitFor();
    await inspect(screen.page, 'wall in a slope');
  });
});
