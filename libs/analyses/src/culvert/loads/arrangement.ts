import type { Combination, FactorPair } from '@berm/codes';
import { sortedEntries } from '@berm/fields';
import { clamp } from '@berm/numerics';
import type { CulvertInput } from '../culvert-input.ts';
import type { CulvertSite } from '../site/culvert-site.ts';
import type { Action, Cells, CulvertActions } from './culvert-actions.ts';
import type { SoilState } from './earth-loads.ts';
import type { RoofLoad } from './roof-loads.ts';

/** One way in which the actions of a combination may harm or help. */
export interface Arrangement {
  /** Whether what acts vertically, and what presses on the sides, take their greater factors. */
  readonly isHeavy: boolean;
  readonly isSqueezed: boolean;
  readonly isBackfilled: boolean;
  readonly fullCells: Cells | undefined;
  /** Whether the permanent loads on the members are low where the like of them are high, and high where they are low. */
  readonly isContrary: boolean;
  readonly isShortTerm: boolean;
  /** The sign of the reversible temperatures. */
  readonly warmth: number;
  /** Variable load cases that are left out. */
  readonly dropped: readonly string[];
  readonly vehicle: RoofLoad | undefined;
}

/** Actions, each with its factor. */
export type Terms = Map<Action, number>;

/** Of the friction round a ring, what may resist its spin. The rest is left to resist sliding. */
const SPIN_SHARE = 0.5;
const VARIABLE = ['variable', 'traffic', 'thermal', 'accidental'];

export function isTransient({ loadCases }: CulvertInput, loadCase: string | undefined): boolean {
  return loadCase !== undefined && VARIABLE.includes(loadCases[loadCase]!.kind);
}

export function soilStateOf(
  { options }: CulvertInput,
  { materials, sidePressure }: Combination,
  { isSqueezed, isShortTerm }: Arrangement,
): SoilState {
  const sides = sidePressure ?? options.earth.sides;
  const isActive = sides === 'active' || (sides === 'bracket' && !isSqueezed);
  return { materials, pressure: isActive ? 'active' : 'at-rest', isWet: true, isShortTerm };
}

/** Factors the actions of one arrangement. All that bears on the members counts as structural, which matters in DA3. */
export class FactoredActions {
  readonly terms: Terms = new Map();
  readonly #input: CulvertInput;
  readonly #actions: CulvertActions;
  readonly #sides: CulvertSite['sides'];
  readonly #combination: Combination;
  readonly #arrangement: Arrangement;
  readonly #state: SoilState;

  constructor(
    input: CulvertInput,
    actions: CulvertActions,
    combination: Combination,
    arrangement: Arrangement,
  ) {
    this.#input = input;
    this.#actions = actions;
    this.#sides = actions.sides;
    this.#combination = combination;
    this.#arrangement = arrangement;
    this.#state = soilStateOf(input, combination, arrangement);
    const { kh, kv, structuralActions } = combination;
    this.#add(actions.weight(1), (1 + kv) * pick(structuralActions.roles.structure, arrangement.isHeavy));
    if (kh !== 0) this.#add(actions.weight(0), kh);
    if (arrangement.fullCells) this.#addContents(arrangement.fullCells);
    if (!arrangement.isBackfilled) return;
    this.#addGround();
    this.#addOwnLoads();
    for (const load of actions.roofLoads.ofSection) this.#addRoofLoad(load);
    if (arrangement.vehicle) this.#addRoofLoad(arrangement.vehicle);
    if (kh !== 0 || kv !== 0) this.#addShaking();
    this.#addRingFriction();
  }

  #add(action: Action, factor: number): void {
    if (factor !== 0 && !action.isNothing) this.terms.set(action, (this.terms.get(action) ?? 0) + factor);
  }

  #pairOf(loadCase: string | undefined, set: 'actions' | 'structuralActions'): FactorPair {
    const factors = this.#combination[set];
    if (loadCase === undefined) return factors.permanent;
    return this.#arrangement.dropped.includes(loadCase)
      ? { unfavourable: 0, favourable: 0 }
      : factors.loadCases[loadCase]!;
  }

  /** A transient action that is not split into parts is there or not. A lasting one is high or low. */
  #wholeFactor(loadCase: string | undefined, isHigh: boolean): number {
    return pick(this.#pairOf(loadCase, 'structuralActions'), isHigh || isTransient(this.#input, loadCase));
  }

  #addContents(cells: Cells): void {
    const { loadCase } = this.#input.options.contents!;
    const { kh, kv, structuralActions } = this.#combination;
    const factor = pick(
      loadCase === undefined ? structuralActions.roles.water : this.#pairOf(loadCase, 'structuralActions'),
      true,
    );
    this.#add(this.#actions.contents(cells), (1 + kv) * factor);
    if (kh !== 0) this.#add(this.#actions.sloshing(cells), kh * factor);
  }

  /** Water in a load case of its own is the change from dry ground to wet, which includes the soil's buoyancy. */
  #addGround(): void {
    const { earth, groundwater } = this.#input.options;
    const { isHeavy, isSqueezed } = this.#arrangement;
    const { actions, structuralActions } = this.#combination;
    const addSoil = (isWet: boolean, down: number, across: number): void => {
      const state = { ...this.#state, isWet };
      const share = this.#actions.earth.coverShare(state).weight * (isHeavy ? earth.coverFactor : 1);
      this.#add(this.#actions.cover(isWet, share), down);
      for (const side of this.#sides) this.#add(this.#actions.side(side, state, 'diagram'), across);
    };
    const addWater = (down: number, across: number): void => {
      this.#add(this.#actions.groundwater(1), down);
      this.#add(this.#actions.groundwater(0), across);
    };
    const down = pick(structuralActions.roles.coverFrame, isHeavy);
    const across = pick(
      actions.roles[this.#state.pressure === 'active' ? 'earthActive' : 'earthAtRest'],
      isSqueezed,
    );
    if (groundwater.loadCase === undefined) {
      addSoil(true, down, across);
      addWater(pick(structuralActions.roles.water, isHeavy), pick(actions.roles.water, isSqueezed));
      return;
    }
    const [wetDown, wetAcross] = [isHeavy, isSqueezed].map((isHigh) =>
      this.#wholeFactor(groundwater.loadCase, isHigh),
    ) as [number, number];
    addSoil(false, down - wetDown, across - wetAcross);
    addSoil(true, wetDown, wetAcross);
    addWater(wetDown, wetAcross);
  }

  #addOwnLoads(): void {
    const { isHeavy, isSqueezed, isContrary, warmth } = this.#arrangement;
    const { kh, kv } = this.#combination;
    for (const [id, load] of sortedEntries(this.#input.options.loads)) {
      const action = this.#actions.own(id, load);
      const isReversed =
        load.kind === 'temperature' && load.reversible && isTransient(this.#input, load.loadCase);
      const isSideways =
        load.kind !== 'temperature' && Math.abs(action.force[0]) > Math.abs(action.force[1]) + 1e-9;
      // What pushes a wall outward bends the frame as the load on the roof does.
      const opens =
        (load.member === 'left' && action.force[0] < 0) || (load.member === 'right' && action.force[0] > 0);
      const isHigh = isSideways && !opens ? isSqueezed : isHeavy;
      const factor = this.#wholeFactor(load.loadCase, isHigh !== isContrary);
      this.#add(action, isReversed ? warmth * factor : factor);
      if (load.kind === 'temperature' || !load.inertia || (kh === 0 && kv === 0)) continue;
      this.#add(this.#actions.own(id, load, 0), kh * factor);
      this.#add(this.#actions.own(id, load, 1), kv * factor);
    }
  }

  #addRoofLoad(load: RoofLoad): void {
    const { isHeavy, isSqueezed } = this.#arrangement;
    const { kh, kv } = this.#combination;
    const reaching = load === this.#arrangement.vehicle ? 1 : this.#reaching(load);
    const down = reaching * pick(this.#pairOf(load.loadCase, 'structuralActions'), isHeavy);
    const across = pick(this.#pairOf(load.loadCase, 'actions'), isSqueezed);
    this.#add(this.#actions.onRoof(load, 1), (1 + kv) * down);
    const along = this.#actions.alongGround(load);
    this.#add(along, Math.min(this.#wholeFactor(load.loadCase, isSqueezed), this.#mostBraking(load, along)));
    if (kh !== 0 && this.#input.options.seismic!.coverInertia)
      this.#add(this.#actions.onRoof(load, 0), kh * down);
    this.#sides.forEach((side, index) =>
      this.#add(this.#actions.side(side, this.#state, 'perSurcharge'), across * load.surcharges[index]!),
    );
  }

  /** A ring has no slab to carry braking along the barrel, so it takes only what the fill over it can pass on. */
  #mostBraking({ braking }: RoofLoad, { force }: Action): number {
    if (!braking || this.#input.options.shape.kind !== 'ellipse') return Infinity;
    let normal = 0;
    for (const [action, factor] of this.terms)
      if (action.tally === 'roof') normal -= factor * action.force[1];
    return this.#actions.earth.coverShear(Math.max(1e-6, normal)) / Math.abs(force[0]);
  }

  /** Arching thins only a load that is wider than the culvert. */
  #reaching({ strips }: RoofLoad): number {
    const isWide = strips.every(({ from, to }) => to - from >= this.#input.options.shape.width);
    return isWide ? this.#actions.earth.coverShare(this.#state).surcharge : 1;
  }

  /** Springs that stand normal to a ring cannot keep it from spinning. Friction round it does, up to its strength. */
  #addRingFriction(): void {
    const { shape, foundation, supports = {} } = this.#input.options;
    const isBuried = this.#sides.every(({ level }) => level >= shape.height);
    if (shape.kind !== 'ellipse' || !isBuried || foundation.modulus === 0 || Object.keys(supports).length > 0)
      return;
    let [spin, pressing, downward] = [0, 0, 0];
    for (const [{ force, tally }, factor] of this.terms) {
      spin += factor * (force[2] + (force[0] * shape.height) / 2);
      downward -= factor * force[1];
      if (tally === 'roof') pressing -= factor * force[1];
      if (tally === 'left' || tally === 'right') pressing += factor * Math.abs(force[0]);
    }
    if (Math.abs(spin) < 1e-3) return;
    // A uniform pressure p gives these four forces a sum of 2 p (b + h).
    const pressure = (pressing + Math.max(0, downward)) / (2 * (shape.width + shape.height));
    const most = SPIN_SHARE * this.#actions.earth.skinFriction(this.#state, pressure);
    const friction = this.#actions.ringFriction();
    this.#add(friction, clamp(-spin / friction.force[2], -most, most));
  }

  #addShaking(): void {
    const { kh, kv } = this.#combination;
    this.#add(this.#actions.coverMass(1), kv * this.#actions.earth.coverShare(this.#state).weight);
    if (kh === 0) return;
    if (this.#input.options.seismic!.coverInertia) this.#add(this.#actions.coverMass(0), kh);
    this.#add(this.#actions.increment(this.#sides[kh > 0 ? 0 : 1], this.#state, { kh: Math.abs(kh), kv }), 1);
  }
}

function pick({ unfavourable, favourable }: FactorPair, isHigh: boolean): number {
  return isHigh ? unfavourable : favourable;
}
