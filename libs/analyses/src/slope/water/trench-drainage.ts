import {
  type CompiledSection,
  type Frame,
  type Ground,
  groundLevel,
  valueOn,
  type WorkOf,
} from '@berm/ground';
import { meanFallOfHead } from '../../trenches/trench-flow.ts';
import type { Slices } from '../engine/slices.ts';

/** The flow is solved for this many depths of water in the trench, as they are needed. */
const WET_DEPTHS = 8;

/** What a set of trenches does to the water table that it is dug into. It serves both directions of sliding. */
export class TrenchDrainage {
  readonly id: string;
  readonly work: WorkOf<'trenches'>;
  readonly #curves: ((depth: number) => number)[] = [];

  constructor(id: string, work: WorkOf<'trenches'>) {
    this.id = id;
    this.work = work;
  }

  /** The fall of head at a depth below the ground. Trenches under a pond cannot discharge, and do nothing. */
  fallAt(depth: number, waterDepth: number): number {
    const { depth: floor, layerDepth = floor } = this.work;
    const wetDepth = floor - waterDepth;
    if (!(wetDepth > 0 && waterDepth > -1e-3 && depth > waterDepth && depth < layerDepth + 1e-3)) return 0;
    const place = Math.min(WET_DEPTHS, (WET_DEPTHS * wetDepth) / floor);
    const lower = Math.floor(place);
    const relative = (depth - waterDepth) / wetDepth;
    const atLower = this.#relativeFall(lower, relative);
    const atUpper = place - lower < 1e-6 ? atLower : this.#relativeFall(lower + 1, relative);
    return wetDepth * (atLower + (place - lower) * (atUpper - atLower));
  }

  covers(frame: Frame, x: number): boolean {
    return frame.worldX(x) > this.work.from && frame.worldX(x) < this.work.to;
  }

  /** Both the depth and the fall are shares of the depth of water in the trench. */
  #relativeFall(step: number, relativeDepth: number): number {
    if (step === 0) return 0;
    const { depth: floor, layerDepth = floor, spacing, width } = this.work;
    const depth = (floor * step) / WET_DEPTHS;
    this.#curves[step] ??= meanFallOfHead({ depth, layerDepth: layerDepth - floor + depth, spacing, width });
    return this.#curves[step](relativeDepth * depth) / depth;
  }
}

/** For each material of a compiled section, whether its pore pressure comes from the water table. */
export function followersOfTable(
  { section }: Ground,
  { materialIds, materials }: CompiledSection,
): boolean[] {
  const onLines = new Set(Object.values(section.piezometricLines).flatMap((line) => line.materials));
  return materials.map(({ porePressure }, index) => !porePressure && !onLines.has(materialIds[index]!));
}

/**
 * Lowers the pore pressure on the bases that take theirs from the water table. Where sets overlap, the best counts.
 * Where seepage leaves less than the hydrostatic pressure, a base loses the same share of what it has.
 */
export function drainBases(
  drains: readonly TrenchDrainage[],
  section: CompiledSection,
  followsTable: readonly boolean[],
  slices: Slices,
): void {
  const { cells } = section;
  for (let i = 0; i < slices.count; i++) {
    const cell = slices.cell[i]!;
    if (!followsTable[slices.materialOf(i, section)]) continue;
    const [x, strip] = [slices.baseX(i), cells.strip[cell]!];
    const ground = groundLevel(section, strip, x);
    const table = valueOn(cells.waterLine, cell, x - section.x[strip]!);
    let fall = 0;
    for (const drain of drains) {
      if (drain.covers(section.frame, x))
        fall = Math.max(fall, drain.fallAt(ground - slices.baseY(i), ground - table));
    }
    if (fall === 0) continue;
    const pressure = slices.porePressure[i]!;
    const perMetre = Math.min(section.waterUnitWeight, pressure / (table - slices.baseY(i)));
    slices.porePressure[i] = Math.max(0, pressure - perMetre * fall);
  }
}
