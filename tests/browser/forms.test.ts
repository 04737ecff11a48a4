import { expect, it } from 'vitest';
import { exampleProject } from '../support/berm-server.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';

describeInBrowser('forms and the outline', () => {
  const office = designOffice();

  async function openClay(role?: string) {
    const id = await office.createProject(exampleProject(), role);
    const workspace = await office.open(role ? office.checker : office.designer, id);
    await workspace.selectInOutline('Stiff clay');
    const clay = async () => (await office.model(id)).materials.clay;
    return { id, workspace, page: workspace.page, clay };
  }

  it('reads typed units and decimal commas, and says why it refuses a value', async () => {
    const { workspace, page, clay } = await openClay();
    await workspace.enter('Cohesion', '0,012 MPa');
    await expect.poll(async () => (await clay()).strength.cohesion).toBe(12);
    expect(await workspace.field('Cohesion').inputValue()).toBe('12');

    const alert = workspace.properties.getByRole('alert');
    await workspace.enter('Friction angle', '95');
    expect(await alert.textContent()).toBe('Must be at most 89°.');
    await workspace.enter('Friction angle', '12 ft');
    expect(await alert.textContent()).toMatch(/“ft” is not a unit for this value/);
    await page.keyboard.press('Escape');
    expect(await workspace.field('Friction angle').inputValue()).toBe('25');
    expect((await clay()).strength.frictionAngle).toBe(25);
  });

  it('takes a point or a comma before three digits as the decimal mark in a German browser', async () => {
    const id = await office.createProject();
    const workspace = await office.open(office.designer, id, { locale: 'de-DE' });
    await workspace.selectInOutline('Stiff clay');
    await workspace.enter('Cohesion', '12.345');
    await workspace.enter('Friction angle', '25,125');
    await expect
      .poll(async () => (await office.model(id)).materials.clay.strength)
      .toMatchObject({ cohesion: 12.345, frictionAngle: 25.125 });
  });

  it('shows each person their own units, and changes no value that they only pass through', async () => {
    const { id, workspace, page, clay } = await openClay();
    await workspace.button('Account and units').click();
    await page.getByRole('menuitemradio', { name: /US customary/ }).click();
    // 19 kN/m³ at 0.1570875 kN/m³ to the pcf.
    await expect.poll(() => workspace.field('Unit weight γ').inputValue()).toBe('120.952');
    await workspace.field('Unit weight γ').click();
    for (let field = 0; field < 5; field++) await page.keyboard.press('Tab');
    await workspace.enter('Cohesion', '250');
    await workspace.saved();

    expect((await office.edits(id)).flatMap(({ changes }) => changes.map(({ path }) => path.at(-1)))).toEqual(
      ['cohesion'],
    );
    expect((await clay()).strength.cohesion).toBeCloseTo(250 * 0.04788026, 5);
    await page.reload();
    await workspace.selectInOutline('Stiff clay');
    expect(await workspace.field('Cohesion').inputValue()).toBe('250');
  });

  it('holds back another strength model until its numbers are given', async () => {
    const { id, workspace, clay } = await openClay();
    const model = workspace.properties.getByRole('combobox', { name: 'Strength', exact: true });
    await model.selectOption({ label: 'Undrained' });
    await workspace.properties.getByText('Not applied yet').waitFor();
    await workspace.enter('Gain with depth', 2);
    await workspace.saved();
    expect(await office.edits(id)).toEqual([]);

    await workspace.enter('Undrained strength', 55);
    await expect
      .poll(async () => (await clay()).strength)
      .toEqual({ model: 'undrained', su: 55, gradient: 2 });
    expect(await office.edits(id)).toHaveLength(1);

    await model.selectOption({ label: 'Hoek-Brown' });
    await workspace.button('Cancel').click();
    expect(await workspace.field('Undrained strength').inputValue()).toBe('55');

    await model.selectOption({ label: 'Mohr-Coulomb' });
    await expect.poll(clay).toEqual(exampleProject().materials.clay);
  });

  it('offers back a draft or a refused value that was left behind', async () => {
    const { workspace, page, clay } = await openClay();
    await workspace.properties
      .getByRole('combobox', { name: 'Strength', exact: true })
      .selectOption('undrained');
    await workspace.enter('Gain with depth', 2);
    await workspace.selectInOutline('Road');
    await page.getByText('Strength of Stiff clay was not changed').waitFor();
    await workspace.button('Finish it').click();
    await workspace.enter('Undrained strength', 55);
    await expect
      .poll(async () => (await clay()).strength)
      .toEqual({ model: 'undrained', su: 55, gradient: 2 });

    await workspace.field('Unit weight γ').fill('1900');
    await workspace.selectInOutline('Road');
    await page.getByText('“1900” was not applied. Must be at most 500 kN/m³.').waitFor();
  });

  it('keeps focus and a half-typed value through a colleague’s edits, and shows who is there', async () => {
    const { id, workspace, page, clay } = await openClay();
    const colleague = await office.open(office.checker, id);
    await colleague.selectInOutline('Stiff clay');
    await workspace.field('Cohesion').click();
    await page.keyboard.type('1');
    await colleague.properties.getByRole('group', { name: 'Strength' }).getByText('Designer').waitFor();

    await colleague.enter('Cohesion', 7);
    await colleague.enter('Friction angle', 28);
    await expect.poll(() => workspace.field('Friction angle').inputValue()).toBe('28');
    await page.keyboard.type('4\n');
    await expect.poll(async () => (await clay()).strength).toMatchObject({ cohesion: 14, frictionAngle: 28 });
  });

  it('replaces the whole of a value that a colleague changed after it took focus', async () => {
    const { id, workspace, page, clay } = await openClay();
    await workspace.field('Cohesion').click();
    await office.patch(id, { materials: { clay: { strength: { cohesion: 7 } } } });
    await expect.poll(() => workspace.field('Cohesion').inputValue()).toBe('7');
    await page.keyboard.type('5\n');
    await expect.poll(async () => (await clay()).strength.cohesion).toBe(5);
  });

  it('keeps a half-typed coordinate with its point when a colleague inserts one above', async () => {
    const { id, workspace, page } = await openClay();
    await workspace.selectInOutline('Water table');
    await workspace.field('y of row 3').click();
    await page.keyboard.type('11');
    const points = exampleProject().sections.main.waterTable.points.toSpliced(1, 0, [5, 9.5]);
    await office.patch(id, { sections: { main: { waterTable: { points } } } });
    await workspace.field('y of row 6').waitFor();
    await page.keyboard.type('.5\n');
    await expect
      .poll(async () => (await office.model(id)).sections.main.waterTable.points)
      .toEqual(points.with(3, [26, 11.5]));
  });

  it('survives the deletion of what is being edited, and does not bring it back', async () => {
    const { id, workspace, page } = await openClay();
    await workspace.selectInOutline('Road');
    await workspace.field('Pressure').click();
    await page.keyboard.type('35');
    await office.patch(id, { sections: { main: { loads: { road: null } } } });
    await page.getByText('“35” was not applied. That was just deleted').waitFor();
    await workspace.enter('Name', 'Renamed');
    await expect.poll(async () => (await office.model(id)).sections.main.name).toBe('Renamed');
    expect((await office.model(id)).sections.main.loads).toBeUndefined();
  });

  it('commits a typed value to its own entity when the drawing takes the selection', async () => {
    const { id, workspace, page } = await openClay();
    await workspace.field('Cohesion').click();
    await page.keyboard.type('13');
    await workspace.click([48, 18.5]);
    await expect.poll(async () => (await office.model(id)).materials.clay.strength.cohesion).toBe(13);
    expect((await office.model(id)).materials.sand.strength.cohesion).toBe(3);
  });

  it('duplicates, renames, switches off, deletes and restores', async () => {
    const { id, workspace, page, clay } = await openClay();
    const loads = async () => Object.values((await office.model(id)).sections.main.loads);
    await workspace.choose('Actions for Road', 'Duplicate');
    await workspace.choose('Actions for Road copy', 'Rename');
    await page.keyboard.type('<b>Crane</b>\n');
    await workspace.choose('Actions for <b>Crane</b>', 'Switch off');
    await expect.poll(loads).toContainEqual({
      kind: 'strip',
      name: '<b>Crane</b>',
      from: 39,
      to: 49,
      pressure: 20,
      enabled: false,
    });

    await workspace.choose('Actions for Stiff clay', 'Delete');
    await page.getByText('Deleted Stiff clay. It is still named in 1 place').waitFor();
    await workspace.outline.getByRole('img', { name: 'Invalid' }).first().waitFor();
    await workspace.button('Restore').click();
    await expect.poll(clay).toEqual(exampleProject().materials.clay);
  });

  it('speaks of a deleted material by its last name, and never by its id', async () => {
    const { workspace, page } = await openClay();
    await workspace.choose('Actions for Stiff clay', 'Duplicate');
    await workspace.selectInOutline('Silty sand region');
    await workspace.properties.getByLabel('Material').selectOption({ label: 'Stiff clay copy' });
    await workspace.outline.getByRole('button', { name: 'Stiff clay copy', exact: true }).press('Delete');
    await page.getByRole('tab', { name: 'Problems' }).click();
    await page.getByRole('tabpanel').getByText('"Stiff clay copy"').first().waitFor();
  });

  it('copies a soil from another project', async () => {
    const peat = { name: 'Peat', color: '#554433', unitWeight: 11, strength: { model: 'undrained', su: 8 } };
    await office.createProject({ format: 1, title: 'Soil library', materials: { peat } });
    const { id, workspace, page } = await openClay();
    await workspace.button('Copy materials from another project').click();
    await page.getByRole('dialog').getByLabel('Project').selectOption({ label: 'Soil library' });
    await page.getByRole('checkbox', { name: /Peat/ }).check();
    await workspace.button('Copy').click();
    await expect.poll(async () => Object.values((await office.model(id)).materials)).toContainEqual(peat);
  });

  it('shows a design code’s factors with the edited ones', async () => {
    const id = await office.createProject({
      ...exampleProject(),
      designCode: { kind: 'eurocode-7', overrides: { M2: { cohesion: 1.4 } } },
    });
    const workspace = await office.open(office.designer, id);
    await workspace.button('Show factors').click();
    // Set M2 has 1.25 on effective cohesion; docs/design-codes.md gives the source.
    await workspace.page.getByRole('row', { name: /M2.*edited.*1\.400 1\.250/ }).waitFor();
    await workspace.page.keyboard.press('Escape');
    await workspace.button('Edit combinations').click();
    await expect.poll(async () => (await office.model(id)).designCode.generate).toBe('none');
    expect(Object.values((await office.model(id)).designCode.combinations)).toContainEqual(
      expect.objectContaining({ name: 'Ultimate 1' }),
    );
  });

  it('lets a reviewer read every value and change none', async () => {
    const { workspace } = await openClay('reviewer');
    expect(await workspace.field('Cohesion').inputValue()).toBe('10');
    for (const name of ['Stiff clay', 'Stiff clay region', 'Long term', 'Project and design code']) {
      await workspace.selectInOutline(name);
      expect(
        await workspace.properties.locator(':is(input, select, textarea):not(:disabled, [readonly])').count(),
      ).toBe(0);
    }
    expect(await workspace.outline.getByRole('button', { name: /^(Add|Actions|Copy)/ }).count()).toBe(0);
  });
});
