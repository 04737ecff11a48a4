import { seededRandom } from './seeded-random.ts';
import { clay, soil } from './slopes.ts';
import { REACH, strip, type Wall, water } from './walls.ts';

const CODES = [
  { kind: 'global' },
  { kind: 'eurocode-7', approach: 'DA1' },
  { kind: 'eurocode-7', approach: 'DA2' },
  { kind: 'eurocode-7', approach: 'DA3' },
  { kind: 'ntc-2018' },
  { kind: 'ntc-2008' },
  { kind: 'aashto-lrfd' },
];

/** A wall of any type with any fittings. Many fail their checks, and some cannot stand. */
export function randomWall(seed: number): Wall {
  const { int, pick } = seededRandom(Math.imul(seed, 0x9e3779b1) >>> 0);
  const size = (least: number, most: number) => int(Math.round(least * 20), Math.round(most * 20)) / 20;
  const sometimes = <Value>(value: Value, odds = 3) => (int(1, odds) === 1 ? value : undefined);
  const kind = pick(['cantilever', 'cantilever', 'cantilever', 'restrained', 'gravity', 'stepped', 'gabion']);
  const isCoursed = kind === 'stepped' || kind === 'gabion';
  const height = isCoursed ? int(2, 6) : size(3, 9);

  const stem = {
    height,
    topWidth: size(0.3, 0.8),
    frontBatter: sometimes(size(0, 0.4)),
    backBatter: sometimes(size(0, 0.4)),
    baseSlope: sometimes(int(2, 10), 5),
    key: sometimes({ depth: size(0.3, 0.8), width: 0.4, fromHeel: size(0, 0.4) }, 4),
  };
  const base = { toe: size(0.3, 2), heel: size(0.8, 0.7 * height), baseThickness: size(0.4, 0.9) };
  const rib = pick([
    {},
    {},
    { counterforts: { spacing: 3, thickness: 0.4 } },
    { shelf: { depth: height / 2, length: size(0.6, 2), thickness: 0.3 } },
  ]);
  const step = pick([0, 0.5]);
  const courses = Array.from({ length: height }, (_, index) => [1, 1 + 0.5 * index, step]);
  const shapes = {
    cantilever: { ...stem, ...base, ...rib },
    restrained: { ...stem, ...base },
    gravity: { ...stem, frontBatter: size(0.5, 0.6 * height) },
  };
  const wall = { kind, ...(isCoursed ? { courses, tilt: sometimes(6) } : shapes[kind]) };

  const sand = () =>
    soil(int(17, 20), pick([0, 0, 5]), int(28, 38), {
      saturatedUnitWeight: 21,
      stiffness: sometimes({ youngsModulus: 4e4 }, 2),
    });
  const layers: Wall['layers'] = [
    [sand(), size(0.5, height - 1)],
    [sand(), -size(1, 4)],
    [pick([sand(), sand(), clay(19, int(40, 150))])],
  ];
  const piles = pick([
    {
      kind: 'concrete',
      diameter: 0.45,
      edge: 0.3,
      spacing: 2,
      length: 12,
      subgradeModulus: 2e4,
      rake: sometimes(10),
    },
    {
      kind: 'micropile',
      diameter: 0.2,
      edge: 0.25,
      spacing: 0.8,
      length: 12,
      bondLength: 7,
      skinFriction: 150,
      subgradeModulus: 3e4,
    },
  ]);
  const bank = size(0, 2);
  const front = size(0.9, 1.4);
  return {
    height,
    layers,
    front,
    behind: pick([
      undefined,
      [
        [6, bank],
        [REACH, bank],
      ],
      [[REACH, REACH * size(0, 0.2)]],
      [
        [2, -0.4],
        [REACH, -0.4],
      ],
    ]),
    project: { designCode: pick(CODES), loadCases: { live: { kind: 'variable' } } },
    section: {
      loads: { road: strip(int(0, 20), pick([0, 1.5]), pick([6, REACH]), 'live') },
      waterTable: sometimes(water(size(-1, 0.5), size(0.5, height / 2))),
    },
    analysis: {
      wall,
      theory: pick(['coulomb', 'coulomb', 'rankine', 'caquot-kerisel', 'at-rest']),
      front: { passiveShare: pick([0, 0.5]), weighsOnToe: pick([true, false]) },
      foundation: { bearing: pick(['annex-d', 'hansen', 'vesic', 'meyerhof']) },
      seismic: sometimes({ kh: 0.1, kv: 0.05 }),
      piles: isCoursed ? undefined : sometimes(piles, 4),
      tiebacks: sometimes(
        { row: { depth: 1, spacing: 2.5, freeLength: 10, bondLength: 6, force: sometimes(100, 2) } },
        4,
      ),
      loads: sometimes({ rail: { outward: 5, downward: 20, moment: 3, loadCase: 'live' } }, 4),
      patches: sometimes(
        { crane: { force: 200, distance: size(0.5, 5), width: 1, length: sometimes(1, 2) } },
        4,
      ),
      overall: { enabled: seed % 8 === 0 },
    },
  };
}
