import type { SlopeCombination } from '@berm/codes';
import { entityOf, sortedEntries } from '@berm/fields';
import {
  type CompiledSection,
  groundLevel,
  JOIN_DISTANCE,
  levelAt,
  type Load,
  stripAt,
  surfaceLoad,
  type Traction,
} from '@berm/ground';
import { intervalOf } from '@berm/numerics';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import { addTopPressure } from './pressures.ts';
import type { LoadSet, Slices } from './slices.ts';

interface FactoredLoad {
  readonly left: number;
  readonly right: number;
  readonly unfavourable: number;
  readonly favourable: number;
  /** The seismic coefficients, where the load has mass. */
  readonly kh: number;
  readonly kv: number;
  readonly isMultiplied: boolean;
}

interface SpreadLoad extends FactoredLoad {
  readonly firstStrip: number;
  readonly tractions: readonly Traction[];
  readonly greatestPressure: number;
  /** The height of its centre of mass for each kPa that it weighs. */
  readonly heightPerPressure: number;
}

interface PointLoad extends FactoredLoad {
  readonly y: number;
  readonly down: number;
  readonly across: number;
}

/** A section's loads under one combination. A load is unfavourable on a surface when it acts with the movement. */
export class AppliedLoads {
  readonly spread: SpreadLoad[] = [];
  readonly points: PointLoad[] = [];
  readonly #section: CompiledSection;

  constructor(
    section: CompiledSection,
    loads: Readonly<Record<string, Load>>,
    combination: SlopeCombination,
    loadFactor: SlopeDefinition['loadFactor'],
  ) {
    this.#section = section;
    const { frame } = section;
    for (const [, load] of sortedEntries(loads)) {
      const { loadCase, inertia } = load;
      const factors =
        loadCase === undefined ? combination.permanent : entityOf(combination.loadCases, loadCase);
      if (!factors || (factors.unfavourable === 0 && factors.favourable === 0)) continue;
      const chosen = loadFactor?.loadCases?.length ? loadFactor.loadCases : undefined;
      const factored = {
        unfavourable: factors.unfavourable,
        favourable: factors.favourable,
        kh: inertia ? combination.kh : 0,
        kv: inertia ? combination.kv : 0,
        isMultiplied: loadFactor !== undefined && (!chosen || chosen.some((id) => id === loadCase)),
      };
      if (load.kind === 'point') {
        const [x, y] = frame.local(load.at);
        this.points.push({
          ...factored,
          left: x,
          right: x,
          y,
          down: load.vertical,
          across: frame.sign * load.horizontal,
        });
      } else {
        const heightPerPressure = load.kind === 'fill' ? 0.5 / load.unitWeight : 0;
        this.spread.push({ ...factored, ...onStrips(section, load), heightPerPressure });
      }
    }
  }

  get isEmpty(): boolean {
    return this.spread.length + this.points.length === 0;
  }

  actBetween(left: number, right: number): boolean {
    const acts = (load: FactoredLoad): boolean => load.left <= right && load.right >= left;
    return this.spread.some(acts) || this.points.some(acts);
  }

  addTo(slices: Slices): void {
    const left = slices.x[0]!;
    const right = slices.x[slices.count]!;
    for (const load of this.spread) {
      if (load.right <= left || load.left >= right) continue;
      const isUnfavourable = load.unfavourable === load.favourable || this.#spreadOver(slices, load, 0) > 0;
      const factor = isUnfavourable ? load.unfavourable : load.favourable;
      if (factor !== 0) this.#spreadOver(slices, load, factor);
    }
    for (const load of this.points) {
      if (load.left >= left - JOIN_DISTANCE && load.left <= right + JOIN_DISTANCE) addPoint(slices, load);
    }
  }

  /** Adds a multiple of the load, and gives the component of the whole load along the bases, with the movement. */
  #spreadOver(slices: Slices, load: SpreadLoad, factor: number): number {
    const section = this.#section;
    const set = setFor(slices, load);
    let driving = 0;
    for (
      let i = intervalOf(slices.x, load.left, slices.count + 1);
      i < slices.count && slices.x[i]! < load.right;
      i++
    ) {
      const strip = section.cells.strip[slices.cell[i]!]!;
      const traction = strip >= load.firstStrip ? load.tractions[strip - load.firstStrip] : undefined;
      if (!traction) continue;
      const dx = slices.baseX(i) - section.x[strip]!;
      const weight = levelAt(traction.vertical, dx);
      const down = weight * (1 + load.kv);
      const across = levelAt(traction.horizontal, dx) - load.kh * weight;
      if (factor === 0) {
        const slope = slices.slope[i]!;
        driving += (slices.width[i]! * (down * slope - across)) / Math.sqrt(1 + slope * slope);
        continue;
      }
      const downGradient = traction.vertical.slope * (1 + load.kv);
      const acrossGradient = traction.horizontal.slope - load.kh * traction.vertical.slope;
      addTopPressure(
        section,
        slices,
        set,
        i,
        factor * down,
        factor * downGradient,
        factor * across,
        factor * acrossGradient,
      );
      set.moment[i]! += factor * load.kh * weight * slices.width[i]! * weight * load.heightPerPressure;
    }
    return driving;
  }
}

function setFor(slices: Slices, load: FactoredLoad): LoadSet {
  return load.isMultiplied ? slices.multiplied : slices.loads;
}

function addPoint(slices: Slices, load: PointLoad): void {
  const x = load.left;
  const i = intervalOf(slices.x, x, slices.count + 1);
  const slope = slices.slope[i]!;
  if (load.y < slices.y[i]! + slope * (x - slices.x[i]!) - JOIN_DISTANCE) return;
  const down = load.down * (1 + load.kv);
  const across = load.across - load.kh * load.down;
  const factor = down * slope - across > 0 ? load.unfavourable : load.favourable;
  setFor(slices, load).addForce(slices, i, factor * across, -factor * down, x, load.y);
}

function onStrips(
  section: CompiledSection,
  load: Exclude<Load, { kind: 'point' }>,
): Pick<SpreadLoad, 'left' | 'right' | 'firstStrip' | 'tractions' | 'greatestPressure'> {
  const spread = surfaceLoad(load, section.frame);
  const middleOf = (strip: number): number => (section.x[strip]! + section.x[strip + 1]!) / 2;
  let firstStrip = stripAt(section, spread.left);
  if (middleOf(firstStrip) < spread.left) firstStrip++;
  const tractions: Traction[] = [];
  for (let strip = firstStrip; strip < section.stripCount && middleOf(strip) < spread.right; strip++) {
    const left = section.x[strip]!;
    const ground = {
      y: groundLevel(section, strip, left),
      slope: section.cells.top.slope[section.firstCell[strip]!]!,
    };
    tractions.push(spread.tractionOn(left, section.x[strip + 1]!, ground));
  }
  const greatestPressure = tractions.reduce(
    (most, { vertical, horizontal }) => Math.max(most, Math.hypot(vertical.y, horizontal.y)),
    0,
  );
  return { left: spread.left, right: spread.right, firstStrip, tractions, greatestPressure };
}
