import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inspect, press, sees, tab } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import {
  BASE_CIRCLE,
  BASE_GROUND,
  BASE_SLOPE,
  line,
  projectOf,
  soil,
  uniformSlope,
} from '../support/slopes.ts';
import { pileRow, pulse, withWorks } from '../support/works.ts';

const example = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../docs/examples/${name}.json`, import.meta.url), 'utf8'));

const WORKS = [
  'Row of piles',
  'Wall',
  'Gabions',
  'Reinforced block',
  'Benches',
  'Wire mesh',
  'Drainage trenches',
];

const PILE_MODELS: [model: string, label: string, field?: string, value?: number][] = [
  ['broms', 'Broms'],
  ['ito-matsui', 'Ito and Matsui'],
  ['arching', 'Arching, by Zeng and Liang', 'Share let through Rp', 0.4],
  ['shear', 'Shear of the section', 'Shear strength', 0.2],
  ['given', 'Given', 'Resistance, per metre of slope', 40],
  ['computed', 'Computed diagram'],
];

describeInBrowser('stabilising works, drawdown and earthquakes', () => {
  const office = designOffice();

  const open = async (file: object) => {
    const id = await office.createProject(file);
    const screen = await office.open(office.designer, id);
    const factor = async () => Number((await office.factor(id, 'main')).slice(4));
    return { id, screen, page: screen.page, factor };
  };

  it('shows each work’s share, and moves a row of piles by hand', async () => {
    const { id, screen, page, factor } = await open(example('stabilised-hillside'));
    await screen.selectInOutline('Winter');
    await sees(screen.drawing, await office.factor(id, 'main'));
    expect(await page.locator('[data-work], [data-piezometer]').count()).toBe(7);
    await inspect(page, 'stabilised hillside');
    await tab(screen, 'Diagrams');
    await sees(page, /against .*position/);
    await inspect(page, 'work diagrams');

    const held = await factor();
    await screen.drag([20, 0], [60, 10]);
    await expect
      .poll(async () => (await office.model(id)).sections.main.works.piles.head[0])
      .toBeCloseTo(60, 0);
    expect(await factor()).toBeLessThan(held);
    await inspect(page, 'row of piles');
  }, 90_000);

  it('adds every kind of work where it can be solved', async () => {
    const { id, screen, page } = await open(projectOf(BASE_SLOPE, { method: 'bishop' }));
    for (const kind of WORKS) {
      await screen.choose(/^Add to main/i, kind);
      await page.locator('[data-work]').waitFor({ state: 'attached' });
      await screen.saved();
      await sees(screen.drawing, await office.factor(id, 'main'));
      await screen.properties.getByRole('heading', { name: kind, exact: true }).first().waitFor();
      await inspect(page, `new ${kind}`);
      await screen.choose(`Actions for ${kind}`, 'Delete');
      await page.locator('[data-work]').waitFor({ state: 'detached' });
    }
  }, 120_000);

  it('offers each model of a pile’s resistance, with its diagram', async () => {
    const row = pileRow(10, 5, {
      name: 'Piles',
      length: 12,
      crossSection: { kind: 'given', plasticMoment: 900 },
    });
    const slope = withWorks(BASE_SLOPE, { row });
    const { id, screen, page } = await open(projectOf(slope, { method: 'zeng-liang', surface: BASE_CIRCLE }));
    await screen.selectInOutline('Piles');
    await tab(screen, 'Diagrams');
    const models = screen.properties.getByRole('group', { name: 'Resistance' }).getByRole('combobox').first();
    const factors = new Set<string>();
    for (const [model, label, field, value] of PILE_MODELS) {
      await models.selectOption({ label });
      if (field) await screen.enter(field, value);
      await expect
        .poll(async () => (await office.model(id)).sections.main.works.row.resistance?.model)
        .toBe(model);
      factors.add(await office.factor(id, 'main'));
      await sees(screen.drawing, await office.factor(id, 'main'));
      await inspect(page, `piles by ${model}`);
    }
    expect(factors.size).toBeGreaterThan(3);
  }, 120_000);

  it('shows the order in which discrete elements yield, once a soil is given a residual strength', async () => {
    const slope = uniformSlope(BASE_GROUND, -20, soil(19, 10, 25, { name: 'Stiff clay' }));
    const { screen, page, factor } = await open(
      projectOf(slope, { method: 'discrete-elements', surface: BASE_CIRCLE }),
    );
    const atPeak = await factor();
    await screen.selectInOutline('Stiff clay');
    await press(screen.properties, /^More/);
    await press(screen.properties, 'Add Residual strength');
    await screen.enter(/Friction angle φ′r/, 20);
    await expect.poll(factor).toBeLessThan(atPeak);
    await press(page, 'Layers');
    await page.getByText('Local factors of the contacts').click();
    await page.keyboard.press('Escape');
    await tab(screen, 'Tables');
    await press(page, 'Contacts of the blocks');
    await sees(page.getByRole('tabpanel'), 'Order of yielding');
    await sees(page.getByRole('tabpanel'), 'Residual');
    await inspect(page, 'order of yielding');
  }, 90_000);

  it('weakens a loose sand that is shaken', async () => {
    const cyclic = { model: 'sand', relativeDensity: 0.4, liquefaction: line(0.1, 100, 0.3, 5) };
    const water = { waterTable: { points: line(-30, 0, 0, 0, 20, 6, 60, 7) } };
    const slope = uniformSlope(BASE_GROUND, -20, soil(19, 5, 35, { cyclic }), water);
    const analysis = { name: 'Shaken', method: 'bishop', surface: BASE_CIRCLE, seismic: { kh: 0.05 } };
    const { id, screen, page, factor } = await open(projectOf(slope, analysis));
    const intact = await factor();
    await screen.selectInOutline('Shaken');
    const earthquake = screen.properties.getByRole('group', { name: 'Earthquake', exact: true });
    await press(earthquake, /^More/);
    await press(earthquake, 'Add Cyclic effects');
    await screen.enter('Peak acceleration at the surface', 0.2);
    await earthquake
      .getByRole('group', { name: 'Cycles' })
      .getByRole('combobox')
      .selectOption({ label: 'Given' });
    await screen.enter('Equivalent cycles N', 3);
    await expect.poll(factor, { timeout: 20_000 }).toBeLessThan(intact);
    await sees(screen.drawing, await office.factor(id, 'main'));
    await tab(screen, 'Diagrams');
    await press(page, 'Cyclic stress and excess pore pressure');
    await inspect(page, 'cyclic effects');
  }, 90_000);

  it('takes readings as a spreadsheet gives them, and names a line that it cannot read', async () => {
    const { screen, page, factor } = await open(example('stabilised-hillside'));
    const before = await factor();
    await screen.selectInOutline('P2');
    const readings = screen.field('Readings');
    const typed = await readings.inputValue();
    await readings.fill(`${typed}\nsoon\t4`);
    await readings.blur();
    await sees(screen.properties, /Line 6/);
    await readings.fill(`${typed}\n2025-01-15\t4.1`);
    await readings.blur();
    await expect.poll(factor, { timeout: 20_000 }).toBeLessThan(before);
    await press(page, 'Highest level');
    await screen.outline.getByText('Water table').waitFor();
    await inspect(page, 'piezometer');
  }, 90_000);

  it('draws the water before and after a drawdown, and follows its level', async () => {
    const { screen, page, factor } = await open(example('rapid-drawdown'));
    await page.locator('[data-overlay="water"]').waitFor({ state: 'attached' });
    await screen.selectInOutline(example('rapid-drawdown').analyses.main.name);
    await sees(screen.drawing, 'F = 1.43');
    await inspect(page, 'drawdown');
    await screen.enter('The water falls to', '20 m');
    await expect.poll(factor).toBeGreaterThan(1.6);
  }, 60_000);

  it('adds an accelerogram, and asks for the unit that it does not state', async () => {
    const { screen, page } = await open(example('newmark-pulse'));
    await screen.selectInOutline('Displacement');
    await sees(page, /147\.1/);
    const rows = Array.from(
      { length: 500 },
      (_, i) => `${(i / 1000).toFixed(3)},${pulse(0.8, 0.2)(i / 1000)}`,
    );
    await page
      .getByLabel('Accelerograms')
      .setInputFiles({ name: 'bare.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\r\n')) });
    await sees(page.getByRole('tabpanel'), /bare\.csv.*unit/);
    await page
      .getByText(/147\.1/)
      .first()
      .waitFor({ state: 'detached' });
    await inspect(page, 'record with no unit');
    for (const unit of await screen.properties.getByRole('combobox', { name: 'Unit' }).all())
      await unit.selectOption('g');
    // (0.8 − 0.2)·0.8·g·0.2²/(2·0.2) is 470.7 mm.
    await sees(page, /\b470\.\d/);
    await inspect(page, 'newmark');
  }, 60_000);
});
