import { numberColumn, rankColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { unitWeights } from '@berm/ground';
import { reliefOf } from '../../mesh/relief.ts';
import { marginOf, type ReductionAnalysis, type ReductionRun } from '../analyse-reduction.ts';
import { elasticitiesOf, type Elasticity } from '../elasticity.ts';
import { greatestMovement, stressesIn } from '../plastic-state.ts';
import { ReducedSoil } from '../reduced-soil.ts';
import { isRockMass, type RockSheet, rockSheet } from '../rock-sheet.ts';
import type { FactorTrial } from '../try-factor.ts';

const OUTCOMES = { stable: 'Stands', 'runs-away': 'Fails: runs away', unsettled: 'Fails: does not settle' };
const MODULUS_SOURCES = { given: 'Its own', nominal: 'Nominal', capped: 'Capped' };

export function reductionTables(analysis: ReductionAnalysis, run: ReductionRun): Table[] {
  const hasCombinations = analysis.runs.length > 1 || analysis.input.options.designCode !== undefined;
  return [
    trialTable(analysis, run),
    soilTable(analysis),
    rockTable(analysis),
    barTable(analysis, run),
    ...(hasCombinations ? [combinationTable(analysis)] : []),
  ].filter(({ rows }) => rows.length > 0);
}

function trialTable({ tiling, model }: ReductionAnalysis, { trials }: ReductionRun): Table {
  const [material, ...others] = Object.values(model.ground.materials);
  const { height } = reliefOf(tiling);
  const scale =
    others.length > 0 ? NaN : model.elasticities[0]!.modulus / (material!.unitWeight * height * height);
  const movement = ({ outcome, state }: FactorTrial): number =>
    outcome === 'stable' ? greatestMovement(state.displacements) : NaN;
  return tabulate<FactorTrial>(
    'trials',
    'Trial factors',
    trials.toSorted((a, b) => a.factor - b.factor),
    [
      numberColumn('factor', 'Factor', 'ratio', 3, ({ factor }) => factor),
      textColumn('outcome', 'Outcome', ({ outcome }) => OUTCOMES[outcome]),
      numberColumn('displacement', 'Greatest displacement δ', 'displacement', 4, movement),
      numberColumn('dimensionless', 'E·δ/γH²', 'ratio', 3, (trial) => scale * movement(trial)),
      numberColumn('iterations', 'Iterations', 'count', 0, ({ iterations }) => iterations),
      { ...rankColumn<FactorTrial>('order', 'Tried'), cell: (trial) => trials.indexOf(trial) + 1 },
    ],
  );
}

function soilTable({ input: { ground, options } }: ReductionAnalysis): Table {
  return tabulate<[string, Elasticity]>(
    'stiffnesses',
    'Stiffness and dilation',
    [...elasticitiesOf(ground.materials)],
    [
      textColumn('material', 'Material', ([id]) => ({ entity: ['materials', id] })),
      numberColumn('modulus', 'E', 'strength', -2, ([, { modulus }]) => modulus),
      numberColumn('poissonRatio', 'ν', 'ratio', 3, ([, { poissonRatio }]) => poissonRatio),
      numberColumn('dilation', 'ψ', 'angle', 1, ([id]) =>
        options.flow === 'associated' ? NaN : (ground.materials[id]!.dilationAngle ?? 0),
      ),
      textColumn('source', 'E is', ([, { source }]) => MODULUS_SOURCES[source]),
    ],
  );
}

function rockTable({ input: { ground, options } }: ReductionAnalysis): Table {
  const rows = sortedEntries(ground.materials).flatMap(([id, material]) =>
    isRockMass(material.strength)
      ? {
          id,
          ...rockSheet(
            material.strength,
            unitWeights(material, ground.waterUnitWeight).moist,
            options.rockFit,
          ),
        }
      : [],
  );
  return tabulate<RockSheet & { id: string }>('hoek-brown', 'Hoek-Brown rock masses', rows, [
    textColumn('material', 'Material', ({ id }) => ({ entity: ['materials', id] })),
    numberColumn('mb', 'mb', 'ratio', 4, ({ mb }) => mb),
    numberColumn('s', 's', 'ratio', 6, ({ s }) => s),
    numberColumn('a', 'a', 'ratio', 4, ({ a }) => a),
    numberColumn('compressive', 'σc', 'strength', 0, ({ compressive }) => compressive),
    numberColumn('tensile', 'σt', 'strength', 0, ({ tensile }) => tensile),
    numberColumn('massStrength', 'σcm', 'strength', 0, ({ massStrength }) => massStrength),
    numberColumn('confinement', 'σ3max', 'strength', 0, ({ line }) => line?.confinement),
    numberColumn('cohesion', 'c′', 'pressure', 1, ({ line }) => line?.cohesion),
    numberColumn('frictionAngle', 'φ′', 'angle', 2, ({ line }) => line?.frictionAngle),
    numberColumn('modulus', 'Em', 'strength', -2, ({ modulus }) => modulus),
  ]);
}

function barTable({ model }: ReductionAnalysis, { stable, loaded }: ReductionRun): Table {
  const soil = new ReducedSoil(model, loaded.strengths, stable!.factor);
  const { bars: forces } = stressesIn(model, stable!.state, soil);
  const hardest = new Map<string, number>();
  model.bars.forEach(({ support }, bar) => {
    if (!(forces[hardest.get(support) ?? -1]! >= forces[bar]!)) hardest.set(support, bar);
  });
  return tabulate<[string, number]>(
    'supports',
    'Supports at the last factor that stands',
    [...hardest],
    [
      textColumn('support', 'Support', ([id]) => ({
        entity: ['sections', model.ground.sectionId, 'supports', id],
      })),
      numberColumn('force', 'Greatest force', 'forcePerLength', 1, ([, bar]) => forces[bar]),
      numberColumn('distance', 'From the head', 'length', 2, ([, bar]) => model.bars[bar]!.distance),
      numberColumn('capacity', 'Capacity there', 'forcePerLength', 1, ([, bar]) => soil.barCapacities[bar]),
    ],
  );
}

function combinationTable({ runs, input }: ReductionAnalysis): Table {
  const table = tabulate<ReductionRun>('combinations', 'Combinations', runs, [
    textColumn('combination', 'Combination', ({ combination }) => combination.title),
    numberColumn('factor', 'F', 'ratio', 3, ({ factor }) => factor),
    numberColumn('limitEquilibrium', 'By limit equilibrium', 'ratio', 3, ({ slip }) => slip?.factor),
    numberColumn('required', 'Required', 'ratio', 3, ({ combination }) => combination.requiredFactor),
    numberColumn(
      'overDesign',
      'Over-design factor',
      'ratio',
      3,
      (run) => run.combination.requiredFactor && marginOf(run),
    ),
    numberColumn('kh', 'kh', 'ratio', 3, ({ combination }) => combination.kh || NaN),
    numberColumn('kv', 'kv', 'ratio', 3, ({ combination }) => combination.kv || NaN),
  ]);
  return { ...table, related: Object.keys(input.loadCases).map((id) => ['loadCases', id]) };
}
