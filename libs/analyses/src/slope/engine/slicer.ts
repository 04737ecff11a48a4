import { type CompiledSection, type SoilProbe, valueOn } from '@berm/ground';
import { MOST_SLICES } from '../schema/slope-schema.ts';
import type { Slices } from './slices.ts';
import type { Arc } from './slip-surface.ts';
import type { Tracer } from './tracer.ts';

/** Divides a traced surface into slices, each with its weight, pore pressure and strength. */
export class Slicer {
  readonly #section: CompiledSection;
  readonly #probe: SoilProbe;
  readonly #sliceCount: number;
  readonly #widest: number;
  /** For each cell, whether one strength holds throughout, and that strength. */
  readonly #isPlain: Uint8Array;
  readonly #cohesion: Float64Array;
  readonly #friction: Float64Array;

  constructor(probe: SoilProbe, sliceCount: number, widest = Infinity) {
    const cellCount = probe.section.cells.strip.length;
    this.#section = probe.section;
    this.#probe = probe;
    this.#sliceCount = sliceCount;
    this.#widest = widest;
    this.#isPlain = new Uint8Array(cellCount);
    this.#cohesion = new Float64Array(cellCount);
    this.#friction = new Float64Array(cellCount);
    for (let cell = 0; cell < cellCount; cell++) {
      if (!probe.isPlain(cell)) continue;
      probe.lawOf(cell).tangentAt(probe.base, probe);
      this.#isPlain[cell] = 1;
      this.#cohesion[cell] = probe.cohesion;
      this.#friction[cell] = probe.friction;
    }
  }

  /** `arc` is the curve that the runs lie on; with none they are straight. */
  slice(runs: Tracer, arc: Arc | undefined, slices: Slices): void {
    const { runCount } = runs;
    const span = runs.x[runCount]! - runs.x[0]!;
    const wanted = Math.max(this.#sliceCount, Math.min(span / this.#widest, MOST_SLICES));
    const perMetre = wanted / span;
    slices.reset(Math.ceil(wanted) + runCount + 1);
    slices.x[0] = runs.x[0]!;
    slices.y[0] = runs.y[0]!;
    slices.totalWeight = 0;
    slices.depth = 0;

    for (let run = 0; run < runCount; run++) {
      const first = slices.count;
      const count = Math.max(1, Math.ceil((runs.x[run + 1]! - runs.x[run]!) * perMetre - 1e-4));
      this.#fillRun(runs, run, count, arc, slices);
      const cell = runs.cell[run]!;
      if (this.#isPlain[cell]) continue;
      for (let i = first; i < slices.count; i++)
        this.readBase(slices, i, this.#section.cells.material[cell]!);
    }
  }

  /** Sets a base's pore pressure and strength by the general rules, for a material in its cell. */
  readBase(slices: Slices, slice: number, material: number): void {
    const probe = this.#probe;
    const cell = slices.cell[slice]!;
    const slope = slices.slope[slice]!;
    probe.moveTo(cell, slices.baseX(slice), slices.baseY(slice), slope, material);
    probe.readStrength(probe.base.verticalStress / (1 + slope * slope));
    slices.porePressure[slice] = probe.porePressure;
    slices.cohesion[slice] = probe.cohesion;
    slices.friction[slice] = probe.friction;
    if (probe.lawOf(cell, material).form !== 'curved') return;
    slices.curved.push(slice);
    slices.curvedMaterial.push(material);
  }

  /** The inner loop of every search. The stress along a straight base is linear, so weight and moment are exact. */
  #fillRun(runs: Tracer, run: number, count: number, arc: Arc | undefined, slices: Slices): void {
    const section = this.#section;
    const { cells } = section;
    const cell = runs.cell[run]!;
    const strip = cells.strip[cell]!;
    const startX = runs.x[run]!;
    const endY = runs.y[run + 1]!;
    const width = (runs.x[run + 1]! - startX) / count;
    const perWidth = 1 / width;
    const dx = startX - section.x[strip]!;
    const { x, y, width: widths, slope: slopes, cell: cellOf, cohesion, friction, porePressure } = slices;
    const { vertical, horizontal, moment } = slices.loads;

    const unitWeight = cells.unitWeight[cell]!;
    const poreGradient = cells.poreGradient[cell]!;
    const stressStep = cells.stress.slope[cell]! * width;
    const poreStep = cells.pore.slope[cell]! * width;
    const groundStep = cells.top.slope[section.firstCell[strip]!]! * width;
    const cellCohesion = this.#cohesion[cell]!;
    const cellFriction = this.#friction[cell]!;
    const secondMoment = (width * width) / 12;
    let stress = valueOn(cells.stress, cell, dx + width / 2);
    let pore = valueOn(cells.pore, cell, dx + width / 2);
    let ground = valueOn(cells.top, section.firstCell[strip]!, dx);

    const isCurved = arc !== undefined;
    const centerX = isCurved ? arc.centerX : 0;
    const centerY = isCurved ? arc.centerY : 0;
    const radiusSquared = isCurved ? arc.radius * arc.radius : 0;
    let leftY = runs.y[run]!;
    const straightRise = (endY - leftY) / count;
    let rightX = startX;
    let depth = Math.max(slices.depth, ground - leftY);
    let totalWeight = slices.totalWeight;
    const last = slices.count + count - 1;

    for (let i = slices.count; i <= last; i++) {
      rightX += width;
      let rightY = endY;
      if (i < last) {
        const fromCenter = rightX - centerX;
        rightY = isCurved
          ? centerY - Math.sqrt(radiusSquared - fromCenter * fromCenter)
          : leftY + straightRise;
      }
      const rise = rightY - leftY;
      const baseY = leftY + 0.5 * rise;
      const weight = (stress - unitWeight * baseY) * width;
      x[i + 1] = rightX;
      y[i + 1] = rightY;
      widths[i] = width;
      slopes[i] = rise * perWidth;
      cellOf[i] = cell;
      cohesion[i] = cellCohesion;
      friction[i] = cellFriction;
      porePressure[i] = pore - poreGradient * baseY;
      vertical[i] = weight;
      horizontal[i] = 0;
      moment[i] = (unitWeight * rise - stressStep) * secondMoment;

      totalWeight += weight;
      stress += stressStep;
      pore += poreStep;
      ground += groundStep;
      if (ground - rightY > depth) depth = ground - rightY;
      leftY = rightY;
    }
    slices.count = last + 1;
    slices.totalWeight = totalWeight;
    slices.depth = depth;
  }
}
