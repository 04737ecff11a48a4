import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inspect, press, sees } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { sphere, surveyed } from '../support/columns.ts';
import { BREAK_LINE_SLOPE, gridMesh, landSurface, landXml } from '../support/meshes.ts';
import { BASE_SOIL } from '../support/slopes.ts';

describeInBrowser('given triangles, straight runs and loads on members', () => {
  const office = designOffice();

  it('imports one surface of a LandXML file with its break lines', async () => {
    const id = await office.createProject(surveyed({}, { name: 'Hill', surface: sphere(6, 22, 24) }));
    const screen = await office.open(office.designer, id);
    const { page } = screen;
    const rock = gridMesh(() => -9, [-30, 60], [-60, 60]);
    const buffer = Buffer.from(landXml(landSurface(BREAK_LINE_SLOPE) + landSurface(rock, 'Rock')));
    await page.locator('[data-import]').setInputFiles({ name: 'Site.xml', mimeType: 'text/xml', buffer });
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('combobox', { name: /^Surface/ }).selectOption('EG');
    await sees(dialog, /Read 6 points and 4 triangles as the ground/);
    await inspect(page, 'mesh import');
    await press(dialog, 'Import');
    await screen.selectInOutline('Hill');
    // An independent program of columns gives 1.896.
    await page
      .getByRole('region', { name: 'Results' })
      .getByText(/1\.89\d/)
      .first()
      .waitFor({ timeout: 60_000 });
    await inspect(page, 'mesh imported');
  });

  it('keeps a face straight through the end of a layer, dragged or typed, once asked to', async () => {
    const regions = {
      upper: {
        material: 'soil',
        polygon: [
          [8, 4],
          [20, 10],
          [50, 10],
          [50, 4],
        ],
      },
      lower: {
        material: 'soil',
        polygon: [
          [-20, 0],
          [0, 0],
          [8, 4],
          [50, 4],
          [50, -10],
          [-20, -10],
        ],
      },
    };
    const id = await office.createProject({
      format: 1,
      materials: { soil: BASE_SOIL },
      sections: { main: { regions } },
    });
    const screen = await office.open(office.designer, id);
    const layerEnd = async () => (await office.model(id)).sections.main.regions.lower.polygon[2];
    await screen.button('Keep straight runs straight').click();
    await screen.drag([20, 10], [30, 10]);
    await expect.poll(layerEnd).toEqual([12, 4]);
    await inspect(screen.page, 'straight run');
    const crestX = screen.properties.getByRole('table').first().locator('input').nth(2);
    await crestX.fill('25');
    await crestX.press('Enter');
    await expect.poll(layerEnd).toEqual([10, 4]);
  });

  it('puts a force and a pressure on the members of a culvert that are clicked', async () => {
    const file = JSON.parse(
      readFileSync(new URL('../../docs/examples/road-culvert.json', import.meta.url), 'utf8'),
    );
    const [key, { name, at, shape }] = Object.entries<any>(file.analyses).find(
      ([, { kind }]) => kind === 'culvert',
    );
    const id = await office.createProject(file);
    const screen = await office.open(office.designer, id);
    await screen.selectInOutline(name);
    const loads = async () => Object.values<any>((await office.model(id)).analyses[key].loads ?? {});
    const wall = at[0] - shape.width / 2;
    await screen.choose('More load tools', 'Force on the culvert');
    await screen.typePoints([at[0], at[1] + shape.height]);
    await screen.choose('More load tools', 'Pressure on the culvert');
    await screen.click([wall, at[1] + 2], [wall, at[1] + 1]);
    await expect.poll(loads).toEqual(
      expect.arrayContaining([
        expect.objectContaining({
          kind: 'force',
          member: 'roof',
          downward: 50,
          position: expect.closeTo((shape.width - shape.leftWall) / 2, 2),
        }),
        expect.objectContaining({
          kind: 'pressure',
          direction: 'right',
          from: expect.closeTo(1 - shape.base / 2, 0),
          to: expect.closeTo(2 - shape.base / 2, 0),
        }),
      ]),
    );
    await inspect(screen.page, 'culvert loads by clicking');
  });
});
