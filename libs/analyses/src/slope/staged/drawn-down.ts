import { error, info, type Message, warning } from '@berm/analysis';
import { cappedProfile, leftToRight, levelOf, type Point, ponds } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  cannotFail,
  checkProfile,
  type Ground,
  isUndrainedLaw,
  JOIN_DISTANCE,
  type Material,
  surfaceOf,
  type Tiling,
  withWaterTable,
} from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import type { Drawdown } from '../schema/drawdown-schema.ts';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import { envelopesOf } from './undrained-strength.ts';

/** A soil that says nothing of rapid loading is taken not to drain. */
export function holdsWater({ rapidLoading, strength }: Material): boolean {
  return rapidLoading?.model !== 'free-draining' && !cannotFail(strength);
}

/** The ground once its water has fallen and all that can drain has drained. It must have a water table. */
export function drawnDown(ground: Ground, drawdown: Drawdown): Ground {
  const { headField, ...section } = ground.section;
  const lines = sortedEntries(section.piezometricLines).map(
    ([id, line]) => [id, { ...line, ponds: false }] as const,
  );
  // Soil that holds its water has no time to gain suction over the lowered table.
  const materials = sortedEntries(ground.materials).map(
    ([id, material]) => [id, holdsWater(material) ? { ...material, suction: undefined } : material] as const,
  );
  return withWaterTable(
    {
      ...ground,
      materials: Object.fromEntries(materials),
      section: { ...section, piezometricLines: Object.fromEntries(lines) },
    },
    tableAfter(section.waterTable!.points, drawdown),
  );
}

function tableAfter(before: readonly Point[], { level, points }: Drawdown): readonly Point[] {
  return points?.length ? leftToRight(points) : cappedProfile(leftToRight(before), [[0, level]]);
}

/** Checks a drawdown, or an earthquake in stages, against the ground and the other settings. */
export function diagnoseStages(ground: Ground, tiling: Tiling, options: SlopeDefinition): Message[] {
  const { drawdown, seismic, loadFactor, method } = options;
  if (!drawdown && !seismic?.staged) return [];
  const conflicts: [boolean, string][] = [
    [
      drawdown !== undefined && seismic?.staged === true,
      'A drawdown fixes the strengths itself, so do not fix them for the earthquake too.',
    ],
    [
      drawdown !== undefined && seismic?.cyclic !== undefined,
      'Cyclic effects cannot be added to a drawdown. Check each in an analysis of its own.',
    ],
    [loadFactor !== undefined, 'A factor on the loads cannot be found in stages. Remove one or the other.'],
    [method === 'discrete-elements', 'Discrete elements cannot be solved in stages. Choose another method.'],
  ];
  const needsEnvelopes = drawdown !== undefined && drawdown.method !== 'effective-stress';
  return [
    ...conflicts.filter(([isSo]) => isSo).map(([, text]) => error('stages-conflict', text)),
    ...(drawdown ? diagnoseFall(ground, tiling, drawdown) : []),
    ...sortedEntries(ground.materials).flatMap(([id, material]) =>
      diagnoseSoil(id, material, needsEnvelopes),
    ),
    ...(drawdown ? keptPressures(ground) : []),
  ];
}

function diagnoseFall({ section: { waterTable } }: Ground, tiling: Tiling, drawdown: Drawdown): Message[] {
  const { level, points } = drawdown;
  const surface = leftToRight(surfaceOf(tiling).map(([x, y]) => tiling.frame.world(x, y)));
  const before = leftToRight(waterTable?.points ?? []);
  const poolOf = (table: readonly Point[]): number =>
    ponds(table, surface).reduce(
      (highest, pond) => pond.reduce((most, [, y]) => Math.max(most, y), highest),
      -Infinity,
    );
  const pool = poolOf(before);
  if (pool <= level + JOIN_DISTANCE) {
    const text = `No water stands above the level ${level} for the drawdown to lower. Draw the water table as it is before it falls.`;
    return [error('nothing-to-draw-down', text)];
  }
  if (points?.length) {
    const faults = checkProfile(points, 'The water table once drained', undefined);
    const after = leftToRight(points);
    if (faults.length > 0) return faults;
    if (
      after[0]![0] > surface[0]![0] + JOIN_DISTANCE ||
      after.at(-1)![0] < surface.at(-1)![0] - JOIN_DISTANCE
    )
      return [error('water-too-short', 'The water table once drained must span the section. Extend it.')];
    const left = poolOf(after);
    const isAtLevel =
      left === -Infinity
        ? surface.every(([x, y]) => y >= level - 0.01 || levelOf(before, x) <= y)
        : Math.abs(left - level) < 0.01;
    const text = `The water table once drained does not leave the water standing at the level ${level}. Make them agree.`;
    return isAtLevel ? [] : [error('drawdown-disagrees', text)];
  }
  const text =
    'The water table rises inland above the pool, and is taken to drain to the new level everywhere. Draw the water table once drained.';
  return before.some(([, y]) => y > pool + 0.01) ? [warning('inland-water-lowered', text)] : [];
}

function diagnoseSoil(
  id: string,
  { rapidLoading, strength, strengthAboveWater }: Material,
  needsEnvelope: boolean,
): Message[] {
  const place = { path: ['materials', id, 'rapidLoading'] };
  if (!rapidLoading) {
    const isSettled = isUndrainedLaw(strength) || cannotFail(strength);
    const text = `A drawdown in stages must know how "${id}" behaves under rapid loading. Say that it drains freely, or give its undrained envelope.`;
    return needsEnvelope && !isSettled ? [error('drainage-not-stated', text, place)] : [];
  }
  if (rapidLoading.model === 'free-draining') return [];
  if (strength.model !== 'mohr-coulomb' || strength.frictionAngle === 0 || strengthAboveWater) {
    const text = `The undrained envelope of "${id}" goes with one c′ and a φ′ above 0. Give it a Mohr-Coulomb strength, and no other above water.`;
    return [error('envelope-needs-friction', text, place)];
  }
  const { total } = envelopesOf(rapidLoading, strength.frictionAngle);
  const text = `The undrained envelope of "${id}" should start above its drained one and be flatter: cR > c′ and φR < φ′. Check both.`;
  return total.cohesion >= strength.cohesion && total.friction < tanDegrees(strength.frictionAngle)
    ? []
    : [error('envelopes-out-of-order', text, place)];
}

function keptPressures({ section, materials }: Ground): Message[] {
  const onLines = Object.values(section.piezometricLines).flatMap((line) => line.materials);
  return sortedEntries(materials)
    .filter(
      ([id, { porePressure }]) => porePressure?.model === 'ru' || (!porePressure && onLines.includes(id)),
    )
    .map(([id]) =>
      info(
        'pressure-not-drawn-down',
        `"${id}" has a pore pressure of its own, which the drawdown does not lower.`,
        {
          related: [['materials', id]],
        },
      ),
    );
}
