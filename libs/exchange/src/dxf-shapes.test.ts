import { describe, expect, it } from 'vitest';
import { block, dxf, entity, line, polyline, vertices } from '../../../tests/support/dxf-text.ts';
import { imported } from '../../../tests/support/importing.ts';
import { line as points } from '../../../tests/support/slopes.ts';

/* Every area is a closed form. Curves are drawn as chords of 2°, which lose 0.02 % of a circle. */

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
