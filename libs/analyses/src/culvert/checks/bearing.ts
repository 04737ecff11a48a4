import { given, governing } from '@berm/analysis';
import { effectiveWeight, finiteBearingCapacity, type Stratum, totalStress } from '@berm/ground';
import { type BearingVerdict, factorsOf, weightUnder } from '../../retaining-wall/checks/bearing.ts';
import { ratioOf } from '../../retaining-wall/checks/trial.ts';
import type { BearingSoil } from '../../retaining-wall/site/foundation.ts';
import type { BuiltCulvert } from '../prepare-culvert.ts';
import type { SolvedCase } from '../solve/solve-cases.ts';
import { designConditions, type FootingLoad } from './footing-load.ts';

/** The worst of the soils under a footing in one condition, if any has that condition. */
export function bearingVerdict(
  culvert: BuiltCulvert,
  solved: SolvedCase,
  footing: number,
  load: FootingLoad,
  condition: 'drained' | 'undrained',
): BearingVerdict | undefined {
  return governing(
    culvert.site.soilsUnder[footing]!.flatMap((soil) =>
      designConditions(soil.stratum, solved.combination)
        .filter(({ behaviour }) => behaviour === condition)
        .map((stratum) => bearingOn(culvert, solved, load, { ...soil, stratum })),
    ),
  );
}

/** A deeper soil takes the load spread at 2 down to 1 across. The side with less ground gives the overburden. */
function bearingOn(
  culvert: BuiltCulvert,
  solved: SolvedCase,
  load: FootingLoad,
  { stratum, depth, cover }: BearingSoil,
): BearingVerdict {
  const { input, site, geometry } = culvert;
  const { foundation, length } = input.options;
  const isTotal = stratum.behaviour === 'undrained';
  const { isBackfilled } = solved.arrangement;
  // The footing of a portal can fail inward, where the ground is no higher than its top.
  const buried = (level: number): number =>
    isBackfilled ? Math.min(level, geometry.hasBase ? Infinity : geometry.floor) : 0;
  const weightOf = (each: Stratum): number =>
    isTotal ? each.unitWeight : effectiveWeight(site.sides[0].column, each);
  const beside = Math.min(
    ...site.sides.map(({ column, level }) => {
      const top = buried(level);
      const water = column.waterUnitWeight * Math.max(0, Math.min(top, column.waterLevel));
      return top > 0 ? Math.max(0, totalStress(column, 0) - totalStress(column, top) - water) : 0;
    }),
  );
  const water =
    isTotal && isBackfilled
      ? Math.min(...site.sides.map(({ sign }) => site.porePressureAt([(sign * geometry.width) / 2, 0])))
      : 0;
  const between = cover.reduce((sum, each) => sum + weightOf(each) * (each.top - each.bottom), 0);
  const effectiveWidth = Math.max(0, load.width - 2 * Math.abs(load.eccentricity)) + depth;
  const effect =
    load.normal + (between + (input.options.groundwater.impervious ? 0 : water)) * effectiveWidth;
  const footing = {
    width: load.width + depth,
    effectiveWidth,
    depth: Math.min(...site.sides.map(({ level }) => buried(level))) + depth,
    normal: Math.max(effect, 1e-9),
    shear: load.shear,
    friction: stratum.friction,
    cohesion: stratum.cohesion,
    adhesion: stratum.cohesion,
    overburden: beside + water + between,
    unitWeight: weightUnder(stratum, Math.max(...site.sides.map((side) => side.water)), effectiveWidth || 1),
    baseTilt: 0,
    groundSlope: Math.max(...site.sides.map(({ fall }) => fall)),
  };
  const bearing = finiteBearingCapacity(foundation.bearing, footing, length + depth);
  const { footingBearing = 1 } = solved.combination.resistances;
  const capacity = bearing.pressure * effectiveWidth;
  return {
    effect,
    resistance: capacity / footingBearing,
    quantity: 'forcePerLength',
    ratio: ratioOf(capacity, effect),
    working: () => ({
      formula: `N ≤ qult B′ / γR, with qult = c Nc sc + q Nq sq + ½ γ B′ Nγ sγ, each term times its other factors${bearing.pressure > 0 ? '' : '. The load leans too far to be carried'}`,
      inputs: [
        ...(depth > 0 ? [given('z', 'Depth of the governing soil under the base', depth, 'length')] : []),
        given(
          'N',
          isTotal ? 'Total force on the ground' : 'Effective force on the ground',
          effect,
          'forcePerLength',
        ),
        given('H', 'Horizontal force', Math.abs(load.shear), 'forcePerLength'),
        given('e', 'Eccentricity', load.eccentricity, 'length'),
        given('B′', 'Effective width', effectiveWidth, 'length'),
        given('φ', 'Design friction angle', stratum.friction, 'angle'),
        given('c', isTotal ? 'Design undrained strength' : 'Design cohesion', stratum.cohesion, 'pressure'),
        given('γ', 'Unit weight under the base', footing.unitWeight, 'unitWeight'),
        given('q', 'Overburden', footing.overburden, 'pressure'),
        ...(
          [
            ['c', 'Cohesion', bearing.cohesion, stratum.cohesion > 0],
            ['q', 'Overburden', bearing.overburden, true],
            ['γ', 'Weight', bearing.weight, !isTotal],
          ] as const
        ).flatMap(([suffix, title, term, counts], index) =>
          counts
            ? [
                ...factorsOf(term, suffix, title),
                given(`s${suffix}`, `${title}: shape`, bearing.shape[index]!, 'ratio'),
              ]
            : [],
        ),
        given('qult', 'Bearing capacity', bearing.pressure, 'pressure'),
        given('γR', 'Factor on the resistance', footingBearing, 'ratio'),
      ],
    }),
  };
}
