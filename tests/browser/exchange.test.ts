import { loadImage } from '@napi-rs/canvas';
import ExcelJS from 'exceljs';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { exampleProject } from '../support/berm-server.ts';
import { download, inspect, press, sees, submit, tab } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { WorkspacePage } from '../support/browser-workspace.ts';
import { dxf, line, polyline } from '../support/dxf-text.ts';
import { docxHtml, logoPng, pdfPages, xlsxBook } from '../support/readers.ts';
import { line as points } from '../support/slopes.ts';
import { checkedWedge } from '../support/wedge-history.ts';
import { wedgeFactor } from '../support/wedge.ts';

async function drop(page: Page, name: string, content: string | Uint8Array) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]: any) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  return page.getByRole('dialog');
}

describeInBrowser('importing and exporting', () => {
  const office = designOffice();

  it('imports a dropped DXF after a question and a preview, as one edit that can be undone', async () => {
    const id = await office.createProject(checkedWedge());
    await office.patch(id, {
      materials: { soil: { strength: { cohesion: 12 } } },
      sections: {
        main: { regions: { ground: { polygon: points(0, 0, 50, 0, 50, 15, 15, 15, 10, 5, 0, 5) } } },
      },
    });
    const [designer, checker] = [
      await office.open(office.designer, id),
      await office.open(office.checker, id),
    ];
    const { page } = designer;
    const before = await office.model(id);
    const drawing = [
      polyline('Terrain', points(0, 5000, 10_000, 5000, 20_000, 15_000, 50_000, 15_000)),
      line('Rock', [0, 2000], [46_000, 2000]),
      line('X1', [0, 3000], [50_000, 4000]),
    ];

    const dialog = await drop(page, 'site.dxf', dxf(drawing, { unit: 0 }));
    await sees(dialog, 'does not say what its unit is');
    expect(await dialog.getByRole('button', { name: 'Import' }).isDisabled()).toBe(true);
    await dialog.getByLabel('Unit of the file').selectOption('mm');
    await sees(dialog, '"Rock" stops at (46, 2)');
    await dialog.getByLabel('X1').first().selectOption('water');
    await dialog.locator('.line.water').waitFor();
    await inspect(page, 'import a drawing');
    await dialog.getByLabel('Carry on strata').check();
    await dialog.getByLabel('Into').selectOption('main');
    await sees(dialog, 'is carried on level');
    await dialog.getByRole('combobox', { name: /^Soil/ }).selectOption('soil');
    await sees(dialog, 'is replaced');
    expect(await office.model(id)).toEqual(before);

    await submit(page, 'Import');
    await expect.poll(() => checker.factor()).toBe(`F = ${wedgeFactor({ cohesion: 12 }).toFixed(3)}`);
    expect(await office.edits(id)).toHaveLength(2);
    expect((await office.model(id)).sections.main.waterTable.points).toEqual(points(0, 3, 50, 4));
    await designer.selectInOutline('Rock');
    await designer.properties.getByLabel('Placeholder').waitFor();
    await inspect(page, 'a placeholder');
    await press(page, 'Undo');
    await expect.poll(() => office.model(id)).toEqual(before);
  });

  it('imports soils from a workbook, and logs onto the section', async () => {
    const id = await office.createProject();
    const designer = await office.open(office.designer, id, { colorScheme: 'dark' });
    const { page } = designer;
    const book = new ExcelJS.Workbook();
    book.addWorksheet('Soils').addRows([
      ['Name', 'γ (kN/m³)', 'c′ (kPa)', 'φ′ (°)'],
      ['Stiff clay', 20, 8, 24],
      ['Ιλύς', 18, 0, 28],
    ]);
    await page.locator('[data-import]').setInputFiles({
      name: 'soils.xlsx',
      mimeType: 'application/zip',
      buffer: Buffer.from(await book.xlsx.writeBuffer()),
    });
    await sees(page.getByRole('table', { name: 'Soils to import' }), 'c′ 8 kPa, φ′ 24°');
    await inspect(page, 'import soils');
    await submit(page, 'Import');
    await designer.outline.getByText('Ιλύς').waitFor();

    const dialog = await drop(
      page,
      'BH1.csv',
      'From;To;Description;SPT N\n0;3;Silty sand;12\n3;9,5;Stiff clay;21\n9,5;15;Stiff clay;34\n15;17;Mudstone;50/80',
    );
    await dialog.getByLabel('x of the hole').fill('44');
    await sees(dialog, '“BH1” is added at x = 44 m');
    await inspect(page, 'import a log');
    await submit(page, 'Import');
    await expect.poll(() => page.locator('[data-borehole] polygon').count()).toBe(3);
    await designer.selectInOutline('BH1');
    await sees(designer.properties, 'Blow counts');
    await inspect(page, 'a log');

    await sees(await drop(page, 'plan.dwg', 'AC1032'), 'This is a DWG');
  });

  it('starts a project from a cut through survey points', async () => {
    const page = await office.visit('/', office.designer);
    await page.getByRole('heading', { name: 'Projects' }).waitFor();
    const spots = Array.from({ length: 336 }, (_, i) => [3 * (i % 21), 3 * Math.floor(i / 21)]);
    const dialog = await drop(
      page,
      'Colline é.xyz',
      spots.map(([x, y]) => `${x} ${y} ${Math.min(12, Math.max(0, (x - 15) / 2))}`).join('\n'),
    );
    await press(dialog, 'Cut here');
    await dialog.getByRole('img', { name: 'Preview of the section' }).waitFor();
    await inspect(page, 'import a survey');
    await press(dialog, 'Import');
    await page.waitForURL(/projects\//);
    await expect.poll(() => new WorkspacePage(page).factor()).toMatch(/^F = /);
    const { title, sections } = await office.model(page.url().split('/').at(-1));
    const [region] = Object.values<any>(Object.values<any>(sections)[0].regions);
    expect([title, region.polygon.slice(2)]).toEqual(['Colline é', points(60, 12, 39, 12, 15, 0, 0, 0)]);
  });

  it('saves figures and tables, and a drawing that comes back with its factor', async () => {
    const id = await office.createProject(exampleProject(), 'viewer');
    const viewer = await office.open(office.checker, id);
    const { page } = viewer;
    await viewer.selectInOutline('Long term');
    const factor = await office.factor(id, 'long-term');
    await expect.poll(() => viewer.factor()).toBe(factor);
    const saved = async (menu: string, item: string) =>
      readFileSync(await download(page, () => viewer.choose(menu, item)));

    expect((await saved('Export the drawing', 'Figure as SVG')).toString()).toMatch(
      new RegExp(`${factor}[^]*Draft, not approved`),
    );
    expect((await loadImage(await saved('Export the drawing', 'Figure as PNG'))).width).toBe(2940);
    const drawing = await saved('Export the drawing', 'Figure as DXF');
    await tab(viewer, 'Tables');
    expect((await saved('Export Slices', 'Table as CSV')).toString()).toContain('"Base angle α (°)"');
    expect(
      (await xlsxBook(await saved('Export Slices', 'Table as XLSX'))).getWorksheet('Slices').rowCount,
    ).toBeGreaterThan(50);
    await tab(viewer, 'Diagrams');
    expect((await saved('Export Stresses on the slip surface', 'Figure as SVG')).toString()).toContain(
      'Effective stress σ′',
    );
    await inspect(page, 'exports');

    await page.goto('/');
    await page.getByRole('heading', { name: 'Projects' }).waitFor();
    await sees(await drop(page, 'back.dxf', drawing), 'Berm made this drawing');
    await press(page.getByRole('dialog'), 'Import');
    await viewer.selectInOutline('Long term');
    await expect.poll(() => viewer.factor()).toBe(factor);
  });

  it('makes a report with a logo, of the live model or a revision', async () => {
    const id = await office.createProject({ ...checkedWedge(), titleBlock: { company: 'Géo Ltd' } });
    const designer = await office.open(office.designer, id);
    const { page } = designer;
    await press(page, 'Report');
    const dialog = page.getByRole('dialog');
    await dialog
      .locator('input[type=file]')
      .setInputFiles({ name: 'mark.png', mimeType: 'image/png', buffer: logoPng() });
    await sees(dialog, 'the logo mark.png');
    await dialog.getByLabel('Tables of each analysis').uncheck();
    const pdf = await download(page, () => submit(page, 'Download'));
    const text = (await pdfPages(readFileSync(pdf))).join(' ');
    expect(basename(pdf)).toBe('Wedge draft.pdf');
    expect(text).toMatch(new RegExp(`Géo Ltd.*DRAFT.*F = ${wedgeFactor().toFixed(3)}`));
    expect(text).not.toContain('Sides of the slices');

    await office.server.call('POST', `/api/projects/${id}/revisions`, {
      as: office.designer,
      body: { name: 'P01' },
    });
    await tab(designer, 'Revisions');
    await press(page, 'Report…');
    await dialog.getByLabel('Format').selectOption('docx');
    expect(await docxHtml(readFileSync(await download(page, () => submit(page, 'Download'))))).toMatch(
      /<img[^]*Revision P01[^]*Sides of the slices/,
    );
  });
});
