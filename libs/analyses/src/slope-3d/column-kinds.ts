import { slope3dSchema } from './schema/slope-3d-schema.ts';
import { slope3dKind } from './slope-3d-kind.ts';

export const COLUMN_SCHEMAS = [slope3dSchema] as const;

export const COLUMN_KINDS = { 'slope-3d': slope3dKind };
