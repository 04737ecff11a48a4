import { error, info, type Message, warning } from '@berm/analysis';
import { levelOf, type Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { COLUMN_STRENGTHS, type Ground, JOIN_DISTANCE, type Material, piecesWithin } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import { tiebackLine, type WallGeometry } from '../geometry/wall-geometry.ts';
import type { WallInput } from '../wall-input.ts';
import { GAP, HAIR, type WallSite } from './wall-site.ts';

/** Whether the closed forms for walls can take the soils and the water round this one. */
export function diagnoseSite(
  { ground, options }: WallInput,
  site: WallSite,
  geometry: WallGeometry,
): Message[] {
  const { toe, heel } = geometry;
  const width = heel[0] - toe[0];
  const tips = Object.values(options.tiebacks ?? {}).map((tieback) => tiebackLine(geometry, tieback)[2]);
  const right = Math.max(heel[0] - heel[1], ...tips.map(([x]) => x));
  const bottom = Math.min(heel[1] - 2 * width - (options.piles?.length ?? 0), ...tips.map(([, y]) => y));
  const near: Point[] = [
    [toe[0] - width, bottom],
    [right, bottom],
    [right, site.sky],
    [toe[0] - width, site.sky],
  ];
  const ids = [...new Set(piecesWithin(site.tiling, near).map(({ material }) => material))]
    .filter((id) => id !== GAP)
    .sort();
  const messages = ids.flatMap((id) => diagnoseSoil(id, ground.materials[id]!, ground));

  const at = (x: number, y: number): { at: Point } => ({ at: site.tiling.frame.world(x, y) });
  messages.push(...diagnoseWater(ground));
  if (
    site.waterBehind >
    Math.min(site.groundBehind, levelOf(site.surface, Math.max(0, heel[0]) + HAIR)) + JOIN_DISTANCE
  )
    messages.push(
      error(
        'water-over-backfill',
        'Water stands on the ground behind the wall, which Berm does not allow for. Lower the water table there.',
        at(0, site.waterBehind),
      ),
    );
  if (site.groundInFront > site.groundBehind + (toe[1] - site.groundBehind) / 4) {
    const text =
      'The ground in front is nearly as high as that behind. Dig it down under "In front", or check which side the wall holds.';
    messages.push(warning('wall-buried', text, at(toe[0], site.groundInFront)));
  }
  if (site.isDrained)
    messages.push(
      info(
        'dig-drained',
        'The dig in front lays the water table bare, and is taken to be drained to its floor. For standing water, draw the ground as it is dug.',
      ),
    );
  if (Object.keys(ground.section.supports).length > 0)
    messages.push(
      info(
        'supports-not-on-wall',
        'The section’s supports count in overall stability alone. Give the wall tiebacks of its own.',
      ),
    );
  const rise = site.waterAt(heel[0] - heel[1] / 2) - Math.max(site.waterBehind, heel[1]);
  if (rise > 0.1 * -heel[1]) {
    const text = `The water table rises ${roundTo(rise, 2)} m within the wedge behind the wall. The thrust takes it as level, at its height by the wall.`;
    messages.push(warning('water-rises-behind', text, at(heel[0], site.waterBehind)));
  }
  return messages;
}

export function diagnoseSoil(
  id: string,
  material: Material,
  { section, waterUnitWeight }: Ground,
  works: 'wall' | 'culvert' = 'wall',
): Message[] {
  const place = { path: ['materials', id] };
  const refuse = (code: string, what: string, advice: string): Message[] => [
    error(
      code,
      `"${id}" lies by a ${works} and has ${what}, which the formulas for ${works}s cannot take. ${advice}`,
      place,
    ),
  ];
  const { strength } = material;
  if (!COLUMN_STRENGTHS.includes(strength.model))
    return refuse('strength-not-for-walls', 'a curved or directional strength', 'Give it c′ and φ′, or su.');
  if (material.strengthAboveWater || material.weightModel?.model === 'spatial')
    return refuse(
      'strength-not-for-walls',
      'a strength or weight that changes within it',
      'Draw it as separate soils.',
    );
  const hasOwnLine = sortedEntries(section.piezometricLines).some(([, { materials }]) =>
    materials.includes(id),
  );
  if (material.porePressure?.model === 'ru' || material.excessPorePressure || hasOwnLine)
    return refuse('water-not-for-walls', 'a pore pressure of its own', 'Let it follow the water table.');

  const saturated = material.weightModel ? Infinity : (material.saturatedUnitWeight ?? material.unitWeight);
  if (
    section.waterTable &&
    material.porePressure === undefined &&
    (saturated <= waterUnitWeight || material.weightModel?.model === 'weightless')
  )
    return [
      error(
        'soil-floats',
        `"${id}" is no heavier than water when saturated. Raise its saturated unit weight.`,
        place,
      ),
    ];
  if ('frictionAngle' in strength && (material.wallFriction ?? 0) > strength.frictionAngle)
    return [
      error(
        'wall-friction-too-great',
        `The wall friction of "${id}" is greater than its friction angle. Lower it.`,
        place,
      ),
    ];
  return [];
}

export function diagnoseWater({ section }: Ground, works: 'wall' | 'culvert' = 'wall'): Message[] {
  const text = `A ${works} takes its water from the water table, and this section has a field of heads. Use a section without one.`;
  return section.headField ? [error('water-not-for-walls', text)] : [];
}
