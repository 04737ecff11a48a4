import {
  type AnalysisKind,
  type Attached,
  error,
  type Message,
  type Resolution,
  valueMeta,
} from '@berm/analysis';
import type { Site } from '@berm/codes';
import { entityOf, sortedEntries } from '@berm/fields';
import { switchedOn, undescribed } from '@berm/ground';
import type { Model } from '../model.ts';
import { resolveForRun } from '../slope-target/target-input.ts';
import { isLongRun } from '../slope/run-length.ts';
import type { SlopeDefinition } from '../slope/schema/slope-schema.ts';
import type { SlopeInput } from '../slope/slope-input.ts';
import { type NewmarkDefinition, newmarkSchema } from './newmark-schema.ts';

/** Past this many records, a run takes more than a moment. */
const QUICK_RECORDS = 5;

export interface NewmarkInput {
  /** With only the records that are switched on. */
  readonly options: NewmarkDefinition;
  /** With no shaking and no design code. */
  readonly slope?: SlopeInput;
  readonly slopeSite?: Site;
  /** By the id of the attachment. */
  readonly files: Readonly<Record<string, Attached>>;
}

const NEWMARK_VALUES = {
  displacement: valueMeta('Greatest displacement', 'd', 'displacement', 4),
  meanDisplacement: valueMeta('Mean displacement of the records', 'dm', 'displacement', 4),
  yieldCoefficient: valueMeta('Yield coefficient', 'ky', 'ratio', 3),
  staticFactor: valueMeta('Factor of safety at rest', 'F', 'ratio', 3),
  peakAcceleration: valueMeta('Peak of the governing record', 'amax', 'acceleration', 3),
  ariasIntensity: valueMeta('Its Arias intensity', 'Ia', 'velocity', 3),
  significantDuration: valueMeta('Its significant duration', 'TD', 'time', 2),
  peakVelocity: valueMeta('Greatest velocity of sliding', 'v', 'velocity', 3),
  stopsAt: valueMeta('Sliding ends at', 't', 'time', 2),
  spectrumShare: valueMeta('Least share of the code’s spectrum', 'Sa/Se', 'ratio', 2),
};

/** The displacement of a slope under accelerograms. */
export const newmarkKind: AnalysisKind<Model, NewmarkDefinition, NewmarkInput> = {
  kind: 'newmark',
  title: newmarkSchema.meta()!.title!,
  engineVersion: 2,
  schema: newmarkSchema,
  values: NEWMARK_VALUES,
  resolve: resolveNewmark,
  isLong: ({ options, slope }) =>
    recordCount(options) > QUICK_RECORDS || (slope !== undefined && isLongRun(slope)),
};

export function recordCount({ records }: NewmarkDefinition): number {
  return Object.values(records).reduce((sum, record) => sum + (record.kind === 'file' ? 1 : record.count), 0);
}

function resolveNewmark(definition: NewmarkDefinition, model: Model): Resolution<NewmarkInput> {
  const options = { ...undescribed(definition), records: switchedOn(definition.records) };
  const errors: Message[] = [];
  const files: Record<string, Attached> = {};
  for (const [, record] of sortedEntries(options.records)) {
    if (record.kind !== 'file') continue;
    const { hash, data } = entityOf(model.attachments, record.attachment) ?? {};
    if (data !== undefined) files[record.attachment] = { attached: { data } };
    else if (hash !== undefined) files[record.attachment] = { attached: { hash } };
    else
      errors.push(
        error(
          'missing-attachment',
          `A record uses the file "${record.attachment}", which the project does not hold. Add it again.`,
        ),
      );
  }
  if (errors.length > 0) return { errors };
  if (options.yield.source === 'given') return { input: { options, files } };

  const id = options.yield.analysis;
  const named = entityOf(model.analyses, id);
  if (named?.kind !== 'slope') {
    const text = `"${id}" ${named ? 'is no slope analysis' : 'does not exist'}. Choose one, or give the yield coefficient.`;
    return { errors: [error('missing-analysis', text, { related: [['analyses', id]] })] };
  }
  const { seismic, requiredFactor, ...rest } = named as SlopeDefinition;
  const { site, staged, cyclic } = seismic ?? {};
  const shaken = { kh: 0, kv: 0, findYield: true, ...(staged && { staged }), ...(cyclic && { cyclic }) };
  const slope = resolveForRun(
    { ...rest, enabled: true, designCode: { kind: 'none' }, seismic: shaken },
    model,
  );
  return 'errors' in slope
    ? slope
    : { input: { options, files, slope: slope.input, ...(site && { slopeSite: site }) } };
}
