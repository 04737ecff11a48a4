import { type ColumnOf, given, info, numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { type DetailFigure, type Point, polygon, polyline } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { atanDegrees, DEGREE } from '@berm/numerics';
import { blockEngine, isUnsolved } from '../block-engine.ts';
import { criticalDipValues } from '../critical-dip.ts';
import type { BlocksDefinition } from '../schema/blocks-schema.ts';
import { LIFTED, WATER_LOWERED } from '../section/plane-block.ts';
import { RockFace, waterLineFaults } from '../section/rock-face.ts';
import {
  centroidOf,
  forceArrow,
  pressureDiagram,
  rockSection,
  sectionSketch,
} from '../section/section-drawing.ts';
import { analyseBlocks, type Joint, type TwoBlocks } from './analyse-blocks.ts';
import { blockShapes } from './block-shapes.ts';

const STANDS = info(
  'upper-block-stands',
  'At full strength the upper block stands by itself, and puts no force on the lower.',
);

export const blocksEngine = blockEngine<BlocksDefinition, TwoBlocks>({
  followsCurves: false,
  faults: ({ water }) => (water ? waterLineFaults(water) : []),
  analyse: analyseBlocks,
  values: (blocks, { options }) => ({ ...blocksValues(blocks), ...baseCriticalDip(blocks, options) }),
  working: ({ back, base, divider, upperWeight, lowerWeight }) => ({
    formula: 'F, the divisor of every C and tan φ at which both blocks are at their limit',
    inputs: [
      given('WA', 'Weight of the upper block', upperWeight, 'forcePerLength'),
      given('WP', 'Weight of the lower block', lowerWeight, 'forcePerLength'),
      ...Object.entries({ 'back plane': back, base, divider }).flatMap(([name, joint], index) => [
        given(`C${index + 1}`, `Cohesion over the ${name}`, joint.bond, 'forcePerLength'),
        given(`φ${index + 1}`, `Friction angle of the ${name}`, atanDegrees(joint.friction), 'angle'),
      ]),
    ],
  }),
  details: (blocks, { options }) => ({
    messages: [
      ...(blocks.waterLine?.isLowered ? [WATER_LOWERED] : []),
      ...(blocks.balance.normal < 0 ? [LIFTED] : []),
      ...(blocks.balance.dividerReaction < 0 ? [STANDS] : []),
    ],
    tables: [planeTable(blocks)],
    figures: [blocksSection(blocks, options)],
  }),
  sketch({ options }) {
    const face = new RockFace(options);
    const shapes = blockShapes(options, face);
    if (isUnsolved(shapes)) return [sectionSketch(options, options.base.dip)];
    return [
      rockSection(face, shapes.backExit[0], [
        polygon('rejected', shapes.upper),
        polygon('rejected', shapes.lower),
      ]),
    ];
  },
});

function blocksValues({
  back,
  base,
  divider,
  balance,
  upperWeight,
  lowerWeight,
}: TwoBlocks): Record<string, number | undefined> {
  const { onLower, driving, normal, resisting, backReaction, dividerReaction } = balance;
  const [onBack, onBase, onDivider] = [back, base, divider].map(({ friction }) => Math.atan(friction)) as [
    number,
    number,
    number,
  ];
  const spare = onBase - base.angle;
  // With the base at exactly its friction angle, no weight of the lower block is the limiting one.
  const hasLimit = spare > 1e-6;
  const baseReaction = -(onLower[0] + base.bond * Math.cos(base.angle)) / Math.sin(spare);
  const limitingWeight =
    onLower[1] + lowerWeight + base.bond * Math.sin(base.angle) + baseReaction * Math.cos(spare);
  const turned = onDivider + divider.angle;
  return {
    baseFactor: driving > 0 ? resisting / driving : undefined,
    ...(hasLimit && {
      stabilityFactor: (lowerWeight - limitingWeight) / upperWeight,
      limitingWeight,
      limitingRatio:
        (Math.sin(back.angle - onBack) * Math.sin(turned + spare)) /
        (Math.sin(spare) * Math.sin(turned + onBack - back.angle)),
    }),
    upperWeight,
    lowerWeight,
    backReaction: dividerReaction < 0 ? undefined : backReaction,
    dividerReaction: Math.max(dividerReaction, 0),
    normalForce: normal,
    drivingForce: driving,
  };
}

function baseCriticalDip(
  { base, balance }: TwoBlocks,
  options: BlocksDefinition,
): Record<string, number | undefined> {
  const frozen = {
    dip: options.base.dip,
    normal: balance.normal,
    driving: balance.driving - base.bond,
    friction: base.friction,
  };
  return criticalDipValues(frozen, options.faceDip, options.base.dipDeviation);
}

function planeTable({ back, base, divider, gap }: TwoBlocks): Table {
  const rows = Object.entries({
    'Back plane': back,
    Base: base,
    Divider: divider,
    'Open stretch': gap,
  }).filter(([, { length }]) => length > 0);
  const length = (id: string, title: string, of: (joint: Joint) => number): ColumnOf<[string, Joint]> =>
    numberColumn<[string, Joint]>(id, title, 'length', 2, ([, joint]) => of(joint));
  const table = tabulate('planes', 'Planes', rows, [
    textColumn('plane', 'Plane', ([title]) => title),
    length('fromX', 'From x', ({ from }) => from[0]),
    length('fromY', 'From y', ({ from }) => from[1]),
    length('toX', 'To x', ({ to }) => to[0]),
    length('toY', 'To y', ({ to }) => to[1]),
    length('length', 'Length', (joint) => joint.length),
    numberColumn('angle', 'Inclination', 'angle', 1, ([, { angle }]) => angle / DEGREE),
    numberColumn('water', 'Water U', 'forcePerLength', 1, ([, { water }]) => water),
    numberColumn('bond', 'Cohesion C', 'forcePerLength', 1, ([, { bond }]) => bond),
    numberColumn('friction', 'φ', 'angle', 1, ([, { friction }]) => atanDegrees(friction)),
  ]);
  return { ...table, isWorking: true };
}

function blocksSection(blocks: TwoBlocks, { forces }: BlocksDefinition): DetailFigure {
  const { face, shapes, back, base, divider, gap, waterLine } = blocks;
  const middles: Record<'upper' | 'lower', Point> = {
    upper: centroidOf(shapes.upper),
    lower: centroidOf(shapes.lower),
  };
  const length = 0.12 * face.height;
  return rockSection(face, shapes.backExit[0], [
    polygon('sliding-mass', shapes.upper),
    polygon('sliding-mass', shapes.lower),
    ...[back, base, divider, gap].flatMap(({ from, to, heads, water }, index) =>
      pressureDiagram(from, to, heads, `U${index + 1}`, water, face.height),
    ),
    ...[back, base, divider].map(({ from, to }) => polyline('critical', from, to)),
    polyline('construction', gap.from, gap.to),
    ...(waterLine ? [polyline('water', ...waterLine.points)] : []),
    ...forceArrow('force', middles.upper, 90, length, 'WA', blocks.upperWeight),
    ...forceArrow('force', middles.lower, 90, length, 'WP', blocks.lowerWeight),
    ...sortedEntries(forces).flatMap(([, { on, dip, force }]) =>
      forceArrow('reaction', middles[on], dip, 1.5 * length, 'T', force),
    ),
  ]);
}
