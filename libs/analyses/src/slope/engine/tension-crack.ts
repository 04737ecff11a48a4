import type { Point } from '@berm/drawing';
import { type CompiledSection, groundLevel, JOIN_DISTANCE, Profile, type Section } from '@berm/ground';
import { DEGREE, intervalOf, tanDegrees } from '@berm/numerics';
import { AT_SIDE, pondLevel } from './pond.ts';
import { addFacePressure } from './pressures.ts';
import type { Slices } from './slices.ts';
import { Arc, type Path, type SlipSurface } from './slip-surface.ts';

/** Ends a surface where, coming from the crest, it leaves the cracked zone; and fills the crack with water. */
export class TensionCrack {
  /** Of the crack behind the slices last given to `addWater`. */
  height = NaN;
  waterLevel = NaN;

  readonly #section: CompiledSection;
  readonly #foot: Profile | undefined;
  readonly #angle: number | undefined;
  readonly #waterFill: number;

  constructor(section: CompiledSection, ground: Profile, crack: Section['tensionCrack']) {
    this.#section = section;
    this.#angle = crack?.angle;
    this.#waterFill = crack?.waterFill ?? 0;
    const depth = crack?.depth;
    if (depth) this.#foot = new Profile(Array.from(ground.x, (x, i): Point => [x, ground.y[i]! - depth]));
    else if (crack?.points?.length) this.#foot = Profile.inFrame(crack.points, section.frame);
  }

  get cutsSurfaces(): boolean {
    return this.#foot !== undefined || this.#angle !== undefined;
  }

  /** The x at which the crack meets a surface. It is the surface's left end if the whole of it is cracked. */
  meet(surface: SlipSurface): number {
    if (this.#foot) {
      const isArc = surface instanceof Arc;
      return isArc ? arcLeaves(surface, this.#foot) : pathLeaves(surface, this.#foot);
    }
    const angle = this.#angle ?? 90;
    if (surface instanceof Arc) {
      return Math.max(
        surface.left,
        Math.min(surface.right, surface.centerX + surface.radius * Math.sin(angle * DEGREE)),
      );
    }
    let last = surface.count - 1;
    while (last > 0 && surface.slopeOf(last - 1) > tanDegrees(angle)) last--;
    return surface.x[last]!;
  }

  /** Whatever ground stands on both sides of the crest end is a crack. Under a pond it is always full. */
  addWater(slices: Slices): void {
    const section = this.#section;
    const last = slices.count - 1;
    const strip = section.cells.strip[slices.cell[last]!]!;
    const x = slices.x[last + 1]!;
    const foot = slices.y[last + 1]!;
    const behind = strip < section.stripCount - 1 && section.x[strip + 1]! - x < AT_SIDE ? strip + 1 : strip;
    const top = Math.min(groundLevel(section, strip, x), groundLevel(section, behind, x));
    this.height = top - foot > 2 * JOIN_DISTANCE ? top - foot : 0;
    if (this.height === 0) return;

    const pond = pondLevel(section, behind, x);
    const isPonded = pond > top;
    this.waterLevel = isPonded ? pond : foot + this.#waterFill * this.height;
    const unitWeight = isPonded ? section.pondUnitWeight : section.waterUnitWeight;
    addFacePressure(slices, last, foot, top, this.waterLevel, -unitWeight);
  }
}

function arcLeaves(arc: Arc, foot: Profile): number {
  if (arc.right <= foot.left || arc.right > foot.right + JOIN_DISTANCE) return arc.right;
  const { centerX, centerY, radius } = arc;
  for (let i = intervalOf(foot.x, arc.right - AT_SIDE); i >= 0 && foot.x[i + 1]! > arc.left; i--) {
    const start = foot.x[i]!;
    const end = Math.min(foot.x[i + 1]!, arc.right);
    if (end <= start) continue;
    const slope = (foot.y[i + 1]! - foot.y[i]!) / (foot.x[i + 1]! - start);
    if (arc.levelAt(end) <= foot.y[i]! + slope * (end - start)) return end;
    const offset = foot.y[i]! + slope * (centerX - start) - centerY;
    const secantSquared = 1 + slope * slope;
    const rising =
      centerX +
      (Math.sqrt(radius * radius * secantSquared - offset * offset) - slope * offset) / secantSquared;
    if (rising >= Math.max(start, arc.left) && rising <= end) return rising;
  }
  return Math.max(arc.left, foot.left);
}

function pathLeaves(path: Path, foot: Profile): number {
  if (path.right <= foot.left || path.right > foot.right + JOIN_DISTANCE) return path.right;
  const limit = Math.max(path.left, foot.left);
  let segment = path.count - 2;
  let i = intervalOf(foot.x, path.right - AT_SIDE);
  for (let end = path.right; end > limit;) {
    while (path.x[segment]! >= end) segment--;
    while (foot.x[i]! >= end) i--;
    const start = Math.max(path.x[segment]!, foot.x[i]!);
    const footSlope = (foot.y[i + 1]! - foot.y[i]!) / (foot.x[i + 1]! - foot.x[i]!);
    const slope = path.slopeOf(segment);
    const above =
      path.y[segment]! + slope * (end - path.x[segment]!) - foot.y[i]! - footSlope * (end - foot.x[i]!);
    if (above <= 0) return end;
    if (above <= (slope - footSlope) * (end - start)) return end - above / (slope - footSlope);
    end = start;
  }
  return limit;
}
