import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { block, dxf, entity, line, polyline, vertices } from '../../../tests/support/dxf-text.ts';
import { imported, propose, refusal } from '../../../tests/support/importing.ts';
import { line as points } from '../../../tests/support/slopes.ts';

/* Every area is a closed form. Curves are drawn as chords of 2°, which lose 0.02 % of a circle. */

const GROUND = polyline('GROUND', points(0, 0, 10, 0, 30, 10, 50, 10));
const BODY = polyline('CLAY', points(-50, -50, 50, -50, 50, 50, -50, 50), true);
const near = (area: number, share = 3e-4) => expect.closeTo(area, -Math.log10(2 * share * area));

async function lensOf(entities, parts?) {
  const { areas, section, file } = await imported(dxf([BODY, ...entities], parts));
  const lens: any = Object.values(section.regions).find(
    ({ material }: any) => file.materials[material].name === 'Sand',
  );
  expect(areas.Sand + areas.Clay).toBeCloseTo(10_000, 3);
  const range = (axis) =>
    [Math.min, Math.max].map(
      (extreme) => Number(extreme(...lens.polygon.map((at) => at[axis])).toFixed(2)) + 0,
    );
  return { area: areas.Sand, x: range(0), y: range(1) };
}

describe('shapes', () => {
  const hatch = (...pairs) =>
    entity(
      'HATCH',
      'SAND',
      10,
      0,
      20,
      0,
      30,
      0,
      2,
      'SOLID',
      70,
      1,
      ...pairs,
      75,
      0,
      76,
      1,
      98,
      1,
      10,
      99,
      20,
      99,
    );
  const base = line('SAND', [-10, 0], [10, 0]);
  const HALF = { area: near(50 * Math.PI), x: [-10, 10], y: [0, 10] };

  it.each([
    [
      'a bulge',
      [
        polyline(
          'SAND',
          [
            [-10, 0],
            [10, 0, 1],
          ],
          true,
        ),
      ],
      HALF,
    ],
    [
      'a clockwise bulge',
      [
        polyline(
          'SAND',
          [
            [10, 0],
            [-10, 0, -1],
          ],
          true,
        ),
      ],
      HALF,
    ],
    ['an arc closed by a line', [entity('ARC', 'SAND', 10, 0, 20, 0, 40, 10, 50, 0, 51, 180), base], HALF],
    [
      'an old polyline',
      [
        entity('POLYLINE', 'SAND', 66, 1, 70, 1),
        entity('VERTEX', 'SAND', 10, -10, 20, 0),
        entity('VERTEX', 'SAND', 10, 10, 20, 0, 42, 1),
        entity('SEQEND', 'SAND'),
      ],
      HALF,
    ],
    [
      'a circle seen from behind',
      [entity('CIRCLE', 'SAND', 10, 20, 20, 5, 40, 4, 210, 0, 220, 0, 230, -1)],
      { area: near(16 * Math.PI), x: [-24, -16], y: [1, 9] },
    ],
    [
      'an upright ellipse',
      [entity('ELLIPSE', 'SAND', 10, 0, 20, 0, 11, 0, 21, 8, 40, 0.5, 41, 0, 42, 2 * Math.PI)],
      { area: near(32 * Math.PI), x: [-4, 4], y: [-8, 8] },
    ],
    [
      'a parabola as a spline',
      [
        entity(
          'SPLINE',
          'SAND',
          71,
          2,
          ...[0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]),
          ...vertices(points(-10, 0, 0, 12, 10, 0)),
        ),
        base,
      ],
      { area: near((2 / 3) * 20 * 6, 1e-3), x: [-10, 10], y: [0, 6] },
    ],
    [
      'a quadrant as a rational spline',
      [
        entity(
          'SPLINE',
          'SAND',
          71,
          2,
          ...[0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]),
          41,
          1,
          41,
          Math.SQRT1_2,
          41,
          1,
          ...vertices(points(10, 0, 10, 10, 0, 10)),
        ),
        polyline('SAND', points(0, 10, 0, 0, 10, 0)),
      ],
      { area: near(25 * Math.PI, 5e-4), x: [0, 10], y: [0, 10] },
    ],
    // The natural cubic through three evenly spaced points holds 5/8 of its box.
    [
      'a spline through fit points',
      [entity('SPLINE', 'SAND', 71, 3, 11, -10, 21, 0, 11, 0, 21, 4, 11, 10, 21, 0), base],
      { area: near(50), x: [-10, 10], y: [0, 4] },
    ],
    [
      'a hatch of edges',
      [
        hatch(
          91,
          1,
          92,
          1,
          93,
          2,
          72,
          1,
          10,
          -10,
          20,
          0,
          11,
          10,
          21,
          0,
          72,
          2,
          10,
          0,
          20,
          0,
          40,
          10,
          50,
          0,
          51,
          180,
          73,
          1,
          97,
          0,
        ),
      ],
      HALF,
    ],
    [
      'a hatch with a clockwise edge',
      [
        hatch(
          91,
          1,
          92,
          1,
          93,
          2,
          72,
          2,
          10,
          0,
          20,
          0,
          40,
          10,
          50,
          180,
          51,
          360,
          73,
          0,
          72,
          1,
          10,
          10,
          20,
          0,
          11,
          -10,
          21,
          0,
          97,
          0,
        ),
      ],
      HALF,
    ],
    [
      'a hatch with an island',
      [
        hatch(
          91,
          2,
          92,
          3,
          72,
          0,
          73,
          1,
          93,
          4,
          ...vertices(points(0, 0, 9, 0, 9, 9, 0, 9)),
          97,
          0,
          92,
          2,
          72,
          0,
          73,
          1,
          93,
          4,
          ...vertices(points(3, 3, 6, 3, 6, 6, 3, 6)),
          97,
          0,
        ),
      ],
      { area: near(72) },
    ],
  ])('reads %s', async (_, entities, expected) => {
    expect(await lensOf(entities)).toMatchObject(expected);
  });

  it('explodes nested blocks, with base point, scale, turn and the layer of the insertion', async () => {
    const blocks = [
      block('inner', [1, 1], polyline('0', points(1, 1, 3, 1, 3, 2, 1, 2), true)),
      block('outer', [0, 0], entity('INSERT', '0', 2, 'INNER', 10, 5, 20, 0, 41, 2, 42, 3)),
    ];
    const turned = entity('INSERT', 'SAND', 2, 'outer', 10, 10, 20, 10, 50, 90);
    expect(await lensOf([turned], { blocks })).toEqual({ area: near(12), x: [7, 10], y: [15, 19] });
    const grid = entity('INSERT', 'SAND', 2, 'inner', 10, 0, 20, 0, 70, 3, 71, 2, 44, 5, 45, 5);
    expect((await lensOf([grid], { blocks })).area).toBeCloseTo(12, 6);
  });
});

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

describe('files that cannot be read', () => {
  const nested = (depth: number, copies: number) => {
    const inserts = (level) => Array.from({ length: copies }, () => entity('INSERT', '0', 2, `b${level}`));
    const blocks = Array.from({ length: depth }, (_, level) =>
      block(`b${level}`, [0, 0], ...(level === 0 ? [GROUND] : inserts(level - 1))),
    );
    return dxf([entity('INSERT', '0', 2, `b${depth - 1}`)], { blocks });
  };

  it.each([
    ['cut short', dxf([GROUND]).slice(0, -40), /cut short/],
    [
      'with a word for a number',
      dxf([line('GROUND', [0, 0], ['x' as any, 1])]),
      /LINE at line 27 has “x” where a number belongs/,
    ],
    [
      'with a line missing',
      dxf([GROUND]).replace('GROUND\r\n', ''),
      /Line \d+ has .* where a DXF has a group code|cut short/,
    ],
    ['with nothing in it', dxf([]), /no lines/],
    ['nested too deep', nested(17, 1), /more than 16 deep/],
    [
      'with a block in itself',
      dxf([entity('INSERT', '0', 2, 'a')], { blocks: [block('a', [0, 0], entity('INSERT', '0', 2, 'a'))] }),
      /within itself/,
    ],
    ['that explodes', nested(15, 10), /more than 2,000,000 items/],
    ['with a bad spline', dxf([entity('SPLINE', 'GROUND', 71, 3, ...vertices(points(0, 0, 1, 1)))]), /knots/],
    ['that is a DWG', 'AC1032\0\0\0', /DWG/],
    ['that is binary', 'AutoCAD Binary DXF\r\n\x1a\0', /ASCII DXF/],
    ['that is too large', new Uint8Array(50 * 2 ** 20 + 1), /larger than 50 MB/],
  ])('refuses one %s', async (_, content, cause) => {
    expect((await refusal(content)).fault).toMatch(cause);
  });

  it('reads blocks as deep as the limit', async () => {
    expect((await imported(nested(16, 1))).ground).toHaveLength(4);
  });

  it('never fails but by a refusal, wherever a value is damaged', async () => {
    const lines = dxf([GROUND, BODY, entity('ARC', 'Slip', 10, 15, 20, 20, 40, 21, 50, 250, 51, 335)]).split(
      '\r\n',
    );
    for (const index of lines.keys()) {
      for (const value of ['', '1e308', '-1', 'NaN', '0']) {
        const outcome = await propose(lines.with(index, value).join('\n')).then(
          () => 'ImportError',
          ({ name }) => name,
        );
        expect(outcome, `line ${index + 1} as "${value}"`).toBe('ImportError');
      }
    }
  });
});
