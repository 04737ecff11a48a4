import { type Box, middleOf, type SpacePoint } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import type { Ground, Material, MaterialFactors } from '@berm/ground';
import type { Spots, Surface, Survey } from '../schema/survey-schema.ts';
import { rampFrom } from './ramp.ts';
import { type BaseProbe, type Guide, JUST_ABOVE, NO_MATERIAL, type Site } from './site.ts';
import { SurveyProbe } from './survey-probe.ts';
import { Triangulation } from './triangulation.ts';

/** Strata are put in order by their mean level over about this many of the ground's points. */
const ORDERING_SAMPLES = 400;
/** Water this close under a point of the ground may stand above it between points. Metres. */
const NEAR_THE_GROUND = 0.5;

export interface Stratum {
  readonly material: number;
  readonly top: Triangulation;
}

/** Ground, strata and water as surfaces through points. Where tops cross, the deeper stratum rises through. */
export class SurveyedSite implements Site {
  readonly origin: SpacePoint;
  readonly bounds: Box;
  readonly relief: number;
  readonly materialIds: readonly string[];
  readonly materials: readonly Material[];
  readonly hasPond: boolean;
  readonly pondUnitWeight: number;
  readonly weakSurfaces: readonly Guide[];
  readonly layerBottoms: readonly Guide[];
  readonly ground: Triangulation;
  /** From the top down, starting with the ground itself. */
  readonly strata: readonly Stratum[];
  readonly waterTable: Triangulation | undefined;
  /** By material. */
  readonly ownWater: readonly ({ readonly surface: Triangulation; readonly ponds: boolean } | undefined)[];
  readonly #hasOwnPonds: boolean;
  readonly #bedrock: readonly Stratum[];

  constructor({ materials, waterUnitWeight }: Ground, survey: Survey) {
    const [east, north, level] = [0, 1, 2].map((axis) => extentOf(survey.spots, axis)) as [
      Extent,
      Extent,
      Extent,
    ];
    this.origin = [(east.least + east.most) / 2, (north.least + north.most) / 2, level.least];
    this.relief = level.most - level.least;
    this.materialIds = sortedEntries(materials).map(([id]) => id);
    this.materials = this.materialIds.map((id) => materials[id]!);
    this.pondUnitWeight = waterUnitWeight;
    this.ground = new Triangulation(survey, this.origin, survey.longestSide);
    this.bounds = this.ground.bounds;

    const through = (surface: Surface): Triangulation => new Triangulation(surface, this.origin);
    const indexOf = (id: string): number => this.materialIds.indexOf(id);
    const below = sortedEntries(survey.strata)
      .map(([, each]) => ({ material: indexOf(each.material), top: through(each) }))
      .map((stratum) => ({ ...stratum, mean: this.#meanLevel(stratum.top, survey.spots) }))
      .sort((a, b) => b.mean - a.mean);
    this.strata = [{ material: indexOf(survey.material), top: this.ground }, ...below];
    this.#bedrock = this.strata.filter(
      ({ material }) => this.materials[material]!.strength.model === 'bedrock',
    );
    this.layerBottoms = below.map((_, place) => ({
      material: NO_MATERIAL,
      levelAt: (e, n) => highestTop(below, place, e, n),
    }));
    this.weakSurfaces = sortedEntries(survey.weakSurfaces).map(([, each]) => {
      const surface = through(each);
      const levelAt = (e: number, n: number): number => {
        const found = surface.levelAt(e, n);
        return Number.isNaN(found) ? -Infinity : found;
      };
      return { material: indexOf(each.material), levelAt, ramp: this.#rampAround(surface) };
    });

    this.waterTable = survey.waterTable?.length
      ? through({ spots: survey.waterTable, triangles: survey.waterTriangles })
      : undefined;
    const piezometric = sortedEntries(survey.piezometricSurfaces).map(([, each]) => ({
      ...each,
      surface: through(each),
    }));
    this.ownWater = this.materialIds.map((id) => piezometric.find((each) => each.materials.includes(id)));
    this.#hasOwnPonds = piezometric.some(({ ponds }) => ponds);
    // Water can only stand above the ground at or near a point of one or the other.
    const places = [survey.spots, survey.waterTable ?? [], ...piezometric.map(({ spots }) => spots)].flat();
    this.hasPond = places.some(
      ([e, n]) => this.#waterOver(e! - this.origin[0], n! - this.origin[1], NEAR_THE_GROUND) > -Infinity,
    );
  }

  groundAt(east: number, north: number): number {
    return this.ground.levelAt(east, north);
  }

  bedrockAt(east: number, north: number): number {
    return highestTop(this.#bedrock, 0, east, north);
  }

  pondAt(east: number, north: number): number {
    return this.#waterOver(east, north, 0);
  }

  waterAt(east: number, north: number): number {
    return this.waterTable?.carriedOn(east, north) ?? NaN;
  }

  materialAt(east: number, north: number, level: number): number {
    let place = this.strata.length - 1;
    while (place > 0 && this.strata[place]!.top.carriedOn(east, north) <= level + JUST_ABOVE) place--;
    return this.strata[place]!.material;
  }

  probe(factors: MaterialFactors): BaseProbe {
    return new SurveyProbe(this, factors);
  }

  #rampAround(seam: Triangulation): Guide | undefined {
    const { hull, rim } = seam;
    const isBuried = ([east, north, level]: SpacePoint): boolean => level < this.groundAt(east, north);
    if (!rim.some(([from, to]) => isBuried(to) || isBuried(middleOf([to, from])))) return undefined;
    // The mean slope of the ground over the seam, from the levels round its hull, which runs clockwise.
    let [eastward, northward] = [0, 0];
    for (const [i, to] of hull.entries()) {
      const from = hull.at(i - 1)!;
      const level = this.ground.carriedOn(from[0], from[1]) + this.ground.carriedOn(to[0], to[1]);
      if (Number.isNaN(level)) continue;
      eastward -= level * (to[1] - from[1]);
      northward += level * (to[0] - from[0]);
    }
    return rampFrom(
      (east, north) => (Number.isNaN(seam.levelAt(east, north)) ? seam.edgeNear(east, north) : undefined),
      [eastward, northward],
    );
  }

  /** The level of water that may pond, where it is above the ground or less than `depth` below it; otherwise NaN. */
  #waterOver(east: number, north: number, depth: number): number {
    const ground = this.groundAt(east, north);
    let level = this.waterTable?.carriedOn(east, north) ?? -Infinity;
    if (this.#hasOwnPonds) {
      const own = this.ownWater[this.materialAt(east, north, ground - 2 * JUST_ABOVE)];
      if (own?.ponds) level = Math.max(level, own.surface.carriedOn(east, north));
    }
    return level > ground - depth ? level : NaN;
  }

  #meanLevel(surface: Triangulation, spots: Spots): number {
    const stride = Math.ceil(spots.length / ORDERING_SAMPLES);
    const samples = spots.filter((_, index) => index % stride === 0);
    const [east, north] = this.origin;
    const sum = samples.reduce(
      (total, spot) => total + surface.carriedOn(spot[0]! - east, spot[1]! - north),
      0,
    );
    return sum / samples.length;
  }
}

function highestTop(strata: readonly Stratum[], from: number, east: number, north: number): number {
  let highest = -Infinity;
  for (let place = from; place < strata.length; place++)
    highest = Math.max(highest, strata[place]!.top.carriedOn(east, north));
  return highest;
}

interface Extent {
  readonly least: number;
  readonly most: number;
}

function extentOf(spots: Spots, axis: number): Extent {
  return {
    least: spots.reduce((least, spot) => Math.min(least, spot[axis]!), Infinity),
    most: spots.reduce((most, spot) => Math.max(most, spot[axis]!), -Infinity),
  };
}
