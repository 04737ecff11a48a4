import { describe, expect, test } from 'vitest';
import {
  cellAt,
  compileSection,
  inspectGround,
  materialSchema,
  sectionSchema,
  SoilProbe,
  stripAt,
  UNFACTORED,
} from './index.ts';

const SAND = {
  unitWeight: 18,
  saturatedUnitWeight: 20,
  strength: { model: 'mohr-coulomb', cohesion: 0, frictionAngle: 30 },
};
const CLAY = { unitWeight: 17, strength: { model: 'undrained', su: 30 } };

function box(material: string, left: number, bottom: number, right: number, top: number) {
  return {
    material,
    polygon: [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
  };
}

const LAYERS = { upper: box('sand', 0, 6, 20, 10), lower: box('clay', 0, 0, 20, 6) };

function groundOf(section: object, materials: object = {}) {
  const parsed = Object.entries({ sand: SAND, clay: CLAY, ...materials }).map(([id, each]) => [
    id,
    materialSchema.parse(each),
  ]);
  return {
    sectionId: 'main',
    section: sectionSchema.parse({ regions: LAYERS, ...section }),
    materials: Object.fromEntries(parsed),
    products: {},
    waterUnitWeight: 10,
  };
}

function stressesAt(ground: ReturnType<typeof groundOf>, point: [number, number]) {
  const section = compileSection(ground, inspectGround(ground).tiling, {
    lastingLoads: new Set(['q']),
    cuts: [],
  });
  const [x, y] = section.frame.local(point);
  const probe = new SoilProbe(section, UNFACTORED);
  probe.moveTo(cellAt(section, stripAt(section, x), x, y), x, y, 0);
  return [probe.soilStress, probe.porePressure, probe.base.verticalStress].map(
    (stress) => Math.round(1e6 * stress) / 1e6,
  );
}

const level = (y: number) => ({
  points: [
    [0, y],
    [20, y],
  ],
});

describe('the weight of soil, pore pressure and effective stress at 8 m depth, summed by hand', () => {
  test.each([
    ['dry', {}, [140, 0, 140]],
    ['with the water table in the sand', { waterTable: level(8) }, [144, 60, 84]],
    ['under a pond, which changes no effective stress', { waterTable: level(15) }, [148, 130, 68]],
    [
      'under a lasting load',
      { loads: { q: { kind: 'strip', from: 2, to: 12, pressure: 25 } } },
      [140, 0, 165],
    ],
    [
      'below a perched line',
      { piezometricLines: { p: { materials: ['sand'], ...level(9) } } },
      [146, 0, 146],
    ],
  ])('%s', (_name, section, expected) => {
    expect(stressesAt(groundOf(section), [5, 2])).toEqual(expected);
  });
});

describe('inspectGround', () => {
  const nail = { kind: 'nail', head: [5, 10], tip: [10, 5], tensileCapacity: 50 };
  const regions = (extra: object) => ({ regions: { ...LAYERS, ...extra } });

  test('joins regions that miss each other by less than a millimetre', () => {
    const { messages, tiling } = inspectGround(groundOf(regions({ upper: box('sand', 0, 6.0006, 20, 10) })));
    expect(messages).toEqual([]);
    expect(tiling.strips).toHaveLength(1);
  });

  test.each([
    ['no-regions', 'main', { regions: {} }],
    ['regions-overlap', 'regions', regions({ upper: box('sand', 0, 5, 20, 10) })],
    ['gap-in-ground', 'upper', regions({ upper: box('sand', 0, 6.1, 20, 10) })],
    ['regions-apart', 'main', regions({ far: box('clay', 21, 0, 30, 6) })],
    ['region-without-area', 'flat', regions({ flat: box('clay', 0, 10, 20, 10) })],
    [
      'water-line-too-short',
      'waterTable',
      {
        waterTable: {
          points: [
            [5, 8],
            [20, 8],
          ],
        },
      },
    ],
    [
      'line-turns-back',
      'waterTable',
      {
        waterTable: {
          points: [
            [0, 8],
            [12, 8],
            [9, 7],
            [20, 8],
          ],
        },
      },
    ],
    [
      'two-piezometric-lines',
      'piezometricLines',
      {
        piezometricLines: {
          a: { materials: ['sand'], ...level(9) },
          b: { materials: ['sand'], ...level(8) },
        },
      },
    ],
    [
      'incomplete-grid',
      'headField',
      {
        headField: {
          model: 'grid',
          samples: [
            [0, 0, 5],
            [20, 0, 5],
            [0, 10, 5],
          ],
        },
      },
    ],
    ['load-without-width', 'q', { loads: { q: { kind: 'strip', from: 5, to: 5, pressure: 10 } } }],
    ['support-without-length', 's', { supports: { s: { ...nail, tip: nail.head } } }],
    ['bond-too-long', 's', { supports: { s: { ...nail, kind: 'anchor', bondLength: 12 } } }],
    ['ambiguous-crack', 'tensionCrack', { tensionCrack: { depth: 1, angle: 60 } }],
  ])('refuses %s, at %s', (code, key, section) => {
    const { messages, tiling } = inspectGround(groundOf(section));
    expect(tiling).toBeUndefined();
    expect(messages).toMatchObject([{ severity: 'error', code, path: expect.arrayContaining([key]) }]);
  });

  test.each([
    ['no-strength', { ...CLAY, strength: { model: 'undrained', su: 0 } }],
    ['lighter-when-saturated', { ...CLAY, saturatedUnitWeight: 15 }],
    ['lighter-than-water', { ...CLAY, saturatedUnitWeight: 8 }],
  ])('warns of %s', (code, clay) => {
    const { messages, tiling } = inspectGround(groundOf({}, { clay }));
    expect(tiling).toBeDefined();
    expect(messages).toMatchObject([{ severity: 'warning', code, path: expect.arrayContaining(['clay']) }]);
  });
});
