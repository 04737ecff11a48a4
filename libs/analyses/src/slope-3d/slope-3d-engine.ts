import type { AnalysisEngine } from '@berm/analysis';
import { analyseColumns } from './analyse-columns.ts';
import { prepareSite } from './prepare-site.ts';
import { columnsOutcome, columnsSummary } from './results/columns-outcome.ts';
import type { Slope3dInput } from './slope-3d-input.ts';

export const slope3dEngine: AnalysisEngine<Slope3dInput> = {
  diagnose: (input) => prepareSite(input).messages,
  compute: (input, progress) => columnsSummary(analyseColumns(input, progress)),
  solve: (input, progress) => columnsOutcome(analyseColumns(input, progress)),
};
