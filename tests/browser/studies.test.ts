import { readFileSync } from 'node:fs';
import type { Locator } from 'playwright-core';
import { expect, it } from 'vitest';
import { inspect, press, sees, submit, tab } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import type { WorkspacePage } from '../support/browser-workspace.ts';
import { CLAY_CIRCLE } from '../verification/study-models.ts';

const example = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../docs/examples/${name}.json`, import.meta.url), 'utf8'));

describeInBrowser('rock slopes and studies', () => {
  const office = designOffice();

  const stage = ({ page }: WorkspacePage) => page.getByRole('region', { name: 'Drawing' });
  const headline = ({ page }: WorkspacePage, name: string | RegExp) =>
    page.getByRole('status', { name }).innerText();
  const pick = (within: Locator, name: string, label: string) =>
    within.getByRole('combobox', { name, exact: true }).first().selectOption({ label });
  const add = (screen: WorkspacePage, kind: string) => screen.choose('Add to Analyses', kind);

  it('sets up a probability study by picking fields, and follows the model with it', async () => {
    const id = await office.createProject(CLAY_CIRCLE);
    const screen = await office.open(office.designer, id);
    const { properties, page } = screen;
    await add(screen, 'Study: probability');
    await press(properties, 'Add Variable');
    await pick(properties, 'Input', 'Soil: Undrained strength su');
    await sees(properties, 'The model has 32 kPa.');
    await pick(properties, 'Distribution', 'Normal');
    await screen.enter('Standard deviation', '0.0064 MPa');
    await screen.enter('Acceptable probability', 5);

    // F is proportional to su, and is 1.2338 at 32 kPa: Φ(−0.947) = 17.2 %.
    await expect.poll(() => headline(screen, 'Probability of instability')).toMatch(/= 17\.[12]\d.%/);
    await screen.outline.getByRole('img', { name: 'Fails', exact: true }).waitFor();
    await inspect(page, 'study probability');
    await press(stage(screen), 'Convergence of the probability');
    await inspect(page, 'study convergence');

    // At 40 kPa: Φ(−2.198) = 1.4 %.
    await office.patch(id, { materials: { soil: { strength: { su: 40 } } } });
    await expect.poll(() => headline(screen, 'Probability of instability')).toMatch(/= 1\.[34]\d.%/);
    await screen.selectInOutline('Main');
    await screen.drawing.waitFor();
  });

  it('seeks a goal, and applies the answer as one edit', async () => {
    const id = await office.createProject(CLAY_CIRCLE);
    const screen = await office.open(office.designer, id);
    await add(screen, 'Study: goal seek');
    await pick(screen.properties, 'Input', 'Soil: Undrained strength su');
    for (const [field, value] of Object.entries({ Target: 1.5, From: 10, To: 80 }))
      await screen.enter(field, value);
    // 1.5 × 32/1.2338 = 38.9.
    await expect.poll(() => headline(screen, /needed$/)).toMatch(/= 38\.(8[5-9]|9[0-5]).kPa/);
    await inspect(screen.page, 'study goal');

    await screen.saved();
    const before = (await office.edits(id)).length;
    await press(screen.page, 'Apply to the model');
    await screen.saved();
    await expect.poll(() => office.factor(id, 'main')).toBe('F = 1.500');
    expect(await office.edits(id)).toHaveLength(before + 1);
  });

  it('turns a wedge, shows its schedule and its stereonet, and gives no number once it does not daylight', async () => {
    const screen = await office.open(office.designer, await office.createProject(example('rock-wedge')));
    const { page } = screen;
    await screen.selectInOutline('Wedge');
    await expect.poll(() => headline(screen, 'Factor of safety')).toBe('F = 1.192');
    await inspect(page, 'rock wedge');
    const view = stage(screen).getByRole('img', { name: 'Wedge' });
    const { x, y, width, height } = (await view.boundingBox())!;
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 200, y + height / 2, { steps: 4 });
    await page.mouse.up();
    await view.press('ArrowUp');
    await sees(stage(screen), 'Seen from 135°, 15° up');
    await sees(view, 'Crack');
    await inspect(page, 'rock wedge turned');

    await screen.selectInOutline('Schedule');
    await sees(stage(screen), 'Height = 70 m');
    await tab(screen, 'Tables');
    await inspect(page, 'study schedule');
    await screen.selectInOutline('Joint survey');
    await sees(page, 'Plane sliding');
    await inspect(page, 'rock stereonet');
    await press(stage(screen), 'Sets and their intersections');
    await inspect(page, 'rock sets');

    await screen.selectInOutline('Wedge');
    await screen.enter(/^Dip$/, 30);
    await tab(screen, 'Checks');
    await sees(page, /The wedge does not daylight/);
    expect(await page.getByRole('status', { name: 'Factor of safety' }).count()).toBe(0);
  });

  it('ranks the inputs of a block, and names them in the history', async () => {
    const screen = await office.open(office.designer, await office.createProject(example('rock-plane')));
    await screen.selectInOutline('Block');
    await expect.poll(() => headline(screen, 'Factor of safety')).toBe('F = 1.064');
    await inspect(screen.page, 'rock plane');
    await screen.selectInOutline('What matters most');
    await sees(stage(screen), 'Cohesion c′ of Bedding');
    await inspect(screen.page, 'study tornado');
    await screen.selectInOutline('Water depth for F = 1.2');
    await pick(screen.properties, 'Input', 'Block: Height');
    await tab(screen, 'History');
    await sees(screen.properties, /Block: Water: Depth of water → Block: Height/);
  });

  it('starts every kind of block in an empty project, and takes joints by pasting and by import', async () => {
    const id = await office.createProject({ format: 1 });
    const screen = await office.open(office.designer, id);
    const { page } = screen;
    for (const kind of ['plane sliding', 'stepped path', 'two blocks', 'wedge']) {
      await add(screen, `Rock: ${kind}`);
      await expect.poll(() => headline(screen, 'Factor of safety')).toMatch(/^F = \d\.\d{3}$/);
      await inspect(page, `rock new ${kind}`);
    }

    await add(screen, 'Rock: stereonet');
    await screen.properties
      .getByLabel('of a new row')
      .first()
      .evaluate((cell) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', '45/120\n60/300\n52/010');
        cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      });
    await expect.poll(() => headline(screen, 'Joints')).toBe('n = 3');

    const buffer = Buffer.from('Dip dir;Dip\n120;45\n300;60,5\n');
    await page
      .locator('input[data-import]')
      .setInputFiles({ name: 'Bench 4.csv', mimeType: 'text/csv', buffer });
    await sees(page.getByRole('dialog'), /Read 2 joints into the new stereonet/);
    await submit(page, 'Import');
    await expect.poll(() => headline(screen, 'Joints')).toBe('n = 2');
  });

  it('draws the examples that have no section in the gallery', async () => {
    const page = await office.visit('/', office.designer);
    await page.locator('[data-overlay=wedge]').waitFor();
    await page.locator('[data-overlay=rock-section]').scrollIntoViewIfNeeded();
    await inspect(page, 'rock gallery');
  });
});
