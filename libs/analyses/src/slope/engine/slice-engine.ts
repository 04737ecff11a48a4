import type { SlopeCombination } from '@berm/codes';
import type { Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { SoilProbe } from '@berm/ground';
import { createMethod } from '../methods/create-method.ts';
import type { Solution } from '../methods/slice-method.ts';
import { CyclicEffects } from '../quake/cyclic-effects.ts';
import { USUAL_ELEMENTS } from '../schema/elements-schema.ts';
import { isComplete, type Method, takesMomentsOnly } from '../schema/method-names.ts';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import { isSearch } from '../schema/surface-schema.ts';
import { atRest, isStaged } from '../staged/at-rest.ts';
import { holdsWater } from '../staged/drawn-down.ts';
import { Stages } from '../staged/stages.ts';
import { SupportCapacity } from '../supports/support-capacity.ts';
import { SupportForce } from '../supports/support-forces.ts';
import { drainBases, followersOfTable } from '../water/trench-drainage.ts';
import { WorkForces } from '../works/work-forces.ts';
import { AppliedLoads } from './applied-loads.ts';
import { addInertia, factorWeights, weighSlices } from './body-forces.ts';
import { findLoadFactor } from './load-factor.ts';
import { placeAxis } from './moment-axis.ts';
import { addPond, hasPond } from './pond.ts';
import type { Rejection } from './rejection.ts';
import { followSeams } from './seams.ts';
import { SecondOpinion } from './second-opinion.ts';
import { Slicer } from './slicer.ts';
import { Slices } from './slices.ts';
import { Arc, Path, type SlipSurface } from './slip-surface.ts';
import type { SlopeSection } from './slope-section.ts';
import { StrengthSolver } from './strength-solver.ts';
import { TensionCrack } from './tension-crack.ts';
import { Tracer } from './tracer.ts';

const GREATEST_FACTOR = 1000;
export const LEAST_M_ALPHA = { searched: 0.2, given: 0.1 };

export type LoadStage = 'weight' | 'earthquake' | 'pond' | 'crack' | 'loads' | 'supports';

/**
 * Analyses surfaces in one section, sliding one way, by one method under one combination.
 * `cut` makes the slices and `solve` finds their factor; both leave their findings in the engine's fields.
 */
export class SliceEngine {
  readonly section: SlopeSection;
  readonly options: SlopeDefinition;
  readonly combination: SlopeCombination;
  readonly probe: SoilProbe;
  readonly slices = new Slices();
  readonly solver: StrengthSolver;
  readonly solution: Solution;
  readonly loads: AppliedLoads;
  readonly crack: TensionCrack;
  readonly supports: readonly SupportForce[];
  /** Each is there only if the analysis has need of it. */
  readonly works: WorkForces | undefined;
  readonly stages: Stages | undefined;
  readonly cyclic: CyclicEffects | undefined;
  readonly hasPond: boolean;
  readonly leastMAlpha: number;

  /** What a search minimises: the factor of safety or the load factor, the latter negated to find its maximum. */
  score = NaN;
  loadFactor = NaN;
  /** Called after each kind of load has been added, so that the kinds can be told apart. */
  onStage: ((stage: LoadStage) => void) | undefined = undefined;

  readonly #tracer: Tracer;
  readonly #slicer: Slicer;
  readonly #followsTable: readonly boolean[];
  readonly #axis: Point | undefined;
  readonly #needsAxis: boolean;
  readonly #needsWeights: boolean;
  readonly #factorsWeight: boolean;
  readonly #seek: 'minimum' | 'maximum' | undefined;
  readonly #isComplete: boolean;
  readonly #secondOpinion = new SecondOpinion(this.slices);
  readonly #crackedArc = new Arc();
  readonly #crackedPath = new Path();

  constructor(section: SlopeSection, options: SlopeDefinition, combination: SlopeCombination) {
    const { ground, compiled, groundLine } = section;
    const probe = new SoilProbe(compiled, combination.materials);
    this.section = section;
    this.options = options;
    this.combination = combination;
    this.probe = probe;
    this.solver = new StrengthSolver(
      this.slices,
      createMethod(options, this.slices, probe, combination.materials),
      probe,
    );
    this.solution = this.solver.solution;
    this.loads = new AppliedLoads(compiled, ground.section.loads, combination, options.loadFactor);
    this.crack = new TensionCrack(compiled, groundLine, ground.section.tensionCrack);
    // Until the ground drains, a drawdown adds nothing to its grip on supports, piles and walls.
    const gripping =
      options.drawdown && compiled.materials.some(holdsWater)
        ? new SoilProbe(section.resting!.compiled, combination.materials)
        : probe;
    this.supports = sortedEntries(ground.section.supports).map(
      ([id]) => new SupportForce(new SupportCapacity(id, ground, gripping, combination)),
    );
    this.works =
      section.works.length > 0 ? new WorkForces(section.works, gripping, options, combination) : undefined;
    const shaking = combination.situation === 'seismic' ? options.seismic?.cyclic : undefined;
    this.cyclic = shaking && new CyclicEffects(shaking, probe, combination.materials.friction);
    this.stages = isStaged(options, combination)
      ? new Stages(this, new SliceEngine(section.resting!, ...atRest(options, combination)))
      : undefined;
    this.#followsTable = section.drains.length > 0 ? followersOfTable(ground, compiled) : [];
    this.hasPond = hasPond(compiled);
    this.leastMAlpha = options.minMAlpha ?? LEAST_M_ALPHA[isSearch(options.surface) ? 'searched' : 'given'];
    this.#tracer = new Tracer(probe);
    this.#slicer =
      options.method === 'discrete-elements'
        ? new Slicer(probe, (options.elements ?? USUAL_ELEMENTS).blocks)
        : new Slicer(probe, options.slices, options.sliceWidth);
    this.#axis = options.momentAxis && compiled.frame.local(options.momentAxis);
    this.#needsAxis = takesMomentsOnly(options.method);
    this.#needsWeights = combination.kh !== 0 || combination.kv !== 0 || options.method === 'sarma';
    this.#factorsWeight =
      combination.soilWeight.unfavourable !== 1 || combination.soilWeight.favourable !== 1;
    this.#isComplete = isComplete(options.method);
    this.#seek = options.loadFactor?.seek;
  }

  byMethod(method: Method): SliceEngine {
    return new SliceEngine(this.section, { ...this.options, method }, this.combination);
  }

  analyse(surface: SlipSurface): Rejection | undefined {
    return this.cut(surface) ?? this.solve();
  }

  /** Slices the mass above a surface, as far as any tension crack. */
  cut(whole: SlipSurface): Rejection | undefined {
    const { slices } = this;
    const surface = this.crack.cutsSurfaces ? this.#endAtCrack(whole) : whole;
    if (!surface) return 'within-crack';
    const arc = surface instanceof Arc ? surface : undefined;
    const rejection =
      surface instanceof Arc ? this.#tracer.traceArc(surface) : this.#tracer.tracePath(surface);
    if (rejection) return rejection;

    this.solver.forget();
    this.#slicer.slice(this.#tracer, arc, slices);
    slices.isCircle = arc !== undefined;
    if (surface instanceof Arc) {
      slices.axisX = surface.centerX;
      slices.axisY = surface.centerY;
    } else {
      this.#finishPath(surface);
    }
    const { drains, compiled } = this.section;
    if (drains.length > 0) drainBases(drains, compiled, this.#followsTable, slices);
    this.cyclic?.applyTo(slices);
    return this.works?.locate(slices) ?? this.stages?.cut(whole);
  }

  #finishPath(surface: Path): void {
    const { slices } = this;
    slices.axisX = this.#axis?.[0] ?? surface.axisX;
    slices.axisY = this.#axis?.[1] ?? surface.axisY;
    if (Number.isNaN(slices.axisX) && (this.#needsAxis || this.onStage)) placeAxis(slices);
    const { seams, compiled } = this.section;
    followSeams(seams, slices, this.#slicer, compiled.materialIds, this.combination.supports.sliding);
  }

  /** Loads the slices last cut, and solves them. */
  solve(): Rejection | undefined {
    this.load();
    return this.solveLoaded();
  }

  /** Solves the slices with the loads that they hold. */
  solveLoaded(): Rejection | undefined {
    const { solution } = this;
    const rejection = this.#seek ? this.#solveForLoad(this.#seek) : this.#solveInStages();
    if (rejection === 'no-driving-force' && this.supports.some(isActivelyHolding)) return 'held-by-supports';
    if (rejection && rejection !== 'no-root') return rejection;
    if (solution.toeMAlpha < this.leastMAlpha) return 'm-alpha';
    if (rejection) return rejection;
    const factor = this.works?.isInterslice
      ? this.works.divide(this.slices, this.solver, this.probe)
      : solution.factor;
    if (!(factor <= GREATEST_FACTOR)) return 'too-safe';
    if (!this.#seek) this.score = factor;
    return undefined;
  }

  #solveInStages(): Rejection | undefined {
    const { slices, solver, works, stages } = this;
    if (!works && !stages) return solver.solve();
    const solve = (): Rejection | undefined =>
      works ? works.solveWithArching(slices, solver) : solver.solve();
    return stages ? stages.solve(solve) : solve();
  }

  /** Whether the solution last found is one that no soil could be in. */
  isDrivenBySideShear(): boolean {
    return this.#isComplete && this.#secondOpinion.isDrivenBySideShear(this.solution.factor);
  }

  /** A simplified method's factor for slices that the method itself could not solve, or NaN. */
  estimate(): number {
    this.solver.restoreStrengths();
    return this.#seek ? NaN : this.#secondOpinion.estimate(this.leastMAlpha);
  }

  #solveForLoad(seek: 'minimum' | 'maximum'): Rejection | undefined {
    this.loadFactor = this.slices.multiplied.inUse ? findLoadFactor(this.slices, this.solver, seek) : NaN;
    this.score = seek === 'minimum' ? this.loadFactor : -this.loadFactor;
    return Number.isNaN(this.loadFactor) ? 'no-load' : undefined;
  }

  /** Adds every load to the slices last cut. Call it once for each cut. */
  load(): void {
    const { slices, combination, onStage } = this;
    const { compiled } = this.section;
    if (this.#factorsWeight) factorWeights(slices, combination.soilWeight);
    if (this.#needsWeights || onStage) weighSlices(compiled, slices);
    onStage?.('weight');
    if (this.#needsWeights) addInertia(slices, combination.kh, combination.kv);
    onStage?.('earthquake');
    if (this.hasPond) addPond(compiled, slices);
    onStage?.('pond');
    this.crack.addWater(slices);
    onStage?.('crack');
    if (!this.loads.isEmpty) this.loads.addTo(slices);
    onStage?.('loads');
    for (const support of this.supports) support.addTo(slices, this.crack.height);
    this.works?.addTo(slices);
    onStage?.('supports');
  }

  #endAtCrack(surface: SlipSurface): SlipSurface | undefined {
    const x = this.crack.meet(surface);
    if (x >= surface.right) return surface;
    if (x <= surface.left + 1e-4 * (surface.right - surface.left)) return undefined;
    if (surface instanceof Arc) {
      this.#crackedArc.copy(surface).right = x;
      return this.#crackedArc;
    }
    const path = this.#crackedPath.copy(surface);
    while (path.right > x - 1e-6) path.count--;
    path.add(x, surface.levelAt(x));
    return path;
  }
}

function isActivelyHolding({ slice, tension, shear, element }: SupportForce): boolean {
  return slice >= 0 && tension + shear > 0 && element.support.action === 'active';
}
