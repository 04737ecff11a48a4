import type { Path } from '@berm/fields';
import { roundTo } from '@berm/numerics';
import type { Classification, RangedKey } from './classification-schema.ts';
import type { Material } from './material-schema.ts';
import { SOIL_GROUPS } from './soil-classes.ts';
import { SOIL_RANGES, type SoilParameter } from './soil-ranges.ts';

/** kN/m³ in a kg/m³. */
const WEIGHT_PER_DENSITY = 9.81e-3;

/** The limits are inclusive. */
export interface SoilRange {
  readonly extreme: readonly [number, number];
  readonly normal: readonly [number, number];
  readonly indicative: number;
}

/** One of a material's values, against its class. */
export interface RangedValue {
  readonly key: RangedKey;
  /** Within the material. */
  readonly path: Path;
  readonly value: number;
  /** Left out where the class has no such property. */
  readonly range: SoilRange | undefined;
  readonly standing: 'normal' | 'confirmed' | 'unusual' | 'impossible';
}

/**
 * The ranges of a class and state, in the model's units. Soil above the water table may be anything from dry to
 * saturated, so its unit weight runs from the least dry one to the greatest wet one.
 */
export function soilRanges(classification: Classification): Record<RangedKey, SoilRange | undefined> {
  const { basis } = classification;
  const dry = rangeOf(classification, 'dryDensity', WEIGHT_PER_DENSITY)!;
  const wet = rangeOf(classification, 'wetDensity', WEIGHT_PER_DENSITY)!;
  const span = (limits: 'extreme' | 'normal'): [number, number] => [
    Math.min(dry[limits][0], wet[limits][0]),
    Math.max(dry[limits][1], wet[limits][1]),
  ];
  return {
    unitWeight: { extreme: span('extreme'), normal: span('normal'), indicative: dry.indicative },
    saturatedUnitWeight: wet,
    frictionAngle: rangeOf(classification, `${basis}Friction`),
    cohesion: rangeOf(classification, `${basis}Cohesion`),
    su: rangeOf(classification, 'su'),
    gradient: rangeOf(classification, 'suGradient'),
  };
}

function rangeOf(soil: Classification, parameter: SoilParameter, scale = 1): SoilRange | undefined {
  const lists = (symbols: string, symbol: string): boolean =>
    symbols === 'All' || symbols.split('|').includes(symbol);
  const row = SOIL_RANGES[soil.kind][parameter]?.find(
    ([classes, states]) => lists(classes, soil.class) && lists(states, soil.state),
  );
  if (!row) return undefined;
  const at = (column: 2 | 3 | 4 | 5 | 6): number => roundTo(row[column] * scale, 2);
  return { extreme: [at(2), at(6)], normal: [at(3), at(5)], indicative: at(4) };
}

/** Values for a first study. They are undrained only if that is asked for and the class has an su. */
export function indicativeValues(
  classification: Classification,
  isUndrained: boolean,
): { unitWeight: number; saturatedUnitWeight: number; strength: object } {
  const { unitWeight, saturatedUnitWeight, frictionAngle, cohesion, su } = soilRanges(classification);
  return {
    unitWeight: unitWeight!.indicative,
    saturatedUnitWeight: saturatedUnitWeight!.indicative,
    strength:
      isUndrained && su
        ? { model: 'undrained', su: su.indicative }
        : {
            model: 'mohr-coulomb',
            cohesion: cohesion?.indicative ?? 0,
            frictionAngle: frictionAngle!.indicative,
          },
  };
}

/** The values of a material as they were entered, before any factor. A soil with no class has none to judge. */
export function rangedValues({
  classification,
  strength,
  weightModel,
  ...material
}: Material): RangedValue[] {
  if (!classification) return [];
  const ranges = soilRanges(classification);
  const judged = (key: RangedKey, path: Path, value: number | undefined): RangedValue[] => {
    if (value === undefined) return [];
    const range = ranges[key];
    return [{ key, path, value, range, standing: standingOf(value, range, classification.confirmed?.[key]) }];
  };
  const weights = weightModel ? [] : (['unitWeight', 'saturatedUnitWeight'] as const);
  const strengths: Partial<Record<RangedKey | 'model', number | string>> =
    strength.model === 'mohr-coulomb' ||
    strength.model === 'undrained' ||
    strength.model === 'frictional-undrained'
      ? strength
      : {};
  return [
    ...weights.flatMap((key) => judged(key, [key], material[key])),
    ...(['frictionAngle', 'cohesion', 'su', 'gradient'] as const).flatMap((key) =>
      judged(key, ['strength', key], strengths[key] as number | undefined),
    ),
  ];
}

function standingOf(
  value: number,
  range: SoilRange | undefined,
  confirmed: number | undefined,
): RangedValue['standing'] {
  if (!range) return value === 0 ? 'normal' : 'impossible';
  const isWithin = ([least, most]: readonly [number, number]): boolean => value >= least && value <= most;
  if (isWithin(range.normal)) return 'normal';
  if (!isWithin(range.extreme)) return 'impossible';
  return value === confirmed ? 'confirmed' : 'unusual';
}

/** Such as "Sand, well graded, medium dense". */
export function classTitle(soil: Classification): string {
  const { title, classes, states } = SOIL_GROUPS[soil.kind];
  const words = [classes[soil.class]!, states[soil.state]!].filter(
    (word) => !['Unclassified', 'Unspecified', 'Any'].includes(word),
  );
  return [title, ...words.map((word) => word.charAt(0).toLowerCase() + word.slice(1))].join(', ');
}
