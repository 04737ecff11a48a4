import { type Embedded, inOrder, LIMIT } from './embedded.ts';
import { seededRandom } from './seeded-random.ts';
import { clay, soil } from './slopes.ts';
import { REACH, strip } from './walls.ts';

const WALLS = [
  { kind: 'sheet-pile' },
  { kind: 'diaphragm' },
  { kind: 'piles', diameter: 0.9, spacing: 1 },
  { kind: 'piles', diameter: 0.6, spacing: 1, rows: 2, compositeAt: 0.8, core: { kind: 'heb' } },
  { kind: 'micropiles', diameter: 0.25, rows: 2 },
  { kind: 'soldier-piles', width: 0.6, lagging: {} },
  { kind: 'combi' },
  { kind: 't-section' },
  { kind: 'timber', thickness: 0.4 },
];
const CODES = [
  { kind: 'none' },
  { kind: 'global' },
  { kind: 'eurocode-7', approach: 'DA1' },
  { kind: 'eurocode-7', approach: 'DA2' },
  { kind: 'eurocode-7', approach: 'DA3' },
  { kind: 'ntc-2018' },
  { kind: 'ntc-2008' },
  { kind: 'aashto-lrfd' },
];

/** Any wall, in any ground, under any code. Most stand, and some do not. */
export function randomEmbedded(seed: number): Embedded {
  const { int, pick } = seededRandom(seed);
  const sometimes = <Value>(value: Value) => (int(0, 2) === 0 ? value : undefined);
  const rows = int(0, 3);
  const excavation = 3 + 2 * rows + int(0, 20) / 10;
  const material = () =>
    int(0, 4) === 0
      ? clay(19, int(60, 120))
      : soil(int(17, 20), pick([0, 0, 5]), int(28, 38), { saturatedUnitWeight: 21 });
  const beam = () => pick([{ kind: 'steel' }, { kind: 'concrete' }]);
  const support = (depth: number) =>
    pick([
      {
        kind: 'anchor',
        depth,
        prestress: pick([0, 150]),
        losses: pick([1, 1.2]),
        waling: sometimes({ beam: beam(), spans: 3 }),
      },
      { kind: 'prop', depth, inclination: pick([0, 20]) },
      { kind: 'restraint', depth, stiffness: 1e5, turningStiffness: pick([0, 0, 1e4]) },
    ]);
  const supports = Object.fromEntries(
    Array.from({ length: rows }, (_, row) => [`row-${row}`, support(0.8 + 2.5 * row)]),
  );
  const isLimit = rows <= 1 && !supports['row-0']?.turningStiffness && int(0, 2) === 0;
  const method = isLimit
    ? {
        ...LIMIT,
        cantilever: pick(['simplified', 'full']),
        supported: pick(['free-earth', 'fixed-earth', 'equivalent-beam']),
      }
    : {
        kind: 'springs',
        model: pick(['two-sided', 'two-sided', 'two-sided', 'net', 'linear']),
        springs: pick([{ kind: 'automatic' }, { kind: 'given', modulus: 30_000 }]),
      };
  return {
    layers: [[material(), int(2, 9) + 0.37], [material()]],
    water: sometimes(int(20, 90) / 10),
    behind: sometimes([
      [int(1, 4), 0],
      [10, 2],
      [REACH, 2],
    ]),
    section: { loads: { near: strip(int(0, 20), pick([0, 2]), pick([8, REACH]), 'live') } },
    project: { loadCases: { live: { kind: 'variable' } } },
    analysis: {
      excavation,
      length: isLimit ? undefined : Math.round(excavation * (rows === 0 ? 3 : 2)),
      wall: pick(WALLS),
      cappingBeam: sometimes(beam()),
      method,
      supports,
      stages:
        rows === 0
          ? sometimes(
              inOrder(
                { dig: 1.5 },
                {
                  toFloor: true,
                  berm: [
                    [0, 1],
                    [1, 1],
                    [4, 0],
                  ],
                },
                { toFloor: true },
              ),
            )
          : undefined,
      designCode: pick(CODES),
      pressure: {
        theory: pick(['coulomb', 'rankine', 'caquot-kerisel']),
        finiteLoads: pick(['elastic', 'wedge']),
      },
      water: { flow: pick(['hydrostatic', 'seepage', 'sealed']) },
      seismic: sometimes({ kh: 0.08, kv: 0.04, increment: pick(['static', 'uniform', 'inverted']) }),
      loads: sometimes({ head: { kind: 'force', outward: 10, downward: 50, moment: 5 } }),
    },
  };
}
