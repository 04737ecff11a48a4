import { expect, it } from 'vitest';
import { exampleProject } from '../support/berm-server.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';

describeInBrowser('the result drawer', () => {
  const office = designOffice();

  async function openResult(file = exampleProject()) {
    const id = await office.createProject(file);
    const workspace = await office.open(office.designer, id, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const { page } = workspace;
    await workspace.selectInOutline('Long term');
    const { analyses } = await office.server.call('GET', `/api/projects/${id}/results?wait=true`, {
      as: office.designer,
    });
    const tab = (name: string) => page.getByRole('tab', { name }).click();
    return {
      id,
      workspace,
      page,
      result: analyses['long-term'],
      tab,
      panel: page.getByRole('region', { name: 'Results' }).getByRole('tabpanel'),
    };
  }

  it('shows the server’s factor, and a check that opens to its working and fails when it should', async () => {
    const { workspace, page, panel, result } = await openResult();
    const factor = result.values.factorOfSafety;
    await expect
      .poll(() => page.getByRole('status', { name: 'Factor of safety' }).innerText())
      .toBe(`F = ${factor.toFixed(3)}`);
    await panel.getByRole('img', { name: 'Passes' }).waitFor();

    await workspace.enter('Required factor', 2);
    await panel.getByRole('img', { name: 'Fails' }).waitFor();
    expect(await panel.getByRole('row', { name: /Required factor/ }).innerText()).toMatch(/2\.000/);
    const utilisation = parseFloat(await panel.getByTitle('Utilisation').innerText());
    expect(Math.abs(utilisation - 200 / factor)).toBeLessThan(0.1);
    await workspace.outline.getByRole('img', { name: 'Fails' }).waitFor();
  });

  it('names load cases in checks and tables as people named them', async () => {
    const file = { ...exampleProject(), designCode: { kind: 'eurocode-7' } };
    file.loadCases = { k7x2m9q4zp: { kind: 'variable', name: 'Lorries' } };
    file.sections.main.loads.road.loadCase = 'k7x2m9q4zp';
    const { panel, tab, result } = await openResult(file);
    expect(JSON.stringify(result)).toContain('k7x2m9q4zp');
    await panel.getByTitle('Utilisation').first().waitFor();
    const seen = [await panel.textContent()];
    await tab('Tables');
    for (const button of await panel.getByRole('group', { name: 'Tables' }).getByRole('button').all()) {
      await button.click();
      seen.push(await panel.textContent());
    }
    expect(seen.join()).toContain('Lorries');
    expect(seen.join()).not.toContain('k7x2m9q4zp');
  });

  it('reads a diagram’s values by pointer and by keyboard', async () => {
    const { page, panel, tab, result } = await openResult();
    await tab('Diagrams');
    const { series } = result.figures.find(({ kind }) => kind === 'chart');
    const points = series[0].points.toSorted(([a], [b]) => a - b);
    const plot = panel.getByRole('group', { name: /arrow keys/ });
    await plot.click({ position: { x: 30, y: 40 } });
    expect(await plot.getByRole('status').innerText()).toContain(`${points[0][1].toFixed(1)} kPa`);
    await page.keyboard.press('ArrowRight');
    expect(await plot.getByRole('status').innerText()).toContain(`${points[1][0].toFixed(2)} m`);
  });

  it('sorts a table, and copies it with a name that looks like a formula kept as text', async () => {
    const file = exampleProject();
    file.materials.clay.name = '=HYPERLINK("x")';
    const { workspace, page, tab, result } = await openResult(file);
    await tab('Tables');
    await workspace.button('Weight W (kN/m)').click();
    await workspace.button('Weight W (kN/m)').click();
    await workspace.button('Copy Slices').click();
    await page.getByText(/^Copied \d+ rows/).waitFor();

    const [head, ...rows] = (await page.evaluate(() => navigator.clipboard.readText()))
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t'));
    const column = head.indexOf('Weight W (kN/m)');
    const weights = result.tables
      .find(({ id }) => id === 'slices')
      .rows.map((row) => row[column])
      .sort((a, b) => b - a);
    expect(rows.map((row) => Number(row[column]))).toEqual(
      weights.map((weight) => expect.closeTo(weight, 6)),
    );
    expect(rows[0][head.indexOf('Soil')]).toBe(`'=HYPERLINK("x")`);
  });

  it('shows the free body of a slice clicked on the drawing, in balance', async () => {
    const { workspace, panel } = await openResult();
    await expect.poll(() => workspace.factor()).toBeTruthy();
    await workspace.click([22, 10]);
    await panel.getByRole('img', { name: /^Force polygon: Slice \d+/ }).waitFor();
    expect(await panel.getByRole('row', { name: /Out of balance/ }).innerText()).toMatch(
      /0\.00\s+0\.00\s+0\.00$/,
    );
  });

  it('lists a problem by name, and selects the thing at fault', async () => {
    const { id, workspace, panel, tab } = await openResult();
    await office.patch(id, { sections: { main: { loads: { road: { loadCase: 'gone' } } } } });
    await tab('Problems');
    await panel
      .getByRole('button', { name: /"Road"/ })
      .first()
      .click();
    expect(await workspace.properties.getByRole('heading').first().innerText()).toBe('Road');
    expect(await workspace.properties.getByLabel('Load case').locator(':checked').innerText()).toBe(
      'Missing or deleted',
    );
  });

  it('dims the old result during a long run, which can be cancelled and restarted', async () => {
    const { id, workspace, panel, result } = await openResult();
    const shown = panel.getByText(result.values.factorOfSafety.toFixed(3)).first();
    await shown.waitFor();
    await office.patch(id, { analyses: { 'long-term': { slices: 2000, surface: { trials: 1_000_000 } } } });
    await workspace.button('Cancel the run').click();
    await workspace.outline.getByRole('img', { name: 'Cancelled' }).waitFor();
    expect(await panel.locator('[aria-busy=true]').count()).toBe(1);
    expect(await shown.isVisible()).toBe(true);

    await workspace.button('Restart the run').click();
    await workspace.outline.getByRole('img', { name: 'Solving' }).waitFor();
    await workspace.choose('Actions for Long term', 'Cancel the run');
    await workspace.outline.getByRole('img', { name: 'Cancelled' }).waitFor();
  });
});
