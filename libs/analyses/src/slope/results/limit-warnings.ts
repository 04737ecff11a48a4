import { info, type Message, warning } from '@berm/analysis';
import { JOIN_DISTANCE, valueOn } from '@berm/ground';
import { intervalOf } from '@berm/numerics';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { isSearch } from '../schema/surface-schema.ts';
import { chordLength, chordSlope, type Interval, volumeOf } from '../search/search-limits.ts';
import type { SolvedRun } from './verdict.ts';

/** A surface within this share of its span of a limit is on it. */
const ON_LIMIT = 0.002;
/** A mass thinner than this share of its span is a skin. */
const SKIN = 0.02;

/** Says where a search may have been stopped short of a lower factor. The engine must hold the critical surface. */
export function limitWarnings(run: SolvedRun): Message[] {
  const { engine } = run.critical.source;
  if (!isSearch(engine.options.surface)) return [];
  const limits = [...limitsReached(run), ...gridLimitsReached(run)];
  return [...limits.map((text) => warning('search-at-limit', text)), ...skinRemarks(run)];
}

function limitsReached({ critical: { source, surface } }: SolvedRun): string[] {
  const { engine, ground, limits } = source;
  const { slices } = engine;
  const near = ON_LIMIT * slices.span + JOIN_DISTANCE;
  const isAtEnd = (x: number, [from, to]: Interval): boolean =>
    to - from > 2 * near && (x - from < near || to - x < near);
  const lowest = slices.y.subarray(0, slices.count + 1).reduce((least, y) => Math.min(least, y));
  const reached: [boolean, string][] = [
    [
      surface.left - ground.left < near || ground.right - surface.right < near,
      'reaches the side of the section. Widen the section',
    ],
    [touchesBase(engine, near), 'touches the bottom of the section. Deepen the section, or draw the bedrock'],
    [isAtEnd(surface.left, limits.exit), 'ends at the limit of the exit range. Widen the range'],
    [isAtEnd(surface.right, limits.entry), 'starts at the limit of the entry range. Widen the range'],
    [
      lowest - limits.lowestLevel < near,
      'touches the lowest level allowed. Check that the ground there is hard',
    ],
    [slices.depth < 1.02 * limits.minDepth, 'is as shallow as the search allows. Check the least depth'],
    [
      slices.totalWeight < 1.02 * limits.minWeight,
      'is as light as the search allows. Check the least weight',
    ],
    [
      volumeOf(slices, ground) < 1.02 * limits.minVolume,
      'is as small as the search allows. Check the least volume',
    ],
    [
      chordLength(surface) < 1.02 * limits.minChord,
      'is as short as the search allows. Check the least chord',
    ],
    [
      chordSlope(surface) < 1.02 * limits.minChordSlope + ON_LIMIT,
      'is as flat as the search allows. Check the least angle of the chord',
    ],
    [
      slices.span < 1.05 * limits.minWidthPerCrack * engine.crack.height,
      'cuts off a slab as slender as the search allows. Check that the crack can be so near the face',
    ],
  ];
  return reached
    .filter(([isReached]) => isReached)
    .map(([, words]) => `The critical surface ${words}: beyond this limit the factor may be worse.`);
}

function gridLimitsReached({ grid, critical }: SolvedRun): string[] {
  const { surface } = critical.source.engine.options;
  if (!grid || surface.kind !== 'search-grid') return [];
  const edge = surface.extend
    ? 'The grid was extended as far as allowed and the worst centre is still on its edge, as happens with no ' +
      'cohesion or with uniform undrained strength. Use the automatic search.'
    : 'The worst centre is on the edge of the grid. Move or extend the grid.';
  const radius = 'The worst circle has the first or last radius tried. Widen the range of radii.';
  return [...(grid.isOnEdge ? [edge] : []), ...(grid.isOnLastRadius ? [radius] : [])];
}

function touchesBase({ slices, section }: SliceEngine, near: number): boolean {
  const { cells, firstCell, x } = section.compiled;
  for (let i = 0; i < slices.count; i++) {
    const strip = cells.strip[slices.cell[i]!]!;
    const isLowest = slices.cell[i] === firstCell[strip + 1]! - 1;
    if (isLowest && slices.y[i]! - valueOn(cells.bottom, slices.cell[i]!, slices.x[i]! - x[strip]!) < near)
      return true;
  }
  return false;
}

function skinRemarks({ critical, modes }: SolvedRun): Message[] {
  const { engine, limits } = critical.source;
  const { slices } = engine;
  const pointLoad = engine.loads.points
    .filter(({ left }) => left >= critical.left - JOIN_DISTANCE && left <= critical.right + JOIN_DISTANCE)
    .reduce((sum, { down, across }) => sum + Math.hypot(down, across), 0);
  if (pointLoad > 10 * slices.totalWeight && slices.depth < 5 * limits.minDepth) {
    const text =
      'The critical mass is a sliver under a point load, whose pressure has no bound. ' +
      'Spread the load over its real width, or set a least depth.';
    return [warning('point-load-sliver', text)];
  }
  const isSkin = slices.depth < SKIN * slices.span || slices.depth < 1.02 * limits.minDepth;
  if (!isSkin || engine.options.loadFactor) return [];
  const infinite = infiniteSlopeFactor(engine);
  const deeper = modes.find((mode) => mode.depth > 3 * critical.depth);
  const sentences = [
    `The critical surface is only ${critical.depth.toFixed(2)} m deep.`,
    Number.isFinite(infinite)
      ? `An infinite slope of that depth and inclination gives ${infinite.toFixed(3)}.`
      : '',
    deeper ? `The worst deeper failure found has a factor of ${deeper.score.toFixed(3)}.` : '',
    'To see only deeper failures, set a least depth.',
  ];
  return [info('shallow-surface', sentences.filter(Boolean).join(' '))];
}

/** From the middle slice, with its base laid parallel to the ground. NaN where a pond or a load makes that unfair. */
function infiniteSlopeFactor({ slices, section, hasPond, loads }: SliceEngine): number {
  const [left, right] = [slices.x[0]!, slices.x[slices.count]!];
  if (hasPond || loads.actBetween(left, right)) return NaN;
  const i = intervalOf(slices.x, (left + right) / 2, slices.count + 1);
  const s = section.groundLine.slopeAt(slices.baseX(i));
  const [vertical, horizontal] = [slices.loads.vertical[i]!, slices.loads.horizontal[i]!];
  const friction = slices.friction[i]!;
  const cohesive =
    (slices.cohesion[i]! - slices.porePressure[i]! * friction) * slices.width[i]! * (1 + s * s);
  const driving = vertical * s - horizontal;
  return driving > 0 ? Math.max(0, cohesive + (vertical + horizontal * s) * friction) / driving : NaN;
}
