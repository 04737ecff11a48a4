import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inspect, press, sees, tab } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import type { WorkspacePage } from '../support/browser-workspace.ts';

const SLOW = { timeout: 60_000 };

describeInBrowser('finite elements', () => {
  const office = designOffice();

  const open = async (example: string, analysis: string) => {
    const file = JSON.parse(
      readFileSync(new URL(`../../docs/examples/${example}.json`, import.meta.url), 'utf8'),
    );
    const id = await office.createProject(file);
    const screen = await office.open(office.designer, id);
    await screen.selectInOutline(analysis);
    return { id, screen, page: screen.page };
  };
  const toggle = async ({ page }: WorkspacePage, ...layers: string[]) => {
    await press(page, 'Layers');
    for (const name of layers) await page.getByRole('checkbox', { name, exact: true }).click();
    await page.keyboard.press('Escape');
  };
  const overlay = ({ page }: WorkspacePage, id: string) => page.locator(`[data-overlay="${id}"]`);

  it('shows the mechanism beside the slip circle, and steps through the trial factors', async () => {
    const { screen, page } = await open('strength-reduction', 'Strength reduction');
    await overlay(screen, 'shear-strain').waitFor(SLOW);
    await sees(screen.drawing, /F = 1\.3\d · slices 1\.3/);
    await inspect(page, 'shear strain');

    await toggle(screen, 'Yield', 'Deformed mesh');
    expect(await overlay(screen, 'shear-strain').count()).toBe(0);
    const shape = () => overlay(screen, 'deformed-mesh').innerHTML();
    const before = await shape();
    await page.getByRole('slider', { name: 'Scale' }).fill('2');
    await expect.poll(shape).not.toBe(before);
    await inspect(page, 'deformed mesh');

    await page.getByRole('combobox', { name: 'Trial' }).selectOption({ index: 0 });
    await overlay(screen, 'yield-1').waitFor();
    await toggle(screen, 'Deformed mesh', 'Mesh', 'Vertical stress σ′y at full strength');
    await screen.moveTo([4, 5]);
    // Five metres under level ground that weighs 20 kN/m³.
    await sees(page, /Vertical stress σ′y at full strength (9\d|10\d)\.\d kPa/);
    await tab(screen, 'Diagrams');
    await sees(page, 'Displacement against the factor');
    await inspect(page, 'vertical stress');
  }, 120_000);

  it('draws a flow net, and solves the slope again when the seepage changes', async () => {
    const { id, screen, page } = await open('dam-seepage', 'Steady seepage');
    await overlay(screen, 'flow-net').waitFor(SLOW);
    expect(await overlay(screen, 'flow-net').locator('.equipotential').count()).toBeGreaterThanOrEqual(11);
    expect(await overlay(screen, 'flow-net').locator('.flow-line').count()).toBeGreaterThan(1);
    await sees(page, /\d\.\d\de-6/);
    await inspect(page, 'flow net');

    const tip = async () => (await office.model(id)).analyses.seepage.cutOffs.piles.points[1][1];
    await screen.drag([39, -7], [39, -4]);
    await expect.poll(tip).toBeCloseTo(-4, 0);
    await toggle(screen, 'Total head');
    await office.factor(id, 'stability');
    await page.locator('[data-stale=false] [data-overlay=total-head]').waitFor();
    await inspect(page, 'total head');

    await screen.selectInOutline('Full reservoir');
    await overlay(screen, 'shear-strain').waitFor(SLOW);
    await inspect(page, 'dam mechanism');
    const drained = await office.factor(id, 'stability');
    await office.patch(id, { analyses: { seepage: { boundaries: { blanket: { enabled: false } } } } });
    const blocked = await office.factor(id, 'stability');
    expect(Number(blocked.slice(4))).toBeLessThan(Number(drained.slice(4)) - 0.1);
    await sees(screen.drawing, `${blocked.slice(0, -1)} ·`);
  }, 120_000);
});
