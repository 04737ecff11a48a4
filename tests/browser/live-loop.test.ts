import { expect, test } from 'vitest';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { exampleProject } from '../support/berm-server.ts';

const WATER = '[data-water-table]';

describeInBrowser('the live loop', () => {
  const office = designOffice();

  test('an edit in one browser changes the drawing and the factor in the other, and outlasts a restart', async () => {
    const id = await office.createProject();
    const designer = await office.open(office.designer, id);
    const checker = await office.open(office.checker, id);
    const dry = await office.factor(id, 'long-term');
    await expect.poll(() => checker.factor()).toBe(dry);

    await designer.drag([38, 14.5], [38, 18]);
    await designer.saved();
    const wet = await office.factor(id, 'long-term');
    expect(wet < dry).toBe(true);
    for (const screen of [designer, checker]) {
      await expect.poll(() => screen.factor()).toBe(wet);
      expect(await screen.drawn(WATER)).toContainEqual([38, 18]);
    }

    await office.server.kill();
    await checker.offline();
    await office.server.start();
    // A new profile has no copy of its own, so all that it shows came from the server's disk.
    const newcomer = await office.open(office.checker, id);
    await expect.poll(() => newcomer.factor()).toBe(wet);
    expect(await newcomer.drawn(WATER)).toContainEqual([38, 18]);

    await designer.selectInOutline('Stiff clay');
    await designer.enter(/^Cohesion/, 1);
    await checker.page.getByText('0 of 2 checks pass').waitFor();
    await expect.poll(() => checker.factor()).toBe(await office.factor(id, 'long-term'));
  });

  test('a drag is previewed on both screens, and its release is one edit and one undo step', async () => {
    const id = await office.createProject();
    const designer = await office.open(office.designer, id);
    const checker = await office.open(office.checker, id);
    const before = await office.factor(id, 'long-term');

    await designer.hold([26, 12.5], [26, 14]);
    await checker.page.getByText('Preview of Designer’s drag').waitFor();
    await expect.poll(() => checker.drawn(WATER)).toContainEqual([26, 14]);

    const file = exampleProject();
    file.sections.main.waterTable.points[2] = [26, 14];
    const expected = await office.factor(await office.createProject(file), 'long-term');
    expect(expected).not.toBe(before);
    for (const screen of [designer, checker])
      await expect.poll(() => screen.factor({ preview: true })).toBe(expected);
    expect(await office.edits(id)).toEqual([]);

    await designer.page.mouse.up();
    await expect.poll(() => checker.factor()).toBe(expected);
    const edits = await office.edits(id);
    expect(edits.map(({ changes }) => changes)).toEqual([
      [{ path: ['sections', 'main', 'waterTable', 'points', 2], before: [26, 12.5], after: [26, 14] }],
    ]);

    await designer.page.keyboard.press('Control+z');
    await expect.poll(() => checker.factor()).toBe(before);
    expect(await designer.button('Undo').isDisabled()).toBe(true);
  });

  test('Escape abandons a drag, and nothing is saved', async () => {
    const id = await office.createProject();
    const designer = await office.open(office.designer, id);
    await designer.hold([26, 12.5], [26, 14]);
    await designer.page.keyboard.press('Escape');
    await designer.page.mouse.up();
    await expect.poll(() => designer.factor()).toBe(await office.factor(id, 'long-term'));
    expect(await designer.drawn(WATER)).toContainEqual([26, 12.5]);
    expect(await office.edits(id)).toEqual([]);
  });

  test('a long run dims the last result, shows its progress, and is cancelled and restarted for everyone', async () => {
    const id = await office.createProject();
    const designer = await office.open(office.designer, id);
    const checker = await office.open(office.checker, id);
    await expect.poll(() => checker.factor()).toBeTruthy();

    await office.patch(id, { analyses: { 'long-term': { slices: 2000, surface: { trials: 1_000_000 } } } });
    await checker.page.locator('[data-stale=true] [data-overlay=critical]').waitFor({ state: 'attached' });
    await designer.button(/^Cancel\b/).click();
    await checker.page.locator('[data-checks=cancelled]').waitFor();
    await checker.button(/^Restart/).click();
    await designer.button(/^Cancel\b/).click();
    await checker.button(/^Restart/).waitFor();
  });
});
