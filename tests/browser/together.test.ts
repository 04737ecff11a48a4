import { expect, test } from 'vitest';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';

describeInBrowser('working together', () => {
  const office = designOffice();

  async function meet(role?: string) {
    const id = await office.createProject(undefined, role);
    return {
      id,
      designer: await office.open(office.designer, id),
      checker: await office.open(office.checker, id),
    };
  }

  test('each sees the other’s named cursor, selection and field, until they leave', async () => {
    const { designer, checker } = await meet();
    await designer.click([50, 10]);
    const cursor = checker.page.locator('[data-cursor=Designer]');
    const [x, y] = await checker.pixelOf([50, 10]);
    await expect
      .poll(async () => {
        const box = (await cursor.boundingBox())!;
        return Math.hypot(box.x - x, box.y - y);
      })
      .toBeLessThan(2);
    await expect.poll(() => checker.drawn('[data-selected-by=Designer]')).toContainEqual([24, 15]);

    for (const screen of [designer, checker]) await screen.selectInOutline('Stiff clay');
    await designer.field(/^Cohesion/).focus();
    await checker.properties.getByRole('img', { name: 'Designer is here' }).first().waitFor();

    await designer.page.close();
    await checker.button('Follow Designer').waitFor({ state: 'detached' });
  });

  test('colleagues are back on the screen as soon as the server is', async () => {
    const { designer, checker } = await meet();
    await checker.button('Follow Designer').waitFor();
    await office.server.restart();
    await designer.saved();
    await checker.button('Follow Designer').waitFor();
    await designer.button('Follow Checker').waitFor();
  });

  test('following shows a colleague’s view and analysis, until one moves one’s own', async () => {
    const { id, designer, checker } = await meet();
    await checker.button('Follow Designer').click();
    await designer.selectInOutline('Earthquake');
    await designer.button('Zoom in').click();
    await designer.drag([30, 22], [24, 20]);
    const view = await designer.view();
    await expect
      .poll(() => checker.view())
      .toEqual({
        x: expect.closeTo(view.x, 6),
        y: expect.closeTo(view.y, 6),
        scale: expect.closeTo(view.scale, 6),
      });
    await expect.poll(() => checker.factor()).toBe(await office.factor(id, 'earthquake'));

    await checker.button('Zoom out').click();
    await checker.page.getByText('Following Designer').waitFor({ state: 'detached' });
  });

  test('a remote edit neither takes the focus nor wipes a half-typed value', async () => {
    const { id, designer, checker } = await meet();
    for (const screen of [designer, checker]) await screen.selectInOutline('Stiff clay');
    await checker.field(/^Cohesion/).fill('1');
    await designer.enter(/^Cohesion/, 7);
    await designer.enter(/^Friction angle/, 28);
    await expect.poll(() => checker.field(/^Friction angle/).inputValue()).toBe('28');

    await checker.page.keyboard.type('2,5\n');
    await expect
      .poll(async () => (await office.model(id)).materials.clay.strength)
      .toMatchObject({ cohesion: 12.5, frictionAngle: 28 });
  });

  test('two drags on one line at once are both kept, and undo and redo touch only one’s own', async () => {
    const { id, designer, checker } = await meet();
    const water = async () => (await office.model(id)).sections.main.waterTable.points.join(' ');
    await designer.hold([38, 14.5], [38, 16]);
    await checker.doubleClick([7, 9.5]);
    await checker.drag([26, 12.5], [26, 11]);
    await expect.poll(water).toBe('0,9.5 7,9.5 14,9.5 26,11 38,14.5 56,15.5');
    await designer.page.mouse.up();
    await expect.poll(water).toBe('0,9.5 7,9.5 14,9.5 26,11 38,16 56,15.5');

    await checker.button('Undo').click();
    await expect.poll(water).toBe('0,9.5 7,9.5 14,9.5 26,12.5 38,16 56,15.5');
    await checker.page.keyboard.press('Control+z');
    await expect.poll(water).toBe('0,9.5 14,9.5 26,12.5 38,16 56,15.5');
    expect(await checker.button('Undo').isDisabled()).toBe(true);
    await checker.page.keyboard.press('Control+Shift+z');
    await expect.poll(water).toBe('0,9.5 7,9.5 14,9.5 26,12.5 38,16 56,15.5');
  });

  test('deleting what a colleague is typing in, dragging or looking at breaks nobody’s screen', async () => {
    const { id, designer, checker } = await meet();
    await checker.selectInOutline('Road');
    await checker.field(/^Pressure/).fill('35');
    await designer.click([46, 21]);
    await designer.page.keyboard.press('Delete');
    await checker.page.locator('[data-load]').waitFor({ state: 'detached' });

    await checker.hold([38, 14.5], [38, 16]);
    await office.patch(id, { sections: { main: { waterTable: null } } });
    await checker.page.locator('[data-water-table]').waitFor({ state: 'detached' });
    await checker.page.mouse.up();
    await expect.poll(() => checker.factor()).toBe(await office.factor(id, 'long-term'));
    expect(Object.keys((await office.model(id)).sections.main).sort()).toEqual(['name', 'regions']);

    await checker.page.keyboard.press('r');
    await checker.click([5, 15]);
    await office.patch(id, { sections: { main: null } });
    await designer.page.getByText('This project has no section yet').waitFor();
    await checker.page.getByText('This project has no section yet').waitFor();
    await checker.page.locator('[data-checks=invalid]').waitFor();
  });

  test('a viewer watches but cannot edit, and a change of role takes effect at once', async () => {
    const { id, checker } = await meet('viewer');
    await checker.page.getByText('View only').first().waitFor();
    await checker.drag([38, 14.5], [38, 16]);
    await checker.page.keyboard.press('Delete');
    expect(await checker.drawn('[data-water-table]')).toContainEqual([38, 14.5]);

    await office.server.addMember(id, office.designer, office.checker, 'editor');
    await checker.button('Undo').waitFor();
    await checker.drag([38, 14.5], [38, 16]);
    await expect.poll(() => office.edits(id)).toHaveLength(1);

    await office.server.call('DELETE', `/api/projects/${id}/members/${office.checker.email}`, {
      as: office.designer,
    });
    await checker.page.getByText('is not shared with you').waitFor();
  });
});
