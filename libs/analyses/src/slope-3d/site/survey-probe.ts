import {
  type BasePoint,
  designStrength,
  type Material,
  type MaterialFactors,
  type StrengthLaw,
  type UnitWeights,
  unitWeights,
} from '@berm/ground';
import { clamp, linearCurve } from '@berm/numerics';
import { type BaseProbe, JUST_ABOVE, NO_MATERIAL } from './site.ts';
import type { SurveyedSite } from './surveyed-site.ts';

interface Soil extends UnitWeights {
  readonly material: Material;
  readonly wetLaw: StrengthLaw;
  readonly dryLaw: StrengthLaw;
  readonly saturationAt: (suction: number) => number;
}

/** Weighs a column of surveyed ground, and reads the water and the strength at its base, by the rules of a section. */
export class SurveyProbe implements BaseProbe {
  material = NO_MATERIAL;
  form: StrengthLaw['form'] = 'uniform';
  soilStress = 0;
  centroid = 0;
  porePressure = 0;
  cohesion = 0;
  friction = 0;
  readonly #site: SurveyedSite;
  readonly #soils: readonly Soil[];
  readonly #tops: Float64Array;
  readonly #base: BasePoint = {
    x: 0,
    y: 0,
    slope: 0,
    facing: 1,
    depthInLayer: 0,
    verticalStress: 0,
    normalStress: 0,
  };
  #law: StrengthLaw;
  #suction = 0;
  /** The part of `soilStress` that comes from materials marked as added weight. */
  #addedStress = 0;

  constructor(site: SurveyedSite, factors: MaterialFactors) {
    this.#site = site;
    this.#tops = new Float64Array(site.strata.length + 1).fill(-Infinity);
    this.#soils = site.materials.map((material) => {
      const weights = unitWeights(material, site.pondUnitWeight);
      const [wetLaw, dryLaw] = [material.strength, material.strengthAboveWater ?? material.strength].map(
        (strength) => designStrength(strength, weights.moist, factors),
      ) as [StrengthLaw, StrengthLaw];
      const curve = material.suction?.saturationCurve;
      return {
        ...weights,
        material,
        wetLaw,
        dryLaw,
        saturationAt: curve?.length ? linearCurve(curve) : () => 1,
      };
    });
    this.#law = this.#soils[0]!.dryLaw;
  }

  moveTo(east: number, north: number, level: number, seam: number): boolean {
    const site = this.#site;
    const ground = site.groundAt(east, north);
    if (Number.isNaN(ground)) return false;
    const table = site.waterTable?.carriedOn(east, north) ?? -Infinity;
    const place = this.#weigh(east, north, level, ground, table);
    const host = site.strata[place]!.material;
    this.material = seam === NO_MATERIAL ? host : seam;
    const soil = this.#soils[this.material]!;
    const own = (site.ownWater[this.material] ?? site.ownWater[host])?.surface.carriedOn(east, north);
    const head = (own ?? table) - level;
    const pond = site.hasPond ? site.pondUnitWeight * (site.pondAt(east, north) - ground) || 0 : 0;

    const { porePressure, suction } = soil.material;
    const rule = porePressure ?? this.#soils[host]!.material.porePressure;
    if (rule?.model === 'ru')
      this.porePressure = rule.ru * (this.soilStress + (rule.includeSurcharge ? pond : 0));
    else this.porePressure = rule ? 0 : site.pondUnitWeight * Math.max(head, 0);
    const excess = soil.material.excessPorePressure ?? this.#soils[host]!.material.excessPorePressure;
    if (excess?.model === 'b-bar') this.porePressure += excess.bBar * this.#addedStress;
    else if (excess) this.porePressure += excess.pressure * (1 - excess.consolidation);
    const hasSuction = suction && !rule && head < 0 && head > -Infinity;
    this.#suction = hasSuction ? site.pondUnitWeight * Math.min(-head, suction.maxHead) : 0;

    this.#law = Math.max(table, own ?? table) > level ? soil.wetLaw : soil.dryLaw;
    this.form = this.#law.form;
    this.#base.y = site.origin[2] + level;
    this.#base.depthInLayer = this.#tops[place]! - level;
    this.#base.verticalStress = Math.max(this.soilStress + pond - this.porePressure, 0);
    return true;
  }

  readStrength(normalStress: number, slope: number): void {
    this.#base.normalStress = normalStress;
    this.#base.slope = slope;
    this.#law.tangentAt(this.#base, this);
    if (this.#suction > 0)
      this.cohesion +=
        this.#soils[this.material]!.saturationAt(this.#suction) * this.#suction * this.friction;
  }

  /** Sums the weight from the ground down to a level, and gives the place of the stratum that it ends in. */
  #weigh(east: number, north: number, level: number, ground: number, table: number): number {
    const { strata, ownWater } = this.#site;
    const tops = this.#tops;
    for (let place = strata.length - 1; place > 0; place--)
      tops[place] = Math.min(ground, Math.max(tops[place + 1]!, strata[place]!.top.carriedOn(east, north)));
    tops[0] = ground;

    let moment = 0;
    this.soilStress = this.#addedStress = 0;
    for (let place = 0; ; place++) {
      const { material } = strata[place]!;
      const soil = this.#soils[material]!;
      const top = tops[place]!;
      const bottom = Math.min(top, Math.max(tops[place + 1]!, level));
      const water = Math.max(table, ownWater[material]?.surface.carriedOn(east, north) ?? table);
      const wetTop = clamp(water, bottom, top);
      const moist = soil.moist * (top - wetTop);
      const saturated = soil.saturated * (wetTop - bottom);
      this.soilStress += moist + saturated;
      if (soil.material.addedWeight) this.#addedStress += moist + saturated;
      moment += (moist * (top + wetTop) + saturated * (wetTop + bottom)) / 2;
      if (tops[place + 1]! > level + JUST_ABOVE) continue;
      this.centroid = this.soilStress > 0 ? moment / this.soilStress : level;
      return place;
    }
  }
}
