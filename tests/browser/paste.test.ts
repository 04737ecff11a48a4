import { expect, it } from 'vitest';
import { exampleProject } from '../support/berm-server.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';

const WATER = exampleProject().sections.main.waterTable.points;

describeInBrowser('tables of points', () => {
  const office = designOffice();

  async function openTable(name = 'Water table', file = exampleProject()) {
    const id = await office.createProject(file);
    const workspace = await office.open(office.designer, id, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const { page } = workspace;
    await workspace.selectInOutline(name);
    const section = async () => (await office.model(id)).sections.main;
    return {
      id,
      workspace,
      page,
      section,
      water: async () => (await section()).waterTable.points,
      async paste(cell: string, text: string) {
        await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
        await workspace.field(cell).click();
        await page.keyboard.press('ControlOrMeta+v');
      },
    };
  }

  it('takes cells with a heading and decimal commas as one edit, which undo takes back', async () => {
    const { id, page, paste, water } = await openTable();
    await paste('x of row 1', 'Level (m)\tOffset (m)\r\n9,25\t0\r\n13,5\t56\r\n');
    await expect.poll(water).toEqual([
      [0, 9.25],
      [56, 13.5],
    ]);
    expect(await office.edits(id)).toHaveLength(1);
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(water).toEqual(WATER);
  });

  it('brings pasted survey coordinates into view', async () => {
    const { workspace, paste } = await openTable('Region', {
      format: 1,
      sections: { main: { regions: { only: { name: 'Region', material: 'clay', polygon: [] } } } },
      materials: exampleProject().materials,
    });
    await paste('x of a new row', '512300.5\t210\n512360.5\t210\n512360.5\t225');
    await expect.poll(async () => Math.abs((await workspace.view()).x - 512330)).toBeLessThan(40);
  });

  it('adds rows at the end, and takes one column', async () => {
    const { paste, water } = await openTable();
    await paste('x of a new row', '60;16\n70;16,5');
    await paste('y of row 1', '8.5\n8.75\n');
    await expect.poll(water).toEqual([[0, 8.5], [14, 8.75], ...WATER.slice(2), [60, 16], [70, 16.5]]);
  });

  it('takes one cell as Excel copies it, with its line break', async () => {
    const { page, paste, water } = await openTable();
    await paste('y of row 2', '9,25\r\n');
    await page.keyboard.press('Enter');
    await expect.poll(water).toEqual(WATER.with(1, [14, 9.25]));
  });

  it('asks about a doubtful number, and changes nothing until it is told', async () => {
    const { page, paste, water } = await openTable();
    await paste('x of row 1', '0\t9,125\n56\t12,500');
    const dialog = page.getByRole('dialog');
    expect(await dialog.getByRole('alert').textContent()).toMatch(/Line 1, y: “9,125”/);
    expect(await water()).toEqual(WATER);
    await dialog.getByLabel('Decimal mark').selectOption(',');
    await dialog.getByRole('button', { name: 'Paste' }).click();
    await expect.poll(water).toEqual([
      [0, 9.125],
      [56, 12.5],
    ]);
  });

  it('copies what it can paste again', async () => {
    const { workspace, page, water } = await openTable();
    await workspace.button('Copy Points').click();
    await page.getByText('Copied the table.').waitFor();
    await workspace.choose('Rows of Points', 'Clear the table');
    await expect.poll(water).toEqual([]);
    await workspace.field('x of a new row').click();
    await page.keyboard.press('ControlOrMeta+v');
    await expect.poll(water).toEqual(WATER);
  });

  it('inserts, edits and deletes rows by keyboard', async () => {
    const { workspace, page, water } = await openTable();
    await workspace.field('x of row 1').click();
    await page.keyboard.press('Control+Enter');
    await page.keyboard.type('20 ft');
    await page.keyboard.press('Tab');
    await page.keyboard.type('9\n');
    await page.keyboard.press('Control+Delete');
    await expect.poll(water).toEqual(WATER.with(1, [6.096, 9]));
  });

  it('moves a shared corner in every region when asked', async () => {
    const { workspace, section } = await openTable('Silty sand region');
    await workspace.properties.getByLabel('Move a shared corner').check();
    await workspace.enter('y of row 2', 16);
    await expect.poll(async () => (await section()).regions.clay.polygon).toContainEqual([56, 16]);
    expect((await section()).regions.sand.polygon[1]).toEqual([56, 16]);
  });

  it('puts only the rows in view of a long list on the page', async () => {
    const { workspace, page, paste, water } = await openTable();
    await paste('x of row 1', Array.from({ length: 5000 }, (_, row) => `${row / 80}\t9`).join('\n'));
    await expect.poll(water).toHaveLength(5000);
    expect(await workspace.properties.getByRole('row').count()).toBeLessThan(60);
    await workspace.field('y of a new row').click();
    await page.keyboard.press('ArrowUp');
    await page.keyboard.type('8\n');
    await expect.poll(async () => (await water()).at(-1)).toEqual([62.4875, 8]);
  });
});
