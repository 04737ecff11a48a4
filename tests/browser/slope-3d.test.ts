import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { download, inspect, press, sees, tab } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import type { WorkspacePage } from '../support/browser-workspace.ts';
import { BASE_SPOTS, sphere, surveyed } from '../support/columns.ts';
import { BASE_SLOPE, projectOf } from '../support/slopes.ts';

const example = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../docs/examples/${name}.json`, import.meta.url), 'utf8'));

describeInBrowser('slopes in 3D', () => {
  const office = designOffice();
  const drawnBy = (page: Page, means: string) =>
    page.locator(`[data-drawn-by=${means}]`).first().waitFor({ timeout: 60_000 });
  const hasFetchedThree = (page: Page) =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('on-demand')),
    );
  const main = async (id: string) =>
    Object.values<any>((await office.model(id)).analyses).find(({ kind }) => kind === 'slope-3d');
  const showsFactor = ({ page }: WorkspacePage, factor: RegExp) =>
    page.getByRole('region', { name: 'Results' }).getByText(factor).first().waitFor({ timeout: 60_000 });

  it('adds an analysis of the section that is drawn, and fetches the 3D view only when it is shown', async () => {
    const screen = await office.open(office.designer, await office.createProject(projectOf(BASE_SLOPE, {})));
    const { page } = screen;
    await screen.choose('Add to Analyses', 'Slope stability in 3D');
    await screen.properties.getByRole('combobox', { name: 'Section' }).selectOption('main');
    await screen.enter(/^Greatest width/, 40);
    await showsFactor(screen, /1\.75\d/);
    await showsFactor(screen, /1\.71\d/);
    await inspect(page, '3d over its section');
    expect(await hasFetchedThree(page)).toBe(false);

    await tab(screen, 'Diagrams');
    await drawnBy(page, 'webgl');
    expect(await hasFetchedThree(page)).toBe(true);
    await inspect(page, '3d in the drawer');
  });

  it('draws a given surface over its section', async () => {
    const screen = await office.open(office.designer, await office.createProject(example('sphere-3d')));
    await showsFactor(screen, /1\.40\d/);
    await inspect(screen.page, '3d given sphere');
  });

  it('turns a surveyed spur by keyboard, maps its base and saves the view', async () => {
    const screen = await office.open(office.designer, await office.createProject(example('surveyed-spur')));
    const { page } = screen;
    const stage = page.getByRole('region', { name: 'Drawing' });
    await drawnBy(page, 'webgl');
    await inspect(page, '3d spur');
    const view = stage.getByRole('img', { name: 'The slide in 3D' });
    const canvas = async () => (await view.screenshot()).toString('base64');
    const before = await canvas();
    await stage.getByLabel('Show the mass').check();
    await expect.poll(canvas).not.toBe(before);
    await view.press('ArrowDown');
    await view.press('+');
    await sees(stage, /38° up/);
    await inspect(page, '3d spur turned');
    const saved = readFileSync(
      await download(page, () => screen.choose('Save the drawing', 'Figure as SVG')),
      'utf8',
    );
    expect(saved.split('<path').length).toBeGreaterThan(1000);

    await press(stage, /^Pore pressure/);
    await stage.locator('[data-painted] path').first().waitFor();
    await inspect(page, '3d pore pressure');
  });

  it('takes points that are pasted in any order of columns, and draws them without WebGL', async () => {
    const id = await office.createProject(surveyed({}, { name: 'Hill', surface: sphere(6, 22, 24) }));
    const screen = await office.open(office.designer, id, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const { page } = screen;
    await page.evaluate(() => {
      const usual = HTMLCanvasElement.prototype.getContext;
      HTMLCanvasElement.prototype.getContext = function (
        this: HTMLCanvasElement,
        kind: string,
        ...rest: unknown[]
      ) {
        return kind.startsWith('webgl') ? null : usual.call(this, kind, ...rest);
      } as never;
    });
    await screen.selectInOutline('Hill');
    await sees(page, /The ground has no points/);
    const text = [
      'N\tE\tElevation',
      ...BASE_SPOTS.map(([east, north, level]) => `${north}\t${east}\t${level}`),
    ].join('\n');
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await screen.properties
      .getByRole('table', { name: 'Points of the ground' })
      .locator('input')
      .first()
      .click();
    await page.keyboard.press('ControlOrMeta+v');
    await drawnBy(page, 'shapes');
    await showsFactor(screen, /1\.89\d/);
    expect([(await main(id)).survey.spots, await hasFetchedThree(page)]).toEqual([BASE_SPOTS, false]);
    await inspect(page, '3d without webgl');
  });

  it('imports a survey file as the ground of a new analysis', async () => {
    const id = await office.createProject(projectOf(BASE_SLOPE, {}));
    const { page } = await office.open(office.designer, id);
    const buffer = Buffer.from(['x,y,z', ...BASE_SPOTS].join('\n'));
    await page.locator('[data-import]').setInputFiles({ name: 'Hill.csv', mimeType: 'text/csv', buffer });
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Use the points as').selectOption('ground');
    await sees(dialog, /Read 12 points as the ground/);
    await inspect(page, '3d import');
    await press(dialog, 'Import');
    await drawnBy(page, 'webgl');
    expect((await main(id)).survey.spots).toEqual(BASE_SPOTS);
  });
});
