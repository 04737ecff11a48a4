import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inspect, press, sees, submit, tab } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { WorkspacePage } from '../support/browser-workspace.ts';
import { TARGET_SLOPES } from '../support/target-slopes.ts';

const example = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../docs/examples/${name}.json`, import.meta.url), 'utf8'));

describeInBrowser('reinforced soil', () => {
  const office = designOffice();
  const verdict = async ({ outline, page }: WorkspacePage, name: string) => {
    await outline.getByRole('img', { name, exact: true }).first().waitFor();
    await page.locator('[data-stale=false][data-preview=false]').waitFor({ state: 'attached' });
  };
  const headline = async ({ page }: WorkspacePage, name: string) =>
    parseFloat((await page.getByRole('status', { name }).innerText()).split('= ')[1]);
  const supports = ({ page }: WorkspacePage) => page.locator('[data-support]').count();

  async function fromWizard(works: string, answers: Record<string, string> = {}) {
    const page = await office.visit('/', office.designer);
    await page.getByRole('link', { name: 'New reinforced soil' }).click();
    await page.getByLabel('Type of works').selectOption(works);
    for (const [label, text] of Object.entries(answers)) await page.getByLabel(label).fill(text);
    await inspect(page, `reinforced wizard ${works}`);
    await press(page, 'Create the project');
    const screen = new WorkspacePage(page);
    await screen.saved();
    return screen;
  }

  it('designs the nailed cutting of HA 68/94 Example 3, and places it with one click', async () => {
    const screen = await fromWizard('Nailed cutting', {
      'Face angle': '70',
      'Friction angle': '20',
      'Pore pressure ratio': '0.15',
    });
    const { page } = screen;
    await screen.selectInOutline('Layout');
    await screen.enter(/^Horizontal spacing/, 1);
    await expect.poll(() => headline(screen, 'Greatest required force')).toBeCloseTo(207.9, 0);
    await verdict(screen, 'Passes');
    await inspect(page, 'nailed cutting');
    await tab(screen, 'Tables');
    await press(page, 'Layout');

    await press(page, 'Place in the section');
    await expect.poll(() => supports(screen)).toBe(6);
    await screen.selectInOutline('Compound and deep slips');
    await expect.poll(() => headline(screen, 'Factor of safety')).toBeGreaterThan(0.5);
    await inspect(page, 'nails in the section');
    await press(page, /^Undo/);
    await expect.poll(() => supports(screen)).toBe(0);
  });

  it('maps the required force, and follows the heel of a mechanism as it is dragged', async () => {
    const file = example('geogrid-slope');
    file.analyses.main.mechanism = { x: 5, y: 2 };
    const screen = await office.open(office.designer, await office.createProject(file));
    await screen.selectInOutline(file.analyses.main.name);
    await press(screen.page, 'Layers');
    await screen.page.getByLabel('Required force, by').check();
    await screen.page.keyboard.press('Escape');
    await screen.page.locator('[data-overlay=force-map] .raster').waitFor();
    await inspect(screen.page, 'map of required force');
    await screen.hold([5, 2], [2, 0]);
    await sees(screen.drawing, /^T = 266/);
    await screen.page.mouse.up();
  });

  it('designs to a target factor from generic products, as one edit', async () => {
    const { products, ...file } = structuredClone(TARGET_SLOPES['geogrids in a cohesive fill']);
    file.analyses.main.name = 'Stability';
    const id = await office.createProject(file);
    const screen = await office.open(office.designer, id);
    await screen.selectInOutline('Stability');
    await verdict(screen, 'Fails');
    await press(screen.page, 'Design reinforcement');
    const dialog = screen.page.getByRole('dialog');
    await press(dialog, 'Geogrids');
    await dialog.getByRole('progressbar').waitFor();
    await sees(dialog, /^With \d+ layers/);
    await submit(screen.page, 'Apply');
    await verdict(screen, 'Passes');
    await screen.saved();
    expect(await office.edits(id)).toHaveLength(2);
    expect(await headline(screen, 'Factor of safety')).toBeGreaterThanOrEqual(1.3);
    await inspect(screen.page, 'designed to a target');
  });

  it('fills a soil from the library, and judges what is typed on its own field', async () => {
    const file = example('geogrid-slope');
    const id = await office.createProject(file);
    const screen = await office.open(office.designer, id);
    const { page, properties } = screen;
    await screen.selectInOutline(file.materials.fill.name);
    await press(page, 'Choose from the soil library');
    await page.getByLabel('Class', { exact: true }).selectOption('Well graded');
    await page.getByLabel('State', { exact: true }).selectOption('Medium dense');
    await inspect(page, 'soil library');
    await press(page.getByRole('dialog'), 'Apply');
    await expect.poll(() => screen.field(/^Friction angle/).inputValue()).toBe('34');

    await screen.enter(/^Friction angle/, 46);
    await sees(properties.locator('p.error'), /outside the extreme range/);
    await screen.enter(/^Friction angle/, 40);
    await sees(properties.locator('p.warning'), /outside the normal range/);
    await screen.saved();
    await verdict(screen, 'Passes');
    await inspect(page, 'unusual soil');
    await press(page, 'Confirm the unusual value');
    await sees(properties, /It has been confirmed/);
    await screen.saved();
    expect((await office.model(id)).materials.fill.classification).toMatchObject({
      class: 'SW',
      confirmed: { frictionAngle: 40 },
    });
  });

  it('starts a reinforced-earth wall, makes it fail by dragging its heel, and sizes it', async () => {
    const screen = await fromWizard('Reinforced-earth wall');
    await screen.selectInOutline('Wall');
    await expect.poll(() => headline(screen, 'Greatest utilisation')).toBeGreaterThan(0);
    await screen.drag([5.3, -0.6], [3, -0.6]);
    await verdict(screen, 'Fails');
    await press(screen.page, 'Size this wall');
    await sees(screen.page.getByRole('dialog'), /^The block is/);
    await submit(screen.page, 'Apply');
    await verdict(screen, 'Passes');
    await inspect(screen.page, 'reinforced-earth wall');
  });

  it.each([
    ['Reinforced slope', 'Greatest required force'],
    ['Reinforced-earth wall', 'Greatest utilisation'],
  ])('adds to the section of a slope: %s', async (kind, value) => {
    const screen = await office.open(
      office.designer,
      await office.createProject(TARGET_SLOPES['geogrids in sand']),
    );
    await screen.choose('Add to Analyses', kind);
    await expect.poll(() => headline(screen, value)).toBeGreaterThan(0);
    await inspect(screen.page, `${kind} in a slope`);
  });
});
