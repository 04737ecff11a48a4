import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { download, inspect, press, sees, tab } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { WorkspacePage } from '../support/browser-workspace.ts';

const example = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../docs/examples/${name}.json`, import.meta.url), 'utf8'));

const ROOF_MOMENT = '[data-overlay^=moment] path >> nth=0';

describeInBrowser('culverts', () => {
  const office = designOffice();

  const verdict = ({ outline }: WorkspacePage, name: string) =>
    outline.getByRole('img', { name, exact: true }).waitFor();
  const show = ({ page }: WorkspacePage, diagram: string) =>
    page.getByLabel('Diagram', { exact: true }).selectOption({ label: diagram });

  it('designs a culvert from the wizard, by typing and by dragging, through to its bars', async () => {
    const page = await office.visit('/', office.designer);
    await inspect(page, 'culvert among the projects');
    await page.getByRole('link', { name: 'New culvert' }).click();
    await page.getByLabel('Clear span').fill('4');
    await inspect(page, 'culvert wizard');
    await press(page, 'Create the project');
    const screen = new WorkspacePage(page);
    await screen.saved();
    await screen.selectInOutline('Culvert');
    await verdict(screen, 'Passes');
    await inspect(page, 'culvert from the wizard');

    await screen.enter(/^Roof/, 0.15);
    await verdict(screen, 'Fails');
    await show(screen, '4. Utilisation');
    await page.locator('[data-overlay^=utilisation] .critical').first().waitFor();
    await inspect(page, 'culvert failing');

    await screen.saved();
    const id = page.url().split('/projects/')[1].split(/[/?#]/)[0];
    const { at, shape } = (await office.model(id)).analyses.main;
    const [x, top] = [at[0] - shape.width / 4, at[1] + shape.height];
    await screen.drag([x, top - 0.15], [x, top - 0.4]);
    await verdict(screen, 'Passes');
    await screen.saved();
    expect((await office.model(id)).analyses.main.shape.roof).toBeCloseTo(0.4, 1);

    await tab(screen, 'Diagrams');
    await press(page, 'Bar drawing');
    await sees(page.getByRole('img', { name: 'Bar drawing' }), /^\(1\) Ø/);
    await inspect(page, 'culvert bars');
    const saved = await download(page, () => screen.choose('Save the drawing', 'Figure as DXF'));
    expect(readFileSync(saved, 'utf8')).toContain('RESULT bar-drawing');
  });

  it('draws the moments round a frame, and they follow a load that is dragged', async () => {
    const id = await office.createProject(example('box-frame'));
    const screen = await office.open(office.designer, id);
    await screen.selectInOutline('Box frame');
    await sees(screen.drawing, '123.8');
    await inspect(screen.page, 'culvert frame');
    // The tail of the middle arrow of 100 kPa is a fifth of the height above the roof.
    await screen.drag([0, 3.96], [0, 4.4]);
    await screen.saved();
    expect((await office.model(id)).analyses.main.loads.roof.pressure).toBeGreaterThan(200);
    await tab(screen, 'Problems');
    await sees(screen.page, /the loads do not balance/);
  });

  it('steps through the diagrams and the combinations of the road culvert', async () => {
    const screen = await office.open(office.designer, await office.createProject(example('road-culvert')));
    const { page } = screen;
    await screen.selectInOutline('Twin culvert');
    await verdict(screen, 'Passes');
    const envelope = await screen.drawn(ROOF_MOMENT);
    await inspect(page, 'culvert moments');
    await page.getByLabel('Combination', { exact: true }).selectOption({ index: 2 });
    await expect.poll(() => screen.drawn(ROOF_MOMENT)).not.toEqual(envelope);
    for (const [diagram, id] of [
      ['2. Deflection', 'deflection'],
      ['3. Soil pressure', 'soil'],
      ['5. Axial force N', 'axial'],
      ['6. Shear V', 'shear'],
    ]) {
      await show(screen, diagram);
      await page.locator(`[data-overlay=${id}-2] path`).first().waitFor();
    }
    await inspect(page, 'culvert shear');
  });

  it('adds a whole culvert to the section of a slope', async () => {
    const screen = await office.open(office.designer, await office.createProject());
    await screen.choose('Add to Analyses', 'Culvert');
    await screen.page.locator('[data-overlay^=moment] path').first().waitFor();
    await inspect(screen.page, 'culvert in a slope');
  });
});
