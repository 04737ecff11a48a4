import type { Box, Point, SpacePoint } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  cellAt,
  type CompiledSection,
  type Ground,
  groundLevel,
  type MaterialFactors,
  Profile,
  SoilProbe,
  stripAt,
  type StrengthLaw,
  valueOn,
} from '@berm/ground';
import { rampFrom } from './ramp.ts';
import { type BaseProbe, type Guide, JUST_ABOVE, NO_MATERIAL, type Site } from './site.ts';

/** A line that ends within this depth of the ground crops out there. Metres. */
const AT_THE_GROUND = 0.01;

/** A section carried on without end to the north and south. Its x is east. */
export class ExtrudedSite implements Site {
  readonly section: CompiledSection;
  readonly origin: SpacePoint;
  readonly bounds: Box;
  readonly relief: number;
  readonly materialIds: readonly string[];
  readonly hasPond: boolean;
  readonly pondUnitWeight: number;
  readonly weakSurfaces: readonly Guide[];
  readonly layerBottoms: readonly Guide[];
  /** From left to right, with two points at a vertical face. */
  readonly groundLine: readonly Point[];
  /** For each strip, its uppermost cell of bedrock, or −1. */
  readonly #bedrock: Int32Array;
  readonly #waterTable: Profile | undefined;
  #strip = 0;

  constructor(ground: Ground, section: CompiledSection) {
    const { frame, x, stripCount, materials, cells } = section;
    const { waterTable, weakLines } = ground.section;
    this.section = section;
    this.origin = [frame.originX, 0, frame.originY];
    this.bounds = { left: x[0]!, right: x[stripCount]!, bottom: -Infinity, top: Infinity };
    this.materialIds = section.materialIds;
    this.hasPond = section.pond.atLeft.some((level) => !Number.isNaN(level));
    this.pondUnitWeight = section.pondUnitWeight;
    this.#waterTable = waterTable && Profile.inFrame(waterTable.points, frame);

    const strips = Array.from({ length: stripCount }, (_, strip) => strip);
    const line = new Profile(
      strips.flatMap((strip) =>
        [x[strip]!, x[strip + 1]!].map((at): Point => [at, groundLevel(section, strip, at)]),
      ),
    );
    this.groundLine = Array.from(line.x, (at, i): Point => [at, line.y[i]!]);
    this.relief = line.y.reduce((a, b) => Math.max(a, b)) - line.y.reduce((a, b) => Math.min(a, b));
    this.#bedrock = Int32Array.from(strips, (strip) => {
      for (let cell = section.firstCell[strip]!; cell < section.firstCell[strip + 1]!; cell++)
        if (materials[cells.material[cell]!]!.strength.model === 'bedrock') return cell;
      return -1;
    });
    this.weakSurfaces = sortedEntries(weakLines).map(([, { points, material }]) =>
      this.#guideAlong(Profile.inFrame(points, frame), section.materialIds.indexOf(material)),
    );
    this.layerBottoms = bottomLines(section).map((points) =>
      this.#guideAlong(new Profile(points), NO_MATERIAL),
    );
  }

  /** Places come in order along a row, so the last strip is tried first. */
  stripAt(east: number): number {
    const { x } = this.section;
    if (east < x[this.#strip]! || east >= x[this.#strip + 1]!) this.#strip = stripAt(this.section, east);
    return this.#strip;
  }

  groundAt(east: number): number {
    if (east < this.bounds.left || east > this.bounds.right) return NaN;
    return groundLevel(this.section, this.stripAt(east), east);
  }

  bedrockAt(east: number): number {
    const strip = this.stripAt(east);
    const cell = this.#bedrock[strip]!;
    return cell < 0 ? -Infinity : valueOn(this.section.cells.top, cell, east - this.section.x[strip]!);
  }

  pondAt(east: number): number {
    const strip = this.stripAt(east);
    return valueOn(this.section.pond, strip, east - this.section.x[strip]!);
  }

  waterAt(east: number): number {
    return this.#waterTable?.at(east) ?? NaN;
  }

  materialAt(east: number, _north: number, level: number): number {
    const cell = cellAt(this.section, this.stripAt(east), east, level + JUST_ABOVE);
    return cell < 0 ? NO_MATERIAL : this.section.cells.material[cell]!;
  }

  probe(factors: MaterialFactors): BaseProbe {
    return new SectionProbe(this, factors);
  }

  #guideAlong(profile: Profile, material: number): Guide {
    const { left, right, y } = profile;
    const cropsOutLeft = y[0]! > this.groundAt(left - AT_THE_GROUND / 10) - AT_THE_GROUND;
    const cropsOutRight = y.at(-1)! > this.groundAt(right + AT_THE_GROUND / 10) - AT_THE_GROUND;
    const endsUnderground =
      (!cropsOutLeft && left > this.bounds.left + AT_THE_GROUND) ||
      (!cropsOutRight && right < this.bounds.right - AT_THE_GROUND);
    const edgeNear = (east: number, north: number): SpacePoint | undefined =>
      east < left ? [left, north, y[0]!] : east > right ? [right, north, y.at(-1)!] : undefined;
    const rise =
      this.groundAt(Math.min(right, this.bounds.right)) - this.groundAt(Math.max(left, this.bounds.left));
    return {
      material,
      ramp: endsUnderground ? rampFrom(edgeNear, [rise || 0, 0]) : undefined,
      levelAt: (east) => (east < left || east > right ? -Infinity : profile.at(east)),
      isPastOutcrop: (east) => (cropsOutLeft && east < left) || (cropsOutRight && east > right),
    };
  }
}

/** The bottom of each layer that lies on another, as unbroken lines. */
function bottomLines({ stripCount, x, firstCell, cells }: CompiledSection): Point[][] {
  const lines: Point[][] = [];
  let open: { material: number; points: Point[] }[] = [];
  for (let strip = 0; strip < stripCount; strip++) {
    const [left, right] = [x[strip]!, x[strip + 1]!];
    const reached: typeof open = [];
    for (let cell = firstCell[strip]!; cell < firstCell[strip + 1]! - 1; cell++) {
      const material = cells.material[cell]!;
      if (cells.material[cell + 1] === material) continue;
      const level = valueOn(cells.bottom, cell, 0);
      let line = open.find(
        (each) =>
          each.material === material &&
          each.points.at(-1)![0] === left &&
          Math.abs(each.points.at(-1)![1] - level) < AT_THE_GROUND,
      );
      if (!line) {
        line = { material, points: [[left, level]] };
        lines.push(line.points);
      }
      line.points.push([right, valueOn(cells.bottom, cell, right - left)]);
      reached.push(line);
    }
    open = reached;
  }
  return lines;
}

class SectionProbe implements BaseProbe {
  material = NO_MATERIAL;
  form: StrengthLaw['form'] = 'uniform';
  soilStress = 0;
  centroid = 0;
  porePressure = 0;
  cohesion = 0;
  friction = 0;
  readonly #site: ExtrudedSite;
  readonly #soil: SoilProbe;

  constructor(site: ExtrudedSite, factors: MaterialFactors) {
    this.#site = site;
    this.#soil = new SoilProbe(site.section, factors);
  }

  moveTo(east: number, _north: number, level: number, seam: number): boolean {
    const { section } = this.#site;
    const { cells } = section;
    const strip = this.#site.stripAt(east);
    const cell = cellAt(section, strip, east, level + JUST_ABOVE);
    if (cell < 0) return false;
    this.material = seam === NO_MATERIAL ? cells.material[cell]! : seam;
    this.#soil.moveTo(cell, east, level, 0, this.material);
    this.form = this.#soil.lawOf(cell, this.material).form;
    this.soilStress = Math.max(this.#soil.soilStress, 0);
    this.porePressure = this.#soil.porePressure;

    const dx = east - section.x[strip]!;
    const moment =
      valueOn(cells.moment, cell, dx) +
      cells.momentCurvature[cell]! * dx * dx -
      (cells.unitWeight[cell]! * level * level) / 2;
    this.centroid = this.soilStress > 1e-6 ? moment / this.soilStress : level;
    return true;
  }

  readStrength(normalStress: number, slope: number, facing: number): void {
    const soil = this.#soil;
    soil.base.slope = slope;
    soil.base.facing = facing;
    soil.readStrength(normalStress);
    this.cohesion = soil.cohesion;
    this.friction = soil.friction;
  }
}
