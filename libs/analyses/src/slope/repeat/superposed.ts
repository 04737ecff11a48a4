import type { Repeater, Repetition } from '@berm/analysis';
import { type Path, valueAt } from '@berm/fields';
import { designStrength, type Material, unitWeights } from '@berm/ground';
import { SliceEngine } from '../engine/slice-engine.ts';
import type { Slices } from '../engine/slices.ts';
import type { Method } from '../schema/method-names.ts';
import { adjustsBases } from '../slope-input.ts';
import type { HeldSurface } from './held-surface.ts';

/** These read the soil at the sides of the slices too, where nothing is superposed. */
const READS_SIDES: readonly Method[] = ['sarma', 'sarma-vertical', 'janbu-generalized', 'discrete-elements'];
const STRENGTH_KEYS = ['cohesion', 'frictionAngle', 'su'];

/** A number in which the loads and pore pressures of the slices are linear. */
interface Linear {
  readonly holder: Record<string, number>;
  readonly key: string;
  readonly original: number;
}

/** What one unit of a number, or of the product of two, adds to the slices. */
interface Term {
  readonly numbers: readonly Linear[];
  readonly response: Float64Array;
}

/**
 * The quick way to solve one surface for many soils. While only strengths, unit weights and ru change, the slices
 * keep their shape, and their loads and pore pressures are linear in each weight, in each ru, and in their products.
 * So the engine is run once for each such term, and after that a sample only adds them up, which is exact.
 * Gives nothing where anything else changes, or where anything else depends on the soil.
 */
export function superposed(held: HeldSurface, { value, changing }: Repetition): Repeater['read'] | undefined {
  const { ground, options } = held.input;
  const roles = changing.map(roleOf);
  const readsSoil =
    READS_SIDES.includes(options.method) ||
    options.interslice.stresses === 'effective' ||
    Object.keys(ground.section.supports).length > 0 ||
    adjustsBases(held.input);
  if (value !== 'factorOfSafety' || options.loadFactor || readsSoil || roles.includes(undefined))
    return undefined;
  const engines = loadedEngines(held);
  if (!engines?.every(hasPlainBases)) return undefined;

  const linear = (role: string): Linear[] =>
    [
      ...new Map(
        changing.filter((_, index) => roles[index] === role).map((path) => [path.join('/'), path]),
      ).values(),
    ].map((path) => {
      const [holder, key] = [valueAt(held.input, path.slice(0, -1)) as Linear['holder'], String(path.at(-1))];
      return { holder, key, original: holder[key]! };
    });
  const [weights, ratios] = [linear('weight'), linear('ru')];
  const bases = engines.map(({ slices }) => stateOf(slices));
  const terms = engines.map((): Term[] => []);
  for (const numbers of [
    ...[...weights, ...ratios].map((each) => [each]),
    ...weights.flatMap((weight) => ratios.map((ratio) => [weight, ratio])),
  ]) {
    for (const { holder, key, original } of numbers) holder[key] = original + 1;
    const raised = loadedEngines(held)!;
    for (const { holder, key, original } of numbers) holder[key] = original;
    for (const [index, { slices }] of raised.entries()) {
      const lower = terms[index]!.filter((term) => term.numbers.every((number) => numbers.includes(number)));
      const response = stateOf(slices).map((held, at) =>
        lower.reduce((rest, term) => rest - term.response[at]!, held - bases[index]![at]!),
      );
      terms[index]!.push({ numbers, response });
    }
  }

  const refills = engines.map((engine, index) => refiller(engine, bases[index]!, terms[index]!));
  const solve = (engine: SliceEngine): ReturnType<SliceEngine['solveLoaded']> => engine.solveLoaded();
  return (_, draw) => {
    for (const refill of refills) refill();
    const governing = held.governing(engines, solve, draw);
    return governing instanceof SliceEngine ? governing.score : governing;
  };
}

function roleOf([, collection, , part, key]: Path): 'strength' | 'weight' | 'ru' | undefined {
  if (collection !== 'materials') return undefined;
  if (part === 'unitWeight' || part === 'saturatedUnitWeight') return 'weight';
  if (part === 'porePressure') return 'ru';
  return (part === 'strength' || part === 'strengthAboveWater') && STRENGTH_KEYS.includes(String(key))
    ? 'strength'
    : undefined;
}

function loadedEngines(held: HeldSurface): SliceEngine[] | undefined {
  const engines = held.cut();
  if (!Array.isArray(engines)) return undefined;
  for (const engine of engines) engine.load();
  return engines;
}

function hasPlainBases({ slices, probe }: SliceEngine): boolean {
  return (
    slices.seamMaterial.size === 0 &&
    slices.cell.subarray(0, slices.count).every((cell) => probe.isPlain(cell))
  );
}

function arraysOf({ loads, porePressure }: Slices): Float64Array[] {
  return [loads.vertical, loads.horizontal, loads.moment, porePressure];
}

function stateOf(slices: Slices): Float64Array {
  return Float64Array.from(arraysOf(slices).flatMap((array) => [...array.subarray(0, slices.count)]));
}

/** The function that brings an engine's slices up to date with the input. */
function refiller(
  { slices, solver, section, combination }: SliceEngine,
  base: Float64Array,
  terms: readonly Term[],
): () => void {
  const { cells, materials, waterUnitWeight } = section.compiled;
  const { count } = slices;
  const state = base.slice();
  const copies = arraysOf(slices).map((array, index) => ({
    array,
    part: state.subarray(index * count, (index + 1) * count),
  }));

  const soils = new Map<Material['strength'], { material: Material; members: number[] }>();
  for (let i = 0; i < count; i++) {
    const material = materials[cells.material[slices.cell[i]!]!]!;
    const strength =
      (cells.submerged[slices.cell[i]!] ? undefined : material.strengthAboveWater) ?? material.strength;
    if (!soils.has(strength)) soils.set(strength, { material, members: [] });
    soils.get(strength)!.members.push(i);
  }
  const groups = [...soils].map(([strength, soil]) => ({ strength, ...soil }));
  const tangent = { cohesion: 0, friction: 0 };
  const anywhere = { x: 0, y: 0, slope: 0, facing: 1, depthInLayer: 0, verticalStress: 0, normalStress: 0 };

  return () => {
    solver.forget();
    for (const { strength, material, members } of groups) {
      designStrength(strength, unitWeights(material, waterUnitWeight).moist, combination.materials).tangentAt(
        anywhere,
        tangent,
      );
      for (const i of members) {
        slices.cohesion[i] = tangent.cohesion;
        slices.friction[i] = tangent.friction;
      }
    }
    if (terms.length === 0) return;
    state.set(base);
    for (const { numbers, response } of terms) {
      let size = 1;
      for (const { holder, key, original } of numbers) size *= holder[key]! - original;
      for (let at = 0; at < state.length; at++) state[at]! += size * response[at]!;
    }
    for (const { array, part } of copies) array.set(part);
  };
}
