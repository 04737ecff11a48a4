import { createCanvas, loadImage } from '@napi-rs/canvas';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { berm } from '../support/berm-command.ts';
import { dxf, polyline } from '../support/dxf-text.ts';
import { dxfDrawing, pdfPages, xlsxBook } from '../support/readers.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { line } from '../support/slopes.ts';
import { checkedWedge } from '../support/wedge-history.ts';
import { wedgeFactor } from '../support/wedge.ts';

const SOIL = '=Άργιλος é<&>"';

function namedWedge() {
  const file = checkedWedge();
  Object.assign(file.materials.soil, { name: SOIL, color: '#3366cc' });
  return file;
}

async function written(extension: string, flags: string[] = [], file = namedWedge()) {
  const path = join(scratchFolder(), `out.${extension}`);
  const { code, stderr } = await berm(['report', '-', '--output', path, ...flags], {
    input: JSON.stringify(file),
  });
  expect(code, stderr).toBe(0);
  return readFileSync(path);
}

describe('berm report', () => {
  test('writes a PDF of a file, marked as a draft on every page', async () => {
    const pages = await pdfPages(await written('PDF'));
    expect(pages.filter((page) => !/DRAFT.*Hash [\da-f]{64}/.test(page))).toEqual([]);
    expect(pages.join(' ')).toContain(`F = ${wedgeFactor().toFixed(3)}`);
  });

  test('writes a layered DXF in the section’s own coordinates', async () => {
    const { header, entities, tables } = dxfDrawing(await written('dxf'));
    const verticesOn = (layer) =>
      entities.find((entity) => entity.layer === layer && entity.vertices).vertices.map(({ x, y }) => [x, y]);
    expect(header.$INSUNITS).toBe(6);
    expect(Object.keys(tables.layer.layers)).toEqual(
      expect.arrayContaining(['GROUND', 'SOIL Άργιλος é &', 'RESULT critical', 'AXES']),
    );
    expect(verticesOn('SOIL Άργιλος é &')).toEqual(namedWedge().sections.main.regions.ground.polygon);
    expect(entities.map(({ text }) => text)).toEqual(
      expect.arrayContaining([SOIL, `F = ${wedgeFactor().toFixed(3)}`]),
    );
    expect(
      dxfDrawing(await written('dxf', ['--units', 'us']))
        .entities.find(({ layer }) => layer === 'GROUND')
        .vertices.at(-1).x,
    ).toBeCloseTo(50 / 0.3048, 6);
  });

  test('writes SVG and PNG that print at the scale they state', async () => {
    const svg = (await written('svg')).toString();
    const scale = Number(/Scale 1:(\d+)/.exec(svg)[1]);
    const [, millimetres, units] = /width="([\d.]+)mm".*viewBox="0 0 ([\d.]+)/.exec(svg).map(Number);
    const [, left, right] = /data-layer="SOIL[^>]*>\s*<path d="M([\d.]+) [\d.]+L([\d.]+)/
      .exec(svg)
      .map(Number);
    expect(((right - left) * millimetres) / units).toBeCloseTo(50_000 / scale, 1);
    expect(svg).toContain('>=Άργιλος é&lt;&amp;&gt;&quot;<');
    expect((await loadImage(Buffer.from(svg))).width).toBeGreaterThan(0);

    const png = await written('png');
    const image = await loadImage(png);
    const brush = createCanvas(image.width, image.height).getContext('2d');
    brush.drawImage(image, 0, 0);
    const row = brush.getImageData(0, Math.round(image.height * 0.7), image.width, 1).data;
    const blue = [...Array(image.width).keys()].filter((x) => row[4 * x + 2] - row[4 * x] > 60);
    const perMetre = png.readUInt32BE(png.indexOf('pHYs') + 4);
    expect((blue.at(-1) - blue[0]) / perMetre).toBeCloseTo(50 / scale, 3);
  });

  test('writes a diagram, and names the figures when asked for another', async () => {
    expect((await written('svg', ['--figure', 'base-stresses'])).toString()).toContain('Stress (kPa)');
    const { code, stderr } = await berm(['report', '-', '-o', 'x.svg', '--figure', 'pie'], {
      input: JSON.stringify(namedWedge()),
      cwd: scratchFolder(),
    });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/no figure "pie".*base-stresses/)]);
  });

  test('writes tables in which numbers are numbers, and what looks like a formula is text', async () => {
    const csv = Papa.parse<any>((await written('csv', ['--table', 'slices'])).toString(), {
      header: true,
      skipEmptyLines: true,
      dynamicTyping: true,
    }).data;
    expect(new Set(csv.map((row) => row.Soil))).toEqual(new Set([`'${SOIL}`]));
    expect(csv.reduce((sum, row) => sum + row['Weight W (kN/m)'], 0)).toBeCloseTo(1000, 1);

    const book = await xlsxBook(await written('xlsx'));
    const cellUnder = (sheet, title) =>
      book
        .getWorksheet(sheet)
        .getRow(2)
        .getCell((book.getWorksheet(sheet).getRow(1).values as any).indexOf(title));
    expect(cellUnder('Slices', 'Soil')).toMatchObject({ value: SOIL, formula: undefined, numFmt: '@' });
    expect(cellUnder('Slices', 'φ (°)').value).toBe(30);
    expect(cellUnder('Checks', 'Resistance').value).toBeCloseTo(wedgeFactor(), 6);
  });

  test.for([
    [['-o', 'out.rtf'], namedWedge(), /must be one of pdf, docx, svg, png, dxf, csv, xlsx/],
    [['-o', 'out.pdf', '--chapters', 'index'], namedWedge(), /--chapters must be one of/],
    [['-o', 'missing/out.svg'], namedWedge(), /its folder does not exist/],
    [['-o', 'out.pdf'], { ...namedWedge(), materials: {} }, /standard input: .*"soil", which does not exist/],
  ] as const)('refuses %j, and writes nothing', async ([flags, file, cause]) => {
    const cwd = scratchFolder();
    const { code, stderr } = await berm(['report', '-', ...flags], { input: JSON.stringify(file), cwd });
    expect([code, stderr, readdirSync(cwd)]).toEqual([2, expect.stringMatching(cause), []]);
  });
});

describe('berm import', () => {
  const factorOf = async (project: string) =>
    Object.values<any>(
      JSON.parse((await berm(['run', '-', '--json'], { input: project })).stdout).analyses,
    )[0];

  test('brings an exported section back with its factor', async () => {
    const { code, stdout } = await berm(['import', '-'], { input: await written('dxf') });
    expect(code).toBe(0);
    expect(JSON.parse(stdout).materials.soil.name).toBe(SOIL);
    expect((await factorOf(stdout)).values.factorOfSafety).toBeCloseTo(wedgeFactor(), 6);
  });

  test('prints a project that solves, with its warnings on standard error and in the result', async () => {
    const { code, stdout, stderr } = await berm(['import', '-'], { input: '0 5\n10 5\n20 15\n50 15\n' });
    expect([code, stderr]).toEqual([
      0,
      expect.stringMatching(/warning: .*read as metres[^]*warning: "Soil" is a placeholder/),
    ]);
    expect(await factorOf(stdout)).toMatchObject({
      status: 'solved',
      messages: expect.arrayContaining([expect.objectContaining({ code: 'placeholder-soil' })]),
    });
  });

  test('asks for what the file does not say, and puts the answer into a project that it leaves as it is', async () => {
    const cwd = scratchFolder();
    const project = JSON.stringify({ ...namedWedge(), sections: {} });
    writeFileSync(join(cwd, 'project.json'), project);
    writeFileSync(
      join(cwd, 'a.dxf'),
      dxf([polyline('L=1', line(0, 5000, 10_000, 5000, 20_000, 15_000, 50_000, 15_000))], { unit: 0 }),
    );
    expect(await berm(['import', 'a.dxf'], { cwd })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('Answer with --unit'),
    });

    const { stdout } = await berm(
      [
        'import',
        'a.dxf',
        '--into',
        'project.json',
        '--unit',
        'mm',
        '--layer',
        'L=1=ground',
        '--soil',
        'Soil=soil',
      ],
      { cwd },
    );
    expect((await factorOf(stdout)).values.factorOfSafety).toBeCloseTo(wedgeFactor(), 6);
    expect(readFileSync(join(cwd, 'project.json'), 'utf8')).toBe(project);
  });

  test('keeps survey points as the ground of a 3D analysis', async () => {
    const rows = [0, 20, 40].flatMap((y) =>
      [
        [0, 0],
        [10, 0],
        [30, 10],
        [50, 10],
      ].map(([x, z]) => `${x},${y},${z}`),
    );
    const input = ['x,y,z', ...rows].join('\n');
    expect((await berm(['import', '-'], { input })).stderr).toContain('--use ground');
    const { analyses } = JSON.parse((await berm(['import', '-', '--use', 'ground'], { input })).stdout);
    const [solid] = Object.values<any>(analyses).filter(({ kind }) => kind === 'slope-3d');
    expect(JSON.stringify(solid)).toContain('[30,20,10]');
  });

  test.for([
    [['none.dxf'], /none.dxf: There is no such file/],
    [['-', '--unit', 'yd'], /--unit: .*m, cm|--unit: .*"m"/],
    [['-', '--gap', 'wide'], /--gap: .*must be a number/],
    [['-', '--layer', 'A'], /--layer: .*must be like/],
    [['-', '--into', 'none.json'], /none.json: There is no such file/],
  ] as const)('refuses %j', async ([args, cause]) => {
    const cwd = scratchFolder();
    expect(await berm(['import', ...args], { cwd, input: '0 0\n9 3' })).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
    expect(existsSync(join(cwd, 'none.json'))).toBe(false);
  });
});
