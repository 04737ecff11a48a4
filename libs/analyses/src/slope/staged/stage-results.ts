import { numberColumn, tabulate, textColumn, warning } from '@berm/analysis';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { baseChart } from '../results/force-charts.ts';
import type { ResultPart } from '../results/result-parts.ts';
import type { SlopeValues } from '../results/slope-values.ts';
import type { StagedBase } from './stages.ts';

const DRAWDOWN_STAGES = [
  '1: drained, under the high water',
  '2: undrained, under the low water',
  '3: drained where that is weaker',
];
const EARTHQUAKE_STAGES = ['1: at rest', '2: shaken, with the strengths fixed'];

export function stageValues({ stages }: SliceEngine): SlopeValues {
  const [firstStageFactor, secondStageFactor, thirdStageFactor] = stages?.factors ?? [];
  return { firstStageFactor, secondStageFactor, thirdStageFactor };
}

/** The stages of the surface that the engine holds, and how each base came by its strength. */
export function stageResults(engine: SliceEngine): ResultPart {
  const { stages, slices, options, section } = engine;
  if (!stages || stages.factors.length === 0) return {};
  const { factors, bases } = stages;
  const titles = options.drawdown ? DRAWDOWN_STAGES : EARTHQUAKE_STAGES;
  const text = `The slope already fails at rest on this surface, at F = ${factors[0]!.toFixed(3)}, so the stresses from which its strengths were fixed cannot exist.`;
  const part = {
    messages: factors[0]! < 1 ? [warning('fails-at-rest', text)] : [],
    tables: [
      tabulate('stages', 'Stages', factors, [
        textColumn('stage', 'Stage', (_, index) => titles[index]!),
        numberColumn('factor', 'Factor of safety', 'ratio', 3, (factor) => factor),
      ]),
    ],
  };
  if (bases.length === 0) return part;
  const strengths = tabulate<StagedBase>('staged-strengths', 'Strengths fixed by the first stage', bases, [
    numberColumn('slice', 'Slice', 'count', 0, ({ slice }) => slice + 1),
    numberColumn('x', 'Base x', 'length', 2, ({ slice }) =>
      section.compiled.frame.worldX(slices.baseX(slice)),
    ),
    numberColumn('stress', 'Consolidation stress σ′c', 'pressure', 1, ({ stress }) => stress),
    numberColumn('shear', 'Consolidation shear τc', 'pressure', 1, ({ shear }) => shear),
    numberColumn('undrained', 'Strength fixed', 'pressure', 1, ({ undrained }) => undrained),
    numberColumn('drained', 'Drained strength afterwards', 'pressure', 1, ({ drained }) => drained),
    textColumn('used', 'Used', ({ slice }) => (slices.friction[slice] === 0 ? 'Fixed' : 'Drained')),
  ]);
  const chart = baseChart(engine, 'staged-strengths', 'Strengths in the stages', bases, {
    'Consolidation stress σ′c': ({ stress }) => stress,
    'Strength fixed': ({ undrained }) => undrained,
    'Drained strength afterwards': ({ drained }) => drained,
  });
  return { ...part, tables: [...part.tables, strengths], figures: chart };
}
