import { linearCurve } from '@berm/numerics';
import { designStrength } from '../materials/design-strength.ts';
import type { BasePoint, MaterialFactors, StrengthLaw, Tangent } from '../materials/strength-law.ts';
import { unitWeights } from '../materials/unit-weights.ts';
import { type CompiledSection, valueOn } from './compiled-section.ts';

interface ProbedSoil {
  readonly submergedLaw: StrengthLaw;
  readonly dryLaw: StrengthLaw;
  readonly effectiveSaturation: (suction: number) => number;
}

/** Reads the stresses and the design strength at points of a compiled section. Each reading replaces the last. */
export class SoilProbe implements Tangent {
  readonly section: CompiledSection;
  readonly base: BasePoint;
  readonly #soils: readonly ProbedSoil[];
  #material = 0;
  #law: StrengthLaw;
  #suction = 0;

  porePressure = 0;
  /** The weight of the soil above, without loads or pond. */
  soilStress = 0;
  cohesion = 0;
  friction = 0;

  constructor(section: CompiledSection, factors: MaterialFactors) {
    this.section = section;
    const facing = section.frame.sign;
    this.base = { x: 0, y: 0, slope: 0, facing, depthInLayer: 0, verticalStress: 0, normalStress: 0 };
    this.#soils = section.materials.map((material) => {
      const { moist } = unitWeights(material, section.waterUnitWeight);
      const submergedLaw = designStrength(material.strength, moist, factors);
      const curve = material.suction?.saturationCurve;
      return {
        submergedLaw,
        dryLaw: material.strengthAboveWater
          ? designStrength(material.strengthAboveWater, moist, factors)
          : submergedLaw,
        effectiveSaturation: curve?.length ? linearCurve(curve) : () => 1,
      };
    });
    this.#law = this.#soils[0]!.dryLaw;
  }

  lawOf(cell: number, material: number = this.section.cells.material[cell]!): StrengthLaw {
    const soil = this.#soils[material]!;
    return this.section.cells.submerged[cell] ? soil.submergedLaw : soil.dryLaw;
  }

  /** Whether a cell has one strength throughout and the pore pressure that `Cells` gives. */
  isPlain(cell: number): boolean {
    const { cells, materials } = this.section;
    const hasSuction = materials[cells.material[cell]!]!.suction !== undefined;
    return this.lawOf(cell).form === 'uniform' && !cells.usesHeadField[cell] && !hasSuction;
  }

  /**
   * Reads the stresses at a point of a cell, on a plane of the given slope.
   * `material` stands in for the cell's own along a seam of no thickness.
   */
  moveTo(
    cell: number,
    x: number,
    y: number,
    slope: number,
    material: number = this.section.cells.material[cell]!,
  ): void {
    const { cells, frame, headField, waterUnitWeight, materials } = this.section;
    const { base } = this;
    const strip = cells.strip[cell]!;
    const dx = x - this.section.x[strip]!;
    const { suction, porePressure } = materials[material]!;
    base.x = frame.worldX(x);
    base.y = frame.worldY(y);
    base.slope = slope;
    base.depthInLayer = valueOn(cells.layerTop, cell, dx) - y;
    this.soilStress = valueOn(cells.stress, cell, dx) - cells.unitWeight[cell]! * y;
    this.porePressure = valueOn(cells.pore, cell, dx) - cells.poreGradient[cell]! * y;

    let head = valueOn(cells.waterLine, cell, dx) - y;
    if (cells.usesHeadField[cell] && headField) {
      head = headField(base.x, base.y) - base.y;
      this.porePressure += waterUnitWeight * Math.max(head, 0);
    }
    if (material !== cells.material[cell] && porePressure) {
      this.porePressure = porePressure.model === 'ru' ? porePressure.ru * this.soilStress : 0;
    }
    this.#suction =
      suction && !porePressure && head < 0 ? waterUnitWeight * Math.min(-head, suction.maxHead) : 0;
    this.#material = material;
    this.#law = this.lawOf(cell, material);
    const total = this.soilStress + valueOn(this.section.surcharge, strip, dx);
    base.verticalStress = Math.max(total - this.porePressure, 0);
  }

  /** Reads the strength at the last point, as the tangent at an effective normal stress. */
  readStrength(normalStress: number): void {
    this.base.normalStress = normalStress;
    this.#law.tangentAt(this.base, this);
    if (this.#suction === 0) return;
    this.cohesion +=
      this.#soils[this.#material]!.effectiveSaturation(this.#suction) * this.#suction * this.friction;
  }

  /** The shear strength at a point under its own vertical effective stress. */
  strengthAt(cell: number, x: number, y: number, slope: number): number {
    this.moveTo(cell, x, y, slope);
    this.readStrength(this.base.verticalStress);
    return this.cohesion + this.base.verticalStress * this.friction;
  }
}
