import type { ElasticModel } from './elastic-model.ts';
import type { ReducedSoil } from './reduced-soil.ts';
import { returnToSurface } from './yield-surface.ts';

export interface PlasticState {
  readonly displacements: Float64Array;
  /** D·εp: what plastic strain has taken from σx, σy, τxy and σz at each Gauss point. */
  readonly offsets: Float64Array;
  /** The plastic extension of each bar. */
  readonly slips: Float64Array;
}

/** Effective stresses, four for each Gauss point with tension positive, and the force in each bar. */
export interface Stresses {
  readonly soil: Float64Array;
  readonly bars: Float64Array;
}

export function elasticState(model: ElasticModel, forces: Float64Array): PlasticState {
  const displacements = forces.slice();
  model.solve(displacements);
  return {
    displacements,
    offsets: new Float64Array(4 * model.points.length),
    slips: new Float64Array(model.bars.length),
  };
}

export function copyOf({ displacements, offsets, slips }: PlasticState): PlasticState {
  return { displacements: displacements.slice(), offsets: offsets.slice(), slips: slips.slice() };
}

/** The stresses of a state, which is left as it is. With no soil they are elastic. */
export function stressesIn(
  model: ElasticModel,
  state: PlasticState,
  soil: ReducedSoil | undefined,
): Stresses {
  const stresses = {
    soil: new Float64Array(state.offsets.length),
    bars: new Float64Array(model.bars.length),
  };
  takeUpForces(model, copyOf(state), soil, new Float64Array(state.displacements.length), stresses);
  return stresses;
}

/**
 * Returns every stress to its surface, keeps the plastic strain that this takes, and subtracts ∫Bᵀσ from `residual`.
 * It gives twice the elastic energy of the soil that flowed, counting each point by how much it did.
 */
export function takeUpForces(
  model: ElasticModel,
  state: PlasticState,
  soil: ReducedSoil | undefined,
  residual: Float64Array,
  record?: Stresses,
): number {
  const { gradients, weights, elasticities } = model;
  const { nodes, elementCount } = model.mesh;
  const { displacements, offsets } = state;
  const [moves, forces, stress] = [new Float64Array(12), new Float64Array(12), new Float64Array(4)];
  let flow = 0;
  let flowSquared = 0;
  let flowEnergy = 0;
  for (let element = 0; element < elementCount; element++) {
    const { lambda, shear } = elasticities[element]!;
    const weight = weights[element]!;
    for (let i = 0; i < 6; i++) {
      const freedom = 2 * nodes[6 * element + i]!;
      moves[2 * i] = displacements[freedom]!;
      moves[2 * i + 1] = displacements[freedom + 1]!;
      forces[2 * i] = forces[2 * i + 1] = 0;
    }
    for (let point = 3 * element; point < 3 * element + 3; point++) {
      const first = 12 * point;
      let strainX = 0;
      let strainY = 0;
      let strainXY = 0;
      for (let i = 0; i < 12; i += 2) {
        const dx = gradients[first + i]!;
        const dy = gradients[first + i + 1]!;
        strainX += dx * moves[i]!;
        strainY += dy * moves[i + 1]!;
        strainXY += dy * moves[i]! + dx * moves[i + 1]!;
      }
      const at = 4 * point;
      const bulk = lambda * (strainX + strainY);
      const trialX = (stress[0] = bulk + 2 * shear * strainX - offsets[at]!);
      const trialY = (stress[1] = bulk + 2 * shear * strainY - offsets[at + 1]!);
      const trialXY = (stress[2] = shear * strainXY - offsets[at + 2]!);
      const trialZ = (stress[3] = bulk - offsets[at + 3]!);
      if (soil?.hasCurves) soil.followCurve(point, stress);
      if (soil && returnToSurface(stress, soil.surfaces[point]!)) {
        offsets[at]! += trialX - stress[0];
        offsets[at + 1]! += trialY - stress[1];
        offsets[at + 2]! += trialXY - stress[2];
        offsets[at + 3]! += trialZ - stress[3];
        const strain =
          (Math.abs(trialX - stress[0]) + Math.abs(trialY - stress[1]) + 2 * Math.abs(trialXY - stress[2])) /
          shear;
        flow += weight * strain;
        flowSquared += weight * strain * strain;
        flowEnergy += weight * strain * energyOf(stress, lambda, shear);
      }
      record?.soil.set(stress, at);
      const x = weight * stress[0];
      const y = weight * stress[1];
      const xy = weight * stress[2];
      for (let i = 0; i < 12; i += 2) {
        const dx = gradients[first + i]!;
        const dy = gradients[first + i + 1]!;
        forces[i]! += dx * x + dy * xy;
        forces[i + 1]! += dy * y + dx * xy;
      }
    }
    for (let i = 0; i < 6; i++) {
      const freedom = 2 * nodes[6 * element + i]!;
      residual[freedom]! -= forces[2 * i]!;
      residual[freedom + 1]! -= forces[2 * i + 1]!;
    }
  }
  pullBars(model, state, soil, residual, record);
  return flowSquared > 0 ? (flowEnergy * flow) / flowSquared : 0;
}

/** σ·D⁻¹·σ. */
function energyOf(stress: Float64Array, lambda: number, shear: number): number {
  const trace = stress[0]! + stress[1]! + stress[3]!;
  const squares =
    stress[0]! * stress[0]! + stress[1]! * stress[1]! + stress[3]! * stress[3]! + 2 * stress[2]! * stress[2]!;
  return (squares - (lambda * trace * trace) / (3 * lambda + 2 * shear)) / (2 * shear);
}

function pullBars(
  { bars }: ElasticModel,
  { displacements, slips }: PlasticState,
  soil: ReducedSoil | undefined,
  residual: Float64Array,
  record: Stresses | undefined,
): void {
  bars.forEach(({ freedoms, extensions, stiffness }, bar) => {
    let extension = -slips[bar]!;
    for (let i = 0; i < freedoms.length; i++) extension += extensions[i]! * displacements[freedoms[i]!]!;
    const trial = stiffness * extension;
    const force = soil ? Math.max(0, Math.min(trial, soil.barCapacities[bar]!)) : trial;
    if (trial > force) slips[bar]! += (trial - force) / stiffness;
    for (let i = 0; i < freedoms.length; i++) residual[freedoms[i]!]! -= force * extensions[i]!;
    if (record) record.bars[bar] = force;
  });
}

export function greatestMovement(displacements: Float64Array, from?: Float64Array): number {
  let greatest = 0;
  for (let at = 0; at < displacements.length; at += 2) {
    const x = displacements[at]! - (from?.[at] ?? 0);
    const y = displacements[at + 1]! - (from?.[at + 1] ?? 0);
    greatest = Math.max(greatest, x * x + y * y);
  }
  return Math.sqrt(greatest);
}
