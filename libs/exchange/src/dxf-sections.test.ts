import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { dxf, entity, line, polyline } from '../../../tests/support/dxf-text.ts';
import { imported, refusal } from '../../../tests/support/importing.ts';
import { line as points } from '../../../tests/support/slopes.ts';

/* Every area is a closed form. */

const GROUND = polyline('GROUND', points(0, 0, 10, 0, 30, 10, 50, 10));

describe('layers and units', () => {
  it('guesses roles from names and places, and lists what it leaves out', async () => {
    const entities = [
      polyline('C-TOPO-EG', points(0, 0, 10, 0, 30, 10, 50, 10)),
      line('Top of clay', [0, -2], [50, -2]),
      line('L7', [0, -6], [50, -6]),
      polyline('FALDA', points(50, 6, 0, -1)),
      entity('ARC', 'Slip', 10, 15, 20, 20, 40, 21, 50, 250, 51, 335),
      polyline('A1', points(-20, -30, 90, -30, 90, 40, -20, 40), true),
      line('DIMENSIONS', [0, 5], [9, 5]),
      line('Old sand', [0, -1], [50, -1]),
      line('GROUND', [0, 0], [1, 1], 67, 1),
      entity('TEXT', '0', 10, 40, 20, 5, 1, 'MADE GROUND'),
      entity('DIMENSION', '0'),
    ];
    const { roles, areas, section, file, notes } = await imported(
      dxf(entities, { layers: [0, 'LAYER', 2, 'Old sand', 70, 1] }),
      { base: -10 },
    );
    expect(roles).toEqual({
      'C-TOPO-EG': 'ground',
      'Top of clay': 'stratum',
      L7: 'stratum',
      FALDA: 'water',
      Slip: 'slip',
      A1: 'ignore',
      DIMENSIONS: 'ignore',
      'Old sand': 'ignore',
    });
    expect(areas).toEqual({ 'Made ground': 400, Clay: 200, L7: 200 });
    expect(section.waterTable.points).toEqual(points(0, -1, 50, 6));
    expect(file.analyses.slip.surface).toEqual({
      kind: 'circle',
      center: [15, 20],
      radius: expect.closeTo(21, 5),
    });
    expect(notes[0].text).toContain('1 in paper space, 1 TEXT, 1 DIMENSION');
  });

  it('takes the highest of numbered layers as the ground, and follows a person’s mapping', async () => {
    const text = dxf([line('1', [0, -2], [50, -2]), polyline('0', points(0, 0, 10, 0, 30, 10, 50, 10))]);
    expect((await imported(text)).roles).toEqual({ 0: 'ground', 1: 'stratum' });
    expect((await imported(text, { layers: { 1: 'water' } })).section.waterTable.points).toEqual(
      points(0, -2, 50, -2),
    );
    expect((await refusal(text, { layers: { 2: 'water' } })).fault).toContain('There is no layer "2"');
  });

  it('asks which of two ground lines is meant', async () => {
    const text = dxf([GROUND, line('Existing ground', [0, 9], [50, 11])]);
    expect(await refusal(text)).toMatchObject({ question: { choice: 'layers' } });
    expect((await imported(text, { layers: { 'existing ground': 'ground' } })).ground).toEqual(
      points(0, 9, 50, 11),
    );
  });

  it.each([
    [4, 0.001],
    [2, 0.3048],
    [1, 0.0254],
    [21, 1200 / 3937],
  ])('takes unit %i from the file', async (unit, size) => {
    const { ground } = await imported(dxf([line('GROUND', [0, 0], [20_000, 9000])], { unit }));
    expect(ground.at(-1)).toEqual([expect.closeTo(20_000 * size, 5), expect.closeTo(9000 * size, 5)]);
  });

  it('asks for the unit of a file that has none', async () => {
    expect(await refusal(dxf([GROUND], { unit: 0 }))).toMatchObject({ question: { choice: 'unit' } });
    expect((await imported(dxf([GROUND], { unit: 0 }), { unit: 'ft', mirror: true })).ground).toEqual(
      points(0, 3.048, 6.096, 3.048, 12.192, 0, 15.24, 0),
    );
  });

  it('reads a section that stands in x and z', async () => {
    expect(
      (await imported(dxf([entity('LINE', 'GROUND', 10, 0, 20, 7, 30, 1, 11, 40, 21, 7, 31, 9)]))).ground,
    ).toEqual(points(0, 1, 40, 9));
  });

  it.each([
    ['UTF-8', 'Άργιλος é', (text) => text, []],
    ['UTF-16', 'Άργιλος é', (text) => iconv.encode(text, 'utf16le', { addBOM: true }), []],
    ['Windows-1252', 'Marne – grès', (text) => iconv.encode(text, 'win1252'), []],
    [
      'the code page that it names',
      'Άργιλος',
      (text) => iconv.encode(text, 'win1253'),
      [9, '$DWGCODEPAGE', 3, 'ANSI_1253'],
    ],
    [
      'escapes',
      'Άργιλος',
      (text) => text.replace(/[^\0-\x7f]/g, (sign) => `\\U+0${sign.charCodeAt(0).toString(16)}`),
      [],
    ],
  ])('keeps names in %s', async (_, name, encode, header) => {
    const { areas } = await imported(encode(dxf([GROUND, line(name, [0, -2], [50, -2])], { header })));
    expect(Object.keys(areas)).toEqual(['Soil', name]);
  });
});

describe('loose lines', () => {
  it('cuts off a stratum where it crops out, and keeps a thin seam', async () => {
    const entities = [
      GROUND,
      line('Sand', [-5, 5], [60, 5]),
      line('Clay', [0.01, -2], [49.98, -2]),
      line('Rock', [0, -2.02], [50, -2.02]),
    ];
    const { areas, codes } = await imported(dxf(entities), { base: -5 });
    expect(areas).toEqual({ Soil: 125, Sand: 275, Clay: expect.closeTo(1, 6), Rock: expect.closeTo(149, 6) });
    expect(codes).toEqual(expect.arrayContaining(['gap-closed', 'cut-off']));
  });

  it('closes a small gap along the line itself, and shows a large one', async () => {
    expect((await imported(dxf([GROUND, line('Sand', [20.06, 5], [50, 5])]))).areas.Soil).toBeCloseTo(125, 6);
    const text = dxf([GROUND, line('Sand', [23, 5], [50, 5])]);
    const { areas, notes } = await imported(text);
    expect(Object.keys(areas)).toEqual(['Soil']);
    expect(notes.find(({ code }) => code === 'open-gap')).toMatchObject({
      severity: 'warning',
      at: [23, 5],
      text: expect.stringContaining('1.34 m'),
    });
    expect((await imported(text, { extend: true })).areas.Soil).toBeCloseTo(125, 6);
  });

  it('names a soil by the line under it, and adds no bottom to a body that has one', async () => {
    const sides = polyline('0', points(0, 0, 0, -6, 50, -6, 50, 10));
    const { areas, codes } = await imported(dxf([GROUND, sides, line('Base of fill', [0, -1], [50, -1])]));
    expect(areas).toEqual({ Fill: 350, Soil: 250 });
    expect(codes).not.toContain('bottom-added');
  });

  it('gives a sliver between outlines to the soil beside it', async () => {
    const outlines = [
      polyline('Sand', points(0, 5.01, 40, 5.01, 40, 9, 0, 9), true),
      polyline('Clay', points(0, 0, 40, 0, 40, 5, 0, 5), true),
    ];
    expect((await imported(dxf(outlines))).areas).toEqual({ Sand: 160, Clay: 200 });
  });

  it('refuses an overhang or a break in the ground, and says where', async () => {
    const overhang = await refusal(dxf([polyline('GROUND', points(0, 0, 20, 0, 18, 8, 40, 8))]));
    expect(overhang).toMatchObject({ at: [18, 4], fault: expect.stringContaining('overhangs') });
    const broken = dxf([line('GROUND', [0, 0], [20, 5]), line('GROUND', [21, 5], [40, 8])]);
    expect((await refusal(broken)).fault).toContain('from x = 20.000 to 21.000');
    expect((await imported(broken, { gap: 1.5 })).ground.at(-1)).toEqual([40, 8]);
  });

  it('thins a line that a section could not hold, and says by how much', async () => {
    const dense = Array.from({ length: 30_001 }, (_, i) => [
      i / 100,
      10 * Math.sin(i / 3000) + 0.0004 * (i % 2),
    ]);
    const { ground, notes } = await imported(dxf([polyline('GROUND', dense)]));
    expect(notes.find(({ code }) => code === 'thinned').text).toContain('2 mm');
    expect(Math.max(...ground.map(([x, y]) => Math.abs(y - 10 * Math.sin(x / 30))))).toBeLessThan(0.002);
  });
});
