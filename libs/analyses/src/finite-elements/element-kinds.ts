import { seepageKind } from './seepage/seepage-kind.ts';
import { seepageSchema } from './seepage/seepage-schema.ts';
import { reductionKind } from './strength-reduction/reduction-kind.ts';
import { reductionSchema } from './strength-reduction/reduction-schema.ts';

export const ELEMENT_SCHEMAS = [seepageSchema, reductionSchema] as const;

export const ELEMENT_KINDS = { seepage: seepageKind, 'strength-reduction': reductionKind };
