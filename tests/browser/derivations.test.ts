import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inspect, press, sees } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';

describeInBrowser('making one thing from another', () => {
  const office = designOffice();

  async function open(example: string, selection: string) {
    const file = JSON.parse(readFileSync(`docs/examples/${example}.json`, 'utf8'));
    const id = await office.createProject(file);
    const screen = await office.open(office.designer, id);
    await screen.selectInOutline(selection);
    const model = async () => (await screen.saved(), office.model(id));
    const named = async (name: string) =>
      Object.entries<any>((await model()).analyses).find(([, analysis]) => analysis.name === name);
    return { id, screen, page: screen.page, model, named };
  }

  it('fixes a critical circle in a copy, and redraws it through three points', async () => {
    const { id, screen, page, named } = await open('road-cutting', 'Long term');
    await inspect(page, 'search with its copy button');
    await press(page, 'Copy with the critical surface fixed');
    await expect.poll(() => named('Fixed surface')).toBeDefined();
    const [copy] = await named('Fixed surface');
    expect(await office.factor(id, copy)).toBe(await office.factor(id, 'long-term'));

    await screen.choose('More slip surface tools', 'Slip circle through three points');
    await screen.typePoints([11, 18], [20, 15], [32, 21]);
    await expect
      .poll(async () => (await named('Fixed surface'))[1].surface)
      .toEqual({ kind: 'circle', center: [20, 30], radius: 15 });
  });

  it('sets the water table under the ground, and takes a line by distances and angles', async () => {
    const { screen, page, model } = await open('road-cutting', 'Water table');
    const water = async () => Object.values<any>((await model()).sections)[0].waterTable.points;
    await screen.enter('Depth below the ground', 2);
    await press(page, 'Follow the ground at');
    await expect.poll(water).toContainEqual([36, 18]);
    expect(await water()).toContainEqual([14, 8]);

    await press(page, 'Draw it');
    await screen.typePoints([0, 5]);
    await page.getByLabel('How the next point is given').selectOption({ label: 'Distance, angle' });
    await page.getByLabel('Distance to the next point').fill('65');
    await page.getByLabel('Angle to the next point').fill('12H:5V');
    await inspect(page, 'a point by distance and angle');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    await expect.poll(async () => (await water()).at(-1).map(Math.round)).toEqual([60, 30]);
  });

  it('checks the gabions of a slope as a retaining wall', async () => {
    const { page, named } = await open('stabilised-hillside', 'Toe gabions');
    await press(page, 'Check it as a retaining wall');
    await expect.poll(async () => (await named('Retaining wall'))?.[1].at).toEqual([3.5, 2.5]);
    await sees(page.locator('body'), /Overturning/);
    await inspect(page, 'gabions as a retaining wall');
  });

  it('duplicates a load on a culvert', async () => {
    const { page, model } = await open('road-culvert', 'Twin culvert');
    await press(page, 'Duplicate Sun on the road');
    await expect
      .poll(async () =>
        Object.values<any>((await model()).analyses.main.loads)
          .map(({ name, outer }) => [name, outer])
          .sort(),
      )
      .toEqual([
        ['Sun on the road 2', 12.5],
        ['Sun on the road', 12.5],
      ]);
  });
});
