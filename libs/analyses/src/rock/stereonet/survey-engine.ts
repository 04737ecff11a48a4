import {
  type AnalysisEngine,
  emptyOutcome,
  error,
  hasErrors,
  info,
  type Message,
  type Outcome,
  type Progress,
} from '@berm/analysis';
import { applying } from '../../named-values.ts';
import type { SurveyDefinition } from '../schema/survey-schema.ts';
import { surveyNets } from './survey-net.ts';
import { surveyTables } from './survey-tables.ts';
import { analyseSurvey } from './survey.ts';

const DRY_SCREEN = info(
  'dry-screening',
  'The screening is for dry joints with no cohesion. Water or an earthquake can move a flatter joint.',
);
const NOT_SCREENED = info(
  'not-screened',
  'Give a face and a friction angle to screen the joints for sliding and toppling.',
);

export const surveyEngine: AnalysisEngine<SurveyDefinition> = {
  diagnose,
  compute: (options, progress) => run(options, false, progress),
  solve: (options, progress) => run(options, true, progress),
};

function diagnose({ joints }: SurveyDefinition): Message[] {
  if (joints.length === 0)
    return [error('no-joints', 'There are no joints yet. Paste or import a table of dip and dip direction.')];
  const steep = joints.findIndex(([dip]) => dip! < 0 || dip! > 90);
  if (steep >= 0)
    return [
      error(
        'bad-joint',
        `The dip in row ${steep + 1} is not from 0° to 90°. Check that the columns are dip, then dip direction.`,
      ),
    ];
  const turned = joints.findIndex(([, direction]) => direction! < 0 || direction! > 360);
  return turned < 0
    ? []
    : [error('bad-joint', `The dip direction in row ${turned + 1} is not from 0° to 360°.`)];
}

function run(options: SurveyDefinition, isWhole: boolean, progress?: Progress): Outcome {
  const faults = diagnose(options);
  if (hasErrors(faults)) return emptyOutcome('invalid', faults);
  const survey = analyseSurvey(options, progress);
  const { joints, sets, peakDensity, screened } = survey;
  const shares = applying({
    planeShare: screened && screened.planes / joints.length,
    wedgeShare: screened && screened.wedges.sliding / screened.wedges.pairs,
    topplingShare: screened && screened.topples / joints.length,
  });
  return {
    status: 'solved',
    values: applying({
      greatestShare: screened && Math.max(...Object.values(shares)),
      ...shares,
      jointCount: joints.length,
      setCount: sets.length,
      peakDensity,
    }),
    checks: [],
    messages: [screened ? DRY_SCREEN : NOT_SCREENED],
    tables: isWhole ? surveyTables(survey) : [],
    figures: isWhole ? surveyNets(survey, options) : [],
    stats: {},
  };
}
