import ExcelJS from 'exceljs';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { randomBytes } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { imported, refusal } from '../../../tests/support/importing.ts';
import { line } from '../../../tests/support/slopes.ts';
import { wedgeProject } from '../../../tests/support/wedge.ts';

const GROUND = line(0, 0.5, 10, 0.5, 30.25, 10, 50, 10);
const CLEAN = 'x (m),y (m)\n0,0.5\n10,0.5\n30.25,10\n50,10\n';

async function workbook(sheets: Record<string, unknown[][]>) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

describe('points', () => {
  it('makes a lone ground line a section of one soil, flagged as a placeholder', async () => {
    const { ground, file, codes } = await imported(CLEAN);
    expect(ground).toEqual(GROUND);
    expect(Object.values(file.materials)).toMatchObject([{ placeholder: true }]);
    expect(codes).toEqual(['bottom-added', 'placeholder-soil']);
  });

  it.each([
    ['a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16 and tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf16le', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(CLEAN, 'utf16be')],
    ['Windows-1252 and a title', iconv.encode(`Relevé – côté nord, 2024\n\n${CLEAN}`, 'win1252')],
    ['semicolons and decimal commas', 'X;Y\n0;0,5\n10;0,5\n30,25;10\n50;10'],
    ['quoted decimal commas', 'x,y\n0,"0,5"\n10,"0,5"\n"30,25",10\n50,10'],
    ['empty rows', 'x,y\n\n0,0.5\n,\n10,0.5\n\n\n30.25,10\n50,10\n,\n'],
    [
      'columns in another order',
      'Note,ELEVATION [m],No,Chainage [m]\ntoe,0.5,1,0\n,0.5,2,10\ncrest,10,3,30.25\n,10,4,50',
    ],
    ['a row of units', 'Offset\tLevel\nmm\tcm\n0\t50\n10000\t50\n30250\t1000\n50000\t1000'],
    ['spaces, comments and a count', '# Section 12\n4\n  0   0.5\n 10   0.5\n 30.25  10\n 50  10\n'],
    ['a title in words', 'Cutting at km 4\nSection 12\n0 0.5\n10 0.5\n30.25 10\n50 10'],
    ['point numbers and no headings', '1,0,0.5\n2,10,0.5\n3,30.25,10\n4,50,10'],
    ['a z that is always 0', 'x,y,z\n0,0.5,0\n10,0.5,0\n30.25,10,0\n50,10,0'],
    ['its points from right to left', 'x,y\n50,10\n30.25,10\n10,0.5\n0,0.5'],
    ['repeated headings and a total', 'x,y\n0,0.5\n10,0.5\nx,y\n30.25,10\n50,10\nTotal,21'],
    [
      'VERTEXSEC rows',
      `"Sec #1", "0", "0"\n${GROUND.map(([x, y]) => `"VERTEXSEC", "${x}", "${y}"`).join('\n')}`,
    ],
  ])('reads a file with %s like a clean one', async (_, content) => {
    expect((await imported(content)).file).toEqual((await imported(CLEAN)).file);
  });

  it('reads a workbook, with its formulas’ values, and asks which sheet', async () => {
    const rows = [
      ['Survey'],
      [],
      ['x (m)', 'y (m)'],
      [0, 0.5],
      [10, '0,5'],
      [{ formula: '30+0.25', result: 30.25 }, 10],
      [50, 10],
    ];
    expect((await imported(await workbook({ Notes: [['Read me']], Points: rows }))).ground).toEqual(GROUND);
    const two = await workbook({
      A: [
        [0, 1.234],
        [9, 2],
      ],
      Βήτα: rows,
    });
    expect((await refusal(two)).question.options.map(({ value }) => value)).toEqual(['A', 'Βήτα']);
    expect((await imported(two, { sheet: 'a' })).ground).toEqual(line(0, 1.234, 9, 2));
  });

  it('warns that a table with no unit is read as metres, and converts one that has a unit', async () => {
    expect((await imported('0 0\n100 20')).codes).toContain('no-unit');
    expect((await imported('x (ft),y (ft)\n0,0\n100,20')).ground).toEqual(line(0, 0, 30.48, 6.096));
    expect((await imported('0 0\n100 20', { unit: 'ft' })).ground).toEqual(line(0, 0, 30.48, 6.096));
  });

  it.each([
    [
      'empty lines',
      '0 0\n10 0\n30 10\n50 10\n\n0 -2\n50 -2\n\nWater table\n50 4\n0 -1\n',
      'Soil 1',
      'Soil 2',
    ],
    [
      'a column of names',
      'Layer,x,y\nGround,0,0\n,10,0\n,30,10\n,50,10\nClay,0,-2\nClay,50,-2\nGWL,0,-1\nGWL,50,4',
      'Soil',
      'Clay',
    ],
    [
      'a column for each',
      'x,Ground,Top of clay,Water\n0,0,-2,-1\n10,0,,\n30,10,,\n50,10,-2,4',
      'Soil',
      'Clay',
    ],
  ])('tells strata and water apart by %s', async (_, content, upper, lower) => {
    const { areas, section } = await imported(content, { base: -6 });
    expect(areas).toEqual({ [upper]: 400, [lower]: 200 });
    expect(section.waterTable.points).toEqual(line(0, -1, 50, 4));
  });

  it.each([
    ['x;y\n0;1,250\n20;3,500', 'decimal', { decimal: ',' }, line(0, 1.25, 20, 3.5)],
    ['Levels in feet\nx,y\n0,0\n100,10', 'unit', { unit: 'ft' }, line(0, 0, 30.48, 3.048)],
    [
      '"A","0","0"\n"VERTEXSEC","0","1"\n"VERTEXSEC","9","2"\n"B","0","0"\n"VERTEXSEC","0","3"\n"VERTEXSEC","9","5"',
      'sheet',
      { sheet: 'B' },
      line(0, 3, 9, 5),
    ],
  ])('asks about %j', async (content, choice, answer: any, ground) => {
    expect(await refusal(content)).toMatchObject({ question: { choice } });
    expect((await imported(content, answer)).ground).toEqual(ground);
  });

  it.each([
    ['x,y\n0,0\n1O,5\n20,5', /Line 3, “x”: .*“O”/],
    ['x,y\n0,0\n10,\n20,5', /Line 3, “y”: the value is missing/],
    ['x,y\n0,0\nten,5\n20,5', /Line 3, “x”: “ten” is not a number/],
    ['x,y\n0,#REF!\n10,5\n20,5', /Line 2, “y”/],
    ['x,y\n0,0\n20,5\n10,5\n30,5', /Line 4: x turns back/],
    ['x (furlongs),y\n0,0\n1,1', /unit that Berm does not know/],
    ['x,y\ninf,0\n10,5\n20,5', /Line 2, “x”: “inf” is not a number/],
    ['about 0,0.5\n10,5\n20,5', /Line 1, column 1: “about 0” is not a number/],
    ['Peso,Atrito,Coesão\n19,30,5\n18,25,10\n20,35,0', /does not know the headings/],
    ['Dear Sir', /no numbers/],
    ['', /empty/],
    ['0 0\n1e12 5', /cannot hold/],
  ])('refuses %j', async (content, cause) => {
    expect((await refusal(content)).fault).toMatch(cause);
  });

  it('refuses a workbook that unpacks or spreads too far, or is damaged', async () => {
    const parts = (sheet) =>
      zipSync({ 'xl/workbook.xml': strToU8('<a/>'), 'xl/worksheets/sheet1.xml': sheet }, { level: 1 });
    const swollen = Buffer.from(parts(randomBytes(400_000)));
    swollen.writeUInt32LE(300e6, swollen.lastIndexOf('PK\x01\x02') + 24);
    expect((await refusal(swollen)).fault).toContain('larger than 200 MB');
    expect((await refusal(parts(strToU8('<c r="XFD1048576"><v>1</v></c>')))).fault).toContain(
      '10,000,000 cells',
    );
    expect((await refusal((await workbook({ A: GROUND })).subarray(0, 900))).fault).toContain('damaged');
  });
});

describe('a survey in three dimensions', () => {
  // The plane z = 100 + 0.3 e + 0.4 n, about a point of a national grid.
  const spots = Array.from({ length: 121 }, (_, i) => [
    10 * (i % 11) + (i % 3),
    10 * Math.floor(i / 11) + (i % 2),
  ]);
  const text = `Point,Northing,Easting,Level\n${spots.map(([e, n], i) => `P${i},${5e6 + n},${4e5 + e},${(100 + 0.3 * e + 0.4 * n).toFixed(2)}`).join('\n')}`;

  it('cuts along the line that is given', async () => {
    const { ground } = await imported(text, {
      line: [
        [400_010, 5_000_010],
        [400_070, 5_000_090],
      ],
    });
    expect(ground).toEqual([
      [0, expect.closeTo(107, 5)],
      [100, expect.closeTo(157, 5)],
    ]);
  });

  it('asks for the line, and suggests the steepest', async () => {
    const { question, fault } = await refusal(text);
    const [x0, y0, x1, y1] = /is ([\d.,]+)\.$/.exec(fault)[1].split(',').map(Number);
    expect(question.choice).toBe('line');
    expect((y1 - y0) / (x1 - x0)).toBeCloseTo(4 / 3, 3);
  });

  it('needs no line for points that were taken along one', async () => {
    expect((await imported('x y z\n0 0 5\n6 8 9\n3 4 6')).ground).toEqual(line(0, 5, 5, 6, 10, 9));
  });
});

describe('soils', () => {
  it('adds soils in any units, and gives a material of the same name its values', async () => {
    const into = wedgeProject();
    Object.assign(into.materials.soil, { name: 'Argile grise', placeholder: true, color: '#123456' });
    const text =
      'Soil parameters\nφ′ (°);Material;γ (pcf);c′ (psf);su (MPa);Source\n24,5;ARGILE GRISE;120;100;;BH1\n;Άργιλος;110;;0,04;vane';
    const { file } = await imported(text, {}, into);
    // 1 pcf is 0.157087 kN/m³, and 1 psf 0.0478803 kPa (NIST SP 811).
    expect(Object.values(file.materials)).toEqual([
      {
        name: 'Argile grise',
        color: '#123456',
        unitWeight: expect.closeTo(18.8505, 3),
        strength: { model: 'mohr-coulomb', cohesion: expect.closeTo(4.788, 3), frictionAngle: 24.5 },
      },
      {
        name: 'Άργιλος',
        color: expect.any(String),
        unitWeight: expect.closeTo(17.2796, 3),
        strength: { model: 'undrained', su: 40 },
      },
    ]);
  });

  it.each([
    ['a row of units', 'Name,γ,c,φ\n,t/m³,kPa,-\nGrès é,2,5,30'],
    ['wide brackets and a total', 'Name,γ（t/m³）,c（kPa）,φ\nGrès é,2,5,30\nTotal,2,5,30'],
    [
      'a stray byte',
      Buffer.concat([Buffer.from('Name,γ (t/m³),c (kPa),φ,Source\nGrès é,2,5,30,'), Buffer.of(0xe9)]),
    ],
  ])('reads soils with %s', async (_, content) => {
    expect(Object.values((await imported(content)).file.materials)).toMatchObject([
      { name: 'Grès é', unitWeight: 2 * 9.80665 },
    ]);
  });

  it('asks which strength a soil with both is to have', async () => {
    const text = 'Name,Unit weight,Cohesion,Friction angle,cu\nClay,19,5,24,60';
    expect(await refusal(text)).toMatchObject({ question: { choice: 'strength' } });
    expect((await imported(text, { strength: 'undrained' })).file.materials.clay.strength).toEqual({
      model: 'undrained',
      su: 60,
    });
  });

  it.each([
    ['Name,gamma,c,phi\nSand,1.9,0,32', /Line 2: a unit weight of 1.9 is unlikely/],
    ['Name,gamma,c,phi\nSand,19,0,132', /Line 2, frictionAngle/],
    ['Name,gamma,c,phi\nSand,19,0,32\nsand,19,0,33', /Lines 2 and 3/],
    ['Name,gamma,c,phi\nSand,19,5,', /no friction angle/],
  ])('refuses %j', async (content, cause) => {
    expect((await refusal(content)).fault).toMatch(cause);
  });
});

describe('logs', () => {
  it('stands boreholes on the section, and adds tests to them by name', async () => {
    const strata =
      'Borehole,Chainage (m),From (m),To (m),Description\nBH1,15,0,2.5,Soil\n,,2.5,8,Stiff clay\nBH2,40,0,6,Soil';
    const first = await imported(strata, {}, wedgeProject());
    expect(first.section.boreholes['bh-1']).toEqual({
      name: 'BH1',
      at: [15, 10],
      strata: {
        s0001: { name: 'Soil', from: 0, to: 2.5, material: 'soil' },
        s0002: { name: 'Stiff clay', from: 2.5, to: 8 },
      },
    });
    const { section } = await imported('Hole,Depth (m),SPT N\nbh2,3,50/120\nbh2,1.5,12', {}, first.file);
    expect(section.boreholes['bh-2']).toMatchObject({
      at: [40, 15],
      blows: [
        [1.5, 12],
        [3, 50],
      ],
      strata: { s0001: { to: 6 } },
    });
  });

  it('asks where a sounding stands, and reads its cone resistance', async () => {
    const text = 'Depth [m];qc [MPa];fs [kPa]\n0,2;1,5;20\n0,4;2,25;31';
    expect(await refusal(text, {}, wedgeProject())).toMatchObject({ question: { choice: 'at' } });
    expect((await imported(text, { at: 30 }, wedgeProject())).section.boreholes.survey.cone).toEqual([
      [0.2, 1500],
      [0.4, 2250],
    ]);
    expect((await refusal(text)).fault).toContain('a project that has a section');
  });
});

describe('into a project', () => {
  it('adds a section, or replaces the ground of the one chosen and keeps the rest', async () => {
    const into = { ...wedgeProject(), analyses: { search: { kind: 'slope', section: 'main' } } };
    into.sections.main.loads = { road: { kind: 'strip', from: 32, to: 40, pressure: 10 } };
    expect((await imported(CLEAN, {}, into)).file.sections.main).toEqual(into.sections.main);
    const { file, ground } = await imported(CLEAN, { section: 'main', soils: { Soil: 'soil' } }, into);
    expect(ground).toEqual(GROUND);
    expect(file).toEqual({
      ...into,
      sections: {
        main: {
          loads: into.sections.main.loads,
          regions: { soil: { material: 'soil', polygon: expect.anything() } },
        },
      },
    });
  });
});
