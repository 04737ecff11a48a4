import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { berm } from '../support/berm-command.ts';
import { exampleProject } from '../support/berm-server.ts';

const points = (text: string) =>
  text.split(' ').map((pair) => pair.split(',').map(Number) as [number, number]);
const soil = (unitWeight, cohesion, frictionAngle) => ({
  unitWeight,
  strength: { model: 'mohr-coulomb', cohesion, frictionAngle },
});

describeInBrowser('the drawing', () => {
  const office = designOffice();

  async function open(file?: unknown) {
    const id = await office.createProject(file);
    const screen = await office.open(office.designer, id);
    const model = async () => {
      await screen.saved();
      return office.model(id);
    };
    return { id, screen, page: screen.page, model, section: async () => (await model()).sections.main };
  }

  async function commandLineFactor(file: string) {
    const { stdout } = await berm(['run', file, '--json']);
    return Object.values<any>(JSON.parse(stdout).analyses)[0].values.factorOfSafety;
  }

  test('a layered slope with water, a load and an anchor, built from nothing, has the command line’s factor', async () => {
    const { screen, page } = await open();
    await page.goto('/new');
    await screen.button('Start from my own coordinates').click();

    await screen.button('Draw the ground line').click();
    await screen.click(...points('0,10 15,10 35,20 55,20'));
    await page.keyboard.press('Enter');
    await screen.enter(/^Unit weight/, 18);
    await screen.enter(/^Cohesion/, 4);
    await screen.enter(/^Friction angle/, 32);

    await screen.button(/^Layer:/).click();
    await screen.click([20, 14]);
    await screen.doubleClick([55, 14]);
    await screen.enter(/^Unit weight/, 20);
    await screen.enter(/^Cohesion/, 9);
    await screen.enter(/^Friction angle/, 22);

    await screen.button(/^Water:/).click();
    await screen.typePoints([0, 9], [15, 9], [35, '13,5'], [55, 15]);
    await screen.button('Finish').click();

    await screen.button(/^Load:/).click();
    await page.getByRole('group', { name: 'Strip load' }).getByLabel('Pressure').fill('25');
    await screen.drag([37, 20], [47, 20]);

    await screen.button(/^Support:/).click();
    await page.getByRole('group', { name: 'Support', exact: true }).getByLabel('Capacity').fill('240');
    await screen.click([25, 15], [48, 7]);
    await screen.enter(/^Bond length/, 6);
    await screen.enter(/^Spacing/, 2);
    await screen.saved();

    // The same slope, written out as a file.
    const written = join(office.server.dataFolder, 'written.json');
    const section = {
      regions: {
        upper: { material: 'sand', polygon: points('23,14 55,14 55,20 35,20') },
        lower: { material: 'clay', polygon: points('0,0 55,0 55,14 23,14 15,10 0,10') },
      },
      waterTable: { points: points('0,9 15,9 35,13.5 55,15') },
      loads: { road: { kind: 'strip', from: 37, to: 47, pressure: 25 } },
      supports: {
        anchor: {
          kind: 'anchor',
          head: [25, 15],
          tip: [48, 7],
          tensileCapacity: 240,
          bondLength: 6,
          spacing: 2,
        },
      },
    };
    writeFileSync(
      written,
      JSON.stringify({
        format: 1,
        materials: { sand: soil(18, 4, 32), clay: soil(20, 9, 22) },
        sections: { main: section },
        analyses: { stability: { kind: 'slope', section: 'main' } },
      }),
    );
    const expected = await commandLineFactor(written);
    await expect.poll(() => screen.factor()).toBe(`F = ${expected.toFixed(3)}`);

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      screen.button('Download the project file').click(),
    ]);
    expect(await commandLineFactor(await download.path())).toBeCloseTo(expected, 6);
  });

  test('it pans, zooms about the pointer, fits, reads coordinates and measures', async () => {
    const { screen, page } = await open();
    const fitted = await screen.view();
    const [x, y] = await screen.pixelOf([36, 20]);
    await screen.moveTo([36, 20]);
    await page.mouse.wheel(0, -400);
    await expect.poll(async () => (await screen.view()).scale).toBeGreaterThan(1.5 * fitted.scale);
    const [xAfter, yAfter] = await screen.pixelOf([36, 20]);
    expect(Math.hypot(xAfter - x, yAfter - y)).toBeLessThan(1.5);

    const zoomed = await screen.view();
    await screen.drag([30, 22], [34, 22]);
    expect((await screen.view()).x).toBeCloseTo(zoomed.x - 4, 1);
    await page.keyboard.press('f');
    expect(await screen.view()).toEqual(fitted);

    await screen.moveTo([24.1, 15.1]);
    expect(await page.locator('[data-coordinates]').innerText()).toMatch(/x 24\.00\sm\s+y 15\.00\sm/);
    await page.keyboard.press('m');
    await screen.click([14, 10], [24, 15]);
    // √125 and atan ½.
    expect(await page.locator('[data-measure]').innerText()).toMatch(/11\.18\sm[^]*26\.6° \(1V:2\.00H\)/);
  });

  test('the view goes to a section that lands on a national grid, where a drag is still exact', async () => {
    const { id, screen, section } = await open();
    const polygon = points('0,0 60,0 60,20 35,20 15,10 0,10').map(([x, y]) => [32_500_000 + x, 400 + y]);
    await office.patch(id, {
      sections: {
        main: { regions: { sand: null, rock: null, clay: { polygon } }, waterTable: null, loads: null },
      },
    });
    await expect.poll(async () => (await screen.view()).x).toBeGreaterThan(32_500_000);
    await screen.drag([32_500_035, 420], [32_500_038, 421]);
    expect((await section()).regions.clay.polygon[3]).toEqual([32_500_038, 421]);
  });

  test('on a tablet a finger pans until it has selected something, and two fingers zoom', async () => {
    const id = await office.createProject();
    const screen = await office.open(office.designer, id, {
      hasTouch: true,
      viewport: { width: 820, height: 1180 },
    });
    const session = await screen.page.context().newCDPSession(screen.page);
    const swipe = async (...fingers: [number, number][][]) => {
      const pixels = await Promise.all(
        fingers.map((ends) => Promise.all(ends.map((at) => screen.pixelOf(at)))),
      );
      for (const [end, type] of (['touchStart', 'touchMove'] as const).entries()) {
        const touchPoints = pixels.map((ends, id) => ({ id, x: ends[end][0], y: ends[end][1] }));
        await session.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    const fitted = await screen.view();
    await swipe(points('38,14.5 38,18.5'));
    await expect.poll(async () => (await screen.view()).y).toBeCloseTo(fitted.y - 4, 1);
    expect(await office.edits(id)).toEqual([]);

    await screen.page.touchscreen.tap(...(await screen.pixelOf([38, 14.5])));
    await swipe(points('38,14.5 38,19'));
    await expect
      .poll(async () => (await office.model(id)).sections.main.waterTable.points[3])
      .toEqual([38, 19]);

    await swipe(points('25,25 20,25'), points('35,25 40,25'));
    await expect.poll(async () => (await screen.view()).scale).toBeCloseTo(2 * fitted.scale, 1);
  });

  test('shared vertices are moved, inserted, nudged and deleted together', async () => {
    const { screen, page, section } = await open();
    const corners = async () => {
      const { sand, clay } = (await section()).regions;
      return sand.polygon
        .filter((corner) => clay.polygon.some((other) => String(other) === String(corner)))
        .join(' ');
    };
    await screen.drag([56, 17], [56, 18]);
    expect(await corners()).toBe('30,17 56,18');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    expect(await corners()).toBe('30,17 56,17');

    await screen.drag([43, 17], [45, 18]);
    expect(await corners()).toBe('30,17 45,18 56,17');
    await screen.click([45, 18]);
    await page.keyboard.press('Delete');
    expect((await section()).regions).toEqual(exampleProject().sections.main.regions);
  });

  test('a region drawn over another is marked as a problem, until it is undone', async () => {
    const { screen, page } = await open();
    await screen.button(/^Region:/).click();
    await screen.click(...points('4,6 10,6 7,13 4,6'));
    const mark = page.locator('[data-problem]').first();
    expect(await mark.getAttribute('aria-label')).toMatch(/overlap/);
    await page.locator('[data-checks=invalid]').waitFor();
    await page.keyboard.press('Control+z');
    await mark.waitFor({ state: 'detached' });
  });

  test('cutting and filling moves the ground, and mirroring leaves the factor as it was', async () => {
    const { id, screen, page, section } = await open();
    await page.keyboard.press('g');
    await screen.typePoints(...points('10,10 13,12 18,12 24,14 28,14 40,20'));
    await page.keyboard.press('Enter');
    const { regions } = await section();
    expect(Object.keys(regions)).toHaveLength(4);
    expect(regions.sand.polygon).toEqual(expect.arrayContaining(points('34,17 40,20')));
    expect(regions.clay.polygon).toEqual(expect.arrayContaining(points('24,14 28,14 34,17')));

    const factor = await office.factor(id, 'long-term');
    await screen.choose('More drawing actions', 'Mirror the section');
    expect((await section()).loads.road).toMatchObject({ from: 7, to: 17 });
    expect(await office.factor(id, 'long-term')).toBe(factor);
  });

  test('loads, rows of supports and the other lines are drawn and dragged', async () => {
    const { screen, page, section } = await open();
    await screen.drag([46, 21], [48, 21]);
    await screen.drag([41, 20], [38, 20]);
    expect((await section()).loads.road).toMatchObject({ from: 38, to: 51 });
    await screen.drag([49, 15.1], [52, 13.1]);
    expect((await section()).waterTable.points[0]).toEqual([0, 7.5]);

    await screen.choose('More support tools', 'Row of supports');
    const options = page.getByRole('group', { name: 'Row of supports' });
    await options.getByLabel('Kind').selectOption('Geosynthetic');
    await options.getByLabel('Number').fill('3');
    await screen.click([16, 11], [22, 14]);
    await screen.drag([32, 14], [34, 13]);
    const placed = Object.values<any>((await section()).supports).map(
      ({ kind, head, tip }) => `${kind} ${head} ${tip}`,
    );
    expect(placed.sort()).toEqual([
      'geosynthetic 16,11 26,11',
      'geosynthetic 19,12.5 29,12.5',
      'geosynthetic 22,14 34,13',
    ]);

    await screen.choose('More load tools', 'Point load');
    await screen.click([53, 20]);
    for (const [menu, tool, line] of [
      ['More load tools', 'Fill load', '2,10 5,12 8,10'],
      ['More water tools', 'Piezometric line', '0,8 56,18'],
      ['More ground tools', 'Weak line', '0,6 56,8'],
      ['More ground tools', 'Tension crack', '34,18 56,18.5'],
    ]) {
      await screen.choose(menu, tool);
      await screen.typePoints(...points(line));
      await screen.button('Finish').click();
    }
    const { loads, piezometricLines, weakLines, tensionCrack } = await section();
    expect(Object.values(loads)).toContainEqual({ kind: 'point', at: [53, 20], vertical: 50 });
    expect(Object.values(loads)).toContainEqual({
      kind: 'fill',
      points: points('2,10 5,12 8,10'),
      unitWeight: 20,
    });
    expect(Object.values(piezometricLines)).toMatchObject([{ points: points('0,8 56,18') }]);
    expect(Object.values(weakLines)).toMatchObject([{ points: points('0,6 56,8') }]);
    expect(tensionCrack).toEqual({ points: points('34,18 56,18.5') });
  });

  test('search limits and slip surfaces are drawn and dragged', async () => {
    const { id, screen, page, model } = await open();
    const surface = async () => (await model()).analyses['long-term'].surface;
    await screen.choose('More slip surface tools', 'Entry limits');
    await screen.click([52, 20], [45, 20]);
    await screen.choose('More slip surface tools', 'Exit limits');
    await screen.click([4, 10], [10, 10]);
    await screen.drag([10, 10], [18, 12]);
    expect(await surface()).toEqual({ kind: 'search-circular', entry: [45, 52], exit: [4, 18] });

    await page.keyboard.press('c');
    await screen.click([24, 25], [24, 8]);
    await screen.drag([24, 8], [24, 7]);
    expect(await surface()).toEqual({ kind: 'circle', center: [24, 25], radius: 18 });

    await page.keyboard.press('p');
    await screen.click(...points('44,20 32,11 20,8 11,10'));
    await page.keyboard.press('Enter');
    await screen.drag([32, 11], [33, 10]);
    expect(await surface()).toEqual({ kind: 'polyline', points: points('11,10 20,8 33,10 44,20') });
    await expect.poll(() => screen.factor()).toBe(await office.factor(id, 'long-term'));
  });

  test('a click on a slice shows its free body, and the layer menu shows the safety map', async () => {
    const { screen, page } = await open();
    await expect.poll(() => screen.factor()).toBeTruthy();
    await screen.click([28, 11]);
    const xs = (await screen.drawn('[data-picked-body]')).map(([x]) => x);
    expect(Math.min(...xs) <= 28.1 && Math.max(...xs) >= 27.9).toBe(true);
    await page.getByRole('tab', { name: 'Free body', selected: true }).waitFor();

    await screen.button('Layers').click();
    await page.getByRole('checkbox', { name: 'Safety map' }).check();
    await page.keyboard.press('Escape');
    await page.locator('[data-overlay=safety-map]').waitFor();
    expect(await page.locator('[data-colour-scale]').innerText()).toContain('Factor of safety');
  });

  test('a background image is scaled from two points, and travels in the downloaded file', async () => {
    const { screen, page, section } = await open();
    const image = Buffer.from(
      '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="100"><path d="M0 100H400V0z"/></svg>',
    );
    const chooser = page.waitForEvent('filechooser');
    await screen.choose('More drawing actions', 'Background image');
    await (await chooser).setFiles({ name: 'survey.svg', mimeType: 'image/svg+xml', buffer: image });
    await page.locator('image').waitFor();

    const { origin, width } = (await section()).background;
    await screen.typePoints(origin, [origin[0] + width / 2, origin[1]]);
    await page.getByRole('textbox', { name: 'Distance' }).fill('100 ft');
    await page.getByRole('textbox', { name: 'First point, x' }).fill('-2');
    await page.getByRole('textbox', { name: 'First point, y' }).fill('3');
    await screen.button('Scale').click();
    expect((await section()).background).toMatchObject({ origin: [-2, 3], width: expect.closeTo(60.96, 5) });

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      screen.button('Download the project file').click(),
    ]);
    const { attachments } = JSON.parse(readFileSync(await download.path(), 'utf8'));
    expect(Object.values(attachments)).toMatchObject([
      { name: 'survey.svg', data: image.toString('base64') },
    ]);
  });

  test('half-made geometry and names that look like markup are drawn as they are', async () => {
    const file = exampleProject();
    const name = '<img src=x onerror="document.title=1">';
    const { main } = file.sections;
    main.loads.road.name = name;
    main.loads.nothing = { kind: 'strip', from: 3, to: 3, pressure: 0 };
    main.loads.heap = { kind: 'fill', points: [], unitWeight: 18 };
    main.regions.empty = { material: 'gone', polygon: [] };
    main.regions.dot = { material: 'clay', polygon: [[1, 1]] };
    main.waterTable.points = [];
    main.supports = { stub: { kind: 'nail', head: [20, 13], tip: [20, 13], tensileCapacity: 1 } };
    const { screen, page } = await open(file);
    await page.locator('[data-checks=invalid]').waitFor();
    await screen.click([20, 13], [1, 1], [3, 10.5]);
    expect(await screen.drawing.textContent()).toContain(name);
  });
});
