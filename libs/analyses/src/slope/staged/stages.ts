import { type Tangent, valueOn } from '@berm/ground';
import type { Rejection } from '../engine/rejection.ts';
import type { SliceEngine } from '../engine/slice-engine.ts';
import type { SlipSurface } from '../engine/slip-surface.ts';
import { StrengthSolver } from '../engine/strength-solver.ts';
import { SimplifiedMethod } from '../methods/simplified.ts';
import type { Drawdown } from '../schema/drawdown-schema.ts';
import { consolidatedStrength, type Envelopes, envelopesOf, strengthOn } from './undrained-strength.ts';

/** A base whose strength was fixed by the first stage. Stresses are effective; strengths are design values. */
export interface StagedBase extends Tangent {
  readonly slice: number;
  readonly stress: number;
  readonly shear: number;
  readonly undrained: number;
  /** Under the stresses of the second stage. `cohesion` and `friction` give it. */
  drained: number;
}

/**
 * Loading that is too quick for soil to drain: a drawdown, or an earthquake. `resting` holds the same slices as
 * `engine`, as they were beforehand, and gives the stresses from which their strengths are fixed.
 */
export class Stages {
  /** Of each stage that the surface last analysed went through. The first is infinite if nothing drove it. */
  factors: number[] = [];
  bases: StagedBase[] = [];

  readonly #engine: SliceEngine;
  readonly #resting: SliceEngine;
  readonly #drawdown: Drawdown | undefined;
  /** For slices that the analysis's own method cannot solve at rest. */
  readonly #standIn: StrengthSolver;
  readonly #envelopes: (Envelopes | undefined)[];
  readonly #drainsFreely: boolean[];

  constructor(engine: SliceEngine, resting: SliceEngine) {
    const { materials } = engine.section.compiled;
    this.#engine = engine;
    this.#resting = resting;
    this.#drawdown = engine.options.drawdown;
    this.#standIn = new StrengthSolver(resting.slices, new SimplifiedMethod('force'), resting.probe);
    this.#drainsFreely = materials.map(({ rapidLoading }) => rapidLoading?.model === 'free-draining');
    this.#envelopes = materials.map(({ rapidLoading, strength }) =>
      rapidLoading && rapidLoading.model !== 'free-draining' && strength.model === 'mohr-coulomb'
        ? envelopesOf(rapidLoading, strength.frictionAngle)
        : undefined,
    );
  }

  /** Call it once the engine has cut the same surface. */
  cut(surface: SlipSurface): Rejection | undefined {
    const rejection = this.#resting.cut(surface);
    if (rejection) return rejection;
    this.factors = [];
    this.bases = [];
    if (this.#drawdown) this.#keepUndrained();
    if (this.#drawdown?.method === 'effective-stress') this.#keepPorePressures(this.#drawdown.bBar);
    else this.#fixStrengths();
    return undefined;
  }

  /** `solve` solves the engine's slices as they stand. They are left as in the stage that governs. */
  solve(solve: () => Rejection | undefined): Rejection | undefined {
    const { slices, solver, solution } = this.#engine;
    const rejection = solve();
    if (rejection || this.#drawdown?.method === 'effective-stress') return rejection;
    const second = solution.factor;
    this.factors[1] = second;
    if (this.#drawdown?.method !== 'three-stage' || second === 0) return undefined;

    const forces = solver.findForces();
    for (const base of this.bases)
      base.drained = Math.max(0, strengthOn(base, forces.effectiveStress(slices, base.slice)));
    const weaker = this.bases.filter(({ drained, undrained }) => drained < undrained);
    if (weaker.length === 0) return undefined;
    solver.restoreStrengths();
    for (const base of weaker) this.#give(base.slice, base.cohesion, base.friction);
    const unsolved = solve();
    this.factors[2] = solution.factor;
    if (unsolved || solution.factor <= second) return unsolved;
    solver.restoreStrengths();
    for (const base of weaker) this.#give(base.slice, base.undrained, 0);
    return solve();
  }

  /** An su that grows with the effective stress has had no time to grow. */
  #keepUndrained(): void {
    const { slices, combination } = this.#engine;
    const before = this.#resting.slices;
    for (let i = 0; i < slices.count; i++) {
      if (slices.friction[i] !== 0 || before.friction[i] !== 0) continue;
      const su = before.cohesion[i]!;
      if (su < slices.cohesion[i]! * combination.materials.undrained && this.#isStressDependent(i))
        slices.cohesion[i] = su / combination.materials.undrained;
    }
  }

  #isStressDependent(slice: number): boolean {
    const { model } = this.#engine.section.compiled.materials[this.#materialOf(slice)]!.strength;
    return model === 'shansep' || model === 'undrained-curve';
  }

  /** Bishop (1954): the pore pressure falls by B̄ times the weight that is taken off, and no lower than when drained. */
  #keepPorePressures(bBar: number): void {
    const { slices, section } = this.#engine;
    const [before, after] = [this.#resting.section.compiled, section.compiled];
    for (let i = 0; i < slices.count; i++) {
      if (this.#drainsFreely[this.#materialOf(i)]) continue;
      const strip = after.cells.strip[slices.cell[i]!]!;
      const dx = slices.baseX(i) - after.x[strip]!;
      const unloading = valueOn(before.surcharge, strip, dx) - valueOn(after.surcharge, strip, dx);
      slices.porePressure[i] = Math.max(
        slices.porePressure[i]!,
        this.#resting.slices.porePressure[i]! - bBar * unloading,
      );
    }
  }

  #fixStrengths(): void {
    const { slices, combination } = this.#engine;
    const before = this.#resting.slices;
    const solver = this.#solveAtRest();
    const forces = solver?.findForces();
    solver?.restoreStrengths();
    for (let i = 0; i < slices.count; i++) {
      const material = this.#materialOf(i);
      const envelopes = this.#envelopes[material];
      if (this.#drainsFreely[material] || (this.#drawdown && !envelopes)) continue;
      const width = slices.width[i]!;
      const stress = Math.max(
        0,
        forces?.effectiveStress(before, i) ?? before.loads.vertical[i]! / width - before.porePressure[i]!,
      );
      const shear = forces ? forces.shear[i]! / (width * Math.hypot(1, slices.slope[i]!)) : 0;
      const drained = { cohesion: before.cohesion[i]!, friction: before.friction[i]! };
      let undrained = envelopes
        ? this.#undrained(envelopes, drained, stress, shear) / combination.materials.undrained
        : Infinity;
      if (!this.#drawdown) {
        const raised = slices.porePressure[i]! - before.porePressure[i]!;
        undrained = Math.min(undrained, this.#designStrength(i, Math.max(0, stress - raised)));
      }
      this.bases.push({
        slice: i,
        stress,
        shear,
        undrained,
        drained: NaN,
        cohesion: slices.cohesion[i]!,
        friction: slices.friction[i]!,
      });
      slices.straighten(i);
      this.#give(i, undrained, 0);
    }
  }

  /** Gives nothing where nothing drives the mass, which has then consolidated under its weight alone. */
  #solveAtRest(): StrengthSolver | undefined {
    const resting = this.#resting;
    resting.solution.scanBelow = -1;
    resting.load();
    this.#standIn.forget();
    let solver: StrengthSolver | undefined = resting.solver;
    if (resting.works ? resting.works.solveWithArching(resting.slices, solver) : solver.solve()) {
      solver.restoreStrengths();
      solver = this.#standIn.solve() ? undefined : this.#standIn;
    }
    this.factors[0] = solver?.solution.factor ?? Infinity;
    if (solver && solver.solution.factor > 0) return solver;
    this.#standIn.restoreStrengths();
    resting.solver.restoreStrengths();
    return undefined;
  }

  #undrained({ total, isotropic }: Envelopes, drained: Tangent, stress: number, shear: number): number {
    return this.#drawdown?.method === 'corps-two-stage'
      ? Math.min(strengthOn(total, stress), strengthOn(drained, stress))
      : consolidatedStrength(isotropic, drained, stress, shear);
  }

  #designStrength(slice: number, stress: number): number {
    const { slices, probe } = this.#engine;
    if (!slices.curved.includes(slice)) return slices.cohesion[slice]! + stress * slices.friction[slice]!;
    probe.moveTo(
      slices.cell[slice]!,
      slices.baseX(slice),
      slices.baseY(slice),
      slices.slope[slice]!,
      this.#materialOf(slice),
    );
    probe.readStrength(stress);
    return Math.max(0, strengthOn(probe, stress));
  }

  #materialOf(slice: number): number {
    return this.#engine.slices.materialOf(slice, this.#engine.section.compiled);
  }

  #give(slice: number, cohesion: number, friction: number): void {
    this.#engine.slices.cohesion[slice] = cohesion;
    this.#engine.slices.friction[slice] = friction;
  }
}
