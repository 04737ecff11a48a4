import type { MaterialFactors, SoilProbe, Tangent } from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { Skyline } from '@berm/structures';
import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import type { ElementOptions } from '../schema/elements-schema.ts';
import { Contact } from './contact.ts';
import { NO_NET_ACTION, type SideForces, type SliceMethod, type Solution } from './slice-method.ts';
import { SliceSide } from './slice-sides.ts';

const MOST_ITERATIONS = 2000;
/** Forces beyond the strength are gone once they are this share of all the shear on the base. */
const NO_EXCESS = 1e-5;
/** They are there to stay once an iteration moves less than this share of them. */
const STAGNANT = 1e-4;
/** A block within a wall does not rest on the slip, but is tied to the block behind it. */
const NO_SPRINGS = { normalStiffness: 0, shearStiffness: 0 };
const UNBREAKABLE: Tangent = { cohesion: Infinity, friction: 0 };
/** The height of a tie where the slip leaves a wall at the ground, in metres. */
const LEAST_TIE = 0.1;

/**
 * Rigid blocks on beds of springs (Chang 1992). A contact that passes its strength softens until it carries no more,
 * and sheds the rest on its neighbours; a brittle one drops to its residual strength. F is the strength of the whole
 * base over the shear on it. Where the shedding never ends the mass has collapsed, and F is that of the bases which slide.
 */
export class DiscreteElements implements SliceMethod {
  bases: Contact[] = [];
  /** By the number of the side. The ends, and sides of no height, have none. */
  sides: (Contact | undefined)[] = [];
  /** ux, uy and ω of each block, at the middle of its base. */
  movement = new Float64Array(0);
  hasCollapsed = false;

  readonly #options: ElementOptions;
  readonly #probe: SoilProbe;
  readonly #soil: SliceSide;
  readonly #residuals: (Tangent | undefined)[];
  #sideWater: number[] = [];

  constructor(options: ElementOptions, probe: SoilProbe, factors: MaterialFactors) {
    this.#options = options;
    this.#probe = probe;
    this.#soil = new SliceSide(probe);
    this.#residuals = probe.section.materials.map(
      ({ residual }) =>
        residual && {
          cohesion: residual.cohesion / (residual.frictionAngle > 0 ? factors.cohesion : factors.undrained),
          friction: tanDegrees(residual.frictionAngle) / factors.friction,
        },
    );
  }

  solve(slices: Slices, solution: Solution): Rejection | undefined {
    const known = this.#build(slices);
    const contacts = [...this.bases, ...this.sides.filter((side) => side !== undefined)];
    const { count } = slices;
    const matrix = new Skyline(
      Int32Array.from({ length: 3 * count }, (_, freedom) => Math.max(0, freedom - 3 - (freedom % 3))),
    );
    const passive = loadsOf(slices, slices.passive);
    const passiveShear = this.#alongBases(slices, passive);
    let [k, yielded] = [passiveShear > 0 ? 1 : 0, 0];
    this.hasCollapsed = false;

    for (solution.iterations = 1; ; solution.iterations++) {
      matrix.values.fill(0);
      for (const contact of contacts) contact.addTo(matrix);
      if (!matrix.factorise()) return 'no-root';
      this.movement = known.map((load, freedom) => load + k * passive[freedom]!);
      matrix.substitute(this.movement);

      const before = contacts.map(({ shear, normal }) => shear + normal);
      for (const contact of contacts) contact.read(this.movement);
      const gross = sum(this.bases, ({ shear }) => Math.abs(shear));
      const driving = sum(this.bases, ({ shear }) => shear) + k * passiveShear;
      if (!(driving > NO_NET_ACTION * gross)) return 'no-driving-force';
      const factor = (sum(this.bases, ({ strength }) => strength) + passiveShear) / driving;
      const isSteady = passiveShear === 0 || Math.abs(k * factor - 1) < NO_EXCESS;
      if (passiveShear !== 0) k = 1 / Math.max(factor, 0.01);

      const excess = this.#options.yields ? sum(contacts, (contact) => contact.excess) : 0;
      const moved = sum(contacts, ({ shear, normal }, i) => Math.abs(shear + normal - before[i]!));
      if (isSteady && excess < NO_EXCESS * gross && moved < 10 * NO_EXCESS * gross)
        return solution.accept(factor);
      const fresh = this.#options.yields ? nextToYield(contacts, NO_EXCESS * gross) : [];
      const isSpent = this.bases.some((base) => base.isSpent && base.excess > NO_EXCESS * gross);
      if (
        fresh.length === 0 &&
        (isSpent || moved < STAGNANT * excess || solution.iterations >= MOST_ITERATIONS)
      ) {
        const sliding = this.bases.filter(({ shear, strength }) => shear - strength > NO_EXCESS * gross);
        this.hasCollapsed = sliding.length > 0;
        const share = sum(sliding, ({ strength }) => strength) / sum(sliding, ({ shear }) => shear);
        return solution.accept(this.hasCollapsed ? Math.min(factor, share) : factor);
      }
      for (const contact of fresh) contact.yieldAs(++yielded);
      for (const contact of contacts) if (contact.order > 0) contact.soften();
    }
  }

  sideForces(slices: Slices, _solution: Solution, { normal, shear }: SideForces): void {
    for (let side = 0; side <= slices.count; side++) {
      normal[side] = (this.sides[side]?.normal ?? 0) + (this.#sideWater[side] ?? 0);
      shear[side] = this.sides[side]?.shear ?? 0;
    }
  }

  /** Makes the contacts, and gives the loads on the blocks with the water's forces among them. */
  #build(slices: Slices): Float64Array {
    const loads = loadsOf(slices, slices.loads);
    this.bases = [];
    this.sides = [];
    this.#sideWater = [];
    for (let i = 0; i < slices.count; i++) {
      const [slope, width] = [slices.slope[i]!, slices.width[i]!];
      const secant = Math.hypot(1, slope);
      const [cos, sin] = [1 / secant, slope / secant];
      const linkage = { first: 3 * i, closing: [sin, -cos, 0], sliding: [-cos, -sin, 0], turning: [0, 0, 1] };
      const peak = { cohesion: slices.cohesion[i]!, friction: slices.friction[i]! };
      const residual = this.#residuals[slices.materialOf(i, this.#probe.section)];
      const springs = slices.withinWall.has(i) ? NO_SPRINGS : this.#options;
      this.bases.push(new Contact(linkage, width * secant, springs, peak, residual));
      loads[3 * i]! -= slices.porePressure[i]! * width * slope;
      loads[3 * i + 1]! += slices.porePressure[i]! * width;
      if (i > 0) this.#buildSide(slices, i, loads);
    }
    return loads;
  }

  #buildSide(slices: Slices, side: number, loads: Float64Array): void {
    const soil = this.#soil;
    soil.read(slices, side);
    const { waterForce, pondPressure, cohesion, friction } = soil;
    const isTie = slices.withinWall.has(side - 1);
    const height = isTie ? Math.max(soil.height, LEAST_TIE) : soil.height;
    if (!(height > 1e-6)) return;
    const foot = slices.y[side]!;
    const [lowerX, upperX] = [slices.width[side - 1]! / 2, -slices.width[side]! / 2];
    const [lowerY, upperY] = [foot - slices.baseY(side - 1), foot - slices.baseY(side)];
    const linkage = {
      first: 3 * (side - 1),
      closing: [1, 0, -(lowerY + height / 2), -1, 0, upperY + height / 2],
      sliding: [0, 1, lowerX, 0, -1, -upperX],
      turning: [0, 0, 1, 0, 0, -1],
    };
    this.sides[side] = new Contact(
      linkage,
      height,
      this.#options,
      isTie ? UNBREAKABLE : { cohesion, friction },
    );
    this.#sideWater[side] = waterForce;
    if (waterForce <= 0) return;

    // The water's pressure is taken as a triangle, on top of any pond's.
    const growing = Math.max(0, waterForce - pondPressure * height);
    const wetHeight = Math.min(height, Math.sqrt((2 * growing) / this.#probe.section.waterUnitWeight));
    const centroid = ((growing * wetHeight) / 3 + ((waterForce - growing) * height) / 2) / waterForce;
    loads[3 * side - 3]! -= waterForce;
    loads[3 * side - 1]! += waterForce * (lowerY + centroid);
    loads[3 * side]! += waterForce;
    loads[3 * side + 2]! -= waterForce * (upperY + centroid);
  }

  /** The part of some loads that acts up the bases. */
  #alongBases({ count, slope }: Slices, loads: Float64Array): number {
    let along = 0;
    for (let i = 0; i < count; i++)
      along += (loads[3 * i]! + loads[3 * i + 1]! * slope[i]!) / Math.hypot(1, slope[i]!);
    return along;
  }
}

function loadsOf({ count }: Slices, { horizontal, vertical, moment }: Slices['loads']): Float64Array {
  const loads = new Float64Array(3 * count);
  for (let i = 0; i < count; i++) loads.set([horizontal[i]!, -vertical[i]!, moment[i]!], 3 * i);
  return loads;
}

/** The worst first. A brittle contact goes alone, since what it sheds may relieve the others as well as load them. */
function nextToYield(contacts: readonly Contact[], least: number): Contact[] {
  const overstress = ({ excess, strength }: Contact): number => excess / (strength + excess);
  const over = contacts.filter(({ order, excess }) => order === 0 && excess > least / contacts.length);
  over.sort((a, b) => overstress(b) - overstress(a));
  const firstBrittle = over.find(({ isBrittle }) => isBrittle);
  return over.filter((contact) => !contact.isBrittle || contact === firstBrittle);
}

function sum(contacts: readonly Contact[], valueOf: (contact: Contact, index: number) => number): number {
  return contacts.reduce((total, contact, index) => total + valueOf(contact, index), 0);
}
