import { usualCulvert } from '@berm/analyses';
import { type Culvert, ELASTIC, REACH } from './culverts.ts';
import { seededRandom } from './seeded-random.ts';
import { clay, soil } from './slopes.ts';

export const SHAPES = ['box', 'chamfered', 'twin', 'channel', 'ellipse', 'tunnel'] as const;

/** A culvert of one shape. Unless it is to be symmetric, its walls, ground and loads differ from side to side. */
export function randomCulvert(seed: number, kind: (typeof SHAPES)[number], isSymmetric: boolean): Culvert {
  const random = seededRandom(seed);
  const size = (least: number, most: number) => random.int(least * 20, most * 20) / 20;
  const often = () => random.int(0, 2) === 0;
  const cover = kind === 'channel' ? -size(0, 1) : random.pick([0, -size(0, 1), size(0.2, 2), size(2, 9)]);
  const shape: any = usualCulvert(kind, size(2, 5), size(2, 4), cover);
  if (kind !== 'ellipse' && often()) {
    shape.leftProjection = size(0.1, 1);
    shape.rightProjection = isSymmetric ? shape.leftProjection : size(0, 1);
  }
  if (shape.leftWall && !isSymmetric) shape.leftWall += size(0, 0.2);
  if (kind === 'twin' && !isSymmetric) shape.leftSpan = size(1, 2);
  if (kind === 'tunnel')
    Object.assign(shape, {
      invertRise: random.pick([0, 0.3]),
      roof: shape.roof - 0.05,
      alignment: random.pick(['centre', 'inner', 'outer']),
      rise: Math.min(shape.rise, shape.width / 2 - shape.walls),
    });
  if (['box', 'chamfered', 'tunnel'].includes(kind) && random.int(0, 4) === 0)
    Object.assign(shape, { base: 0, footings: { thickness: 0.4, inward: 0.6 } });

  const level = shape.height + cover;
  const tilt = isSymmetric || kind === 'channel' ? 0 : size(-1, 1);
  const [x, slab] = [isSymmetric ? 0 : size(-5, 5), kind === 'channel' ? 'base' : 'roof'];
  const soils = [
    soil(19, 0, size(28, 38), { saturatedUnitWeight: 21 }),
    soil(18, size(1, 10), 25),
    clay(19, size(40, 120)),
  ];
  const oneSided = {
    push: {
      kind: 'pressure',
      member: 'left',
      direction: random.pick(['right', 'outward', 'along']),
      pressure: size(-10, 10),
      pressureEnd: 5,
      from: 0.1,
      to: 0.6,
    },
    twist: {
      kind: 'force',
      member: slab,
      position: 0.4,
      horizontal: size(-10, 10),
      moment: size(-10, 10),
      downward: 10,
    },
    wedge: { kind: 'pressure', member: slab, pressure: 0, pressureEnd: size(0, 30), to: 0.7 },
  };
  return {
    ground: [
      [-REACH, level - tilt],
      [-8, level - tilt],
      [8, level + tilt],
      [REACH, level + tilt],
    ],
    layers: [[random.pick(soils), -size(0.05, 2)], [random.pick(soils)]],
    water: often() ? size(0, Math.min(level, shape.height)) : undefined,
    loads: {
      strip: { kind: 'strip', from: x - 1.5, to: x + 1.5, pressure: size(0, 50) },
      ...(kind !== 'channel' &&
        cover >= 0 &&
        tilt === 0 && { line: { kind: 'point', at: [x / 2, level], vertical: size(0, 60) } }),
    },
    analysis: {
      shape,
      material: ELASTIC,
      hinges: random.pick([{}, {}, { roof: true }, { feet: true }, { crown: true }]),
      earth: {
        sides: random.pick(['at-rest', 'active']),
        cover: random.pick(['overburden', 'terzaghi', 'caquot-kerisel']),
      },
      foundation: { modulus: random.pick([5e3, 50e3, 300e3]), sideModulus: random.pick([0, 20e3]) },
      loadedOn: random.pick(['outline', 'outline', 'centre-lines']),
      contents: often() ? { depth: size(0.2, 1.8) } : undefined,
      loads: {
        middle: { kind: 'force', member: slab, downward: size(0, 40) },
        warm: {
          kind: 'temperature',
          member: random.pick(['all', slab]),
          outer: size(-15, 15),
          inner: size(-5, 5),
        },
        ...(!isSymmetric && oneSided),
      },
    },
  };
}
