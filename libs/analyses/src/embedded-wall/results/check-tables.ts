import { governing, numberColumn, type Table, tabulate, textColumn, utilisationOf } from '@berm/analysis';
import { tanDegrees } from '@berm/numerics';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import type { AnchorDesign } from '../checks/anchors.ts';
import type { BeamDesign } from '../checks/beams.ts';
import { hydraulicRows, type HydraulicTrial } from '../checks/hydraulic.ts';
import type { OverallStage } from '../checks/overall.ts';
import { levelForce, rowsOf } from '../checks/rows.ts';
import type { CageZone } from '../sections/section-design.ts';
import type { StandingStep } from '../solve/response.ts';
import { designSteps, standing } from '../solve/solved-wall.ts';
import { levelShare } from '../solve/support-springs.ts';

/** The supports, the beams, the water and the cages, as their checks take them. */
export function checkTables(analysis: EmbeddedAnalysis): Table[] {
  return [
    supportTable(analysis),
    anchorTable(analysis.anchors),
    beamTable(analysis.beams),
    hydraulicTable(analysis),
    overallTable(analysis.overall),
    cageTable(analysis.sections.flatMap(({ zones }) => zones ?? [])),
  ];
}

function supportTable(analysis: EmbeddedAnalysis): Table {
  const [service, design] = [standing(analysis, 'service'), designSteps(analysis)];
  const rows = rowsOf(analysis).flatMap((row) =>
    analysis.states.flatMap((state) => {
      const greatestIn = (steps: readonly StandingStep[]): number | undefined =>
        steps
          .filter((step) => step.state === state && step.response.reactions.has(row.id))
          .map((step) => levelForce(analysis, row, step))
          .sort((a, b) => Math.abs(b) - Math.abs(a))[0];
      const force = greatestIn(design);
      return force === undefined ? [] : { ...row, state, force, inService: greatestIn(service) };
    }),
  );
  return tabulate<(typeof rows)[number]>('support-forces', 'Forces in the supports', rows, [
    textColumn('row', 'Support', ({ title }) => title),
    numberColumn('depth', 'Depth', 'length', 2, ({ support }) => support.depth),
    numberColumn('stiffness', 'Stiffness', 'lineStiffness', 0, ({ id }) => analysis.stiffnesses?.get(id)),
    numberColumn('stage', 'Stage', 'count', 0, ({ state }) =>
      analysis.solutions ? undefined : state.number,
    ),
    numberColumn('service', 'Level, in service', 'forcePerLength', 1, ({ inService }) => inService),
    numberColumn('design', 'Level, design', 'forcePerLength', 1, ({ force }) => force),
    numberColumn('vertical', 'Vertical', 'forcePerLength', 1, ({ support, force }) =>
      support.kind === 'restraint' ? undefined : force * tanDegrees(support.inclination),
    ),
    numberColumn('each', 'In each', 'force', 1, ({ support, force }) =>
      support.kind === 'restraint' ? undefined : force / levelShare(support),
    ),
  ]);
}

function anchorTable(anchors: readonly AnchorDesign[]): Table {
  const weakest = ({ worst }: AnchorDesign): string | null => {
    if (!worst) return null;
    if (worst.steel <= Math.min(worst.pullOut, worst.bond)) return 'Steel';
    return worst.pullOut <= worst.bond ? 'Pull-out' : 'Bond';
  };
  return tabulate<AnchorDesign>('anchors', 'Lengths and design resistances of the anchors', anchors, [
    textColumn('row', 'Row', ({ row }) => row.title),
    numberColumn('freeLength', 'Free length', 'length', 2, ({ freeLength }) => freeLength),
    numberColumn('bondLength', 'Bond length', 'length', 2, ({ bondLength }) => bondLength),
    numberColumn('force', 'Force', 'force', 1, ({ worst }) => worst?.force),
    numberColumn('pullOut', 'Pull-out', 'force', 1, ({ worst }) => worst?.pullOut),
    numberColumn('bond', 'Bond', 'force', 1, ({ worst }) => worst?.bond),
    numberColumn('steel', 'Steel', 'force', 1, ({ worst }) => worst?.steel),
    textColumn('governs', 'Governs', weakest),
  ]);
}

function beamTable(beams: readonly BeamDesign[]): Table {
  return tabulate<BeamDesign>('beams', 'Design forces in the beams', beams, [
    textColumn('beam', 'Beam', ({ title }) => title),
    numberColumn('span', 'Span', 'length', 2, ({ span }) => span),
    numberColumn('moment', 'M in plan', 'moment', 1, ({ level }) => level.moment),
    numberColumn('shear', 'V in plan', 'force', 1, ({ level }) => level.shear),
    numberColumn('uprightMoment', 'M in elevation', 'moment', 1, ({ upright }) => upright.moment),
    numberColumn('uprightShear', 'V in elevation', 'force', 1, ({ upright }) => upright.shear),
  ]);
}

function hydraulicTable(analysis: EmbeddedAnalysis): Table {
  const worst = new Map<string, HydraulicTrial>();
  for (const trial of hydraulicRows(analysis)) {
    const key = `${trial.stage} ${trial.id}`;
    worst.set(key, governing([worst.get(key) ?? trial, trial])!);
  }
  const sizeOf =
    (quantity: HydraulicTrial['quantity'], side: 'effect' | 'resistance') =>
    (trial: HydraulicTrial): number | undefined =>
      trial.quantity === quantity ? trial[side] : undefined;
  return tabulate<HydraulicTrial>(
    'hydraulic',
    'Piping and heave',
    [...worst.values()].sort((a, b) => a.stage - b.stage),
    [
      numberColumn('stage', 'Stage', 'count', 0, ({ stage }) => (analysis.solutions ? undefined : stage)),
      textColumn('form', 'Form', ({ title }) => title),
      numberColumn('gradient', 'Design gradient', 'ratio', 4, sizeOf('ratio', 'effect')),
      numberColumn('lifting', 'Lifting', 'pressure', 1, sizeOf('pressure', 'effect')),
      numberColumn('holding', 'Holding', 'pressure', 1, sizeOf('pressure', 'resistance')),
      numberColumn('factor', 'Unfactored F', 'ratio', 2, ({ ratio }) => ratio),
      numberColumn('utilisation', 'Utilisation', 'utilisation', 3, (trial) =>
        trial.isAside ? undefined : utilisationOf(trial),
      ),
    ],
  );
}

function overallTable(stages: readonly OverallStage[]): Table {
  return tabulate<OverallStage>(
    'overall-stages',
    'Overall stability by stage',
    stages.length > 1 ? stages : [],
    [
      numberColumn('stage', 'Stage', 'count', 0, ({ stage }) => stage),
      numberColumn('factor', 'F', 'ratio', 3, ({ outcome }) => outcome.values.factorOfSafety),
      numberColumn('utilisation', 'Utilisation', 'utilisation', 3, ({ trials }) =>
        Math.max(...trials.map(utilisationOf)),
      ),
    ],
  );
}

function cageTable(zones: readonly CageZone[]): Table {
  const sizeOf =
    (limit: 'bending' | 'shear' | 'cracking', quantity: string, side: 'effect' | 'resistance') =>
    ({ verdicts }: CageZone): number | undefined =>
      verdicts[limit]?.quantity === quantity ? verdicts[limit][side] : undefined;
  return tabulate<CageZone>('cages', 'Cages, and the forces in one pile', zones, [
    numberColumn('top', 'From', 'length', 2, ({ top }) => top),
    numberColumn('bottom', 'To', 'length', 2, ({ bottom }) => bottom),
    numberColumn('count', 'Bars', 'count', 0, ({ cage }) => cage?.count),
    numberColumn('diameter', 'Ø', 'detail', 3, ({ cage }) => cage?.diameter),
    numberColumn('tieDiameter', 'Ties', 'detail', 3, ({ cage }) => cage?.tieDiameter),
    numberColumn('tieSpacing', 'At', 'detail', 3, ({ cage }) => cage?.tieSpacing),
    numberColumn('moment', 'MEd', 'moment', 1, sizeOf('bending', 'moment', 'effect')),
    numberColumn('momentResistance', 'MRd', 'moment', 1, sizeOf('bending', 'moment', 'resistance')),
    numberColumn('shear', 'VEd', 'force', 1, sizeOf('shear', 'force', 'effect')),
    numberColumn('shearResistance', 'VRd', 'force', 1, sizeOf('shear', 'force', 'resistance')),
    numberColumn('crack', 'wk', 'crackWidth', 6, sizeOf('cracking', 'crackWidth', 'effect')),
  ]);
}
