import type { LoadCases } from '@berm/codes';
import { choice, group, switchable } from '@berm/fields';
import { type Ground, withoutWorks } from '@berm/ground';
import type * as z from 'zod';
import { METHOD_NAMES } from './slope/schema/method-names.ts';
import { type SlopeDefinition, slopeSchema } from './slope/schema/slope-schema.ts';
import { surfaceSchema } from './slope/schema/surface-schema.ts';
import type { SlopeInput } from './slope/slope-input.ts';

export const SLOPE_DEFAULTS = slopeSchema.parse({ kind: 'slope', section: 'any' });

export const overallSchema = group(
  { title: 'Overall stability', advanced: true },
  {
    ...switchable,
    method: choice({ title: 'Method' }, METHOD_NAMES).default('bishop'),
    surface: surfaceSchema.prefault({ kind: 'search-circular' }),
  },
);

/** What the slope engine needs of the analysis of any wall. */
export interface WallInSlope {
  readonly ground: Ground;
  readonly loadCases: LoadCases;
  readonly options: Pick<SlopeDefinition, 'section' | 'designCode'> & {
    readonly seismic?: Pick<NonNullable<SlopeDefinition['seismic']>, 'kh' | 'kv' | 'site'>;
    readonly overall: z.output<typeof overallSchema>;
  };
}

/** The slope analysis that a wall implies, before the wall is put in it. The wall's frame has it sliding to the left. */
export function slopeAround({ ground, options, loadCases }: WallInSlope): SlopeInput {
  const { section, designCode = { kind: 'none' }, seismic, overall } = options;
  const code =
    designCode.kind === 'none' ? slopeSchema.shape.designCode.parse({ kind: 'global' })! : designCode;
  // The ground round a wall is made, whatever the project's slopes are.
  const site =
    seismic?.site && 'slope' in seismic.site ? { ...seismic.site, slope: 'cut' as const } : seismic?.site;
  return {
    ground: withoutWorks(ground),
    loadCases,
    options: {
      ...SLOPE_DEFAULTS,
      section,
      method: overall.method,
      surface: overall.surface,
      direction: 'left',
      designCode: 'slope' in code ? { ...code, slope: 'cut' } : code,
      ...(seismic && { seismic: { kh: site ? 0 : seismic.kh, kv: site ? 0 : seismic.kv, site } }),
    },
  };
}
