import type { Box, SpacePoint } from '@berm/drawing';
import type { MaterialFactors, StrengthLaw, Tangent } from '@berm/ground';

/** Stands for a material where there is none. */
export const NO_MATERIAL = -1;

/** A base that lies on a boundary is read this far above it. Metres. */
export const JUST_ABOVE = 1e-4;

/** The ground in three dimensions. East, north and level are in metres from `origin`. */
export interface Site {
  readonly origin: SpacePoint;
  /** In plan. An extruded section has no end to the north or south. */
  readonly bounds: Box;
  /** From the lowest ground to the highest. */
  readonly relief: number;
  readonly materialIds: readonly string[];
  readonly hasPond: boolean;
  readonly pondUnitWeight: number;
  readonly weakSurfaces: readonly Guide[];
  readonly layerBottoms: readonly Guide[];
  /** NaN off the site. */
  groundAt(east: number, north: number): number;
  /** The top of the uppermost bedrock, or −∞. */
  bedrockAt(east: number, north: number): number;
  /** The surface of standing water, or NaN. */
  pondAt(east: number, north: number): number;
  /** The water table, or NaN. */
  waterAt(east: number, north: number): number;
  materialAt(east: number, north: number, level: number): number;
  probe(factors: MaterialFactors): BaseProbe;
}

/** A surface along which a slide may run. */
export interface Guide {
  /** Its own material, or `NO_MATERIAL` if a base on it takes the soil above. */
  readonly material: number;
  /** −∞ where it does not reach. */
  levelAt(east: number, north: number): number;
  /** Leads up from its edge, where that lies underground. */
  readonly ramp?: Guide | undefined;
  /** Beyond an outcrop it leaves nothing to slide: this says whether a place is there. */
  isPastOutcrop?(east: number): boolean;
}

/** Reads what a column needs at its base. Each reading replaces the last. */
export interface BaseProbe extends Readonly<Tangent> {
  readonly material: number;
  readonly form: StrengthLaw['form'];
  /** The weight of the soil above, for each m² in plan. */
  readonly soilStress: number;
  /** The level of that soil's centre of gravity. */
  readonly centroid: number;
  readonly porePressure: number;
  /** Gives false below the model. `seam` stands in for the soil there. */
  moveTo(east: number, north: number, level: number, seam: number): boolean;
  /** `slope` rises towards the crest, which lies to the east when `facing` is 1. */
  readStrength(normalStress: number, slope: number, facing: number): void;
}
